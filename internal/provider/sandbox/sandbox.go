// Package sandbox is the provider of test organizations: the payer picks what happens, and no money
// moves. It keeps no state and uses no network, so every result is final at once.
package sandbox

import (
	"context"
	"errors"
	"time"

	"github.com/payplanhq/payplan/internal/provider"
	"github.com/payplanhq/payplan/internal/rules/collection"
)

// Outcome is what the payer picks.
type Outcome string

// The outcomes. The saved method is the outcome itself, which is how later charges know it.
const (
	Succeed            Outcome = "SUCCEED"
	Decline            Outcome = "DECLINE"
	SucceedThenDecline Outcome = "SUCCEED_THEN_DECLINE"
	SucceedThenExpire  Outcome = "SUCCEED_THEN_EXPIRE"
	SucceedThenBlock   Outcome = "SUCCEED_THEN_BLOCK"
)

// Provider ends a checkout with its Outcome.
type Provider struct{ Outcome Outcome }

// laterFailures is how each collection fails after a checkout with the outcome.
var laterFailures = map[Outcome]collection.Failure{
	SucceedThenDecline: {
		FailureKind: collection.TryLater, FailureCode: "card_declined", FailureMessage: "The payment was declined.",
	},
	SucceedThenExpire: {
		FailureKind: collection.PayerMustAct, FailureCode: "expired_card", FailureMessage: "Your card has expired.",
	},
	SucceedThenBlock: {
		FailureKind:    collection.MerchantMustAct,
		FailureCode:    "testmode_charges_only",
		FailureMessage: "Your account is not activated, so it cannot take live payments.",
	},
}

var errNothingInFlight = errors.New("the sandbox decides at once, and has nothing to look up")

// OpenCheckout implements provider.Provider.
func (p Provider) OpenCheckout(_ context.Context, checkout provider.Checkout) (provider.Result, error) {
	if p.Outcome == Decline {
		return provider.Failure(laterFailures[SucceedThenDecline]), nil
	}
	result := provider.Result{Status: provider.Succeeded, SavedMethod: string(p.Outcome)}
	result.MethodLabel = "Visa ending 4242"
	if checkout.Method == collection.Ideal || checkout.Method == collection.SepaDirectDebit {
		result.MethodLabel = "Bank account ending 3000"
	}
	if checkout.Amount > 0 {
		result.PaymentID = "sandbox_" + checkout.ID
	}
	return result, nil
}

// Unrecorded implements provider.Provider.
func (Provider) Unrecorded(context.Context, provider.Charge, []string) (provider.Result, error) {
	return provider.Result{}, nil
}

// Charge implements provider.Provider.
func (Provider) Charge(_ context.Context, charge provider.Charge) (provider.Result, error) {
	if charge.Withdrawn {
		return provider.Failure(collection.Failure{FailureCode: collection.ChargeWithdrawn}), nil
	}
	if failure, fails := laterFailures[Outcome(charge.SavedMethod)]; fails {
		return provider.Failure(failure), nil
	}
	return provider.Result{Status: provider.Succeeded, PaymentID: "sandbox_" + charge.ID}, nil
}

// Refund implements provider.Provider.
func (Provider) Refund(_ context.Context, refund provider.Refund) (provider.RefundResult, error) {
	return provider.RefundResult{Status: provider.Succeeded, ProviderID: "sandbox_" + refund.ID}, nil
}

// Checkout implements provider.Provider.
func (Provider) Checkout(context.Context, string) (provider.Result, error) {
	return provider.Result{}, errNothingInFlight
}

// CloseCheckout implements provider.Provider.
func (Provider) CloseCheckout(context.Context, string) (provider.Result, error) {
	return provider.Result{}, errNothingInFlight
}

// Payment implements provider.Provider.
func (Provider) Payment(context.Context, string) (provider.Result, error) {
	return provider.Result{}, errNothingInFlight
}

// Dispute implements provider.Provider.
func (Provider) Dispute(context.Context, string) (provider.Dispute, error) {
	return provider.Dispute{}, errNothingInFlight
}

// AttemptsSince implements provider.Provider.
func (Provider) AttemptsSince(context.Context, time.Time) ([]provider.Begun, error) { return nil, nil }

// Refunds implements provider.Provider.
func (Provider) Refunds(context.Context, string) ([]provider.RefundResult, error) { return nil, nil }

// RefundsSince implements provider.Provider.
func (Provider) RefundsSince(context.Context, time.Time) ([]provider.RefundResult, error) {
	return nil, nil
}

// DisputesSince implements provider.Provider.
func (Provider) DisputesSince(context.Context, time.Time) ([]provider.Dispute, error) {
	return nil, nil
}

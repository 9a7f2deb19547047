package stripe_test

import (
	"context"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/provider"
	"github.com/payplanhq/payplan/internal/provider/stripe"
	"github.com/payplanhq/payplan/internal/provider/stripe/stripetest"
	"github.com/payplanhq/payplan/internal/rules/collection"
)

func TestAmountsTravelInStripesUnits(t *testing.T) {
	for _, c := range []struct {
		currency money.Currency
		amount   money.Amount
		units    int64
	}{
		{"EUR", 1099, 1099}, {"JPY", 10000, 10000}, {"HUF", 17545, 17545}, {"ISK", 5, 500},
		{"MGA", 500000, 5000}, {"KWD", 5120, 5120},
	} {
		a := newAccount(t)
		_, paymentID := a.pay(c.amount, c.currency)
		a.expectCaptured(string(c.currency), c.units)
		a.expectRefund(provider.Succeeded, newRefund(paymentID, c.amount, c.currency))
		dispute, err := a.Dispute(t.Context(), a.fake.OpenDispute(paymentID))
		if refunded := a.fake.Refunded(string(c.currency)); err != nil || refunded != c.units || dispute.Amount != c.amount {
			t.Errorf("%+v: refunded %d, disputed %d, %v", c, refunded, dispute.Amount, err)
		}
	}
}

func TestCertainFailures(t *testing.T) {
	a := newAccount(t)
	card := a.newCharge(collection.PaymentCard, 0, "EUR").SavedMethod
	a.fake.NextCharges(stripetest.Decline, stripetest.NeedAuthentication)
	for _, c := range []struct {
		attempt       provider.Attempt
		method        string
		code, message string
		needsPayer    bool
	}{
		{newAttempt(1000, "EUR"), card, "card_declined", "Your card was declined.", false},
		{newAttempt(1000, "EUR"), card, "authentication_required", "confirm this payment", true},
		{newAttempt(49, "EUR"), card, "amount_too_small", "too small", false},
		{newAttempt(100_000_000, "EUR"), card, "amount_too_large", "too large", false},
		{newAttempt(5124, "KWD"), card, "amount_not_supported", "exact amount", false},
		{newAttempt(500050, "MGA"), card, "amount_not_supported", "exact amount", false},
		{newAttempt(1000, "EUR"), "cus_other/pm_other/card", "resource_missing", "could not be completed", true},
		{newAttempt(1000, "EUR"), "of another provider", "resource_missing", "could not be completed", true},
	} {
		for range 2 {
			got := a.expect(provider.Failed)(a.Charge(t.Context(), provider.Charge{Attempt: c.attempt, SavedMethod: c.method}))
			if got.FailureCode != c.code || !strings.Contains(got.FailureMessage, c.message) || (got.FailureKind == collection.PayerMustAct) != c.needsPayer {
				t.Errorf("got %+v, want %+v", got, c)
			}
			got.ProviderRequestID = "" // it names the call, and is no part of the payment
			if got.PaymentID != "" && a.expect(provider.Failed)(a.Payment(t.Context(), got.PaymentID)) != got {
				t.Errorf("reading %+v back gave another result", got)
			}
		}
	}
	a.expectCaptured("EUR", 0)
}

func TestLostReplyStaysUnknownUntilStripeCanSay(t *testing.T) {
	a := newAccount(t)
	charge := a.newCharge(collection.PaymentCard, 1000, "EUR")
	a.fake.NextCharges(stripetest.CaptureThenDrop)
	a.expectUnknown(a.Charge(t.Context(), charge))
	for _, status := range []int{400, 401, 403, 409, 424, 429, 500, 503} {
		a.fake.Outage(status)
		a.expectUnknown(a.Charge(t.Context(), charge))
	}
	a.fake.Outage(0)
	if _, err := stripe.New("sk_test_revoked", a.fake.URL()).Charge(t.Context(), charge); err == nil || strings.Contains(err.Error(), "sk_test") {
		t.Errorf("with a revoked key: %v", err)
	}
	a.expect(provider.Succeeded)(a.Charge(t.Context(), charge))
	a.expectCaptured("EUR", 1000)
}

func TestEarlierCaptureIsFoundWhenTheKeyCannotTell(t *testing.T) {
	for name, spoil := range map[string]func(account, *provider.Charge){
		"key forgotten": func(a account, c *provider.Charge) {
			a.fake.ForgetKeys()
			c.StartedAt = c.StartedAt.Add(-24 * time.Hour)
		},
		"parameters changed": func(_ account, c *provider.Charge) { c.Description = "Renamed" },
		"method refused since": func(a account, c *provider.Charge) {
			a.fake.ForgetKeys()
			c.SavedMethod = strings.Replace(c.SavedMethod, "pm_", "pm_detached", 1)
		},
	} {
		t.Run(name, func(t *testing.T) {
			a := newAccount(t)
			charge := a.newCharge(collection.PaymentCard, 1000, "EUR")
			a.fake.NextCharges(stripetest.CaptureThenDrop)
			a.expectUnknown(a.Charge(t.Context(), charge))
			for range 7 { // old attempts that Stripe never saw, pushing the first off the list's first pages
				other := provider.Charge{Attempt: newAttempt(100, "USD"), SavedMethod: charge.SavedMethod}
				other.StartedAt = other.StartedAt.Add(-48 * time.Hour)
				a.expect(provider.Succeeded)(a.Charge(t.Context(), other))
			}
			spoil(a, &charge)
			a.expect(provider.Succeeded)(a.Charge(t.Context(), charge))
			a.expectCaptured("EUR", 1000)
			a.expectCaptured("USD", 700)
		})
	}
}

func TestCaptureBehindAFaultIsFound(t *testing.T) {
	a := newAccount(t)
	a.fake.NextCharges(stripetest.CaptureThenFault)
	a.pay(1000, "EUR")
	a.expectCaptured("EUR", 1000)
}

func TestRacingWithASlowChargeCapturesOnce(t *testing.T) {
	a := newAccount(t)
	charge := a.newCharge(collection.PaymentCard, 1000, "EUR")
	a.fake.NextCharges(stripetest.CaptureThenBlock)
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	var first sync.WaitGroup
	var result provider.Result
	var err error
	first.Go(func() { result, err = a.Charge(ctx, charge) })
	<-a.fake.Blocked()
	a.expectUnknown(a.Charge(ctx, charge))
	a.fake.Release()
	first.Wait()
	if a.expect(provider.Succeeded)(result, err) != a.expect(provider.Succeeded)(a.Charge(ctx, charge)) {
		t.Error("the repeat named another payment")
	}
	a.expectCaptured("EUR", 1000)
}

func TestDebitProcessesUntilTheBankAnswers(t *testing.T) {
	for answer, want := range map[stripetest.Behavior]provider.Status{stripetest.Succeed: provider.Succeeded, stripetest.Decline: provider.Failed} {
		a := newAccount(t)
		paymentID := a.expect(provider.Processing)(a.Charge(t.Context(), a.newCharge(collection.Ideal, 1000, "EUR"))).PaymentID
		a.expect(provider.Processing)(a.Payment(t.Context(), paymentID))
		a.expectCaptured("EUR", 0)
		a.fake.Settle(paymentID, answer)
		a.expect(want)(a.Payment(t.Context(), paymentID))
	}
}

package stripe

import (
	"cmp"
	"context"
	"net/http"
	"regexp"
	"strings"

	sdk "github.com/stripe/stripe-go/v85"

	"github.com/payplanhq/payplan/internal/provider"
	"github.com/payplanhq/payplan/internal/rules/collection"
)

var payerMessages = map[sdk.ErrorCode]string{
	sdk.ErrorCodeAuthenticationRequired: "Your bank needs you to confirm this payment.",
	sdk.ErrorCodeAmountTooSmall:         "The amount is too small to be paid this way.",
}

// secrets matches the API keys, client secrets and pay links that Stripe's messages may quote.
var secrets = regexp.MustCompile(`\b[sr]k_\S+|\S+_secret_\S+|\S+/pay/\S+`)

// failed is the result of a certain failure.
func failed(cause *sdk.Error) provider.Result {
	return provider.Failure(failureOfKind(kindOf(cause), cause))
}

// failureOfKind words a failure for whoever must act on it. Stripe writes only its card errors for payers.
func failureOfKind(kind collection.FailureKind, cause *sdk.Error) collection.Failure {
	message := "The payment could not be completed."
	switch {
	case cause.Code == amountNotSupported:
		message = "Stripe's units cannot express this exact amount."
	case kind == collection.MerchantMustAct:
		message = cmp.Or(secrets.ReplaceAllString(cause.Msg, "[secret]"), "Stripe refused the request.")
	case cause.Type == sdk.ErrorTypeCard:
		message = cmp.Or(cause.Msg, message)
	}
	return collection.Failure{
		FailureKind:       kind,
		FailureCode:       failureCode(cause),
		DeclineCode:       string(cause.DeclineCode),
		FailureMessage:    cmp.Or(payerMessages[cause.Code], message),
		ProviderRequestID: cause.RequestID,
	}
}

// kindOf says who can mend a failure. A sum that is too small is nobody's fault, and has no kind.
func kindOf(cause *sdk.Error) collection.FailureKind {
	known := kindOfCodes(string(cause.DeclineCode), string(cause.Code))
	wasRefused := cause.Type == sdk.ErrorTypeInvalidRequest && cause.HTTPStatusCode != 0 &&
		cause.HTTPStatusCode != http.StatusPaymentRequired
	switch {
	case cause.Code == sdk.ErrorCodeAmountTooSmall:
		return ""
	case methodIsGone(cause):
		return collection.PayerMustAct
	case known != "":
		return known
	case wasRefused || cause.Code == amountNotSupported:
		return collection.MerchantMustAct
	}
	return collection.TryLater
}

// methodIsGone reports whether the saved method, its customer or its mandate no longer exists. Stripe has
// no code of its own for a missing mandate.
func methodIsGone(cause *sdk.Error) bool {
	switch cause.Code {
	case "", sdk.ErrorCodeResourceMissing, sdk.ErrorCodeParameterMissing, sdk.ErrorCodePaymentIntentInvalidParameter:
		namesMandate := strings.Contains(strings.ToLower(cause.Param+" "+cause.Msg), "mandate")
		return namesMandate || cause.Param == "payment_method" || cause.Param == "customer"
	default:
		return false
	}
}

// noFailureCode stands in where Stripe gives none.
const noFailureCode = "payment_failed"

func failureCode(cause *sdk.Error) string {
	return cmp.Or(string(cause.Code), string(cause.Type), noFailureCode)
}

// withCharge corrects a decline that looked passing by what its charge says. If the charge cannot be read,
// the decline stands as it is.
func (p *Provider) withCharge(ctx context.Context, result provider.Result) provider.Result {
	if result.FailureKind != collection.TryLater || result.PaymentID == "" {
		return result
	}
	params := &sdk.PaymentIntentRetrieveParams{Expand: []*string{new("latest_charge")}}
	if intent, err := p.api().V1PaymentIntents.Retrieve(ctx, result.PaymentID, params); err == nil {
		result.Failure = correctedBy(intent.LatestCharge, result.Failure)
	}
	return result
}

// correctedBy adds what only the charge has: a bank debit's reason, and the advice of a card's issuer. The
// charge may be nil, or no more than an id.
func correctedBy(charge *sdk.Charge, failure collection.Failure) collection.Failure {
	if charge == nil || failure.FailureKind != collection.TryLater {
		return failure
	}
	if failure.FailureCode == noFailureCode {
		failure.FailureCode = cmp.Or(charge.FailureCode, noFailureCode)
	}
	if kind := kindOfCode(charge.FailureCode); kind != "" && kind != collection.TryLater {
		failure.FailureKind, failure.FailureCode = kind, charge.FailureCode
		if failure.Blocked() {
			failure.FailureMessage = cmp.Or(charge.FailureMessage, failure.FailureMessage)
		}
	} else if charge.Outcome != nil && kindOfCode(string(charge.Outcome.AdviceCode)) == collection.PayerMustAct {
		failure.FailureKind = collection.PayerMustAct
	}
	return failure
}

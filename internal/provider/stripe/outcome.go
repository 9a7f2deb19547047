package stripe

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"

	sdk "github.com/stripe/stripe-go/v85"

	"github.com/payplanhq/payplan/internal/provider"
	"github.com/payplanhq/payplan/internal/rules/collection"
)

// stripeError returns Stripe's own error in err: the zero Error when Stripe gave none.
func stripeError(err error) *sdk.Error {
	answer, _ := errors.AsType[*sdk.Error](err)
	return cmp.Or(answer, &sdk.Error{})
}

func isMissing(err error) bool { return stripeError(err).Code == sdk.ErrorCodeResourceMissing }

// isRefusal reports that Stripe judged the request itself and said no. A bad key, a rate limit, a
// conflict or a fault says nothing of what an earlier try with the same idempotency key did.
func isRefusal(err error) bool {
	answer := stripeError(err)
	switch answer.HTTPStatusCode {
	case http.StatusBadRequest, http.StatusPaymentRequired, http.StatusNotFound:
		return answer.Code != sdk.ErrorCodeRateLimit &&
			answer.Code != sdk.ErrorCodeLockTimeout &&
			(answer.Type == sdk.ErrorTypeCard || answer.Type == sdk.ErrorTypeInvalidRequest)
	}
	return false
}

// mayHideEarlierTry reports whether an earlier try may have created the object even though repeating
// the request would keep giving this error. That happens because Stripe checks parameters before it
// looks at the idempotency key, and replays a 500 like any other result. An error that names its
// PaymentIntent hides nothing: it is the result that Stripe keeps for the key.
func mayHideEarlierTry(err error) bool {
	answer := stripeError(err)
	if isRefusal(err) {
		return answer.PaymentIntent == nil
	}
	keyWasReused := answer.Type == sdk.ErrorTypeIdempotency && answer.HTTPStatusCode == http.StatusBadRequest
	return keyWasReused || answer.HTTPStatusCode >= http.StatusInternalServerError
}

// unknownOutcome returns the error for a call whose outcome is unknown, in words that are safe to log.
// The SDK's own text is the whole reply, which may quote the API key, a client secret or the pay link.
// The error is a provider.Refusal where Stripe did not act on the call.
func unknownOutcome(action string, err error) error {
	answer := stripeError(err)
	if answer.HTTPStatusCode == 0 {
		return fmt.Errorf("stripe: %s: %w", action, err)
	}
	const message = "stripe: %s: HTTP %d %s (request %q)"
	safe := fmt.Errorf(message, action, answer.HTTPStatusCode, failureCode(answer), answer.RequestID)
	switch {
	case answer.HTTPStatusCode == http.StatusTooManyRequests || answer.Code == sdk.ErrorCodeRateLimit:
		return provider.Refusal{Err: safe}
	case answer.HTTPStatusCode == http.StatusUnauthorized || answer.HTTPStatusCode == http.StatusForbidden,
		answer.Code == sdk.ErrorCodeResourceMissing: // the key is another account's
		return provider.Refusal{Failure: failureOfKind(collection.MerchantMustAct, answer), Err: safe}
	}
	return safe
}

// failedOrUnknown turns the error of starting a payment into a result where it is certain.
func failedOrUnknown(action string, err error) (provider.Result, error) {
	if !isRefusal(err) {
		return provider.Result{}, unknownOutcome(action, err)
	}
	answer := stripeError(err)
	result := failed(answer)
	if answer.PaymentIntent != nil {
		result.PaymentID = answer.PaymentIntent.ID
	}
	return result, nil
}

package stripe

import (
	"strings"

	sdk "github.com/stripe/stripe-go/v85"

	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/provider"
	"github.com/payplanhq/payplan/internal/rules/collection"
)

// amountNotSupported is the failure code of an amount that Stripe's units cannot express.
const amountNotSupported = "amount_not_supported"

// Collects reports whether payplan takes new payments in the currency. Stripe's page gives UGX both no decimals
// and two, and the wrong guess would charge a hundred times the sum. Earlier payments in it are still read and
// refunded in the units in which they were sent.
func Collects(currency money.Currency) bool { return currency != "UGX" }

var currencyNotCollected = provider.Failure(collection.Failure{
	FailureKind:    collection.MerchantMustAct,
	FailureCode:    "currency_not_collected",
	FailureMessage: "payplan does not collect this currency through Stripe, whose units for it are unclear.",
})

// decimals is the number of decimals in Stripe's amounts (https://docs.stripe.com/currencies). It
// departs from ISO 4217 for MGA, which has none here, and for ISK and UGX, which have two.
func decimals(currency money.Currency) int {
	switch currency {
	case "BIF", "CLP", "DJF", "GNF", "JPY", "KMF", "KRW", "MGA", "PYG", "RWF", "VND", "VUV", "XAF", "XOF", "XPF":
		return 0
	case "BHD", "JOD", "KWD", "OMR", "TND":
		return 3
	}
	return 2
}

// toStripe returns the amount in Stripe's units, or false where that would take rounding. With
// three decimals Stripe wants the last to be zero.
func toStripe(amount money.Amount, currency money.Currency) (int64, bool) {
	units, exact := shift(int64(amount), decimals(currency)-currency.Digits())
	return units, exact && (decimals(currency) < 3 || units%10 == 0)
}

// Chargeable returns as much of the amount as Stripe's units can express.
func Chargeable(amount money.Amount, currency money.Currency) money.Amount {
	const mostDecimals = 2 // a third must be zero
	step, _ := shift(1, max(currency.Digits()-min(decimals(currency), mostDecimals), 0))
	return amount - amount%money.Amount(step)
}

// fromStripe returns Stripe's units as an amount, dropping any fraction of a minor unit.
func fromStripe(units int64, code sdk.Currency) money.Amount {
	currency := fromCode(code)
	amount, _ := shift(units, currency.Digits()-decimals(currency))
	return money.Amount(amount)
}

func shift(n int64, places int) (shifted int64, exact bool) {
	exact = true
	for ; places > 0; places-- {
		n *= 10
	}
	for ; places < 0; places++ {
		n, exact = n/10, exact && n%10 == 0
	}
	return n, exact
}

func currencyCode(currency money.Currency) *string { return new(strings.ToLower(string(currency))) }

func fromCode(code sdk.Currency) money.Currency { return money.Currency(strings.ToUpper(string(code))) }

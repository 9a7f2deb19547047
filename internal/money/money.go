// Package money holds exact amounts: parsing, printing and splitting them.
// Nothing here rounds an input or touches a float.
package money

import (
	"strings"

	"github.com/bojanz/currency"
	"github.com/shopspring/decimal"
)

// Amount is a number of minor units (pence, cents, yen) of a currency kept beside it.
type Amount int64

// Max is the largest amount accepted. It leaves room to add up 9,000 of them in an int64.
const Max Amount = 1_000_000_000_000_000

// Decimal returns the amount, still in minor units, for arithmetic that may pass an int64.
func (a Amount) Decimal() decimal.Decimal { return decimal.NewFromInt(int64(a)) }

// Currency is an upper-case ISO 4217 code.
type Currency string

// ParseCurrency accepts an ISO 4217 code in any letter case.
func ParseCurrency(code string) (Currency, bool) {
	code = strings.ToUpper(code)
	_, ok := currency.GetDigits(code)
	return Currency(code), ok
}

// Digits is the number of decimals of the currency: 2 for GBP, 0 for JPY, 3 for KWD.
func (c Currency) Digits() int { return digitsOf[c] }

// digitsOf spares each amount that is printed the library's two lookups.
var digitsOf = func() map[Currency]int {
	all := map[Currency]int{}
	for _, code := range currency.GetCurrencyCodes() {
		digits, _ := currency.GetDigits(code)
		all[Currency(code)] = int(digits)
	}
	return all
}()

// Format prints a in major units with exactly the currency's decimals.
func (c Currency) Format(a Amount) string {
	var buffer [24]byte
	at, digits := len(buffer), c.Digits()
	for rest, written := max(a, -a), 0; rest > 0 || written <= digits; rest, written = rest/10, written+1 {
		if written == digits && digits > 0 {
			at--
			buffer[at] = '.'
		}
		at--
		buffer[at] = '0' + byte(rest%10)
	}
	if a < 0 {
		return "-" + string(buffer[at:])
	}
	return string(buffer[at:])
}

// FormatSum is Format for a sum of minor units too large for an Amount, and ten times as slow.
func (c Currency) FormatSum(minorUnits decimal.Decimal) string {
	digits := int32(c.Digits())
	return minorUnits.Shift(-digits).StringFixed(digits)
}

// Describe prints a for a message: "30.50 GBP".
func (c Currency) Describe(a Amount) string { return c.Format(a) + " " + string(c) }

// Display prints a for a payer to read: "£1,030.50".
func (c Currency) Display(a Amount) string {
	amount, err := currency.NewAmountFromInt64(int64(a), string(c))
	if err != nil {
		return c.Describe(a)
	}
	return currency.NewFormatter(currency.NewLocale("en")).Format(amount)
}

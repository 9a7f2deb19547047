// Package latefee holds the terms of a late fee: how they are given, what they come to, and how a payer is told.
package latefee

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
)

// Invalid refuses terms that make no sense.
var Invalid = rules.Define("INVALID_LATE_FEE", rules.Unprocessable,
	"A late fee's percent is not above 0 and at most 100, or its maximum is below its amount or has no percent.")

// Terms are a fee that is charged once for each due date still unpaid after the grace days.
// The zero Terms charge nothing. Their JSON is a stored format.
type Terms struct {
	// Amount is the fee or, with a Percent, the least fee.
	Amount    money.Amount `json:"amount"`
	GraceDays int          `json:"graceDays"`
	// Percent is a decimal, or empty for a fixed fee. Maximum caps a fee by rate, unless it is zero.
	Percent string       `json:"percent,omitempty"`
	Maximum money.Amount `json:"maximum,omitempty"`
}

// On returns the fee for a date on which the sum was unpaid when grace ended.
func (f Terms) On(unpaid money.Amount) money.Amount {
	if f.Percent == "" {
		return f.Amount
	}
	share, _ := money.Round(unpaid.Decimal().Mul(decimal.RequireFromString(f.Percent)), hundred) // at most unpaid
	return min(max(share, f.Amount), cmp.Or(f.Maximum, money.Max))
}

// Input is a late fee as a request gives it, before its currency is known. Nil is absent.
type Input struct {
	Amount, Percent, Maximum *string
	GraceDays                int
}

var (
	percentForm = regexp.MustCompile(`^[0-9]{1,3}(\.[0-9]{1,6})?$`)
	hundred     = decimal.NewFromInt(100)
)

// Parse reads the request's lateFee field. A nil input is no late fee.
func (in *Input) Parse(currency money.Currency) (Terms, error) {
	switch {
	case in == nil:
		return Terms{}, nil
	case in.Percent != nil:
		return in.parseRate(currency)
	case in.Amount == nil:
		return Terms{}, rules.MissingField.At("/lateFee/amount", "amount is required, unless percent is given")
	case in.Maximum != nil:
		const detail = "a fixed fee has no maximum; give percent, or leave it out"
		return Terms{}, Invalid.At("/lateFee/maximum", detail)
	}
	amount, err := rules.ParsePositiveAmount("/lateFee/amount", *in.Amount, currency)
	return Terms{Amount: amount, GraceDays: in.GraceDays}, err
}

func (in *Input) parseRate(currency money.Currency) (Terms, error) {
	fee := Terms{Percent: *in.Percent, GraceDays: in.GraceDays}
	var amountErr, maximumErr error
	if in.Amount != nil {
		fee.Amount, amountErr = rules.ParseAmount("/lateFee/amount", *in.Amount, currency)
	}
	if in.Maximum != nil {
		fee.Maximum, maximumErr = rules.ParsePositiveAmount("/lateFee/maximum", *in.Maximum, currency)
	}
	if fee.Maximum != 0 && fee.Maximum < fee.Amount {
		const detail = "the maximum of %s is below amount, %s, which is the least fee"
		maximumErr = Invalid.At("/lateFee/maximum", detail, *in.Maximum, *in.Amount)
	}
	return fee, rules.Join(checkPercent(fee.Percent), amountErr, maximumErr)
}

func checkPercent(text string) error {
	if !percentForm.MatchString(text) {
		const detail = `%q is not a percentage; write digits with a decimal point and no sign, like "5" or "2.5"`
		return rules.InvalidField.At("/lateFee/percent", detail, text)
	}
	if percent := decimal.RequireFromString(text); percent.IsZero() || percent.GreaterThan(hundred) {
		return Invalid.At("/lateFee/percent", "%s is out of range; give more than 0 and at most 100", text)
	}
	return nil
}

// Describe tells a payer the terms in one sentence. It is empty when there is no late fee.
func (f Terms) Describe(currency money.Currency) string {
	if f.Amount == 0 && f.Percent == "" {
		return ""
	}
	lateness := "late"
	if f.GraceDays == 1 {
		lateness = "more than 1 day late"
	} else if f.GraceDays > 1 {
		lateness = fmt.Sprintf("more than %d days late", f.GraceDays)
	}
	return "A late fee of " + f.describeSize(currency) + " is added when a payment is " + lateness + "."
}

// describeSize gives "£15.00", or "5% of what is unpaid (at most £50.00)".
func (f Terms) describeSize(currency money.Currency) string {
	if f.Percent == "" {
		return currency.Display(f.Amount)
	}
	var bounds []string
	if f.Amount > 0 {
		bounds = append(bounds, "at least "+currency.Display(f.Amount))
	}
	if f.Maximum > 0 {
		bounds = append(bounds, "at most "+currency.Display(f.Maximum))
	}
	if len(bounds) == 0 {
		return f.Percent + "% of what is unpaid"
	}
	return f.Percent + "% of what is unpaid (" + strings.Join(bounds, ", ") + ")"
}

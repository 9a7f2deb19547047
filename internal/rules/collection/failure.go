package collection

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// FailureKind says who can mend a failed charge, and so what follows from it.
type FailureKind string

// The kinds of failure.
const (
	// TryLater is a decline that may pass, such as a lack of funds. The charge is retried.
	TryLater FailureKind = "TRY_LATER"
	// PayerMustAct is a dead card or mandate. It is never charged again.
	PayerMustAct FailureKind = "PAYER_MUST_ACT"
	// MerchantMustAct is a fault in the merchant's account, key or limits, or in payplan's request. The
	// charge is tried daily, and costs the payer nothing.
	MerchantMustAct FailureKind = "MERCHANT_MUST_ACT"
)

// Failed notes the failure of the automatic charge that was begun on a day. Collection is
// suspended when that was the last retry, or when only the payer can mend the failure.
func Failed(c *schedule.Change, begunOn calendar.Date, kind FailureKind) {
	state := &c.Collection
	if kind == MerchantMustAct {
		state.BlockedOn = cmp.Or(state.BlockedOn, begunOn)
		c.RestartGrace()
		return
	}
	Unblock(c, begunOn)
	state.FailedOn = cmp.Or(state.FailedOn, c.Day())
	if kind == PayerMustAct || begunOn >= state.FailedOn.AddDays(slices.Max(schedule.RetryDays)) {
		c.SuspendCollection()
	}
}

// Succeeded ends any run of failures. It comes before the money is applied.
func Succeeded(c *schedule.Change, begunOn calendar.Date) {
	Unblock(c, begunOn)
	c.Collection.FailedOn = 0
}

// Unblock ends a block on the day that a charge got past it. The days that it lasted count neither
// towards grace nor towards the retries.
func Unblock(c *schedule.Change, day calendar.Date) {
	state := &c.Collection
	if state.BlockedOn == 0 {
		return
	}
	if state.FailedOn != 0 {
		state.FailedOn += day - state.BlockedOn
	}
	state.BlockedOn = 0
	c.RestartGrace()
}

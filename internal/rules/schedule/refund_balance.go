package schedule

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
)

// GiveBack returns the refunds that send back like.Amount of the credit balance, or all of it if that is zero, and
// the payment of each. They take only the part that the key's side holds, from that holder's payments, newest first.
// They forgive nothing.
func (c *Change) GiveBack(like Refund) (payments []*Payment, refunds []Refund, err error) {
	c.convert()
	holder, day, asked := c.side(), calendar.Earliest(like.RefundedOn, c.today), like.Amount
	like.Effect, like.HeldBy, c.isGivingBack = EffectReopen, holder, true
	// More than was held on an earlier day would reopen a line, and could earn a late fee.
	held := min(c.balanceOf(holder), c.run(c.History(), asCharged, day).balanceOf(holder))
	var inReach money.Amount
	for _, f := range slices.Backward(c.run(c.History(), asCharged, c.today).facts) {
		r := f.receipt
		if f.kind != EntryPayment || holder == PayeeLandlord && r.PartyID != c.PartyID {
			continue
		}
		if like.Amount = r.direct; holder == PayeePlatform {
			like.Amount, held = r.left-r.direct-r.RefundPending, held-r.RefundPending
		}
		if like.Amount > 0 && r.ReceivedOn <= day {
			payments, refunds, inReach = append(payments, r.Payment), append(refunds, like), inReach+like.Amount
		}
	}
	held = max(min(held, inReach), 0)
	for i, left := 0, cmp.Or(asked, held); 0 < left && left <= held; i++ {
		if refunds[i].Amount = min(refunds[i].Amount, left); refunds[i].Amount == left {
			return payments[:i+1], refunds[:i+1], nil
		}
		left -= refunds[i].Amount
	}
	const form = "schedule %s has a creditBalance of %s, of which this key can still give back %s for the %s on %s; " +
		"to send back other money, refund its payment"
	detail := fmt.Sprintf(form, c.ID, c.Currency.Describe(c.CreditBalance), c.Currency.Format(held), holder, day)
	if held == 0 {
		return nil, nil, NothingToRefund.Errorf("%s", detail)
	}
	return nil, nil, RefundExceedsBalance.At("/amount", "%s", detail)
}

// balanceOf is the holder's part of the credit balance.
func (s *Schedule) balanceOf(holder Payee) money.Amount {
	if holder == PayeeLandlord {
		return s.DirectBalance
	}
	return s.CreditBalance - s.DirectBalance
}

package schedule

import (
	"cmp"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
)

// Reversal is a bounce or a chargeback.
type Reversal struct {
	Amount money.Amount  // zero for all that is left of the payment
	On     calendar.Date // the day on which the money went back; zero for today
	Reason string
}

// Reverse takes back part or all of a payment. When the provider took the payment its method is no
// longer trusted, and collection is suspended.
func (c *Change) Reverse(p *Payment, r Reversal) error {
	if err := cmp.Or(c.checkLandlordsPayment(p), p.requireStanding()); err != nil {
		return err
	}
	r.Amount, r.On = cmp.Or(r.Amount, p.Left()), cmp.Or(r.On, c.today)
	if err := c.checkReversal(p, r); err != nil {
		return err
	}
	p.Reversed += r.Amount
	c.sendBack(p, Entry{Type: EntryReversal, Amount: r.Amount, Reason: r.Reason, EffectiveOn: r.On})
	if p.Provider != "" {
		c.SuspendCollection()
	}
	return nil
}

const notSinceReceipt = "%s is not between %s, when the payment was received, and today, %s in %s"

func (c *Change) checkReversal(p *Payment, r Reversal) error {
	found := rules.Of(rules.CheckDate("/reversedOn", r.On))
	if left := p.Left(); left == 0 {
		found.Add(NothingToReverse, "", "nothing is left of payment %s", p.ID)
	} else if r.Amount > left {
		const detail = "%s is more than the %s left of payment %s"
		asked := c.Currency.Format(r.Amount)
		found.Add(ReversalExceedsPayment, "/amount", detail, asked, c.Currency.Describe(left), p.ID)
	}
	if r.On < p.ReceivedOn || r.On > c.today {
		found.Add(ReversedOnOutOfRange, "/reversedOn", notSinceReceipt, r.On, p.ReceivedOn, c.today, c.TimeZone)
	}
	return found.Err()
}

func (p *Payment) requireStanding() error {
	if p.VoidedAt != 0 {
		return AlreadyVoid.Errorf("payment %s is void, so there is nothing of it to send back", p.ID)
	}
	return nil
}

// sendBack adds a refund or a reversal of the payment.
func (c *Change) sendBack(p *Payment, e Entry) {
	c.convert()
	before := c.LinesByNumber()
	touch(&c.Payments, p)
	e.PaymentID, p.UpdatedAt, c.mayAskMore = p.ID, c.env.Now, true
	c.add(e)
	Settle(c)
	c.deferCollection(before)
}

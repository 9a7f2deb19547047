package schedule

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
)

// RefundEffect says what becomes of the lines that a refund takes money from.
type RefundEffect string

// The effects of a refund.
const (
	EffectCredit RefundEffect = "CREDIT" // never collected again
	EffectReopen RefundEffect = "REOPEN" // owed again
)

// RefundStatus is how far a refund has come.
type RefundStatus string

// The statuses of a refund.
const (
	RefundPending   RefundStatus = "PENDING"
	RefundSucceeded RefundStatus = "SUCCEEDED"
	RefundFailed    RefundStatus = "FAILED"
)

// Refund is money sent back to the payer.
type Refund struct {
	ID         string
	PaymentID  string
	ScheduleID string
	PartyID    string
	EntryID    string // empty until the money has gone
	Currency   money.Currency
	Amount     money.Amount
	Effect     RefundEffect // empty until ReserveRefund, if the request gives none
	LineNumber int          // the line that the money comes off; zero when none was named
	Status     RefundStatus
	// RefundedOn is the day on which the money went; zero until it has, unless the request gives it.
	RefundedOn calendar.Date
	// Forgave is what the refund took from each line when it was recorded. It never forgives more than it did then.
	Forgave Movements
	// HeldBy is whose money goes back, if the refund says so.
	HeldBy   Payee
	Reason   string
	APIKeyID string // empty on an adopted refund that nobody has entered
	// RecordOnly marks money that was returned another way, so that no provider is asked for it.
	RecordOnly bool
	// AllowDuplicate says that it is not the refund of the same amount that was made at the provider.
	AllowDuplicate bool
	// Adopted marks a refund that was made at the provider, and not by payplan.
	Adopted bool
	// NeedsReview marks an adopted refund that forgives a line that is not yet due, until a person has looked at it.
	NeedsReview bool

	ProviderRefundID string
	FailureCode      string
	StartedAt        calendar.Instant // real time, for the provider
	// ReturnPaymentID is set when the refund failed after it had succeeded. Its entry stands, and
	// this payment brought the money in again.
	ReturnPaymentID string

	VoidedAt  calendar.Instant
	CreatedAt calendar.Instant
	UpdatedAt calendar.Instant
}

// ReserveRefund sets r's amount aside from the payment and fills in the rest of r. No line changes
// until CompleteRefund.
func (c *Change) ReserveRefund(p *Payment, r *Refund) error {
	if err := cmp.Or(c.checkLandlordsPayment(p), p.requireStanding(), c.checkRefund(p, r)); err != nil {
		return err
	}
	r.PaymentID, r.ScheduleID, r.PartyID, r.Currency, r.APIKeyID = p.ID, c.ID, p.PartyID, c.Currency, c.env.By.ID
	r.Status, r.CreatedAt, r.UpdatedAt = RefundPending, c.env.Now, c.env.Now
	if err := c.checkPurpose(r); err != nil {
		return err
	}
	r.Effect, p.RefundPending, p.UpdatedAt = cmp.Or(r.Effect, EffectCredit), p.RefundPending+r.Amount, c.env.Now
	return nil
}

func (c *Change) checkRefund(p *Payment, r *Refund) error {
	switch {
	case r.Amount > p.Left():
		const detail = "%s is more than the %s left of payment %s"
		asked, left := c.Currency.Format(r.Amount), c.Currency.Describe(p.Left())
		return RefundExceedsPayment.At("/amount", detail, asked, left, p.ID)
	case r.RefundedOn == 0:
	case p.Provider != "" && !r.RecordOnly:
		const detail = "the provider makes this refund, and dates it; leave refundedOn out, " +
			"or send recordOnly: true if the money went back another way"
		return rules.InvalidField.At("/refundedOn", detail)
	case r.RefundedOn < p.ReceivedOn || r.RefundedOn > c.today:
		return RefundedOnOutOfRange.At("/refundedOn", notSinceReceipt, r.RefundedOn, p.ReceivedOn, c.today, c.TimeZone)
	}
	return nil
}

// CompleteRefund moves the money of a pending refund.
func (c *Change) CompleteRefund(p *Payment, r *Refund) {
	c.convert()
	c.release(p, r, RefundSucceeded)
	touch(&c.Refunds, r)
	p.Refunded, r.RefundedOn = p.Refunded+r.Amount, cmp.Or(r.RefundedOn, c.today)
	position := len(c.Entries)
	c.sendBack(p, r.entry())
	r.EntryID = c.Entries[position].ID
}

func (r *Refund) entry() Entry {
	e := Entry{Type: EntryRefund, PaymentID: r.PaymentID, RefundID: r.ID, Amount: r.Amount, EffectiveOn: r.RefundedOn}
	e.Reason, e.APIKeyID = r.Reason, r.APIKeyID
	return e
}

// FailRefund frees what a pending refund had reserved.
func (c *Change) FailRefund(p *Payment, r *Refund, failureCode string) {
	c.release(p, r, RefundFailed)
	r.FailureCode, r.NeedsReview = failureCode, false
}

func (c *Change) release(p *Payment, r *Refund, status RefundStatus) {
	p.RefundPending -= r.Amount
	r.Status, r.UpdatedAt, p.UpdatedAt = status, c.env.Now, c.env.Now
}

// checkPurpose refuses a refund that is more than the line it names can give back, or that would forgive a line that
// is not yet due without saying so. A refund that has been made at the provider cannot be refused, so it is marked.
func (c *Change) checkPurpose(r *Refund) error {
	if r.LineNumber != 0 {
		return c.checkRefundLine(r)
	}
	if r.Effect != "" || c.Status.Final() {
		return nil
	}
	for _, m := range c.foresee(r) {
		if r.NeedsReview = m.DueDate > cmp.Or(r.RefundedOn, c.today) && m.Credited > 0; r.NeedsReview && r.Adopted {
			break
		} else if r.NeedsReview {
			const detail = "this would forgive %s of line %d, which is not due until %s; send effect REOPEN " +
				"if that is still to be paid, as after a payment that was made twice, or CREDIT if it is not"
			return RefundEffectRequired.At("/effect", detail, c.Currency.Describe(m.Credited), m.Line, m.DueDate)
		}
	}
	return nil
}

func (c *Change) checkRefundLine(r *Refund) error {
	c.convert()
	l, err := c.namedLine(r.LineNumber)
	if err != nil {
		return err
	}
	var paid money.Amount
	if taken := c.foresee(r); len(taken) > 0 && taken[0].Line == l.Number {
		paid = -taken[0].Paid
	}
	if err := c.checkLandlordsRefund(l, r.Amount); err != nil || r.Amount <= paid {
		return err
	}
	const detail = "%s is more than the %s that is paid on line %d and can be refunded"
	return RefundExceedsLine.At("/amount", detail, c.Currency.Format(r.Amount), c.Currency.Describe(paid), l.Number)
}

// foresee returns what the refund would take from each line, after the others that are pending.
func (c *Change) foresee(r *Refund) []Movement {
	h := c.History()
	h.Refunds = append(slices.DeleteFunc(h.Refunds, func(other Refund) bool { return other.ID == r.ID }), *r)
	for _, pending := range h.Refunds {
		if e := pending.entry(); pending.Status == RefundPending {
			e.Number, e.EffectiveOn, e.CreatedAt = c.LastFactNumber+1, cmp.Or(e.EffectiveOn, c.today), c.env.Now
			h.Entries = append(h.Entries, e)
		}
	}
	facts := c.run(h, asCharged, c.today).facts
	return facts[slices.IndexFunc(facts, func(f fact) bool { return f.refund != nil && f.refund.ID == r.ID })].taken
}

// Repurpose changes what a refund was for, as of its own day. A nil field stays, and line zero is none.
func (c *Change) Repurpose(p *Payment, r *Refund, effect *RefundEffect, lineNumber *int) error {
	switch {
	case r.VoidedAt != 0:
		return AlreadyVoid.Errorf("refund %s is void, and so has no effect to change", r.ID)
	case r.Status == RefundFailed:
		return RefundHasFailed.Errorf("refund %s has failed, and so has no effect to change", r.ID)
	}
	c.convert()
	c.load()
	was := *r
	rules.Patch(&r.Effect, effect)
	rules.Patch(&r.LineNumber, lineNumber)
	r.NeedsReview, r.UpdatedAt = false, c.env.Now
	if err := c.checkLandlordsPayment(p); err != nil || r.Effect == was.Effect && r.LineNumber == was.LineNumber {
		return err
	}
	r.Forgave = nil
	err := c.checkPurpose(r)
	if err == nil && r.Status == RefundSucceeded {
		c.review.from = r.RefundedOn
		c.putRight(func() { touch(&c.Refunds, r) })
	}
	return err
}

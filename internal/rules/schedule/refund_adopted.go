package schedule

import (
	"cmp"
	"time"

	"github.com/payplanhq/payplan/internal/calendar"
)

// pairingWindow is how long a refund that was made at the provider is taken to be one of the same amount that is
// entered. After that the two are as likely to be different refunds.
const pairingWindow = 7 * 24 * time.Hour

// IsTooOldToPair reports whether a refund that was made at the provider so long before one that is entered needs
// a person's word on whether they are the same.
func IsTooOldToPair(madeAt, enteredAt calendar.Instant) bool {
	return madeAt.Add(pairingWindow) < enteredAt
}

// RefuseAsDuplicate is the error for a refund that equals one that is too old to pair. name says which that is.
func (s *Schedule) RefuseAsDuplicate(entered *Refund, name string, madeAt calendar.Instant) error {
	const detail = "%s of this payment was refunded at the provider on %s, as %s; " +
		"send recordOnly: true if you mean that refund, or allowDuplicate: true to send another"
	return PossibleDuplicateRefund.At("/amount", detail, s.Currency.Describe(entered.Amount), s.Today(madeAt), name)
}

// EnterAdopted handles a refund that is entered through the API after it was made at the provider. It looks for the
// latest adopted refund of the same amount that nobody has entered yet, gives it the entered one's reason, effect
// and line, and returns it. It returns nil if there is none.
func (c *Change) EnterAdopted(p *Payment, entered *Refund) (*Refund, error) {
	h := c.history()
	var r *Refund
	for i, other := range h.Refunds {
		isUnpaired := other.Adopted && other.APIKeyID == "" && other.Status != RefundFailed
		if isUnpaired && other.PaymentID == p.ID && other.Amount == entered.Amount {
			r = &h.Refunds[i]
		}
	}
	if r == nil || entered.AllowDuplicate {
		return nil, nil
	}
	if err := c.checkLandlordsPayment(p); err != nil {
		return nil, err
	}
	// StartedAt is in real time, and CreatedAt on the organization's clock, which a test can move.
	switch {
	case entered.RecordOnly:
	case IsTooOldToPair(r.StartedAt, entered.StartedAt):
		return nil, c.RefuseAsDuplicate(entered, r.ID, r.StartedAt)
	case IsTooOldToPair(r.CreatedAt, c.env.Now):
		return nil, c.RefuseAsDuplicate(entered, r.ID, r.CreatedAt)
	}
	r.APIKeyID, r.Reason, r.UpdatedAt = c.env.By.ID, entered.Reason, c.env.Now
	if entered.Effect == "" && entered.LineNumber == 0 {
		return r, nil
	}
	return r, c.repurpose(p, r, new(cmp.Or(entered.Effect, r.Effect)), new(cmp.Or(entered.LineNumber, r.LineNumber)))
}

package collection

import (
	"cmp"
	"time"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// PossibleDuplicateRefund refuses a refund that needs a person's word.
var PossibleDuplicateRefund = rules.Define("POSSIBLE_DUPLICATE_REFUND", rules.Conflict,
	"A refund equals one that was made at the provider more than seven days ago, and that nobody has entered.")

// pairingWindow is how long a refund that was made at the provider is taken to be one of the same amount that is
// entered. After that the two are as likely to be different refunds.
const pairingWindow = 7 * 24 * time.Hour

// IsTooOldToPair reports whether a refund that was made at the provider so long before one that is entered needs
// a person's word on whether they are the same.
func IsTooOldToPair(madeAt, enteredAt calendar.Instant) bool {
	return madeAt.Add(pairingWindow) < enteredAt
}

// RefuseAsDuplicate is the error for a refund that equals one that is too old to pair. name says which that is.
func RefuseAsDuplicate(s *schedule.Schedule, entered *schedule.Refund, name string, madeAt calendar.Instant) error {
	const detail = "%s of this payment was refunded at the provider on %s, as %s; " +
		"send recordOnly: true if you mean that refund, or allowDuplicate: true to send another"
	return PossibleDuplicateRefund.At("/amount", detail, s.Currency.Describe(entered.Amount), s.Today(madeAt), name)
}

// EnterAdopted handles a refund that is entered through the API after it was made at the provider. It looks for the
// latest adopted refund of the same amount that nobody has entered yet, gives it the entered one's reason, effect
// and line, and returns it. It returns nil if there is none.
func EnterAdopted(
	c *schedule.Change, p *schedule.Payment, entered *schedule.Refund, now calendar.Instant,
) (*schedule.Refund, error) {
	h := c.History()
	var r *schedule.Refund
	for i, other := range h.Refunds {
		isUnpaired := other.Adopted && other.APIKeyID == "" && other.Status != schedule.RefundFailed
		if isUnpaired && other.PaymentID == p.ID && other.Amount == entered.Amount {
			r = &h.Refunds[i]
		}
	}
	if r == nil || entered.AllowDuplicate {
		return nil, nil
	}
	// StartedAt is in real time, and CreatedAt on the organization's clock, which a test can move.
	switch {
	case entered.RecordOnly:
	case IsTooOldToPair(r.StartedAt, entered.StartedAt):
		return nil, RefuseAsDuplicate(c.Schedule, entered, r.ID, r.StartedAt)
	case IsTooOldToPair(r.CreatedAt, now):
		return nil, RefuseAsDuplicate(c.Schedule, entered, r.ID, r.CreatedAt)
	}
	r.APIKeyID, r.Reason, r.UpdatedAt = entered.APIKeyID, entered.Reason, now
	if entered.Effect == "" && entered.LineNumber == 0 {
		return r, nil
	}
	return r, c.Repurpose(p, r, new(cmp.Or(entered.Effect, r.Effect)), new(cmp.Or(entered.LineNumber, r.LineNumber)))
}

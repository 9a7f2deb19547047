package store

import (
	"cmp"

	"github.com/payplanhq/payplan/internal/rules/schedule"
)

var refunds = newTable[schedule.Refund]("refunds", "refund", `
	id, payment_id, schedule_id, party_id null, entry_id null, currency, amount, effect, line_number, status,
	refunded_on, forgave json null, held_by null, needs_review, voided_at,
	reason null, api_key_id null, record_only, allow_duplicate, adopted, provider_refund_id null, failure_code null,
	return_payment_id null, started_at, created_at, updated_at`).ownedBy("party_id")

// InsertRefund stores a new refund.
func (tx *Tx) InsertRefund(r *schedule.Refund) error { return refunds.insert(tx, *r) }

// Refund returns a refund.
func (tx *Tx) Refund(id string) (*schedule.Refund, error) {
	r, err := refunds.get(tx, id, NoLock)
	if err != nil {
		return nil, err
	}
	found := []schedule.Refund{*r}
	return &found[0], hideReasons(tx, found, reasonOfRefund)
}

func reasonOfRefund(r *schedule.Refund) (reason *string, keyID string) { return &r.Reason, r.APIKeyID }

// RefundFilter narrows a list of refunds. An empty field matches all.
type RefundFilter struct {
	ScheduleID, PaymentID string
	NeedsReview           *bool
	IncludeVoided         bool
}

// Refunds lists refunds.
func (tx *Tx) Refunds(page Page, by RefundFilter) (List[schedule.Refund], error) {
	f := filter{}.by("schedule_id", by.ScheduleID).byWhether(by.NeedsReview, "needs_review")
	list, err := refunds.page(tx, page, f.andEqual("payment_id", by.PaymentID).andStanding(by.IncludeVoided))
	return list, cmp.Or(err, hideReasons(tx, list.Items, reasonOfRefund))
}

// AllRefunds returns a schedule's refunds that are not void, oldest first.
func (tx *Tx) AllRefunds(scheduleID string) ([]schedule.Refund, error) {
	return refunds.all(tx, where("schedule_id = ?", scheduleID).andStanding(false), "ORDER BY id")
}

// UpdateRefund stores what has become of a refund.
func (tx *Tx) UpdateRefund(r *schedule.Refund) error {
	const columns = "entry_id, effect, line_number, status, refunded_on, forgave, needs_review, voided_at, " +
		"reason, api_key_id, adopted, provider_refund_id, failure_code, return_payment_id, updated_at"
	return refunds.update(tx, r, columns, where("id = ?", r.ID))
}

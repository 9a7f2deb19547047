package store

import (
	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

var payments = newTable[schedule.Payment]("payments", "payment", `
	id, schedule_id, party_id null, entry_id, currency, amount, refunded, reversed, refund_pending,
	reference null, received_on, started_on, payee null, allocation, allocations json, charged_lines json null,
	held_by null, direct, is_linked, by_bank, imported_line,
	provider null, provider_payment_id null, voided_at, created_at, updated_at`).ownedBy("party_id")

// InsertPayments stores new payments.
func (tx *Tx) InsertPayments(all ...schedule.Payment) error { return payments.insert(tx, all...) }

// Payment returns a payment.
func (tx *Tx) Payment(id string) (*schedule.Payment, error) { return payments.get(tx, id, NoLock) }

// PaymentsOf returns all the payments of a schedule, void ones too, oldest first.
func (tx *Tx) PaymentsOf(scheduleID string) ([]schedule.Payment, error) {
	return payments.all(tx, where("schedule_id = ?", scheduleID), "ORDER BY id")
}

// PaymentByReference returns the schedule's payment with the reference, or nil.
func (tx *Tx) PaymentByReference(scheduleID, reference string) (*schedule.Payment, error) {
	f := where("schedule_id = ? AND reference = ?", scheduleID, reference).andStanding(false)
	return payments.ofAnyOwner().find(tx, f, NoLock)
}

// PaymentByProviderID returns the payment that the provider knows by the id, or nil.
func (tx *Tx) PaymentByProviderID(id string) (*schedule.Payment, error) {
	return payments.find(tx, where("provider_payment_id = ?", id), NoLock)
}

// PaymentFilter narrows a list of payments. An empty field matches all.
type PaymentFilter struct {
	ScheduleID string
	Reference  string

	ReceivedFrom, ReceivedTo calendar.Date
	IncludeVoided            bool
}

// Payments lists payments.
func (tx *Tx) Payments(page Page, by PaymentFilter) (List[schedule.Payment], error) {
	f := filter{}.by("schedule_id", by.ScheduleID).by("reference", by.Reference).andStanding(by.IncludeVoided)
	return payments.page(tx, page, f.andBetween("received_on", by.ReceivedFrom, by.ReceivedTo))
}

// UpdatePayment stores what has become of a payment.
func (tx *Tx) UpdatePayment(p *schedule.Payment) error {
	const columns = "refunded, reversed, refund_pending, is_linked, voided_at, updated_at"
	return payments.update(tx, p, columns, where("id = ?", p.ID))
}

package store

import (
	"strings"

	"github.com/payplanhq/payplan/internal/rules/collection"
)

// Requests change only while their schedule is locked.
var requests = newTable[collection.Request]("payment_requests", "payment request", `
	id, schedule_id, party_id null, token, token_digest null, status, type, methods json,
	link_id null, pays_off, pays_once,
	merchant, title, message, note null, send_email, was_mailed, link_ended, expires_at, is_blocked,
	attempt_id null, provider null, saved_method null, saved_method_label null,
	created_at, updated_at`).ownedBy("party_id")

// InsertRequest stores a new payment request.
func (tx *Tx) InsertRequest(r *collection.Request) error { return requests.insert(tx, *r) }

// Request returns a payment request.
func (tx *Tx) Request(id string) (*collection.Request, error) { return requests.get(tx, id, NoLock) }

// byMerchant leaves out the requests that payers made on their own page.
const byMerchant = "link_id IS NULL"

// LastRequest returns the latest request that the merchant made on the schedule, or nil.
func (tx *Tx) LastRequest(scheduleID string) (*collection.Request, error) {
	return first(requests.top(tx, where("schedule_id = ?", scheduleID).and(byMerchant), "ORDER BY id DESC", 1))
}

// PendingRequest returns the merchant's pending request on the schedule, or nil.
func (tx *Tx) PendingRequest(scheduleID string) (*collection.Request, error) {
	return requests.find(tx, where("schedule_id = ? AND status = 'PENDING'", scheduleID).and(byMerchant), NoLock)
}

// BlockedRequestIDs names the pending requests that are blocked, in the order in which their schedules are locked.
func (tx *Tx) BlockedRequestIDs() ([]string, error) {
	from, args := requests.fromWhere(tx, where("status = 'PENDING' AND is_blocked"))
	return tx.texts("SELECT id"+from+" ORDER BY schedule_id", args...)
}

// RequestFilter narrows a list of payment requests. An empty field matches all.
type RequestFilter struct {
	ScheduleID string
	Status     collection.RequestStatus
}

// Requests lists the merchant's payment requests.
func (tx *Tx) Requests(page Page, by RequestFilter) (List[collection.Request], error) {
	// A scoped key's party fills the empty party_id, whose index then comes before that of the status.
	f := where(byMerchant).by("schedule_id", by.ScheduleID).by("party_id", "").by("status", string(by.Status))
	return requests.page(tx, page, f)
}

// RequestsByID returns the requests by id.
func (tx *Tx) RequestsByID(ids []string) (map[string]collection.Request, error) {
	return requests.byID(tx, ids)
}

// UpdateRequest stores a request's progress.
func (tx *Tx) UpdateRequest(r *collection.Request) error {
	const columns = "status, expires_at, is_blocked, attempt_id, provider, saved_method, saved_method_label, updated_at"
	return requests.update(tx, r, columns, where("id = ?", r.ID))
}

// MarkRequestMailed notes that the request's link has been mailed.
func (tx *Tx) MarkRequestMailed(id string) error {
	return requests.update(tx, &collection.Request{WasMailed: true}, "was_mailed", where("id = ?", id))
}

// DropSavedMethods forgets every method that was saved on the schedule.
func (tx *Tx) DropSavedMethods(scheduleID string) error {
	const columns = "saved_method, saved_method_label"
	return requests.update(tx, &collection.Request{}, columns, where("schedule_id = ?", scheduleID))
}

// HasPaymentSince reports whether a payment has been recorded on the request's schedule since it was made. Ids
// follow the order in which they were drawn, even while a test clock stands still.
func (tx *Tx) HasPaymentSince(r *collection.Request) (bool, error) {
	_, drawn, _ := strings.Cut(r.ID, "_")
	return payments.exists(tx, where("schedule_id = ? AND id > ?", r.ScheduleID, "pay_"+drawn).andStanding(false))
}

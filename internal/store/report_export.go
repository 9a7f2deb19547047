package store

import (
	"cmp"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// ExportedEntry is an entry with its schedule's terms, and the caller's own references.
type ExportedEntry struct {
	schedule.Entry
	ScheduleReference string
	PaymentReference  string
	PartyID           string
	LandlordLines     schedule.LandlordLines
	// EarlierTerms are those of the entry's time, if they have been corrected since.
	EarlierTerms *schedule.Correctable
	// PaidToID is the party of the entry's payment, if it has one.
	PaidToID string
}

// Terms returns the party and the kind of landlord's lines that the entry was made under. A payment, and what goes
// back from it, stays with its own party.
func (e *ExportedEntry) Terms() schedule.Terms {
	terms := schedule.Terms{PartyID: e.PartyID, LandlordLines: e.LandlordLines}
	if was := e.EarlierTerms; was != nil {
		terms.PartyID, terms.LandlordLines = was.PartyID, was.LandlordLines
	}
	if e.PaymentID != "" {
		terms.PartyID = e.PaidToID
	}
	return terms
}

var exportedEntries = newTable[ExportedEntry]("entries", "entry", entryColumns+`, schedule_reference null,
	payment_reference null, party_id null, landlord_lines null, earlier_terms json null, paid_to_id null`)

// ExportPosition is where an export stands: past the entry made at CreatedAt with the ID.
type ExportPosition struct {
	CreatedAt calendar.Instant
	ID        string
}

// ExportFilter narrows an export. Either date may be zero.
type ExportFilter struct {
	MadeBy                     calendar.Instant
	EffectiveFrom, EffectiveTo calendar.Date
}

// ExportEntries returns the next n entries, oldest first.
func (tx *Tx) ExportEntries(after ExportPosition, by ExportFilter, n int) ([]ExportedEntry, error) {
	f := schedules.visibleAs(tx, "s").and("e.org = ? AND e.created_at <= ?", tx.org, by.MadeBy).
		and("(e.created_at, e.id) > (?, ?)", after.CreatedAt, after.ID).
		andBetween("e.effective_on", by.EffectiveFrom, by.EffectiveTo)
	found, err := exportedEntries.scan(tx.replanned(), `
		SELECT e.id, e.schedule_id, e.number, e.type, e.currency, e.amount, e.movements, e.credit_balance, e.payment_id,
		       e.refund_id, e.voids, e.credits_paid, e.spread_over, e.reason, e.api_key_id, e.effective_on,
		       e.created_at, s.reference, p.reference, s.party_id, s.landlord_lines,
		       (SELECT was FROM decisions d
		        WHERE d.org = e.org AND d.schedule_id = e.schedule_id AND d.number > e.number AND d.type = 'TERMS'
		        ORDER BY d.number LIMIT 1),
		       p.party_id
		FROM entries e CROSS JOIN schedules s LEFT JOIN payments p ON p.org = e.org AND p.id = e.payment_id
		WHERE s.org = e.org AND s.id = e.schedule_id`+f.sql+" ORDER BY e.created_at, e.id"+limit(n), f.args...)
	reasonOf := func(e *ExportedEntry) (*string, string) { return reasonOfEntry(&e.Entry) }
	return found, cmp.Or(err, hideReasons(tx, found, reasonOf))
}

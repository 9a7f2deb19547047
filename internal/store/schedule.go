package store

import (
	"cmp"
	"context"

	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/books"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/rules/search"
)

const scheduleColumns = `
	id, source_type, source_id null, party_id null, currency, time_zone, payer_name null, payer_email null,
	title null, reference null, payment_reference, metadata json null,
	late_fee_amount, late_fee_grace_days, late_fee_percent null, late_fee_maximum, late_fee_check_on,
	landlord_lines null, fee_calendar json null, status, last_line_number, last_fact_number, kept_through,
	received, refunded, reversed, credit_balance, direct_balance, on_hold, hold_ended_on, overdue_date,
	collection_status, collection_request_id null, collection_attempt_id null, collection_through,
	collection_failed_on, collection_blocked_on, collection_is_starting, revision, created_at, updated_at`

// scheduleRow is a schedule as it is written. Its other fields follow from it, and serve searches and reports.
type scheduleRow struct {
	schedule.Schedule
	SearchText                   string
	CollectibleDues, TrackedDues books.Dues
}

var (
	schedules    = newTable[schedule.Schedule]("schedules", "schedule", scheduleColumns).ownedBy("party_id")
	scheduleRows = newTable[scheduleRow]("schedules", "schedule", scheduleColumns+`,
		search_text null, collectible_dues, tracked_dues`)
)

// Schedule returns a schedule with its lines. Its row is the lock for all of its money: lines,
// entries, payments, refunds and collection change only while it is held ForUpdate.
func (tx *Tx) Schedule(id string, lock Lock) (*schedule.Schedule, error) {
	itself := where("id = ?", id)
	if tx.locking(lock) == "" {
		return tx.schedule(id, itself, lock)
	}
	// The agreements of a card account lock each other to share their late fees, so they take turns by its lock.
	s, err := tx.schedule(id, itself.and("source_type <> 'INSTALLMENT_AGREEMENT'"), lock)
	if !rules.NotFound.BrokenBy(err) {
		return s, err
	}
	if err := tx.lockAccountOfSchedule(id); err != nil {
		return nil, err
	}
	return tx.schedule(id, itself, lock)
}

func (tx *Tx) schedule(id string, f filter, lock Lock) (*schedule.Schedule, error) {
	row := schedules.allLater(tx, f, tx.locking(lock))
	itsLines := lines.allLater(tx, where("schedule_id = ?", id), "")
	s, err := first(row())
	if s == nil {
		return nil, cmp.Or(err, schedules.notFound(id))
	}
	s.Lines, err = itsLines()
	schedule.Sort(s.Lines)
	return s, err
}

// RequireSchedule checks that the schedule exists, and that the key may read what belongs to it.
func (tx *Tx) RequireSchedule(id string) error { return schedules.require(tx, id) }

// SchedulesByID returns the schedules with their lines, in order of id, which is also the order in
// which they are locked. It makes two queries however many there are.
func (tx *Tx) SchedulesByID(ids []string, lock Lock) ([]schedule.Schedule, error) {
	found, err := schedules.all(tx, filter{}.andIn(tx, "id", ids), "ORDER BY id"+tx.locking(lock))
	if err != nil {
		return nil, err
	}
	return found, tx.loadLines(found)
}

// HasSchedules reports whether the organization has any schedule.
func (tx *Tx) HasSchedules() (bool, error) { return schedules.exists(tx, filter{}) }

// CountSchedules counts the schedules of every organization.
func (db *DB) CountSchedules(ctx context.Context) (count int64, err error) {
	err = db.Read(ctx, noOrg, func(tx *Tx) (err error) {
		count, err = scalar[int64](tx, "SELECT count(*) FROM schedules")
		return err
	})
	return count, err
}

// SaveSchedule stores a finished change: the schedule, the lines that differ, and the new entries, decisions and
// postings.
func (tx *Tx) SaveSchedule(c *schedule.Change) error {
	if err := tx.saveScheduleRow(c); err != nil {
		return err
	}
	if err := tx.saveLines(c.ID, c.Before.Lines, c.Lines); err != nil {
		return err
	}
	if err := entries.insert(tx, c.Entries...); err != nil {
		return err
	}
	if err := decisions.insert(tx, c.Decisions...); err != nil {
		return err
	}
	if !c.IsNew() && c.PartyID != c.Before.PartyID {
		if err := tx.handOverCollection(c.Schedule); err != nil {
			return err
		}
	}
	return tx.insertPostings(c.Schedule, c.Postings())
}

// handOverCollection gives a schedule's requests and attempts to its new party. Its payments stay with the old.
func (tx *Tx) handOverCollection(s *schedule.Schedule) error {
	itsOwn := where("schedule_id = ?", s.ID)
	if err := requests.update(tx, &collection.Request{PartyID: s.PartyID}, "party_id", itsOwn); err != nil {
		return err
	}
	return attempts.update(tx, &collection.Attempt{PartyID: s.PartyID}, "party_id", itsOwn)
}

func (tx *Tx) saveScheduleRow(c *schedule.Change) error {
	was, row := rowOf(&c.Before), rowOf(c.Schedule)
	if c.IsRelabelled() { // terms take long to make, and otherwise stay as they are
		before, after := c.Before.SearchFields().Terms(), c.SearchFields().Terms()
		if err := tx.replaceSearchTerms(c.ID, before, after); err != nil {
			return err
		}
		was.SearchText, row.SearchText = search.Text(before), search.Text(after)
	}
	if c.IsNew() {
		return scheduleRows.insert(tx, *row)
	}
	return scheduleRows.updateChanged(tx, was, row, where("id = ?", c.ID))
}

// rowOf returns the schedule's row, without its search text.
func rowOf(s *schedule.Schedule) *scheduleRow {
	dues := s.OpenDues()
	return &scheduleRow{Schedule: *s, CollectibleDues: dues.Collectible, TrackedDues: dues.Tracked}
}

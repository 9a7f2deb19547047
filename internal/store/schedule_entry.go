package store

import (
	"cmp"
	"sort"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

const entryColumns = `id, schedule_id, number, type, currency, amount, movements json, credit_balance,
	payment_id null, refund_id null, voids null, credits_paid, spread_over null, reason null, api_key_id null,
	effective_on, created_at`

var (
	entries   = newTable[schedule.Entry]("entries", "entry", entryColumns).childOf(schedules.require, "schedule_id")
	decisions = newTable[schedule.Decision]("decisions", "decision", `
		schedule_id, number, type, day, from_day, grace_from, lines json null, was json null, now json null`)
)

// Entry returns one of a schedule's entries, which must be of the type unless that is empty.
func (tx *Tx) Entry(scheduleID, id string, only schedule.EntryType) (*schedule.Entry, error) {
	if err := schedules.require(tx, scheduleID); err != nil {
		return nil, err
	}
	f := where("schedule_id = ? AND id = ?", scheduleID, id).andEqual("type", string(only))
	found, err := entries.all(tx, f, "")
	if len(found) == 0 {
		return nil, cmp.Or(err, entries.notFound(id))
	}
	return &found[0], tx.completeEntries(scheduleID, found)
}

// completeEntries marks those of a schedule's entries that are void, and hides the reasons that the key may not read.
func (tx *Tx) completeEntries(scheduleID string, all []schedule.Entry) error {
	voids, err := entries.all(tx, where("schedule_id = ? AND voids IS NOT NULL", scheduleID), "")
	voidedAt := make(map[string]calendar.Instant, len(voids))
	for _, void := range voids {
		voidedAt[void.Voids] = void.CreatedAt
	}
	for i := range all {
		all[i].VoidedAt = voidedAt[all[i].ID]
	}
	return cmp.Or(err, hideReasons(tx, all, reasonOfEntry))
}

func reasonOfEntry(e *schedule.Entry) (reason *string, keyID string) { return &e.Reason, e.APIKeyID }

// EntryFilter narrows a list of a schedule's entries.
type EntryFilter struct {
	Type          schedule.EntryType // empty for all
	IncludeVoided bool
}

// Entries lists a schedule's entries.
func (tx *Tx) Entries(page Page, scheduleID string, by EntryFilter) (List[schedule.Entry], error) {
	f := filter{}.by("schedule_id", scheduleID).andEqual("type", string(by.Type))
	if !by.IncludeVoided {
		f = f.and(`NOT EXISTS (SELECT 1 FROM entries v
			WHERE v.org = entries.org AND v.schedule_id = entries.schedule_id AND v.voids = entries.id)`)
	}
	list, err := entries.page(tx, page, f)
	if err != nil {
		return list, err
	}
	return list, tx.completeEntries(scheduleID, list.Items)
}

// Histories returns the history of each of the schedules, which the key may read. It has the payments of earlier
// landlords too.
func (tx *Tx) Histories(scheduleIDs ...string) (map[string]schedule.History, error) {
	f := filter{}.andIn(tx, "schedule_id", scheduleIDs)
	entriesOf := groupedLater(tx, entries, f, func(e *schedule.Entry) (string, int, string) {
		return e.ScheduleID, e.Number, e.ID
	})
	decisionsOf := groupedLater(tx, decisions, f, func(d *schedule.Decision) (string, int, string) {
		return d.ScheduleID, d.Number, ""
	})
	paymentsOf := groupedLater(tx, payments.ofAnyOwner(), f, func(p *schedule.Payment) (string, int, string) {
		return p.ScheduleID, 0, p.ID
	})
	refundsOf := groupedLater(tx, refunds.ofAnyOwner(), f, func(r *schedule.Refund) (string, int, string) {
		return r.ScheduleID, 0, r.ID
	})
	allEntries, entriesErr := entriesOf()
	allDecisions, decisionsErr := decisionsOf()
	allPayments, paymentsErr := paymentsOf()
	allRefunds, refundsErr := refundsOf()
	histories := make(map[string]schedule.History, len(scheduleIDs))
	for _, id := range scheduleIDs {
		histories[id] = schedule.History{
			Entries: allEntries[id], Decisions: allDecisions[id], Payments: allPayments[id], Refunds: allRefunds[id],
		}
	}
	return histories, cmp.Or(entriesErr, decisionsErr, paymentsErr, refundsErr)
}

// groupedLater is allLater with the rows by schedule, and in order of number and id.
func groupedLater[T any](
	tx *Tx, t *table[T], f filter, place func(*T) (scheduleID string, number int, id string),
) func() (map[string][]T, error) {
	read := t.allLater(tx, f, "")
	return func() (map[string][]T, error) {
		rows, err := read()
		sort.Slice(rows, func(i, j int) bool {
			schedule1, number1, id1 := place(&rows[i])
			schedule2, number2, id2 := place(&rows[j])
			return cmp.Or(cmp.Compare(schedule1, schedule2), number1-number2, cmp.Compare(id1, id2)) < 0
		})
		groups := map[string][]T{}
		for i := range rows {
			scheduleID, _, _ := place(&rows[i])
			groups[scheduleID] = rows[i-len(groups[scheduleID]) : i+1 : i+1]
		}
		return groups, err
	}
}

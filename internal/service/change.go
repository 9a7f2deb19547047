package service

import (
	"cmp"
	"slices"
	"sync"

	"github.com/payplanhq/payplan/internal/id"
	"github.com/payplanhq/payplan/internal/rules/books"
	"github.com/payplanhq/payplan/internal/rules/event"
	"github.com/payplanhq/payplan/internal/rules/latefee"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/store"
)

// LockSchedule begins a change, and keeps others from the schedule until the transaction ends.
func (tx *Tx) LockSchedule(id string) (*schedule.Change, error) {
	s, err := tx.Store.Schedule(id, store.ForUpdate)
	if err != nil {
		return nil, err
	}
	return tx.BeginChange(s), nil
}

// BeginChange begins a change to a schedule that the transaction has locked.
func (tx *Tx) BeginChange(s *schedule.Schedule) *schedule.Change {
	return s.Begin(tx.env(), tx.HistoryOf(s))
}

// BeginChanges is BeginChange for several schedules, whose histories are read together.
func (tx *Tx) BeginChanges(all []schedule.Schedule) []*schedule.Change {
	ids, changes := make([]string, len(all)), make([]*schedule.Change, len(all))
	read := sync.OnceValues(func() (map[string]schedule.History, error) { return tx.histories(ids, all) })
	for i := range all {
		ids[i] = all[i].ID
		changes[i] = all[i].Begin(tx.env(), tx.loader(&all[i], read))
	}
	return changes
}

func (tx *Tx) env() schedule.Env {
	return schedule.Env{Now: tx.Now, By: tx.Actor.Key, NewEntryID: func() string { return id.New("ent") }}
}

// HistoryOf returns what loads the schedule's history. If that fails, so does the transaction.
func (tx *Tx) HistoryOf(s *schedule.Schedule) schedule.HistoryLoader {
	return tx.loader(s, func() (map[string]schedule.History, error) {
		return tx.histories([]string{s.ID}, []schedule.Schedule{*s})
	})
}

func (tx *Tx) histories(ids []string, all []schedule.Schedule) (map[string]schedule.History, error) {
	histories, err := tx.Store.Histories(ids...)
	mayBeFined := func(s schedule.Schedule) bool { return s.LateFee != latefee.Terms{} || s.LateFeeCheckOn != 0 }
	if err != nil || !slices.ContainsFunc(all, mayBeFined) {
		return histories, err
	}
	isHeld, err := tx.isHeld()
	for id, h := range histories {
		h.MayLackMoney = isHeld
		histories[id] = h
	}
	return histories, err
}

func (tx *Tx) loader(s *schedule.Schedule, read func() (map[string]schedule.History, error)) schedule.HistoryLoader {
	fail := func(err error) { tx.failure = cmp.Or(tx.failure, err) }
	return func() schedule.History {
		histories, err := read()
		fail(err)
		h := histories[s.ID]
		h.Postings = func(stored *schedule.Schedule) []books.Posting {
			found, err := tx.Store.BooksOf([]schedule.Schedule{*stored}, histories)
			fail(err)
			return cmp.Or(found[s.ID], &store.Books{}).Postings
		}
		h.Account = func(begun []*schedule.Change) schedule.Account {
			account, err := tx.svc.Hooks.CardAccount(tx, begun)
			fail(err)
			return account
		}
		return h
	}
}

// ChangeSchedule locks a schedule, lets fn work on it, and saves the result.
func (tx *Tx) ChangeSchedule(scheduleID string, fn func(*schedule.Change) error) (*schedule.Schedule, error) {
	c, err := tx.LockSchedule(scheduleID)
	if err != nil {
		return nil, err
	}
	if err := fn(c); err != nil {
		return nil, err
	}
	return c.Schedule, tx.SaveSchedule(c)
}

// SaveSchedule is the one way that a schedule is written: checked, with its entries and events, its next
// alarm, and the hooks of whatever stands on it.
func (tx *Tx) SaveSchedule(c *schedule.Change) error {
	if err := cmp.Or(tx.failure, c.Finish()); err != nil {
		return err
	}
	if err := tx.Store.SaveSchedule(c); err != nil {
		return err
	}
	tx.announce(c)
	if err := tx.setAlarm(c); err != nil {
		return err
	}
	if err := tx.runHooks(tx.svc.Hooks.ScheduleSaved, c); err != nil {
		return err
	}
	return tx.SaveSchedules(c.Siblings)
}

// SaveSchedules saves those of the changes that have had any effect.
func (tx *Tx) SaveSchedules(changes []*schedule.Change) error {
	for _, c := range changes {
		if c.HasEffect() || len(c.Siblings) > 0 {
			if err := tx.SaveSchedule(c); err != nil {
				return err
			}
		}
	}
	return nil
}

var (
	entryEvents = map[schedule.EntryType]event.Type{
		schedule.EntryCredit:        "schedule.credited",
		schedule.EntryLateFeeCredit: "schedule.credited",
		schedule.EntryLateFee:       "schedule.late_fee_charged",
		schedule.EntryReschedule:    "schedule.rescheduled",
		schedule.EntryVoid:          "schedule.entry_voided",
	}
	statusEvents = map[schedule.Status]event.Type{
		schedule.Open:       "schedule.reopened",
		schedule.PaidOff:    "schedule.paid_off",
		schedule.Canceled:   "schedule.canceled",
		schedule.WrittenOff: "schedule.written_off",
	}
)

func (tx *Tx) announce(c *schedule.Change) {
	if c.IsNew() {
		tx.Emit("schedule.created", ScheduleData(c.Schedule))
	} else if c.IsRelabelled() || c.IsCorrected() {
		tx.Emit("schedule.updated", ScheduleData(c.Schedule))
	}
	if c.IsAmended {
		tx.Emit("schedule.amended", ScheduleData(c.Schedule))
	}
	if c.OverdueDate > c.Before.OverdueDate {
		data := ScheduleData(c.Schedule)
		data.DueDate, data.Amount = c.OverdueDate, c.Currency.Format(c.Overdue(c.Today(tx.Now)))
		tx.Emit("schedule.overdue", data)
	}
	for _, entry := range c.Entries {
		if what, ok := entryEvents[entry.Type]; ok {
			data := ScheduleData(c.Schedule)
			data.Amount, data.EntryID = c.Currency.Format(entry.Amount), entry.Voids
			tx.Emit(what, data)
		}
	}
	if status := c.Collection.Status; status == schedule.CollectionSuspended && status != c.Before.Collection.Status {
		tx.Emit("schedule.collection_suspended", ScheduleData(c.Schedule))
	}
	if !c.IsNew() && c.Status != c.Before.Status {
		tx.Emit(statusEvents[c.Status], ScheduleData(c.Schedule))
	}
}

// ScheduleData describes a schedule in an event.
func ScheduleData(s *schedule.Schedule) event.Data {
	return event.Data{
		ID:          s.ID,
		ScheduleID:  s.ID,
		Status:      string(s.Status),
		Currency:    string(s.Currency),
		Outstanding: s.Currency.Format(s.Outstanding()),
		Reference:   s.Reference,
		SourceType:  string(s.SourceType),
		SourceID:    s.SourceID,
	}
}

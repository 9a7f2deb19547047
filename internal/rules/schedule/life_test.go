package schedule_test

import (
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/access"
	"github.com/payplanhq/payplan/internal/rules/audit"
	"github.com/payplanhq/payplan/internal/rules/books"
	"github.com/payplanhq/payplan/internal/rules/latefee"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// reporter is a test, a benchmark or a property's run.
type reporter interface {
	Helper()
	Logf(format string, args ...any)
	Fatalf(format string, args ...any)
}

var firstDay = calendar.NewDate(2027, 1, 15)

func (d day) date() calendar.Date    { return firstDay.AddDays(int(d)) }
func (d day) noon() calendar.Instant { return calendar.UTC.StartOf(d.date()).Add(12 * time.Hour) }
func dayOf(date calendar.Date) day   { return day(date - firstDay) }

var staff = access.Key{ID: "key"}

var entryCount int

func envAt(now calendar.Instant) schedule.Env {
	return schedule.Env{Now: now, NewEntryID: func() string { entryCount++; return fmt.Sprint("ent", entryCount) }}
}

// life is a schedule and all that it has recorded. It stands in for the store and the worker.
type life struct {
	plan
	t        reporter
	s        *schedule.Schedule
	now      calendar.Instant
	by       access.Key
	stored   schedule.History
	postings []books.Posting
	// account has all the agreements of its card account, if it shares one.
	account []*life
	// facts are the same history in the oracle's terms, and entries has the id of each one's entry.
	entries map[string]string
	facts   []*fact
}

func newLife(t reporter, id string, p plan) *life {
	l := &life{plan: p, t: t, now: day(0).noon(), by: staff, entries: map[string]string{}}
	t.Logf("%+v", p)
	terms := schedule.Terms{SourceType: schedule.SourceCustom, Currency: "GBP", TimeZone: "Europe/London"}
	terms.LateFee = latefee.Terms{Amount: money.Amount(p.fine), GraceDays: int(p.grace)}
	if p.percent > 0 {
		terms.LateFee.Percent = fmt.Sprint(p.percent)
	}
	if p.isAgreement {
		terms.SourceType = schedule.SourceInstallmentAgreement
	}
	if p.landlordLines != "" {
		terms.PartyID, terms.LandlordLines = "lld", schedule.LandlordLines(p.landlordLines)
	}
	var lines []schedule.Line
	for _, t := range p.lines {
		lines = append(lines, schedule.Line{Kind: schedule.Kind(t.kind), DueDate: t.due.date(), Payee: schedule.Payee(t.payee), Amount: money.Amount(t.amount)})
	}
	c, err := schedule.New(id, terms, schedule.Arrange(lines), envAt(l.now))
	if err == nil {
		err = c.Finish()
	}
	if err != nil {
		t.Fatalf("%v", err)
	}
	l.keep(c)
	return l
}

// fork returns a copy whose changes leave the life alone.
func (l *life) fork() *life {
	copied := *l
	copied.stored.Entries, copied.stored.Decisions = slices.Clip(l.stored.Entries), slices.Clip(l.stored.Decisions)
	copied.stored.Payments, copied.stored.Refunds = slices.Clone(l.stored.Payments), slices.Clone(l.stored.Refunds)
	copied.postings, copied.facts = slices.Clip(l.postings), slices.Clip(l.facts)
	copied.entries = maps.Clone(l.entries)
	return &copied
}

func (l *life) today() day { return dayOf(l.s.Today(l.now)) }

func (l *life) history() schedule.History {
	h := l.stored
	h.Entries, h.Decisions = slices.Clip(h.Entries), slices.Clip(h.Decisions)
	h.Payments, h.Refunds = slices.Clone(h.Payments), slices.Clone(h.Refunds)
	h.Account = func(begun []*schedule.Change) (account schedule.Account) {
		for _, other := range l.account {
			if !slices.ContainsFunc(begun, func(c *schedule.Change) bool { return c.ID == other.s.ID }) {
				other.now = max(other.now, l.now)
				account.Others = append(account.Others, other.begin())
			}
		}
		return account
	}
	return h
}

// begin starts a change to a copy, as a transaction does.
func (l *life) begin() *schedule.Change {
	copied, env := *l.s, envAt(l.now)
	copied.Lines, env.By = slices.Clone(copied.Lines), l.by
	return copied.Begin(env, l.history)
}

// do keeps the work's change unless a rule refuses it, and reports whether it did.
func (l *life) do(work func(*schedule.Change) error) bool {
	c := l.begin()
	err := work(c)
	if err == nil {
		err = c.Finish()
	}
	if err != nil {
		if rules.Of(err) == nil {
			l.t.Fatalf("%v", err)
		}
		return false
	}
	l.keep(c)
	for _, sibling := range c.Siblings {
		if sibling.HasEffect() {
			if err := sibling.Finish(); err != nil {
				l.t.Fatalf("%v", err)
			}
			l.account[slices.IndexFunc(l.account, func(other *life) bool { return other.s.ID == sibling.ID })].keep(sibling)
		}
	}
	return true
}

func (l *life) keep(c *schedule.Change) {
	h := &l.stored
	l.s, l.postings = c.Schedule, append(l.postings, c.Postings()...)
	h.Entries, h.Decisions = append(h.Entries, c.Entries...), append(h.Decisions, c.Decisions...)
	for _, p := range c.Payments {
		h.Payments = upsert(h.Payments, *p, func(other schedule.Payment) bool { return other.ID == p.ID })
	}
	for _, r := range c.Refunds {
		h.Refunds = upsert(h.Refunds, *r, func(other schedule.Refund) bool { return other.ID == r.ID })
	}
}

func upsert[T schedule.Payment | schedule.Refund](all []T, one T, isSame func(T) bool) []T {
	if i := slices.IndexFunc(all, isSame); i >= 0 {
		all[i] = one
		return all
	}
	return append(all, one)
}

// payment returns a copy of a stored payment.
func (l *life) payment(id string) *schedule.Payment {
	return new(l.stored.Payments[slices.IndexFunc(l.stored.Payments, func(p schedule.Payment) bool { return p.ID == id })])
}

// waitUntil runs each alarm on the way to a day, as the worker does.
func (l *life) waitUntil(last day) {
	l.waitAndCollect(last, func(*schedule.Change) error { return nil })
}

func (l *life) waitAndCollect(last day, collect func(*schedule.Change) error) {
	for wake := l.s.NextWake(); wake != 0 && wake <= last.noon(); wake = l.s.NextWake() {
		l.now = max(l.now, wake)
		l.do(func(c *schedule.Change) error {
			err := collect(c)
			c.ChargeLateFees()
			return err
		})
		if next := l.s.NextWake(); next != 0 && next <= l.now {
			l.t.Fatalf("the alarm at %s is still due after it rang at %s", next, l.now)
		}
	}
	l.now = max(l.now, last.noon())
}

// verify also checks that each holder has exactly what is left of the payments that it took.
func (l *life) verify() {
	l.t.Helper()
	if err := audit.Schedule(l.s, l.history(), l.postings); err != nil {
		l.t.Fatalf("%v", err)
	}
	direct := l.s.DirectBalance
	for _, line := range l.s.Lines {
		direct += line.Direct
	}
	// Either holder can send back a payment that was split, so that gives a range.
	var least, most money.Amount
	for _, p := range l.stored.Payments {
		if gone := p.Refunded + p.Reversed; p.VoidedAt == 0 {
			least, most = least+max(p.DirectPart()-gone, 0), most+min(p.DirectPart(), p.Amount-gone)
		}
	}
	if direct < least || direct > most {
		l.t.Fatalf("the landlord holds %d, but has between %d and %d left of its payments", direct, least, most)
	}
}

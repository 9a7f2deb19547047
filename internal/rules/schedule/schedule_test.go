package schedule_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/id"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/amend"
	"github.com/payplanhq/payplan/internal/rules/audit"
	"github.com/payplanhq/payplan/internal/rules/books"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/latefee"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/rules/series"
	"github.com/payplanhq/payplan/internal/testing/seeded"
)

func init() { seeded.SetDefault("rapid.checks", "300") }

// life is a schedule of any shape, with fees, two payees and collection, and all that it has recorded.
type life struct {
	s         *schedule.Schedule
	now       calendar.Instant
	entries   []schedule.Entry
	payments  []schedule.Payment
	refunds   []schedule.Refund
	decisions []schedule.Decision
	postings  []books.Posting
}

func envAt(now calendar.Instant) schedule.Env {
	return schedule.Env{Now: now, NewEntryID: func() string { return id.New("ent") }}
}

func amount(t *rapid.T, most money.Amount) money.Amount {
	return money.Amount(rapid.Int64Range(1, int64(max(most, 1))).Draw(t, "amount"))
}

func newLife(t *rapid.T) *life {
	l := &life{now: calendar.At(time.Date(2027, 1, 15, 12, 0, 0, 0, time.UTC))}
	terms := schedule.Terms{SourceType: schedule.SourceInstallmentAgreement, Currency: "GBP", TimeZone: "Europe/London", LateFee: latefee.Terms{Amount: 15, GraceDays: 3}}
	payees := []schedule.Payee{schedule.PayeePlatform}
	if rapid.Bool().Draw(t, "booking") {
		terms.SourceType, payees = schedule.SourceBooking, append(payees, schedule.PayeeLandlord)
		terms.LandlordLines = rapid.SampledFrom([]schedule.LandlordLines{"EXTERNAL", "TRACKED", "COLLECTED"}).Draw(t, "landlordLines")
	}
	var lines []schedule.Line
	for month := range rapid.IntRange(1, 6).Draw(t, "months") {
		line := schedule.Line{DueDate: calendar.NewDate(2027, 1, 31).AddMonths(month), Payee: rapid.SampledFrom(payees).Draw(t, "payee")}
		line.Kind, line.Amount = schedule.KindPrincipal, amount(t, 1000)
		lines = append(lines, line)
		line.Kind, line.Amount = schedule.KindFee, amount(t, 100)
		lines = append(lines, line)
	}
	c, err := schedule.New("sch", terms, schedule.Arrange(lines), envAt(l.now))
	if err != nil {
		t.Fatal(err)
	}
	if rapid.Bool().Draw(t, "collected") {
		c.StartCollection("prq")
	}
	l.keep(t, c)
	return l
}

func (l *life) keep(t *rapid.T, c *schedule.Change) {
	if err := c.Finish(); err != nil {
		t.Fatal(err)
	}
	l.s, l.entries = c.Schedule, append(l.entries, c.Entries...)
	l.decisions, l.postings = append(l.decisions, c.Decisions...), append(l.postings, c.Postings()...)
}

func (l *life) history() schedule.History {
	return schedule.History{Entries: l.entries, Decisions: l.decisions, Payments: l.payments, Refunds: l.refunds}
}

// do works on a copy, as a transaction does, and keeps it unless the work is refused.
func (l *life) do(t *rapid.T, work func(*schedule.Change) error) {
	copied := *l.s
	copied.Lines = slices.Clone(copied.Lines)
	c := copied.Begin(envAt(l.now), l.history)
	if err := work(c); err == nil {
		l.keep(t, c)
	} else if rules.Of(err) == nil {
		t.Fatal(err)
	}
}

func (l *life) pay(c *schedule.Change, p schedule.Payment, lines ...int) error {
	p.ID = fmt.Sprint("pay", len(l.payments))
	p.ChargedLines = lines
	err := c.Receive(&p)
	schedule.Settle(c)
	l.payments = append(l.payments, p)
	return err
}

// wait runs each alarm on the way, as the worker does.
func (l *life) wait(t *rapid.T) {
	until := l.now.Add(time.Duration(rapid.IntRange(1, 40).Draw(t, "days")) * 24 * time.Hour)
	for wake := l.s.NextWake(); wake != 0 && wake <= until; wake = l.s.NextWake() {
		l.now = max(l.now, wake)
		l.do(t, func(c *schedule.Change) (err error) {
			if charge, due := c.DueCollection(); due && rapid.Bool().Draw(t, "declined") {
				collection.Failed(c, c.Today(l.now), collection.TryLater)
			} else if due {
				err = l.pay(c, schedule.Payment{Amount: charge.Amount}, charge.Lines...)
				if c.CreditBalance > 0 {
					t.Fatalf("a collection took %d too much", c.CreditBalance)
				}
			}
			c.ChargeLateFees()
			return err
		})
		if next := l.s.NextWake(); next != 0 && next <= l.now {
			t.Fatalf("the alarm at %s is still due after it rang at %s", next, l.now)
		}
	}
	l.now = until
}

func (l *life) sendBack(t *rapid.T) {
	if len(l.payments) == 0 {
		return
	}
	p := &l.payments[rapid.IntRange(0, len(l.payments)-1).Draw(t, "payment")]
	l.do(t, func(c *schedule.Change) error {
		r := schedule.Refund{ID: fmt.Sprint("ref", len(l.refunds)), Amount: amount(t, p.Left()), Effect: rapid.SampledFrom([]schedule.RefundEffect{"CREDIT", "REOPEN", ""}).Draw(t, "effect")}
		if r.Effect == "" {
			return c.Reverse(p, schedule.Reversal{Amount: r.Amount, On: calendar.Date(rapid.IntRange(int(p.ReceivedOn), int(c.Today(l.now))).Draw(t, "on"))})
		}
		err := c.ReserveRefund(p, &r)
		if err == nil {
			c.CompleteRefund(p, &r)
			l.refunds = append(l.refunds, r)
		}
		return err
	})
}

// check also shows that payoffAmount is exact: it closes the schedule, and a minor unit less does not.
func (l *life) check(t *rapid.T) {
	if err := audit.Schedule(l.s, l.history(), l.postings); err != nil {
		t.Fatal(err)
	}
	payoff := l.s.Payoff(l.s.Today(l.now))
	if (payoff > 0) != (l.s.Status == schedule.Open) {
		t.Fatalf("the payoff is %d while the schedule is %s", payoff, l.s.Status)
	}
	for tried, want := range map[money.Amount]schedule.Status{payoff: schedule.PaidOff, payoff - 1: schedule.Open} {
		if tried > 0 {
			trial := life{s: l.s, now: l.now, entries: slices.Clone(l.entries), payments: slices.Clone(l.payments), refunds: l.refunds, decisions: slices.Clone(l.decisions)}
			trial.do(t, func(c *schedule.Change) error { return trial.pay(c, schedule.Payment{Amount: tried}) })
			if trial.s.Status != want || trial.s.CreditBalance > l.s.CreditBalance {
				t.Fatalf("paying %d of a payoff of %d leaves it %s with %d over", tried, payoff, trial.s.Status, trial.s.CreditBalance)
			}
		}
	}
}

func TestAnyLifeKeepsTheInvariants(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		l := newLife(t)
		action := func(work func(*rapid.T, *schedule.Change) error) func(*rapid.T) {
			return func(t *rapid.T) { l.do(t, func(c *schedule.Change) error { return work(t, c) }) }
		}
		t.Repeat(map[string]func(*rapid.T){
			"": l.check, "wait": l.wait, "send back": l.sendBack,
			"pay": action(func(t *rapid.T, c *schedule.Change) error {
				return l.pay(c, schedule.Payment{
					Amount: amount(t, c.Outstanding()+5), ReceivedOn: c.Today(l.now).AddDays(-rapid.IntRange(0, 20).Draw(t, "days ago")),
					Allocation: rapid.SampledFrom([]schedule.AllocationRule{"NEXT", "LAST", "SPREAD"}).Draw(t, "rule"),
					Payee:      rapid.SampledFrom([]schedule.Payee{"", "PLATFORM", "LANDLORD"}).Draw(t, "payee"),
				})
			}),
			"credit": action(func(t *rapid.T, c *schedule.Change) error {
				_, err := c.Credit(amount(t, 500), rapid.IntRange(0, 2).Draw(t, "line"), "")
				return err
			}),
			"reschedule": action(func(t *rapid.T, c *schedule.Change) error {
				first := c.Today(l.now).AddDays(rapid.IntRange(-10, 40).Draw(t, "start"))
				return amend.Reschedule(c, series.Series{First: first, Unit: series.Week, Every: 2, Count: rapid.IntRange(1, 5).Draw(t, "count")}, schedule.Consent{PayerAgreed: true})
			}),
			"give up": action(func(t *rapid.T, c *schedule.Change) error {
				switch rapid.IntRange(0, 15).Draw(t, "how") {
				case 11:
					return c.Cancel("", false)
				case 12:
					return c.WriteOff("")
				}
				return nil
			}),
		})
	})
}

func TestPrepaidFeeThatIsWaivedSettlesALateFee(t *testing.T) {
	on := func(month time.Month, day int) calendar.Date { return calendar.NewDate(2027, month, day) }
	terms := schedule.Terms{SourceType: schedule.SourceInstallmentAgreement, Currency: "GBP", TimeZone: calendar.UTC, LateFee: latefee.Terms{Amount: 15}}
	c, err := schedule.New("sch", terms, schedule.Arrange([]schedule.Line{
		{Kind: schedule.KindPrincipal, DueDate: on(2, 1), Payee: schedule.PayeePlatform, Amount: 30},
		{Kind: schedule.KindPrincipal, DueDate: on(3, 1), Payee: schedule.PayeePlatform, Amount: 1},
		{Kind: schedule.KindFee, DueDate: on(4, 1), Payee: schedule.PayeePlatform, Amount: 20},
	}), envAt(calendar.UTC.StartOf(on(1, 1))))
	if err != nil {
		t.Fatal(err)
	}
	payment := schedule.Payment{ID: "pay", Amount: 20, Allocation: schedule.AllocateLast}
	prepaid := c.Receive(&payment)
	schedule.Settle(c)
	history := schedule.History{Entries: c.Entries, Payments: []schedule.Payment{payment}}
	c = c.Begin(envAt(calendar.UTC.StartOf(on(2, 2))), func() schedule.History { return history })
	c.ChargeLateFees()
	// The credit leaves 5 of principal and the late fee of 15, which the 20 prepaid just covers.
	_, credited := c.Credit(26, 0, "")
	if err := errors.Join(prepaid, credited, c.Finish()); err != nil || c.Status != schedule.PaidOff || c.Paid() != 20 || c.Credited() != 46 {
		t.Errorf("it is %s with %d paid and %d credited: %v", c.Status, c.Paid(), c.Credited(), err)
	}
}

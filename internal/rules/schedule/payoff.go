package schedule

import (
	"cmp"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/books"
)

// FeePeriod is one fee of an agreement, and the day on which its period begins and it is earned. Its
// JSON is a stored format.
type FeePeriod struct {
	Begins calendar.Date `json:"begins,omitzero"` // zero for the first, which has always begun
	Amount money.Amount  `json:"amount"`
}

// Payoff is what closes the schedule on a day: on an agreement, periods not yet begun cost no fee.
func (s *Schedule) Payoff(day calendar.Date) money.Amount {
	payoff := s.Outstanding()
	unearned := s.unearnedFees(day)
	for i := 0; i < len(s.Lines) && len(unearned) > 0; i++ {
		payoff -= max(unearned[s.Lines[i].Number]-s.Lines[i].Waived, 0)
	}
	return max(payoff, 0)
}

// QuotePayoff is Payoff for a day that a caller asks about. The zero day is today.
func (s *Schedule) QuotePayoff(day calendar.Date, now calendar.Instant) (calendar.Date, money.Amount, error) {
	today := s.Today(now)
	if day = cmp.Or(day, today); day < today {
		const detail = "%s is before today, %s in %s; ask about today or a later day"
		return 0, 0, PayoffDateInPast.AtParameter("on", detail, day, today, s.TimeZone)
	}
	return day, s.Payoff(day), nil
}

// feeLines yields each fee line with the day on which its period begins: the day after the due date
// before it.
func (s *Schedule) feeLines(yield func(fee *Line, begins calendar.Date) bool) {
	var dueDate, begins calendar.Date
	for _, l := range s.Where(func(l *Line) bool { return !isLateFee(l) }) {
		if dueDate != 0 && l.DueDate != dueDate {
			begins = dueDate + 1
		}
		dueDate = l.DueDate
		if l.Kind == KindFee && !yield(l, begins) {
			return
		}
	}
}

// unearnedFees returns, by line, what paying off on the day waives, or has waived.
func (s *Schedule) unearnedFees(day calendar.Date) map[int]money.Amount {
	if !s.waivesUnearnedFees() {
		return nil
	}
	unearned := map[int]money.Amount{}
	if s.FeeCalendar == nil {
		for fee, begins := range s.feeLines {
			if begins > day {
				unearned[fee.Number] = fee.waivable()
			}
		}
		return unearned
	}
	// The lines no longer match the periods. What has been waived stays on its line, wherever that has
	// moved, and the rest of what is unearned comes off the last of them.
	var left money.Amount
	for _, period := range s.FeeCalendar {
		if period.Begins > day {
			left += period.Amount
		}
	}
	fees := backwards(s.Where(func(l *Line) bool { return l.Kind == KindFee }))
	for _, fee := range fees {
		unearned[fee.Number] = min(left, fee.Waived)
		left -= unearned[fee.Number]
	}
	for _, fee := range fees {
		more := min(left, fee.waivable()-unearned[fee.Number])
		unearned[fee.Number] += more
		left -= more
	}
	return unearned
}

// waivable is the part of a fee that no credit has taken, whether or not it is waived now.
func (l *Line) waivable() money.Amount { return l.Amount - l.Credited + l.Waived }

// Owing is what a schedule needed of money that arrived on a past day.
type Owing struct {
	// Payoff is what would have closed the schedule on that day.
	Payoff money.Amount
	// Arrears has, for each later end of grace that found the schedule short, the date that was missed and
	// all that was unpaid up to it. That much received on the day would have been in time.
	Arrears []books.DatedAmount
}

// OwingOn returns what the schedule needed on a past day, from the facts as they are now known. It is nil
// for today.
func (c *Change) OwingOn(day calendar.Date) *Owing {
	if day >= c.today {
		return nil
	}
	if day < c.Today(c.CreatedAt) {
		return &Owing{}
	}
	h := c.History()
	owing := &Owing{Payoff: c.run(h, asCharged, day).result().Payoff(day)}
	for _, m := range c.run(h, withoutLateFees, c.today).misses {
		if m.graceEnd >= day {
			owing.Arrears = append(owing.Arrears, books.DatedAmount{On: m.dueDate, Amount: m.arrears})
		}
	}
	return owing
}

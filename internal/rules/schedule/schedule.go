// Package schedule is the one piece of code that handles money: dated lines of what is owed, and
// the payments, refunds, credits and fees that move through them.
//
// A Schedule is changed only through a Change, which adds dated facts. The engine, in engine.go, works out all that
// follows from them. The change then writes an Entry for every difference, and checks the invariants before anything
// is stored.
package schedule

import (
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
)

// Status is where a schedule is in its life.
type Status string

// The statuses. PaidOff reopens when money goes back; Canceled and WrittenOff are final, unless voided.
const (
	Open       Status = "OPEN"
	PaidOff    Status = "PAID_OFF"
	Canceled   Status = "CANCELED"
	WrittenOff Status = "WRITTEN_OFF"
)

// Final reports whether the schedule was given up, so that nothing is ever owed on it again.
func (s Status) Final() bool { return s == Canceled || s == WrittenOff }

// Schedule is dated lines of money owed.
type Schedule struct {
	ID string
	Terms
	Status Status
	Lines  []Line // in line order
	// LastLineNumber outlives a line that a reschedule removes, so that no number is reused.
	LastLineNumber int
	// LastFactNumber is the number of the latest entry or decision.
	LastFactNumber int

	Received      money.Amount
	Refunded      money.Amount
	Reversed      money.Amount
	CreditBalance money.Amount
	// DirectBalance is the part of CreditBalance that the landlord holds.
	DirectBalance money.Amount

	// OnHold marks a plan that has not started: it is never overdue.
	OnHold bool
	// HoldEndedOn is the day on which it came off hold; zero if it never has.
	HoldEndedOn calendar.Date
	// OverdueDate is the latest due date that was overdue at the last change; zero if none was.
	OverdueDate calendar.Date
	Collection  Collection
	// LateFeeCheckOn is no later than the next day on which a late fee is due; zero if none can be.
	LateFeeCheckOn calendar.Date
	// FeeCalendar is when an agreement's fees are earned. It is nil while its lines still show that.
	FeeCalendar []FeePeriod
	// KeptThrough is the last day whose books are as an earlier release wrote them; zero if there is none.
	KeptThrough calendar.Date

	// Revision counts the times that the schedule has been stored.
	Revision  int
	CreatedAt calendar.Instant
	UpdatedAt calendar.Instant
}

// Today is the date in the schedule's time zone.
func (s *Schedule) Today(now calendar.Instant) calendar.Date { return s.TimeZone.DateAt(now) }

// Total is the sum of the lines.
func (s *Schedule) Total() money.Amount {
	return TotalOf(s.Lines)
}

// Paid is the money that stands against the lines.
func (s *Schedule) Paid() money.Amount {
	return s.sum(func(l *Line) money.Amount { return l.Paid })
}

// Credited is what is no longer owed though it was not paid.
func (s *Schedule) Credited() money.Amount {
	return s.sum(func(l *Line) money.Amount { return l.Credited })
}

// Outstanding is what is still owed, whenever it falls due.
func (s *Schedule) Outstanding() money.Amount { return s.sum((*Line).Outstanding) }

// Overdue is what is owed on overdue lines.
func (s *Schedule) Overdue(today calendar.Date) money.Amount {
	return s.sum(func(l *Line) money.Amount {
		if s.LineStatus(l, today) == LineOverdue {
			return l.Outstanding()
		}
		return 0
	})
}

// LineStatus is how one of the schedule's lines stands today.
func (s *Schedule) LineStatus(l *Line, today calendar.Date) LineStatus {
	switch {
	case l.Outstanding() == 0:
		return LineSettled
	case s.IsExternal(l):
		return LineExternal
	case l.DueDate > today:
		return LineUpcoming
	case l.DueDate == today || s.OnHold:
		return LineDue
	default:
		return LineOverdue
	}
}

// IsExternal reports whether the line is paid to the landlord directly, so that the platform's money never pays it.
func (s *Schedule) IsExternal(l *Line) bool {
	return l.Payee == PayeeLandlord && s.LandlordLines == LandlordLinesExternal
}

// unpaid is what the payer has yet to pay on a line: what is outstanding, or was written off.
func (s *Schedule) unpaid(l *Line) money.Amount {
	if s.Status == WrittenOff {
		return l.Outstanding() + l.Forgone
	}
	return l.Outstanding()
}

// askedFor is what the lines of a due date ask for, less credits and without late fees.
func (s *Schedule) askedFor(date calendar.Date) money.Amount {
	return s.sum(func(l *Line) money.Amount {
		if l.DueDate != date || isLateFee(l) {
			return 0
		}
		return l.Amount - l.Credited
	})
}

// CanBeLate reports whether the line is owed and would be overdue once its date has passed.
func (s *Schedule) CanBeLate(l *Line) bool {
	return l.Outstanding() > 0 && !s.IsExternal(l) && !s.OnHold
}

func (s *Schedule) sum(figure func(*Line) money.Amount) money.Amount {
	var total money.Amount
	for i := range s.Lines {
		total += figure(&s.Lines[i])
	}
	return total
}

// Where returns the lines that pass the test, in line order. The pointers last until a line is
// added or removed.
func (s *Schedule) Where(test func(*Line) bool) []*Line {
	var found []*Line
	for i := range s.Lines {
		if test(&s.Lines[i]) {
			found = append(found, &s.Lines[i])
		}
	}
	return found
}

// backwards returns the lines last first.
func backwards(lines []*Line) []*Line {
	slices.Reverse(lines)
	return lines
}

// LinesByNumber returns a copy of the lines as they stand now.
func (s *Schedule) LinesByNumber() map[int]Line {
	lines := make(map[int]Line, len(s.Lines))
	for _, l := range s.Lines {
		lines[l.Number] = l
	}
	return lines
}

// namedLine returns the line that a request's lineNumber names.
func (s *Schedule) namedLine(number int) (*Line, error) {
	if found := s.Where(func(l *Line) bool { return l.Number == number }); len(found) > 0 {
		return found[0], nil
	}
	const detail = "schedule %s has no line %d; give the number of one of its lines, or leave it out"
	return nil, LineNotInSchedule.At("/lineNumber", detail, s.ID, number)
}

// NextWake is the first instant at which time alone changes the schedule: a line turns overdue,
// grace runs out, or a collection is due. It is zero when there is none, and may have passed.
func (s *Schedule) NextWake() calendar.Instant {
	next := calendar.Earliest(s.nextLateFee(), s.NextCollection())
	for i := range s.Lines {
		if l := &s.Lines[i]; s.CanBeLate(l) && l.DueDate > s.OverdueDate {
			next = calendar.Earliest(next, l.DueDate+1)
			break
		}
	}
	return s.TimeZone.StartOf(next)
}

// NextDueDate is the earliest date for which something is still owed; zero if there is none. Past
// EXTERNAL lines do not count, since nobody need record that they were paid.
func (s *Schedule) NextDueDate(today calendar.Date) calendar.Date {
	if lines := s.StillToPay(today); len(lines) > 0 {
		return lines[0].DueDate
	}
	return 0
}

// StillToPay returns the owed lines, without EXTERNAL ones whose date has passed.
func (s *Schedule) StillToPay(today calendar.Date) []*Line {
	return s.Where(func(l *Line) bool { return l.Outstanding() > 0 && (!s.IsExternal(l) || l.DueDate >= today) })
}

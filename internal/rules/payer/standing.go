package payer

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// Standing is what a payer has to pay first: all that has fallen due or, when nothing has, all of the next due
// date. It leaves out EXTERNAL lines whose date has passed, since nobody need record that they were paid.
type Standing struct {
	schedule.Charge
	// IsDue is set when the lines have fallen due.
	IsDue bool
	// Overdue, LateFees and ToLandlord are parts of the amount, and may overlap. ToLandlord is on the lines
	// that the payer pays to the landlord directly.
	Overdue, LateFees, ToLandlord money.Amount
	OverdueSince                  calendar.Date
}

// StandingOn returns how the schedule stands on the day.
func StandingOn(s *schedule.Schedule, today calendar.Date) Standing {
	lines := firstToPay(s.StillToPay(today), today)
	standing := Standing{Charge: schedule.ChargeFor(lines)}
	standing.IsDue = standing.Amount > 0 && standing.DueBy <= today
	standing.Amount = min(standing.Amount, s.Payoff(max(standing.DueBy, today)))
	for _, l := range lines {
		if l.Kind == schedule.KindLateFee {
			standing.LateFees += l.Outstanding()
		}
		if !s.Collects(l) {
			standing.ToLandlord += l.Outstanding()
		}
		if s.LineStatus(l, today) == schedule.LineOverdue {
			standing.Overdue += l.Outstanding()
			standing.OverdueSince = calendar.Earliest(standing.OverdueSince, l.DueDate)
		}
	}
	return standing
}

// DueNow is the amount if it has fallen due, and otherwise zero.
func (s Standing) DueNow() money.Amount {
	if !s.IsDue {
		return 0
	}
	return s.Amount
}

// firstToPay keeps the lines that have fallen due or, if none has, those of the first due date.
func firstToPay(lines []*schedule.Line, today calendar.Date) []*schedule.Line {
	if len(lines) == 0 {
		return nil
	}
	through := max(today, lines[0].DueDate)
	return slices.DeleteFunc(lines, func(l *schedule.Line) bool { return l.DueDate > through })
}

// TrackedFor is what is outstanding on the lines of one due date, apart from EXTERNAL ones.
func TrackedFor(s *schedule.Schedule, date calendar.Date) schedule.Charge {
	return schedule.ChargeFor(s.Where(func(l *schedule.Line) bool { return l.DueDate == date && s.CanBeLate(l) }))
}

// UnpaidDates returns the due dates that the payer could miss. Late fees make no due date of their own,
// and nor does a sum that waits for the next charge.
func UnpaidDates(s *schedule.Schedule) []calendar.Date {
	var dates []calendar.Date
	for _, l := range s.Where(func(l *schedule.Line) bool {
		return s.CanBeLate(l) && l.Kind != schedule.KindLateFee && l.ExceedsCarried()
	}) {
		dates = append(dates, l.DueDate)
	}
	return slices.Compact(dates)
}

// LinesNumbered returns the lines that have the numbers, in line order.
func LinesNumbered(s *schedule.Schedule, numbers []int) []schedule.Line {
	isOther := func(l schedule.Line) bool { return !slices.Contains(numbers, l.Number) }
	return slices.DeleteFunc(slices.Clone(s.Lines), isOther)
}

// Expects reports whether the amount is one that the payer has reason to send: what is due now, what is owed
// for one date or on one line, or what pays the schedule off.
func Expects(s *schedule.Schedule, amount money.Amount, today calendar.Date) bool {
	owedByDate := map[calendar.Date]money.Amount{}
	expected := []money.Amount{StandingOn(s, today).DueNow(), s.Payoff(today)}
	for _, l := range s.StillToPay(today) {
		owedByDate[l.DueDate] += l.Outstanding()
		expected = append(expected, l.Outstanding())
	}
	return slices.Contains(slices.AppendSeq(expected, maps.Values(owedByDate)), amount)
}

var kindNames = map[schedule.Kind]string{
	schedule.KindPrincipal: "Payment", schedule.KindFee: "Fee",
	schedule.KindDeposit: "Deposit", schedule.KindLateFee: "Late fee",
}

// NameOf is what the payer is told that the line is for. The date in a late fee's description is written as
// the payer reads all others.
func NameOf(l *schedule.Line) string {
	if missed, found := strings.CutPrefix(l.Description, schedule.LateFeeFor); found && l.Kind == schedule.KindLateFee {
		if date, err := calendar.ParseDate(missed); err == nil { // LateFor is gone once the fee is lifted
			return schedule.LateFeeFor + date.Display()
		}
	}
	return cmp.Or(l.Description, kindNames[l.Kind])
}

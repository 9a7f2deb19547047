package report

import (
	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// Summary is a schedule on one day, with the sums of its lines in place of the lines.
type Summary struct {
	schedule.Schedule
	Total, Paid, Credited, Outstanding, Overdue money.Amount
	NextDueDate                                 calendar.Date
}

// Summarize returns the schedule's summary.
func Summarize(s *schedule.Schedule, now calendar.Instant) Summary {
	today := s.Today(now)
	summary := Summary{
		Schedule:    *s,
		Total:       s.Total(),
		Paid:        s.Paid(),
		Credited:    s.Credited(),
		Outstanding: s.Outstanding(),
		Overdue:     s.Overdue(today),
		NextDueDate: s.NextDueDate(today),
	}
	summary.Lines = nil
	return summary
}

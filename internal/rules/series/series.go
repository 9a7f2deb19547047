// Package series makes due dates at an interval.
package series

import (
	"strconv"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// AnchorDayNeedsMonths refuses a day of the month where no month is counted.
var AnchorDayNeedsMonths = rules.Define("ANCHOR_DAY_NEEDS_MONTHS", rules.Unprocessable,
	"anchorDay is given with an interval in days or weeks.")

// IntervalUnit is the unit of the time between due dates.
type IntervalUnit string

// The units of an interval.
const (
	Day   IntervalUnit = "DAY"
	Week  IntervalUnit = "WEEK"
	Month IntervalUnit = "MONTH"
)

// Series is Count due dates, Every Units apart.
type Series struct {
	First     calendar.Date
	Unit      IntervalUnit
	Every     int
	Count     int
	AnchorDay int // for months after the first; zero means the first date's day
}

// Check returns every fault of the series.
func (s Series) Check() error {
	return rules.Join(rules.CheckDate("/firstDueDate", s.First), seriesRules.Evaluate(s))
}

var seriesRules = rules.Set[Series]{
	{Rule: schedule.TooManyLines, Test: func(s Series, report rules.Report) {
		if s.Count > schedule.MaxLines {
			report("/count", "count is %d and a schedule has at most %d lines", s.Count, schedule.MaxLines)
		}
	}},
	{Rule: AnchorDayNeedsMonths, Test: func(s Series, report rules.Report) {
		if s.AnchorDay != 0 && s.Unit != Month {
			report("/anchorDay", "anchorDay is a day of the month but the interval's unit is %s; leave it out", s.Unit)
		}
	}},
	{Rule: schedule.DueDateOutOfRange, Test: func(s Series, report rules.Report) {
		if s.Count <= schedule.MaxLines && s.date(s.Count-1) > calendar.MaxDate {
			const detail = "instalment %d would fall due after %s; use fewer instalments or a shorter interval"
			report("/count", detail, s.Count, calendar.MaxDate)
		}
	}},
}

// date returns due date i, from 0. Each is reckoned from the first, so none drifts.
func (s Series) date(i int) calendar.Date {
	switch {
	case s.Unit == Day || i == 0:
		return s.First.AddDays(i * s.Every)
	case s.Unit == Week:
		return s.First.AddDays(i * s.Every * 7)
	case s.AnchorDay == 0:
		return s.First.AddMonths(i * s.Every)
	default:
		return s.First.AddMonthsOnDay(i*s.Every, s.AnchorDay)
	}
}

// Lines makes one line like the model for each part.
func (s Series) Lines(model schedule.Line, parts []money.Amount) []schedule.Line {
	lines := make([]schedule.Line, len(parts))
	for i, part := range parts {
		lines[i] = model
		lines[i].Amount, lines[i].DueDate = part, s.date(i)
		lines[i].Description += " " + strconv.Itoa(i+1) + " of " + strconv.Itoa(s.Count)
	}
	return lines
}

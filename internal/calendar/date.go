// Package calendar holds dates, instants and time zones. A due date is a day on a calendar, not a
// moment, so daylight saving cannot move it.
package calendar

import (
	"database/sql/driver"
	"fmt"
	"strings"
	"time"
)

// Date is a day of the Gregorian calendar, counted so that 0001-01-01 is 1. Dates compare with <
// and subtract to a number of days. The zero Date means "no date" and is stored as NULL.
type Date int32

// MaxDate is 9999-12-31, the last date that YYYY-MM-DD can spell.
const MaxDate Date = 3_652_059

const (
	secondsPerDay      = 24 * 60 * 60
	unixEpoch     Date = 719_163
)

// NewDate returns the date, carrying a month or day that is out of range as time.Date does.
func NewDate(year int, month time.Month, day int) Date {
	return unixEpoch + Date(time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Unix()/secondsPerDay)
}

// ParseDate reads YYYY-MM-DD. Its error tells a wrong form from a day that does not exist.
func ParseDate(text string) (Date, error) {
	t, err := time.Parse(time.DateOnly, text)
	if err == nil && t.Year() > 0 {
		return unixEpoch + Date(t.Unix()/secondsPerDay), nil
	}
	if hasShape(text, "0000-00-00") {
		return 0, fmt.Errorf("%q is not a date that exists; check the month and the day (YYYY-MM-DD)", text)
	}
	return 0, fmt.Errorf("%.40q is not a date; write YYYY-MM-DD, like \"2027-01-31\"", text)
}

// ParseMonth reads YYYY-MM and returns the first day of that month.
func ParseMonth(text string) (Date, error) {
	first, err := ParseDate(text + "-01")
	if err != nil {
		return 0, fmt.Errorf("%.40q is not a month; write YYYY-MM, like \"2027-01\"", text)
	}
	return first, nil
}

// hasShape reports whether text is like shape, in which 0 stands for any digit.
func hasShape(text, shape string) bool {
	if len(text) != len(shape) {
		return false
	}
	for i := range len(text) {
		isDigit := text[i] >= '0' && text[i] <= '9'
		matches := text[i] == shape[i] || shape[i] == '0' && isDigit
		if !matches {
			return false
		}
	}
	return true
}

// Time returns midnight UTC of the date, for its year, month, day and weekday.
func (d Date) Time() time.Time { return time.Unix(int64(d-unixEpoch)*secondsPerDay, 0).UTC() }

// Day returns the day of the month.
func (d Date) Day() int { return d.Time().Day() }

// AddDays returns the date n days later.
func (d Date) AddDays(n int) Date { return d + Date(n) }

// AddMonths keeps the day of the month, clamped to the month's end. Add to the first date of a
// series, never to the previous one: Jan 31 plus two months is Mar 31, whatever February did.
func (d Date) AddMonths(n int) Date { return d.AddMonthsOnDay(n, d.Day()) }

// AddMonthsOnDay returns the given day of the month n months later, clamped to that month's end.
func (d Date) AddMonthsOnDay(n, day int) Date {
	year, month, _ := d.Time().Date()
	month += time.Month(n)
	return min(NewDate(year, month, day), NewDate(year, month+1, 0))
}

// MonthsSince counts the months from start's to the date's, whatever their days.
func (d Date) MonthsSince(start Date) int {
	startYear, startMonth, _ := start.Time().Date()
	year, month, _ := d.Time().Date()
	return (year-startYear)*12 + int(month-startMonth)
}

// StartOfMonth returns the first day of the date's month.
func (d Date) StartOfMonth() Date { return d.AddDays(1 - d.Day()) }

// Display prints the date for a payer to read: "31 Jan 2027".
func (d Date) Display() string { return d.Time().Format("2 Jan 2006") }

// String prints YYYY-MM-DD.
func (d Date) String() string {
	text, _, _ := strings.Cut(d.Time().Format(time.RFC3339), "T") // this layout has a fast path
	return text
}

// MarshalText implements encoding.TextMarshaler.
func (d Date) MarshalText() ([]byte, error) {
	return []byte(d.String()), nil
}

// UnmarshalText implements encoding.TextUnmarshaler.
func (d *Date) UnmarshalText(text []byte) (err error) {
	*d, err = ParseDate(string(text))
	return err
}

// Bind is UnmarshalText for the generated server, which would read a query's date as an integer.
func (d *Date) Bind(text string) error { return d.UnmarshalText([]byte(text)) }

// Value implements driver.Valuer.
func (d Date) Value() (driver.Value, error) {
	if d == 0 {
		return nil, nil
	}
	return d.String(), nil
}

// Scan implements sql.Scanner.
func (d *Date) Scan(src any) (err error) {
	switch src := src.(type) {
	case nil:
		*d = 0
	case string:
		*d, err = ParseDate(src)
	case time.Time:
		*d = NewDate(src.Date())
	default:
		err = fmt.Errorf("cannot read a date from %T", src)
	}
	return err
}

// Earliest returns the earlier of two dates, ignoring one that is zero.
func Earliest(a, b Date) Date {
	if a == 0 || b == 0 {
		return max(a, b)
	}
	return min(a, b)
}

package report

import (
	"cmp"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/books"
)

// Forecast is what is outstanding in one currency, by the month in which it falls due.
type Forecast struct {
	Overdue money.Sum
	Months  []Month
}

// Month is what falls due in a month, and how much of that a saved method will be charged for.
type Month struct {
	Start, next    calendar.Date
	Due, Automatic money.Sum
}

// NewForecast returns an empty forecast that begins with the day's month.
func NewForecast(today calendar.Date, months int) *Forecast {
	f := &Forecast{}
	for start := today.StartOfMonth(); len(f.Months) < months && start <= calendar.MaxDate; start = start.AddMonths(1) {
		f.Months = append(f.Months, Month{Start: start, next: start.AddMonths(1)})
	}
	return f
}

// AddSchedule counts what a schedule owes. today is the date in its time zone.
func (f *Forecast) AddSchedule(s OpenSchedule, today calendar.Date) error {
	add := func(dues books.Dues, isAutomatic bool) error {
		month := 0
		return dues.Each(func(due books.DatedAmount) {
			for month < len(f.Months) && due.On >= f.Months[month].next {
				month++
			}
			switch {
			case due.On < today && !s.OnHold:
				f.Overdue.Add(due.Amount)
			case month < len(f.Months):
				f.Months[month].Due.Add(due.Amount)
				if isAutomatic {
					f.Months[month].Automatic.Add(due.Amount)
				}
			}
		})
	}
	return cmp.Or(add(s.Collectible, s.IsAutomatic), add(s.Tracked, false))
}

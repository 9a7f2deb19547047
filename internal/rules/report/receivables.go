package report

import (
	"cmp"
	"maps"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/books"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// The ages by which receivables are reported.
const (
	AgeNotYetDue = iota
	Age1To30
	Age31To60
	Age61To90
	AgeOver90
)

// ByCurrency is a report with one item for each currency.
type ByCurrency[T any] map[money.Currency]*T

// Of returns the currency's item, which it adds if there is none.
func (r ByCurrency[T]) Of(currency money.Currency) *T {
	if r[currency] == nil {
		r[currency] = new(T)
	}
	return r[currency]
}

// Currencies returns the currencies in alphabetical order.
func (r ByCurrency[T]) Currencies() []money.Currency { return slices.Sorted(maps.Keys(r)) }

// OpenSchedule is what the live reports read of a schedule.
type OpenSchedule struct {
	Currency money.Currency
	TimeZone calendar.Zone
	OnHold   bool
	// IsAutomatic is set while a saved method is being charged.
	IsAutomatic bool
	schedule.OpenDues
}

// Receivables is what is outstanding in one currency, by age, and what is held for payers.
type Receivables struct {
	ByAge [AgeOver90 + 1]money.Sum
	Held  money.Sum
}

// Total is all that is outstanding.
func (r *Receivables) Total() (total money.Sum) {
	for _, sum := range r.ByAge {
		total = total.Plus(sum)
	}
	return total
}

// IsEmpty reports whether nothing is outstanding or held.
func (r *Receivables) IsEmpty() bool { return r.Total().IsZero() && r.Held.IsZero() }

// AddDues counts money by its age on the day.
func (r *Receivables) AddDues(dues books.Dues, day calendar.Date) error {
	return dues.Each(func(due books.DatedAmount) {
		age := AgeNotYetDue
		if days := int(day - due.On); days > 0 && due.On != books.NotStarted {
			age = min(Age1To30+(days-1)/30, AgeOver90)
		}
		r.ByAge[age].Add(due.Amount)
	})
}

// AddSchedule counts what a schedule owes now, by its age on the day.
func (r *Receivables) AddSchedule(s OpenSchedule, day calendar.Date) error {
	if s.OnHold {
		day = books.NotStarted
	}
	return cmp.Or(r.AddDues(s.Collectible, day), r.AddDues(s.Tracked, day))
}

// Package reporting answers questions about all of an organization's schedules at once.
package reporting

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"time"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/access"
	"github.com/payplanhq/payplan/internal/rules/books"
	"github.com/payplanhq/payplan/internal/rules/report"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service"
	"github.com/payplanhq/payplan/internal/store"
)

const maxScanWait = 5 * time.Second

// Service runs reports. Each covers the schedules that the actor reaches.
type Service struct {
	core *service.Service
	// scans bounds the reports under way, so that they never hold every reader.
	scans chan struct{}
}

// New returns a service that reads through the core.
func New(core *service.Service) *Service { return &Service{core: core, scans: make(chan struct{}, 2)} }

// scan runs a report on one snapshot, when its turn comes. today is the organization's date.
func (s *Service) scan(
	ctx context.Context, actor access.Actor, run func(tx *service.Tx, today calendar.Date) error,
) error {
	select {
	case s.scans <- struct{}{}:
		defer func() { <-s.scans }()
	case <-time.After(maxScanWait):
		return store.Overloaded.Errorf("other reports are running; retry in a moment")
	}
	return s.core.Read(ctx, actor, func(tx *service.Tx) error { return run(tx, tx.Today()) })
}

// eachOpenSchedule streams the open schedules, each with the date in its own time zone.
func eachOpenSchedule(tx *service.Tx, visit func(s report.OpenSchedule, today calendar.Date) error) error {
	dates := map[calendar.Zone]calendar.Date{}
	return tx.Store.EachOpenSchedule(func(s report.OpenSchedule) error {
		today := dates[s.TimeZone]
		if today == 0 {
			today = s.TimeZone.DateAt(tx.Now)
			dates[s.TimeZone] = today
		}
		return visit(s, today)
	})
}

// Receivables returns what is outstanding at the end of a day, and as of when. For today, or the zero day,
// that is now.
func (s *Service) Receivables(
	ctx context.Context, actor access.Actor, day calendar.Date,
) (items report.ByCurrency[report.Receivables], asOf calendar.Instant, err error) {
	err = s.scan(ctx, actor, func(tx *service.Tx, today calendar.Date) error {
		items, asOf, day = report.ByCurrency[report.Receivables]{}, tx.Now, cmp.Or(day, today)
		if day != today {
			asOf = max(actor.Org.TimeZone.StartOf(day+1)-1, 1)
		}
		if day < today {
			return tx.Store.EachPostedDue(day, func(c money.Currency, dues books.Dues, held money.Amount) error {
				item := items.Of(c)
				item.Held.Add(held)
				return item.AddDues(dues, day)
			})
		}
		err := tx.Store.EachCreditBalance(func(c money.Currency, held money.Sum) { items.Of(c).Held = held })
		if err != nil {
			return err
		}
		return eachOpenSchedule(tx, func(open report.OpenSchedule, itsToday calendar.Date) error {
			return items.Of(open.Currency).AddSchedule(open, itsToday+day-today)
		})
	})
	maps.DeleteFunc(items, func(_ money.Currency, item *report.Receivables) bool { return item.IsEmpty() })
	return items, asOf, err
}

// Forecast returns what falls due in so many months, from the present one on, and as of when.
func (s *Service) Forecast(
	ctx context.Context, actor access.Actor, months int,
) (items report.ByCurrency[report.Forecast], asOf calendar.Instant, err error) {
	err = s.scan(ctx, actor, func(tx *service.Tx, today calendar.Date) error {
		items, asOf = report.ByCurrency[report.Forecast]{}, tx.Now
		return eachOpenSchedule(tx, func(open report.OpenSchedule, itsToday calendar.Date) error {
			if open.OpenDues == (schedule.OpenDues{}) {
				return nil
			}
			if items[open.Currency] == nil {
				items[open.Currency] = report.NewForecast(today, months)
			}
			return items[open.Currency].AddSchedule(open, itsToday)
		})
	})
	return items, asOf, err
}

// Activity returns what moved from one day through another, either of which may be zero.
func (s *Service) Activity(
	ctx context.Context, actor access.Actor, from, to calendar.Date,
) (items report.ByCurrency[report.Activity], period report.Period, err error) {
	err = s.scan(ctx, actor, func(tx *service.Tx, today calendar.Date) (err error) {
		if period, err = report.NewPeriod(from, to, today); err != nil {
			return err
		}
		items = report.ByCurrency[report.Activity]{}
		add := func(day calendar.Date, c money.Currency, f report.Flows) { items.Of(c).Add(f, period.Precedes(day)) }
		return tx.Store.EachDaysFlows(period.LastPostingDay(), add)
	})
	return items, period, err
}

// Landlords returns the money on each landlord's lines from one day through another, either of which may be
// zero. The items are in order of landlord and then currency.
func (s *Service) Landlords(
	ctx context.Context, actor access.Actor, from, to calendar.Date,
) (items []report.Landlord, period report.Period, err error) {
	var totals map[string]report.Landlord
	err = s.scan(ctx, actor, func(tx *service.Tx, today calendar.Date) (err error) {
		if period, err = report.NewPeriod(from, to, today); err != nil {
			return err
		}
		totals = map[string]report.Landlord{}
		return tx.Store.EachDaysLandlord(period.LastPostingDay(), func(day calendar.Date, change report.Landlord) {
			key := change.ID + string(change.Currency)
			total := cmp.Or(totals[key], report.Landlord{ID: change.ID, Name: change.Name, Currency: change.Currency})
			total.Add(change, period.Precedes(day))
			totals[key] = total
		})
	})
	for _, key := range slices.Sorted(maps.Keys(totals)) {
		items = append(items, totals[key])
	}
	return items, period, err
}

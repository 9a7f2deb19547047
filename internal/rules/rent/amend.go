package rent

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/amend"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// The rules of amending a booking.
var (
	RentFromOutsideTenancy = rules.Define("RENT_FROM_OUTSIDE_TENANCY", rules.Unprocessable,
		"rentFrom is before moveInDate, or is not before moveOutDate.")
	BookingTermsUnknown = rules.Define("BOOKING_TERMS_UNKNOWN", rules.Conflict,
		"The booking has no terms of its own, and its plan no longer gives its lines. Amend its schedule.")
)

// Amendment is a change to a booking as a request gives it. What is zero or empty was left out.
type Amendment struct {
	MoveOutDate calendar.Date
	Rent        string
	RentFrom    calendar.Date
}

// Check refuses an amendment that says too little.
func (a Amendment) Check() error {
	switch {
	case a == Amendment{}:
		return rules.MissingField.At("/moveOutDate", "give moveOutDate, or rent with rentFrom, or both")
	case a.Rent != "" && a.RentFrom == 0:
		return rules.MissingField.At("/rentFrom", "rentFrom is required with rent; give the first day at the new rent")
	case a.Rent == "" && a.RentFrom != 0:
		return rules.MissingField.At("/rent", "rent is required with rentFrom")
	}
	return nil
}

type amendedTenancy struct {
	Tenancy
	rentFrom calendar.Date
}

var amendmentRules = rules.Set[amendedTenancy]{
	{Rule: InvalidTenancyDates, Test: func(t amendedTenancy, report rules.Report) { checkDates(t.Tenancy, report) }},
	{Rule: RentFromOutsideTenancy, Test: func(t amendedTenancy, report rules.Report) {
		if t.rentFrom != 0 && (t.rentFrom < t.MoveInDate || t.rentFrom >= t.MoveOutDate) {
			const detail = "%s is not a day of the tenancy; give one from %s to %s"
			report("/rentFrom", detail, t.rentFrom, t.MoveInDate, t.MoveOutDate-1)
		}
	}},
}

// Amend changes a booking that has its Pricing, and returns its lines before and after.
func (b *Booking) Amend(a Amendment) (amend.Prices, error) {
	t := b.Tenancy
	t.MoveOutDate = cmp.Or(a.MoveOutDate, t.MoveOutDate)
	var rentErr error
	if a.Rent != "" {
		change := DatedRent{From: a.RentFrom}
		change.Rent, rentErr = rules.ParsePositiveAmount("/rent", a.Rent, b.Currency)
		isReplaced := func(earlier DatedRent) bool { return earlier.From >= change.From }
		t.RentChanges = append(slices.DeleteFunc(slices.Clone(t.RentChanges), isReplaced), change)
	}
	if err := rules.Join(amendmentRules.Evaluate(amendedTenancy{t, a.RentFrom}), rentErr); err != nil {
		return amend.Prices{}, err
	}
	rent, total, fits := b.Pricing.totals(t)
	if !fits {
		const detail = "with its fees and deposits the tenancy would cost more than %s"
		return amend.Prices{}, rules.AmountTooLarge.Errorf(detail, b.Currency.Describe(money.Max))
	}
	if rent == 0 {
		return amend.Prices{}, rules.AmountNotPositive.Errorf("the rent of the whole tenancy would round to zero")
	}
	r := amend.Prices{Old: b.Pricing.lines(b.Tenancy, b.PaymentOption), New: b.Pricing.lines(t, b.PaymentOption)}
	b.Tenancy, b.RentTotal, b.Total = t, rent, total
	b.DueNow = min(b.DueNow, total)
	return r, nil
}

// RecoverPricing gives a booking from the first release the pricing of its plan, which is nil if it has
// been deleted. The plan must still give the lines that were booked.
func (b *Booking) RecoverPricing(plan *Plan, s *schedule.Schedule, booked []schedule.Line) error {
	const detail = "booking %s was made before its terms were kept, and its payment plan has since changed; " +
		"use POST /v1/schedules/%s/amend"
	unknown := BookingTermsUnknown.Errorf(detail, b.ID, b.ScheduleID)
	if plan == nil || len(plan.Tiers) == 0 {
		return unknown
	}
	listing := Listing{Property: &Property{Currency: b.Currency}, Plan: plan}
	q := &Quote{Listing: listing, Tenancy: b.Tenancy, Today: s.Today(b.CreatedAt)}
	if q.price() != nil {
		return unknown
	}
	pricing := q.pricing(b.PaymentOption)
	isBooked := func(priced, booked schedule.Line) bool {
		priced.Description = ""
		return priced == booked
	}
	priced := pricing.lines(b.Tenancy, b.PaymentOption)
	if !slices.EqualFunc(priced, booked, isBooked) {
		return unknown
	}
	pricing.restoreNames(priced, s.Lines)
	b.Pricing = pricing
	return nil
}

// restoreNames gives a charge that has been renamed in the plan the name that its lines have.
func (p *Pricing) restoreNames(priced, current []schedule.Line) {
	booked := map[string]string{}
	for _, l := range current {
		if l.Number <= len(priced) && l.Kind != schedule.KindPrincipal {
			booked[priced[l.Number-1].Description] = l.Description
		}
	}
	for i := range p.Charges {
		p.Charges[i].Name = cmp.Or(booked[p.Charges[i].Name], p.Charges[i].Name)
	}
}

package collection

import (
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// FirstCharge is what a payment request takes: what is due now, or else the first instalment. A
// carried sum cannot be charged alone, so it goes with the instalment after it.
func FirstCharge(s *schedule.Schedule, today calendar.Date) schedule.Charge {
	lines := s.ToCollect()
	if len(lines) == 0 {
		return schedule.Charge{}
	}
	first := max(slices.IndexFunc(lines, (*schedule.Line).ExceedsCarried), 0)
	charge := s.ChargeOn(max(today, lines[first].DueDate))
	charge.Amount = min(charge.Amount, s.Payoff(today))
	return charge
}

// PayoffCharge is what settles, today, every line that the provider charges for.
func PayoffCharge(s *schedule.Schedule, today calendar.Date) schedule.Charge {
	charge := schedule.ChargeFor(s.ToCollect())
	charge.Amount = min(charge.Amount, s.Payoff(today))
	return charge
}

// CollectedPart is what the provider can take for the lines with the numbers.
func CollectedPart(s *schedule.Schedule, lines []int) money.Amount {
	isOther := func(l *schedule.Line) bool { return !slices.Contains(lines, l.Number) }
	return schedule.ChargeFor(slices.DeleteFunc(s.ToCollect(), isOther)).Amount
}

// NextAfter foretells the first automatic collection, were the charge paid and collection
// started today. The date is zero when there would be none.
func NextAfter(s *schedule.Schedule, first schedule.Charge, today calendar.Date) (calendar.Date, money.Amount) {
	for _, l := range s.ToCollect() {
		date := max(l.DueDate, today)
		if !slices.Contains(first.Lines, l.Number) && s.ChargeOn(date).Amount > first.Amount {
			return date, s.ChargeOn(date).Amount - first.Amount
		}
	}
	return 0, 0
}

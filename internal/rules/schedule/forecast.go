package schedule

import (
	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules/books"
)

// AssumingPaid returns a copy of the schedule as it will stand once the attempt in flight has brought the charge,
// which is zero for a checkout that the payer has only opened.
func (s *Schedule) AssumingPaid(charge Charge, now calendar.Instant) *Schedule {
	c := s.trial(now, nil)
	c.EndAttempt(s.Collection.AttemptID, c.today)
	if charge.Amount > 0 {
		w := c.resume()
		w.today = c.today
		w.place(&placement{left: charge.Amount, charged: charge.Lines, payee: PayeePlatform})
		for i, l := range c.Lines {
			c.Lines[i] = w.resultFor(l)
		}
		c.LateFeeCheckOn = 0 // money on its way holds the fees off
	}
	return c.Schedule
}

// NextCharge foretells the next automatic charge, if nothing is paid before it. The sum includes the late fees
// that will have been added by then. It is zero when no charge is planned.
func (s *Schedule) NextCharge(now calendar.Instant, history HistoryLoader) books.DatedAmount {
	day := s.NextCollection()
	if day == 0 {
		return books.DatedAmount{}
	}
	c := s.trial(now, history)
	day = max(day, c.today)
	for from := c.today; c.nextLateFee() != 0 && max(c.nextLateFee(), from) < day; from = c.today + 1 {
		c.today = max(c.nextLateFee(), from)
		c.ChargeLateFees()
	}
	return books.DatedAmount{On: day, Amount: c.ChargeOn(day).Amount}
}

package schedule_test

import (
	"errors"
	"testing"
	"time"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules/latefee"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

func TestPrepaidFeeThatIsWaivedSettlesALateFee(t *testing.T) {
	on := func(month time.Month, day int) calendar.Date { return calendar.NewDate(2027, month, day) }
	terms := schedule.Terms{SourceType: schedule.SourceInstallmentAgreement, Currency: "GBP", TimeZone: calendar.UTC, LateFee: latefee.Terms{Amount: 15}}
	c, err := schedule.New("sch", terms, schedule.Arrange([]schedule.Line{
		{Kind: schedule.KindPrincipal, DueDate: on(2, 1), Payee: schedule.PayeePlatform, Amount: 30},
		{Kind: schedule.KindPrincipal, DueDate: on(3, 1), Payee: schedule.PayeePlatform, Amount: 1},
		{Kind: schedule.KindFee, DueDate: on(4, 1), Payee: schedule.PayeePlatform, Amount: 20},
	}), envAt(calendar.UTC.StartOf(on(1, 1))))
	if err != nil {
		t.Fatal(err)
	}
	payment := schedule.Payment{ID: "pay", Amount: 20, Allocation: schedule.AllocateLast}
	prepaid := c.Receive(&payment)
	schedule.Settle(c)
	history := schedule.History{Entries: c.Entries, Payments: []schedule.Payment{payment}}
	c = c.Begin(envAt(calendar.UTC.StartOf(on(2, 2))), func() schedule.History { return history })
	c.ChargeLateFees()
	// The credit leaves 5 of principal and the late fee of 15, which the 20 prepaid just covers.
	_, credited := c.Credit(26, 0, "")
	if err := errors.Join(prepaid, credited, c.Finish()); err != nil || c.Status != schedule.PaidOff || c.Paid() != 20 || c.Credited() != 46 {
		t.Errorf("it is %s with %d paid and %d credited: %v", c.Status, c.Paid(), c.Credited(), err)
	}
}

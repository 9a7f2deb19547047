package latefees_test

import (
	"testing"

	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

func TestPayerWhoIsLateOnceIsFinedOnce(t *testing.T) {
	c, s := StartPlain(t)
	for _, day := range []string{"2027-02-10", "2027-02-27", "2027-03-30"} {
		Pay(c.SetClock(day), s, "100")
	}
	c.SetClock("2027-04-10").Get(s).Has(`{"outstanding": "15.00"}`).Lists(LateFeeDates, "2027-02-05").
		Lists("lines.#.paid", "100.00", "15.00", "100.00", "85.00")
}

func TestLateFeeCausesNoOtherOnAnyKind(t *testing.T) {
	OnEveryKind(t, func(_ *testing.T, d Debt) {
		d.On(0, d.GraceDays+6).Pay(d.Instalments[0])
		d.On(1, -2).Pay(d.Instalments[1])
		d.On(2, -2).Pay(d.Instalments[2])
		ExpectFees(d.On(2, d.GraceDays+6).Org, d.Schedule, DaysAfter(d.Due[0], d.GraceDays+1)).Has(`{"overdue": %q}`, Pounds(d.LateFee))
	})
}

func TestInstalmentThatIsAPennyShortIsStillFined(t *testing.T) {
	c, s := StartPlain(t)
	Pay(c.SetClock("2027-02-10"), s, "100")
	Pay(c.SetClock("2027-02-27"), s, "99.99")
	ExpectFees(c.SetClock("2027-03-10"), s, "2027-02-05", "2027-03-05")
}

func TestLateFeeCausesNoOtherThroughRepayments(t *testing.T) {
	h, s := StartCard(t)
	for _, day := range []string{"2027-02-15", "2027-03-01", "2027-04-01"} {
		h.SetClock(day)
		h.Repay(h.AccountPath, 11000, "").Created()
	}
	ExpectFees(h.SetClock("2027-04-20"), s, "2027-02-10").Has(`{"overdue": "7.00"}`)
}

// The second repayment is both of March's instalments, early and in full.
func TestLateFeeOnOneAgreementCausesNoneOnAnother(t *testing.T) {
	h, first := StartCard(t)
	second := h.Borrow(30000)
	for _, day := range []string{"2027-02-15", "2027-03-01"} {
		h.SetClock(day)
		h.Repay(h.AccountPath, 17000, "").Created()
	}
	ExpectFees(h.SetClock("2027-03-20"), first, "2027-02-10")
	ExpectFees(h.Client, second) // the account earns one fee for February
}

func TestWaivedFeesThatComeBackEarnOneLateFeeAtMost(t *testing.T) {
	h, s := StartCard(t)
	small := Pay(h.SetClock("2027-02-01"), s, "10")
	Pay(h.Client, s, "600")
	h.Get(s).Has(`{"status": "PAID_OFF"}`)
	h.SetClock("2027-08-01").Post(small+"/reversal", "").OK()
	if fees := StandingFees(h.SetClock("2027-08-20").Get(s).Has(`{"status": "OPEN"}`)); len(fees) > 1 {
		t.Errorf("late fees are due on %v, want one at most", fees)
	}
}

const lateFeePayees = `lines.#(kind=="LATE_FEE")#.payee`

func TestLateFeeIsOwedToThePayeeWhoseLineWasMissed(t *testing.T) {
	for name, test := range map[string]struct{ paidTo, amount, feeTo string }{
		"the landlord's": {"PLATFORM", "740", "LANDLORD"},
		"the platform's": {"LANDLORD", "270", "PLATFORM"},
		"both":           {"LANDLORD", "1", "PLATFORM"},
	} {
		t.Run(name, func(t *testing.T) {
			l := StartRent(t)
			s := l.BookWithDeposit("TRACKED", LateFee)
			PayTo(l.Org, s, test.paidTo, test.amount)
			l.Org.SetClock("2025-06-01").Get(s).Lists(lateFeePayees, test.feeTo)
		})
	}
}

func TestLateFeesDoNotCountAgainstTheLineLimit(t *testing.T) {
	c, s := ScheduleWithALateFee(t)
	const daily = `{"firstDueDate": "2027-03-01", "count": 2000, "interval": {"unit": "DAY"}}`
	apitest.Equal(t, "lines", c.Post(s+"/reschedule", daily).OK().JSON("lines.#").Int(), 2001)
	ExpectFees(c.SetClock("2027-03-05"), s, "2027-02-05", "2027-03-05")
}

// The platform was paid in time, so the fee is the landlord's, and the landlord's 285.00 covers it.
func TestFeeThatPassesToTheLandlordIsPaidByTheLandlordsMoney(t *testing.T) {
	for name, platformRecordedFirst := range map[string]bool{"on its day": true, "later": false} {
		t.Run(name, func(t *testing.T) {
			l := StartRent(t)
			s := l.BookWithDeposit("TRACKED", LateFee)
			if platformRecordedFirst {
				PayTo(l.Org, s, "PLATFORM", "740")
			}
			PayTo(l.Org.SetClock("2025-05-24"), s, "LANDLORD", "285")
			if !platformRecordedFirst {
				l.Org.Post(s+"/payments", `{"amount": "740", "payee": "PLATFORM", "receivedOn": %q}`, RentToday).Created()
			}
			ExpectFees(l.Org.SetClock("2025-05-25"), s, "2025-05-24").Has(`{"paid": "1025.00", "overdue": "0.00"}`)
		})
	}
}

func TestLateFeeFallsOnceWhenGraceHasPassed(t *testing.T) {
	c := NewOrg(t, "2027-01-15")
	s := ThreeHundred(c, "2027-01-01", LateFee) // the first date is before the schedule was made
	c.SetClock("2027-02-04T23:59:59Z").Get(s).Lists(LateFeeDates)
	moves := apitest.Race(6, func(int) *apitest.Response { return c.Put("/v1/test-clock", `{"now": "2028-01-01T00:00:00Z"}`) })
	apitest.Equal(t, "clock moves", apitest.Outcomes(moves), map[string]int{"200": 6})
	c.Get(s).Has(`{"total": "330.00"}`).Lists(LateFeeDates, "2027-02-05", "2027-03-05").Lists("lines.#.number", "1", "2", "4", "3", "5")
	c.Get("/v1/events?type=schedule.late_fee_charged").Lists("items.#.createdAt", "2027-02-05T00:00:00Z", "2027-03-05T00:00:00Z")

	// Instalments come before late fees, which stay where they are in a reschedule.
	Pay(c, s, "300")
	c.Get(s).Lists("lines.#.outstanding", "0.00", "0.00", "15.00", "0.00", "15.00")
	c.Post(s+"/reschedule", `{"firstDueDate": "2028-03-01", "count": 3, %s}`, Monthly).Refused(409, "NOTHING_TO_RESCHEDULE")
}

func TestLinePaidHalfLateKeepsItsFee(t *testing.T) {
	c, s := ScheduleWithALateFee(t)
	PayReceivedOn(c, s, "50", "2027-02-09")
	PayReceivedOn(c, s, "50", "2027-02-02")
	c.Get(s).Has(`{"credited": "0.00"}`)
}

func TestALateFeeCanBeWaived(t *testing.T) {
	c := NewOrg(t, "2027-01-15")
	s := ThreeHundred(c, "2027-02-01", LateFee)
	Pay(c.SetClock("2027-02-06"), s, "105")
	credit := func(amount string, line int) *apitest.Response {
		return c.Post(s+"/credits", `{"amount": %q, "lineNumber": %d, "reason": "Goodwill"}`, amount, line)
	}
	credit("15", 5).Refused(422, "LINE_NOT_IN_SCHEDULE").At("/lineNumber")
	credit("15.01", 4).Refused(422, "CREDIT_EXCEEDS_TOTAL").Says("15.00")
	credit("15", 4).Created().Has(`{"allocations": [{"lineNumber": 4, "amount": "15.00"}]}`)
	// What had been paid on the fee goes to the next instalment.
	c.Get(s).Lists("lines.#.outstanding", "0.00", "0.00", "95.00", "100.00")
}

func TestALateFeeSaysWhichDateWasMissed(t *testing.T) {
	c := NewOrg(t, "2027-01-01")
	schedule := ThreeHundred(c, "2027-02-01", `, "lateFee": {"amount": "15", "graceDays": 3}`)
	c.SetClock("2027-02-10").Get(schedule).Lists("lines.#.missedDueDate", "2027-02-01").Lists("lines.#.graceEndedOn", "2027-02-04")
}

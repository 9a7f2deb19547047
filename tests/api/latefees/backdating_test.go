package latefees_test

import (
	"testing"

	. "github.com/payplanhq/payplan/tests/api/fixture"
)

func TestPaymentReceivedWithinGraceCreditsTheFee(t *testing.T) {
	c, s := ScheduleWithALateFee(t)
	PayReceivedOn(c, s, "110", "2027-02-04")
	c.Get(s).Lists("lines.#.credited", "0.00", "15.00", "0.00", "0.00").
		Lists("lines.#.paid", "100.00", "0.00", "10.00", "0.00")
}

func TestTimelyPaymentsCreditTheFeeOnlyOnceTheyCoverTheLine(t *testing.T) {
	c, s := ScheduleWithALateFee(t)
	PayReceivedOn(c, s, "99.99", "2027-02-04")
	c.Get(s).Has(`{"credited": "0.00"}`)
	PayReceivedOn(c, s, "0.01", "2027-02-03")
	c.Get(s).Has(`{"credited": "15.00"}`)
}

func TestPaymentReceivedAfterGraceLeavesTheFee(t *testing.T) {
	c, s := ScheduleWithALateFee(t)
	PayReceivedOn(c, s, "100", "2027-02-05")
	c.Get(s).Has(`{"credited": "0.00"}`)
}

// The fees left are those that the same payments would have earned, recorded in the order received.
func TestTimelyPaymentRecordedAfterLaterMoneyCreditsTheFee(t *testing.T) {
	for name, test := range map[string]struct {
		laterAmount, laterOn, timelyAmount string
		feesCredited                       []string
	}{
		"March was on time too":     {"100", "2027-03-01", "100", []string{"15.00", "15.00"}},
		"March was late":            {"100", "2027-03-08", "100", []string{"15.00", "0.00"}},
		"part had come late":        {"40", "2027-02-20", "100", []string{"15.00", "0.00"}},
		"it covered both months":    {"100", "2027-03-08", "200", []string{"15.00", "15.00"}},
		"it did not cover February": {"100", "2027-03-01", "99.99", []string{"0.00", "0.00"}},
	} {
		t.Run(name, func(t *testing.T) {
			c := NewOrg(t, "2027-01-15")
			s := ThreeHundred(c, "2027-02-01", LateFee)
			Pay(c.SetClock(test.laterOn), s, test.laterAmount)
			c.SetClock("2027-03-10").Post(s+"/payments", `{"amount": %q, "receivedOn": "2027-02-03"}`, test.timelyAmount).Created()
			c.Get(s).Lists(`lines.#(kind=="LATE_FEE")#.credited`, test.feesCredited...)
		})
	}
}

func TestTimelyPaymentCreditsTheFeeAfterAReschedule(t *testing.T) {
	c, s := ScheduleWithALateFee(t)
	c.Post(s+"/reschedule", `{"firstDueDate": "2027-04-01", "count": 3, %s}`, Monthly).OK()
	PayReceivedOn(c, s, "100", "2027-02-02")
	c.Get(s).Has(`{"credited": "15.00", "outstanding": "200.00"}`)
}

func TestTimelyPaymentAfterAWriteOffPaysTheInstalmentsAndNotTheFee(t *testing.T) {
	c, s := ScheduleWithALateFee(t)
	c.Post(s+"/write-off", "").OK()
	PayReceivedOn(c, s, "300", "2027-02-02")
	c.Get(s).Lists("lines.#.paid", "100.00", "0.00", "100.00", "100.00")
}

func TestTimelyPartsCreditTheFeeThoughLateMoneySettledTheLine(t *testing.T) {
	c := NewOrg(t, "2027-01-15")
	s := ThreeHundred(c, "2027-02-01", LateFee)
	Pay(c.SetClock("2027-02-01"), s, "40")
	Pay(c.SetClock("2027-02-10"), s, "60")
	PayReceivedOn(c, s, "60", "2027-02-02")
	c.Get(s).Has(`{"credited": "15.00", "outstanding": "140.00"}`)
}

func TestTimelyPaymentOfWhatAnEarlierCreditLeftCreditsTheFee(t *testing.T) {
	c := NewOrg(t, "2027-01-15")
	s := ThreeHundred(c, "2027-02-01", LateFee)
	c.Post(s+"/credits", `{"amount": "250", "reason": "Returned"}`).Created()
	PayReceivedOn(c.SetClock("2027-02-10"), s, "50", "2027-02-02")
	c.Get(s).Has(`{"credited": "265.00", "status": "PAID_OFF"}`)
}

// When grace ended 100.00 was owed and 50.00 had come, whenever that was recorded.
func TestCreditAfterGraceLeavesTheFeeInEitherOrder(t *testing.T) {
	c := NewOrg(t, "2027-01-15")
	onItsDay, late := ThreeHundred(c, "2027-02-01", LateFee), ThreeHundred(c, "2027-02-01", LateFee)
	Pay(c.SetClock("2027-02-02"), onItsDay, "50")
	c.SetClock("2027-02-10")
	for _, s := range []string{onItsDay, late} {
		c.Post(s+"/credits", `{"amount": "250", "reason": "Returned"}`).Created()
	}
	PayReceivedOn(c, late, "50", "2027-02-02")
	for _, s := range []string{onItsDay, late} {
		c.Get(s).Has(`{"credited": "250.00", "outstanding": "15.00"}`)
	}
}

func TestRepaymentRecordedLateLiftsOnlyTheFeesItWasInTimeFor(t *testing.T) {
	h, first := StartCard(t)
	second := h.Borrow(30000)
	h.SetClock("2027-03-20")
	h.Repay(h.AccountPath, 17000, `, "receivedOn": "2027-02-09"`).Created().Lists("payments.#.amount", "110.00", "60.00")
	ExpectFees(h.Client, first, "2027-03-10").Has(`{"overdue": "117.00"}`)
	ExpectFees(h.Client, second).Has(`{"overdue": "60.00"}`) // the account earns one fee for March
}

// On February 27 the money pays the fee and 85.00 of March. April's then makes March up first.
func TestPaymentsRecordedLateLeaveTheSameOverdueSumOnADueDate(t *testing.T) {
	for name, recordedOn := range map[string][2]string{
		"on their days":    {"2027-02-10", "2027-02-27"},
		"later, in order":  {"2027-03-10", "2027-03-11"},
		"later, backwards": {"2027-03-11", "2027-03-10"},
		"soon, backwards":  {"2027-02-28", "2027-02-27"},
	} {
		t.Run(name, func(t *testing.T) {
			c, s := StartPlain(t)
			receivedOn, first := [2]string{"2027-02-10", "2027-02-27"}, 0
			if recordedOn[1] < recordedOn[0] {
				first = 1
			}
			for _, i := range []int{first, 1 - first} {
				PayReceivedOn(c.SetClock(recordedOn[i]), s, "100", receivedOn[i])
			}
			Pay(c.SetClock("2027-04-01"), s, "100")
			ExpectFees(c, s, "2027-02-05").Has(`{"outstanding": "15.00", "overdue": "0.00"}`)
		})
	}
}

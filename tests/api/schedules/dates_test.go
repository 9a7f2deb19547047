package schedules_test

import (
	"fmt"
	"testing"

	. "github.com/payplanhq/payplan/tests/api/fixture"
)

func TestOpeningChargeTakesEffectOnTheEarlierOfTodayAndItsFirstDate(t *testing.T) {
	c := NewOrg(t, "2027-01-15")
	c.Get(ThreeHundred(c, "2027-02-01", "")+"/entries").Lists(EffectiveDays("CHARGE"), "2027-01-15")
	c.Get(ThreeHundred(c, "2026-12-01", "")+"/entries").Lists(EffectiveDays("CHARGE"), "2026-12-01")
}

func TestPaymentTakesEffectWhenReceivedAndTheLiftOfItsFeeOnTheFeesDay(t *testing.T) {
	c, s := StartPlain(t)
	PayReceivedOn(c.SetClock("2027-02-10"), s, "100", "2027-02-02")
	entries := c.Get(s+"/entries").Lists(EffectiveDays("LATE_FEE"), "2027-02-05").
		Lists(EffectiveDays("PAYMENT"), "2027-02-02").Lists(EffectiveDays("LATE_FEE_CREDIT"), "2027-02-05")
	c.Get(s + "/entries/" + entries.Str(`items.#(type=="PAYMENT").id`)).Has(`{"effectiveOn": "2027-02-02", "createdAt": "2027-02-10T12:00:00Z"}`)
}

func TestReversalTakesEffectOnReversedOnOrElseToday(t *testing.T) {
	c, s := StartPlain(t)
	p := Pay(c, s, "100")
	c.SetClock("2027-01-25").Post(p+"/reversal", `{"amount": "10", "reversedOn": "2027-01-20"}`).OK()
	c.Post(p+"/reversal", "").OK()
	c.Get(s+"/entries").Lists(EffectiveDays("REVERSAL"), "2027-01-20", "2027-01-25")
}

func TestOtherEntriesTakeEffectOnTheDayTheyAreMade(t *testing.T) {
	c, s := StartPlain(t)
	p := PayReceivedOn(c, s, "100", "2027-01-12")
	c.SetClock("2027-01-16").Post(p+"/refunds", `{"amount": "10", "effect": "CREDIT"}`).Created()
	c.SetClock("2027-01-17").Post(s+"/credits", `{"amount": "20", "lineNumber": 1, "reason": "r"}`).Created()
	c.SetClock("2027-01-18").Post(s+"/reschedule", `{"firstDueDate": "2027-05-01", "count": 2, %s}`, Monthly).OK()
	c.SetClock("2027-01-19").Post(s+"/write-off", "").OK()
	c.Get(s+"/entries").Lists(EffectiveDays("REFUND"), "2027-01-16").Lists(EffectiveDays("CREDIT"), "2027-01-17").
		Lists(EffectiveDays("CREDIT_BALANCE_APPLIED"), "2027-01-17").Lists(EffectiveDays("RESCHEDULE"), "2027-01-18").
		Lists(EffectiveDays("WRITE_OFF"), "2027-01-19")
}

func TestWaiverAndItsUndoingTakeEffectOnTheDayTheyAreMade(t *testing.T) {
	h, s := StartCard(t)
	p := PayReceivedOn(h.SetClock("2027-01-20"), s, "610", "2027-01-10")
	h.SetClock("2027-01-25").Post(p+"/reversal", `{"reversedOn": "2027-01-22"}`).OK()
	h.SetClock("2027-01-26").Post(s+"/cancel", "").OK()
	h.Get(s+"/entries").Lists(EffectiveDays("FEE_WAIVER"), "2027-01-20").
		Lists(EffectiveDays("FEE_REINSTATEMENT"), "2027-01-25").Lists(EffectiveDays("CANCELLATION"), "2027-01-26")
}

func TestEntriesTakeEffectOnTheSchedulesOwnDays(t *testing.T) {
	for zone, test := range map[string]struct{ now, today string }{
		"Pacific/Kiritimati": {"2027-01-15T10:00:00Z", "2027-01-16"},
		"Pacific/Pago_Pago":  {"2027-01-15T10:59:59Z", "2027-01-14"},
	} {
		t.Run(zone, func(t *testing.T) {
			c := NewOrg(t, test.now)
			s := ThreeHundred(c, "2027-02-01", LateFee+fmt.Sprintf(`, "timeZone": %q`, zone))
			p := Pay(c, s, "50")
			c.Post(p+"/refunds", `{"amount": "10", "effect": "CREDIT"}`).Created()
			c.Post(p+"/reversal", `{"reversedOn": %q}`, DaysAfter(test.today, 1)).Refused(422, "REVERSED_ON_OUT_OF_RANGE")
			c.Post(p+"/reversal", `{"amount": "10", "reversedOn": %q}`, test.today).OK()
			c.Post(p+"/reversal", "").OK()
			c.SetClock("2027-02-10").Get(s+"/entries").Lists("items.#.effectiveOn", Repeat(5, test.today, "2027-02-05")...)
		})
	}
}

func TestRepaymentTakesEffectWhenReceivedOnEachAgreement(t *testing.T) {
	h, first := StartCard(t)
	second := h.Borrow(30000)
	h.SetClock("2027-02-07")
	h.Repay(h.AccountPath, 17000, `, "receivedOn": "2027-02-03"`).Created()
	h.Get(first+"/entries").Lists(EffectiveDays("PAYMENT"), "2027-02-03")
	h.Get(second+"/entries").Lists(EffectiveDays("PAYMENT"), "2027-02-03")
}

func TestCollectedPaymentTakesEffectOnTheHotelsDay(t *testing.T) {
	c := NewOrg(t, "2023-09-01")
	plan := PlanStay(c, Reserve(c), ByCard, "")
	c.Post(plan.Request+"/simulate", "").OK()
	c.SetClock("2023-11-02").Get(plan.Schedule+"/entries").Lists(EffectiveDays("PAYMENT"), "2023-09-01", "2023-11-01")
}

func TestReversedOnRunsFromReceivedOnToToday(t *testing.T) {
	c, s := StartPlain(t)
	p := PayReceivedOn(c.SetClock("2027-01-25"), s, "100", "2027-01-20")
	for _, day := range []string{"2027-01-19", "2027-01-26"} {
		c.Post(p+"/reversal", `{"reversedOn": %q}`, day).Refused(422, "REVERSED_ON_OUT_OF_RANGE").At("/reversedOn")
	}
	for _, day := range []string{"2027-01-20", "2027-01-25"} {
		c.Post(p+"/reversal", `{"amount": "10", "reversedOn": %q}`, day).OK()
	}
	c.Get(p).Has(`{"reversed": "20.00"}`)
}

func TestNoDateOfMoneyOrOfALineIsBefore1970(t *testing.T) {
	h, _ := StartCard(t)
	s := ThreeHundred(h.Client, "2027-02-01", "")
	const series, lines = `"count": 1, "firstDueDate": "1969-12-31", ` + Monthly, `[{"dueDate": "0030-09-05", "amount": "1"}]`
	for _, c := range []struct{ path, body, pointer string }{
		{s + "/payments", `"amount": "1", "receivedOn": "0030-09-05"`, "/receivedOn"},
		{Pay(h.Client, s, "1") + "/reversal", `"reversedOn": "0030-09-05"`, "/reversedOn"},
		{h.AccountPath + "/repayments", `"amount": {"value": 1, "currencyCode": "USD"}, "receivedOn": "1969-12-31"`, "/receivedOn"},
		{"/v1/schedules", `"currency": "GBP", "total": "1", ` + series, "/firstDueDate"},
		{"/v1/schedule-previews", `"currency": "GBP", "lines": ` + lines, "/lines/0/dueDate"},
		{s + "/reschedule", series, "/firstDueDate"},
		{s + "/amend", `"reason": "r", "add": ` + lines, "/add/0/dueDate"},
		{s + "/amend", `"reason": "r", "change": [{"lineNumber": 2, "dueDate": "1969-12-31"}]`, "/change/0/dueDate"},
	} {
		h.Post(c.path, "{"+c.body+"}").Refused(422, "DATE_TOO_EARLY").At(c.pointer)
	}
	files := h.With("Content-Type", "application/octet-stream")
	files.Post("/v1/bank-statements?currency=GBP", "Date,Description,Amount\n2027-01-02,Rent,5.00\n1927-01-03,Rent,5.00\n").
		Refused(422, "DATE_TOO_EARLY").Says("1927-01-03")
	files.Post("/v1/schedule-imports?currency=GBP", "reference,dueDate,amount,paid,paidOn\na,1927-01-03,5,,\nb,2027-01-03,5,5,1927-01-03\n").
		Refused(422, "IMPORT_INVALID").Lists("errors.#.column", "dueDate", "paidOn").Says("before 1970")
	PayReceivedOn(h.Client, s, "1", "1970-01-01")
}

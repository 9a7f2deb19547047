package schedules_test

import (
	"testing"

	. "github.com/payplanhq/payplan/tests/api/fixture"
)

func TestSecondPaymentCoversFebruaryWhenTheFirstBounces(t *testing.T) {
	c, s := StartPlain(t)
	first := Pay(c.SetClock("2027-02-01"), s, "100")
	Pay(c, s, "100")
	c.Post(first+"/reversal", "").OK()
	ExpectFees(c.SetClock("2027-02-10"), s).Has(`{"overdue": "0.00"}`).Lists("lines.#.outstanding", "0.00", "100.00", "100.00")
}

func TestPrepaidMoneyMovesUpInTheReversalsOwnEntry(t *testing.T) {
	c, s := StartPlain(t)
	first := Pay(c.SetClock("2027-02-01"), s, "100")
	Pay(c, s, "100")
	c.Post(first+"/reversal", "").OK()
	c.Get(s + "/entries").Has(`{"items": [{}, {}, {}, {"type": "REVERSAL", "amount": "100.00", "lines": [{"lineNumber": 2, "paidChange": "-100.00"}]}]}`)
}

func TestPrepaidMoneyMovesUpAfterAReversalOnAnyKind(t *testing.T) {
	OnEveryKind(t, func(_ *testing.T, d Debt) {
		first := d.On(0, 0).Pay(d.Instalments[0])
		d.Pay(d.Instalments[1])
		d.On(0, 1).Payee.Post(first+"/reversal", "").OK()
		ExpectFees(d.On(0, d.GraceDays+6).Org, d.Schedule).Has(`{"overdue": "0.00"}`)
	})
}

func TestPrepaidMoneyMovesUpAfterAReopeningRefundOnAnyKind(t *testing.T) {
	OnEveryKind(t, func(_ *testing.T, d Debt) {
		first := d.On(0, 0).Pay(d.Instalments[0])
		d.Pay(d.Instalments[0])
		d.Payee.Post(first+"/refunds", `{"amount": %q, "effect": "REOPEN"}`, Pounds(d.Instalments[0])).Created()
		ExpectFees(d.On(0, d.GraceDays+6).Org, d.Schedule).Has(`{"overdue": "0.00"}`)
	})
}

func TestPrepaidMoneyMovesUpWhenACollectedPaymentBounces(t *testing.T) {
	c, s := StartPlain(t)
	StartCollecting(c, s, "SUCCEED")
	collected := "/v1/payments/" + c.SetClock("2027-02-02").Get(s+"/payments").Str("items.0.id")
	Pay(c, s, "100")
	c.Post(collected+"/reversal", "").OK()
	ExpectFees(c.SetClock("2027-02-10"), s).Lists("lines.#.paid", "100.00", "0.00", "0.00")
}

func TestPrepaidRepaymentMovesUpWhenAnEarlierOneBounces(t *testing.T) {
	h, first := StartCard(t)
	second := h.Borrow(30000)
	h.SetClock("2027-02-04")
	bouncing := h.Repay(h.AccountPath, 17000, "").Created()
	h.Repay(h.AccountPath, 17000, "").Created()
	for _, id := range bouncing.Strs("payments.#.id") {
		h.Post("/v1/payments/"+id+"/reversal", "").OK()
	}
	ExpectFees(h.SetClock("2027-02-20"), first).Has(`{"overdue": "0.00", "paid": "110.00"}`)
	ExpectFees(h.Client, second).Has(`{"overdue": "0.00", "paid": "60.00"}`)
}

func TestTooLittlePrepaidMoneyMovesUpAndLeavesTheRestOverdue(t *testing.T) {
	c, s := StartPlain(t)
	first := Pay(c.SetClock("2027-02-01"), s, "100")
	Pay(c, s, "40")
	c.Post(first+"/reversal", "").OK()
	ExpectFees(c.SetClock("2027-02-10"), s, "2027-02-05").Has(`{"overdue": "75.00"}`).Lists("lines.#.paid", "40.00", "0.00", "0.00", "0.00")
}

func TestMoneySentToLaterLinesStaysThere(t *testing.T) {
	for allocation, paid := range map[string][]string{"LAST": {"0.00", "0.00", "100.00"}, "SPREAD": {"0.00", "50.00", "50.00"}} {
		t.Run(allocation, func(t *testing.T) {
			c, s := StartPlain(t)
			first := Pay(c.SetClock("2027-02-01"), s, "100")
			c.Post(s+"/payments", `{"amount": "100", "allocation": %q}`, allocation).Created()
			c.SetClock("2027-02-02").Post(first+"/reversal", "").OK()
			c.Get(s).Lists("lines.#.paid", paid...)
		})
	}
}

func TestMoneySentToLaterLinesPaysWhatIsDueIfAnEarlierPaymentBouncesOnItsDay(t *testing.T) {
	c, s := StartPlain(t)
	first := Pay(c.SetClock("2027-02-01"), s, "100")
	c.Post(s+"/payments", `{"amount": "100", "allocation": "LAST"}`).Created()
	c.Post(first+"/reversal", "").OK()
	c.Get(s).Lists("lines.#.paid", "100.00", "0.00", "0.00")
}

func TestMoneyOnALineThatHasFallenDueStaysThere(t *testing.T) {
	c, s := StartPlain(t)
	first := Pay(c.SetClock("2027-02-01"), s, "100")
	Pay(c.SetClock("2027-03-01"), s, "100")
	c.SetClock("2027-03-02").Post(first+"/reversal", "").OK()
	c.Get(s).Lists("lines.#.paid", "0.00", "100.00", "0.00")
}

func TestRefundThatCreditsMovesNoPrepaidMoney(t *testing.T) {
	c, s := StartPlain(t)
	first := Pay(c.SetClock("2027-02-01"), s, "100")
	Pay(c, s, "100")
	c.Post(first+"/refunds", `{"amount": "100"}`).Created()
	c.Get(s).Lists("lines.#.paid", "0.00", "100.00", "0.00").Lists("lines.#.credited", "100.00", "0.00", "0.00")
}

func TestPrepaidRentDoesNotMoveToThePlatformsLine(t *testing.T) {
	l := StartRent(t)
	s := l.BookQuarterly("TRACKED")
	platforms := PayTo(l.Org, s, "PLATFORM", "740")
	Pay(l.Client, s, "1665")
	l.Org.Post(platforms+"/reversal", "").OK()
	l.Get(s).Lists("lines.#.paid", "0.00", "1665.00", "0.00", "0.00", "0.00")
}

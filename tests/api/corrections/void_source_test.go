package corrections_test

import (
	"path"
	"testing"

	"github.com/payplanhq/payplan/internal/provider/stripe/stripetest"
	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

func TestMoneyThatAProviderMovedIsNotVoidable(t *testing.T) {
	o := NewCollected(t)
	expectNotVoidable(o.Client, entryOf(o.Client, o.Payment), "provider")
	sent := o.Refund(`{"amount": "10"}`).Location()
	o.ExpectRefunded(1000, "10.00")
	expectNotVoidable(o.Client, entryOf(o.Client, sent), "provider")
	o.Notify("refund.created", o.RefundInDashboard(2000))
	expectNotVoidable(o.Client, lastEntry(o.Client, o.Schedule, "REFUND"), "provider")

	o.Fake.Settle(o.Fake.Refunds()[0].ID, stripetest.Decline)
	o.Notify("refund.failed", o.Fake.Refunds()[0].ID)
	expectNotVoidable(o.Client, entryOf(o.Client, "/v1/payments/"+o.Get(sent).Str("returnPaymentId")), "provider")
}

func TestADisputeAndItsWinAreNotVoidable(t *testing.T) {
	o := NewCollected(t)
	dispute := o.Fake.OpenDispute(o.Charge)
	o.Notify("charge.dispute.created", dispute)
	expectNotVoidable(o.Client, lastEntry(o.Client, o.Schedule, "REVERSAL"), "provider")
	o.Fake.CloseDispute(dispute, true)
	o.Notify("charge.dispute.closed", dispute)
	o.Get(o.Schedule+"/payments").Lists("items.#", "2")
	expectNotVoidable(o.Client, lastEntry(o.Client, o.Schedule, "PAYMENT"), "provider")
}

func TestWhatStaffRecordedOnAProvidersPaymentIsVoidable(t *testing.T) {
	o := NewCollected(t)
	void(o.Client, entryOf(o.Client, o.Refund(`{"amount": "40", "recordOnly": true}`).Location())).OK()
	o.Post(o.Payment+"/reversal", "").OK()
	voidLast(o.Client, o.Schedule, "REVERSAL").OK().Has(`{"paid": "100.00", "credited": "0.00", "collectionStatus": "SUSPENDED"}`)

	// A real refund of the same amount is not taken for the one that is void.
	o.Notify("refund.created", o.RefundInDashboard(4000))
	o.Get(o.Payment).Has(`{"refunded": "40.00"}`)
	o.Get(o.Payment + "/refunds").Has(`{"items": [{"adopted": true, "voidedAt": null}]}`)
}

func TestAReversalByHandIsNotVoidableOnceADisputeHasTakenTheMoney(t *testing.T) {
	o := NewCollected(t)
	o.Post(o.Payment+"/reversal", "").OK()
	o.Notify("charge.dispute.created", o.Fake.OpenDispute(o.Charge))
	expectNotVoidable(o.Client, lastEntry(o.Client, o.Schedule, "REVERSAL"), "dispute")
}

const flat12 = `, "paymentReference": "FLAT-0012"`

func TestMoneyThatAStatementShowsIsVoidedOnlyByUnmatching(t *testing.T) {
	c := NewOrg(t, "2027-02-03")
	s := ThreeHundred(c, "2027-02-01", flat12)
	rent := bookRow(c, "2027-02-01,100.00,FLAT-0012")
	p := firstPayment(c, s)
	expectNotVoidable(c, entryOf(c, p), "unmatch", path.Base(rent))
	returned := bookRow(c, "2027-02-02,-100.00,FLAT-0012")
	matchTo(c, returned, p).OK()
	expectNotVoidable(c, lastEntry(c, s, "REVERSAL"), "unmatch", path.Base(returned))
	c.Post(returned+"/unmatch", "").OK()
	c.Post(rent+"/unmatch", "").OK()
	c.Get(p).Has(`{"voidedAt": "2027-02-03T12:00:00Z", "reversed": "0.00"}`)
	expectActivity(c, "2027-02", `"received": "0.00", "reversed": "0.00"`)

	typed := Pay(c, s, "100")
	matchTo(c, rent, typed).OK()
	expectNotVoidable(c, entryOf(c, typed), "unmatch")
	c.Post(rent+"/unmatch", "").OK()
	void(c, entryOf(c, typed)).OK()
}

func TestAWrongMatchThatIsMadeAgainLeavesTheBanksFigures(t *testing.T) {
	mistaken, right := twins(t)
	for _, c := range []*apitest.Client{mistaken, right} {
		neighbour, tenant := ThreeHundred(c, "2027-02-01", ""), ThreeHundred(c, "2027-02-01", LateFee)
		rent := bookRow(c.SetClock("2027-02-02"), "2027-02-01,100.00,Rent")
		const parts = `{"parts": [{"scheduleId": %q, "amount": "100"}]}`
		if c == mistaken {
			c.Post(rent+"/match", parts, path.Base(neighbour)).OK()
			c.SetClock("2027-02-25").Post(rent+"/unmatch", "").OK()
			ExpectUnsaid(t, "reversed", pageText(c, neighbour))
		}
		c.Post(rent+"/match", parts, path.Base(tenant)).OK()
		expectActivity(c.SetClock("2027-02-28"), "2027-02", `"received": "100.00", "reversed": "0.00", "lateFees": "0.00", "closing": "500.00"`)
	}
	expectSameReports(mistaken, right)
}

func TestAVoidedPaymentIsNoDuplicateOfTheBanksCredit(t *testing.T) {
	c := NewOrg(t, "2027-02-01")
	s := ThreeHundred(c, "2027-02-01", flat12)
	void(c, entryOf(c, Pay(c, s, "100"))).OK()
	c.Get(bookRow(c, "2027-02-01,100.00,FLAT-0012")).Has(`{"status": "MATCHED"}`)
}

func TestAVoidedScheduleIsInNoReportAndGivesUpItsReferences(t *testing.T) {
	mistaken, right := twins(t)
	const references = flat12 + `, "reference": "flat-12"`
	wrong := newLet(mistaken, references+LateFee)
	newLet(mistaken, "")
	newLet(right, "")
	Amend(mistaken.SetClock("2027-02-10"), wrong.schedule, AddLine("2027-05-01", "50")).OK()
	credit(mistaken, wrong.schedule, "20", 2)
	voidLast(mistaken.SetClock("2027-02-25"), wrong.schedule, "CHARGE").OK().Has(`{"status": "CANCELED", "outstanding": "0.00", "reference": null}`)
	expectSameReports(mistaken.SetClock("2027-03-20"), right.SetClock("2027-03-20"))

	again := ThreeHundred(mistaken, "2027-04-01", references)
	apitest.Equal(t, "the schedule with the reference", ScheduleCalled(mistaken, "flat-12"), again)
	bookRow(mistaken, "2027-03-20,100.00,FLAT-0012")
	mistaken.Get(again).Has(`{"paid": "100.00"}`)
	expectNotVoidable(mistaken, lastEntry(mistaken, wrong.schedule, "CHARGE"), "void already")
}

func TestAVoidedScheduleRefusesPaymentsAndReferences(t *testing.T) {
	c, s := StartPlain(t)
	voidLast(c, s, "CHARGE").OK()
	c.Post(s+"/payments", `{"amount": "100"}`).Refused(409, "ALREADY_VOID")
	c.Patch(s, `{"paymentReference": "FLAT-0012"}`).Refused(409, "ALREADY_VOID")
	ReceivablesOn(c, "2027-01-15").Has(`{"items": []}`)
}

func TestAVoidedScheduleStaysCanceledWhateverElseIsVoided(t *testing.T) {
	c, s := StartPlain(t)
	c.Post(s+"/write-off", "").OK()
	writeOff := lastEntry(c, s, "WRITE_OFF")
	voidLast(c, s, "CHARGE").OK().Has(`{"status": "CANCELED"}`)
	void(c, writeOff).Refused(409, "ENTRY_NOT_VOIDABLE")
	c.Get(s).Has(`{"status": "CANCELED", "outstanding": "0.00"}`)
	inMonth(c, "activity", "2027-01").Has(`{"items": []}`)
}

func TestAVoidedImportTakesItsPaymentsWithItAndCanBeImportedAgain(t *testing.T) {
	mistaken, right := twins(t)
	const header = "reference,paymentReference,dueDate,amount,paid"
	ImportRows(mistaken, header, "a,FLAT-0012,2026-12-01,1000,1000", "a,,2027-01-01,1000,400", "a,,2027-02-01,1000,")
	wrong := ScheduleCalled(mistaken, "a")
	typed := Pay(mistaken, wrong, "5")
	expectNotVoidable(mistaken, lastEntry(mistaken, wrong, "CHARGE"), "money")
	void(mistaken, entryOf(mistaken, typed)).OK()
	voidLast(mistaken, wrong, "CHARGE").OK().Has(`{"status": "CANCELED", "paid": "0.00", "creditBalance": "0.00"}`)
	mistaken.Get("/v1/payments").Lists("items.#", "0")
	mistaken.Get("/v1/payments?includeVoided=true").Lists("items.#.amount", "1000.00", "400.00", "5.00")

	for _, c := range []*apitest.Client{mistaken, right} {
		ImportRows(c, header, "a,FLAT-0012,2026-12-01,100,100", "a,,2027-01-01,100,40", "a,,2027-02-01,100,")
		c.SetClock("2027-02-25").Get(ScheduleCalled(c, "a")).Has(`{"paid": "140.00", "paymentReference": "FLAT-0012"}`)
		PeriodReport(c, "activity", "2026-12-01", "2026-12-31").Has(`{"items": [{"charged": "300.00", "received": "100.00"}]}`)
	}
	expectSameReports(mistaken, right)
}

func TestTheSameFileIsImportedAgainAfterItsScheduleIsVoided(t *testing.T) {
	c := NewOrg(t, "2027-01-15")
	rows := []string{"reference,dueDate,amount,paid", "a,2027-01-01,100,40"}
	ImportRows(c, rows...)
	voidLast(c, ScheduleCalled(c, "a"), "CHARGE").OK()
	ImportRows(c, rows...)
	c.Get(ScheduleCalled(c, "a")).Has(`{"status": "OPEN", "paid": "40.00"}`)
}

func TestOnlyACustomScheduleWithNoChargeInFlightIsVoidedWhole(t *testing.T) {
	o := NewCollecting(t, "SepaDirectDebit")
	stay := PlanStay(o.Client, o.ReserveSpring(), ByCard, "").Schedule
	for _, s := range []string{stay, SixMonthCard(o.Client).Borrow(60000)} {
		expectNotVoidable(o.Client, lastEntry(o.Client, s, "CHARGE"), "custom")
	}
	o.SetClock("2027-02-01")
	expectNotVoidable(o.Client, lastEntry(o.Client, o.Schedule, "CHARGE"), "in flight")
	o.FailDebit(o.LastPayment())
	voidLast(o.Client, o.Schedule, "CHARGE").OK().Has(`{"collectionStatus": "OFF"}`)
	o.SetClock("2027-03-10")
	o.Attempts().Lists("items.#", "1")
}

func TestABookingIsNotVoidedWhole(t *testing.T) {
	y := BookYear(t, "")
	expectNotVoidable(y.Org, lastEntry(y.Org, y.Schedule, "CHARGE"), "custom")
}

func TestVoidingAScheduleEndsItsPaymentRequest(t *testing.T) {
	c, s := StartPlain(t)
	request := c.Post(s+"/payment-requests", ByCard).Created().Location()
	voidLast(c, s, "CHARGE").OK()
	c.Get(request).Has(`{"status": "CANCELED"}`)
}

func TestVoidingAStaysCancellationBringsItsPlanBack(t *testing.T) {
	s := StartSpringStay(t, "")
	s.Post(s.Plan.Location()+"/cancel", "").OK()
	desk := s.NewKey(`{"name": "Desk", "enterpriseId": %q}`, s.Plan.Str("enterpriseId"))
	void(NewHotelKey(s.Client, LowID), lastEntry(desk, s.Schedule, "CANCELLATION")).Refused(403, "OUT_OF_SCOPE")
	voidLast(desk, s.Schedule, "CANCELLATION").OK().Has(`{"status": "OPEN", "outstanding": "3000.00", "collectionStatus": "OFF"}`)
	s.Get(s.Plan.Location()).Has(`{"status": "ACTIVE"}`)
	s.Post(s.Reservation+"/payment-plans", `{"name": "Second", "paymentRequest": %s}`, ByCard).Is(409)
	Pay(desk, s.Schedule, "3000")
	s.Get(s.Plan.Location()).Has(`{"status": "COMPLETED"}`)
}

func TestAStayThatWasCanceledWhileItWaitedCanStillBeStartedAfterTheVoid(t *testing.T) {
	s := PlanSpringStay(t, "")
	s.Post(s.Plan.Location()+"/cancel", "").OK()
	voidLast(s.Client, s.Schedule, "CANCELLATION").OK().Has(`{"status": "OPEN", "outstanding": "6100.00"}`)
	s.Get(s.Plan.Location()).Has(`{"status": "PENDING"}`)
	StartCollecting(s.Client, s.Schedule, "SUCCEED")
	s.Get(s.Plan.Location()).Has(`{"status": "ACTIVE"}`)
	s.SetClock("2027-04-01").Get(s.Plan.Location()).Has(`{"status": "COMPLETED"}`)
}

func TestNothingIsVoidedOnAStaysPlanThatHasBeenReplaced(t *testing.T) {
	o, old, current, payment := ReplaceStay(t)
	expectNotVoidable(o.Client, entryOf(o.Client, payment), "replaced", current.ID())
	expectNotVoidable(o.Client, lastEntry(o.Client, old.Schedule, "CANCELLATION"), "replaced")
	o.Post(current.Location()+"/cancel", "").OK()
	expectNotVoidable(o.Client, lastEntry(o.Client, old.Schedule, "CANCELLATION"), "replaced")
	voidLast(o.Client, current.Schedule, "CANCELLATION").OK().Has(`{"outstanding": "2995.76"}`)
}

func TestVoidingThePaymentThatStartedAStayHasItWaitAgain(t *testing.T) {
	c := NewOrg(t, "2027-02-01")
	plan := PlanStay(c, ReserveSpring(c), SaveCard, LateFee)
	first, second := Pay(c, plan.Schedule, "500"), Pay(c, plan.Schedule, "20")
	void(c, entryOf(c, first)).OK()
	c.Get(plan.Location()).Has(`{"status": "ACTIVE"}`)
	void(c, entryOf(c, second)).OK()
	c.Get(plan.Location()).Has(`{"status": "PENDING"}`)
	ExpectFees(c.SetClock("2027-03-20"), plan.Schedule).Has(`{"overdue": "0.00"}`)
	ReceivablesOn(c, "2027-03-19").Has(`{"items": [{"notYetDue": "6100.00"}]}`)
	c.Post(plan.Request+"/simulate", "").OK()
	ExpectFees(c.SetClock("2027-03-25"), plan.Schedule).Has(`{"paid": "3100.00"}`)
}

func TestVoidingAPaymentLeavesAStayThatItsGuestHasStarted(t *testing.T) {
	c := NewOrg(t, "2027-02-01")
	plan := PlanStay(c, ReserveSpring(c), SaveCard, "")
	p := Pay(c, plan.Schedule, "500")
	c.Post(plan.Request+"/simulate", "").OK()
	void(c, entryOf(c, p)).OK()
	c.Get(plan.Location()).Has(`{"status": "ACTIVE"}`)
	c.SetClock("2027-03-01").Get(plan.Schedule).Has(`{"paid": "3100.00"}`)
}

func TestVoidingTheEndOfAnAgreementOpensItAgain(t *testing.T) {
	h, s := StartCard(t)
	for _, end := range [][4]string{
		{"CANCELLATION", "/cancel", "", "REVERSED"}, {"WRITE_OFF", "/write-off", "", "CHARGED_OFF"},
		{"PAYMENT", "/payments", `{"amount": "610"}`, "PAID_OFF"},
	} {
		h.Post(s+end[1], end[2])
		h.Get("/v1/installment-agreements").Lists("items.#.status", end[3])
		voidLast(h.Client, s, end[0]).OK().Has(`{"outstanding": "660.00", "credited": "0.00", "payoffAmount": "610.00"}`)
		h.Get("/v1/installment-agreements").Lists("items.#.status", "OPEN")
	}
}

func TestARepaymentGoesWithTheLastOfItsPayments(t *testing.T) {
	h, first := StartCard(t)
	second := h.Borrow(30000)
	const reference = `, "reference": "ach-1"`
	repayment := h.SetClock("2027-02-04").Post(h.AccountPath+"/repayments", `{"amount": %s %s}`, CreditUSD(17000), reference).Created().Location()
	voidLast(h.Client, first, "PAYMENT").OK()
	h.Get(repayment).Has(`{"amount": {"value": 6000}, "payments": [{"amount": "60.00"}]}`)
	h.Repay(h.AccountPath, 100, reference).Refused(409, "REPAYMENT_REFERENCE_EXISTS")
	voidLast(h.Client, second, "PAYMENT").OK()
	h.Get(h.AccountPath+"/repayments").Lists("items.#", "0")
	h.Get(repayment).OK().Has(`{"amount": {"value": 0}, "payments": []}`)
	h.Repay(h.AccountPath, 17000, reference).Created().Lists("payments.#.amount", "110.00", "60.00")
	expectActivity(h.Client, "2027-02", `"received": "170.00", "reversed": "0.00"`)
}

package corrections_test

import (
	"path"
	"testing"

	"github.com/payplanhq/payplan/internal/provider/stripe/stripetest"
	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

func TestARefundCountsOnTheDayOnWhichItLeft(t *testing.T) {
	c, s := StartPlain(t)
	p := Pay(c.SetClock("2027-02-01"), s, "100")
	c.SetClock("2027-03-02")
	for _, day := range []string{"2027-01-31", "2027-03-03"} {
		c.Post(p+"/refunds", `{"amount": "30", "refundedOn": %q}`, day).Refused(422, "REFUNDED_ON_OUT_OF_RANGE").At("/refundedOn")
	}
	for _, day := range []string{"2027-02-01", "2027-02-28", "2027-03-02"} {
		c.Post(p+"/refunds", `{"amount": "10", "refundedOn": %q}`, day).Created().Has(`{"refundedOn": %q, "status": "SUCCEEDED"}`, day)
	}
	c.Post(p+"/refunds", `{"amount": "1"}`).Created().Has(`{"refundedOn": "2027-03-02"}`)
	c.Get(s+"/entries").Lists(EffectiveDays("REFUND"), "2027-02-01", "2027-02-28", "2027-03-02", "2027-03-02")
	expectActivity(c, "2027-02", `"refunded": "20.00", "credited": "20.00", "closing": "200.00"`)
	expectActivity(c, "2027-03", `"refunded": "11.00", "credited": "11.00", "closing": "200.00"`)
	ExpectFees(c, s)
}

func TestARefundThatIsRecordedLateIsJudgedByWhatWasPaidOnItsDay(t *testing.T) {
	c, s := StartPlain(t)
	Pay(c.SetClock("2027-02-01"), s, "100")
	twice := Pay(c, s, "100")
	Pay(c.SetClock("2027-03-01"), s, "100")
	c.Post(twice+"/refunds", `{"amount": "100", "refundedOn": "2027-02-02"}`).Refused(422, "REFUND_EFFECT_REQUIRED")
	refund(c, twice, `"amount": "100", "refundedOn": "2027-02-02", "effect": "REOPEN"`)
	ExpectFees(c.SetClock("2027-03-20"), s).Has(`{"paid": "200.00", "overdue": "0.00"}`)
}

func TestTheProviderDatesItsOwnRefunds(t *testing.T) {
	o := NewCollected(t)
	o.SetClock("2027-02-10").Post(o.Payment+"/refunds", `{"amount": "10", "refundedOn": "2027-02-05"}`).Is(400).At("/refundedOn")
	o.Refund(`{"amount": "10", "refundedOn": "2027-02-05", "recordOnly": true}`).Has(`{"refundedOn": "2027-02-05"}`)
	o.Await(o.Refund(`{"amount": "20"}`).Has(`{"refundedOn": null, "entryId": null}`).Location(), "refundedOn", "2027-02-10")
}

func TestChangingARefundsEffectCountsFromItsOwnDayAndFinesNobodyOnTheSpot(t *testing.T) {
	c, s := StartPlain(t)
	r := refund(c, Pay(c.SetClock("2027-01-20"), s, "100"), `"amount": "40", "effect": "CREDIT"`)
	c.SetClock("2027-02-20")
	UnchangedBy(c, s, func() *apitest.Response { return c.Patch(r+"?dryRun=true", `{"effect": "REOPEN"}`) }, r).OK().Has(`{"effect": "REOPEN"}`)
	c.Patch(r, `{"effect": "REOPEN"}`).OK().Has(`{"effect": "REOPEN", "refundedOn": "2027-01-20"}`)
	UnchangedBy(c, s, func() *apitest.Response { return c.Patch(r, `{"effect": "REOPEN"}`) }).OK()
	expectActivity(c, "2027-01", `"refunded": "40.00", "credited": "0.00", "closing": "240.00"`)
	ExpectFees(c.SetClock("2027-02-23"), s).Has(`{"overdue": "40.00"}`)
	ExpectFees(c.SetClock("2027-02-24"), s, "2027-02-24")

	c.Patch(r, `{"effect": "CREDIT"}`).OK()
	ExpectFees(c, s).Has(`{"overdue": "0.00", "outstanding": "200.00"}`)
	expectActivity(c, "2027-01", `"refunded": "40.00", "credited": "40.00", "closing": "200.00"`)
}

func TestARefundIsMovedToTheDepositAndBack(t *testing.T) {
	c := NewOrg(t, "2027-02-01")
	s := Rent(c, "", "2027-01-01 50", "2027-02-01 100")
	r := refund(c, Pay(c, s, "150"), `"amount": "50"`)
	c.Patch(r, `{"lineNumber": 1}`).OK().Has(`{"lineNumber": 1, "effect": "CREDIT"}`)
	c.Get(s).Lists("lines.#.credited", "50.00", "0.00")
	c.Patch(r, `{"lineNumber": 9}`).Refused(422, "LINE_NOT_IN_SCHEDULE")
	c.Patch(r, `{"lineNumber": null}`).OK().Has(`{"lineNumber": null}`)
	c.Get(s).Lists("lines.#.credited", "0.00", "50.00")
	larger := refund(c, firstPayment(c, s), `"amount": "60"`)
	UnchangedBy(c, s, func() *apitest.Response { return c.Patch(larger, `{"lineNumber": 1}`) }, larger).Refused(422, "REFUND_EXCEEDS_LINE")
}

func TestALandlordsKeyChangesOnlyRefundsOfItsOwnMoney(t *testing.T) {
	l := startLet(t, "")
	l.SetClock("2027-03-01")
	own := refund(l.landlord.Client, Pay(l.landlord.Client, l.schedule, "100"), `"amount": "10"`)
	platforms := refund(l.Client, PayTo(l.Client, l.schedule, "PLATFORM", "100"), `"amount": "20"`)
	l.landlord.Patch(platforms, `{"effect": "REOPEN"}`).Refused(403, "OUT_OF_SCOPE")
	l.landlord.Patch(own, `{"effect": "REOPEN"}`).OK()
	l.Get(l.schedule).Has(`{"credited": "20.00"}`)

	other := newLet(l.Client, "")
	refund(l.Client, Pay(l.Client, other.schedule, "100"), `"amount": "30"`)
	other.landlord.Patch(own, `{"effect": "CREDIT"}`).Refused(403, "OUT_OF_SCOPE")
	other.landlord.Get("/v1/refunds").OK().Lists("items.#.amount", "30.00")
	other.landlord.Get("/v1/refunds?scheduleId="+path.Base(l.schedule)).Refused(403, "OUT_OF_SCOPE")
	l.Get("/v1/refunds?scheduleId="+path.Base(l.schedule)).Lists("items.#.amount", "10.00", "20.00")
	apitest.Equal(t, "refunds, a page at a time", len(l.All("/v1/refunds?first=1")), 3)
}

// startPaidAhead has February's 100.00 taken from a card on 2027-01-04, before it is due.
func startPaidAhead(t *testing.T) Collected {
	o := NewStripeOrg(t, "EUR", "300")
	charge := o.PayByLink()
	return Collected{StripeOrg: o, Payment: firstPayment(o.Client, o.Schedule), Charge: charge}
}

func TestAnAdoptedRefundThatForgivesALineNotYetDueWaitsForAReview(t *testing.T) {
	o := startPaidAhead(t)
	o.Notify("refund.created", o.RefundInDashboard(4000))
	o.Notify("refund.created", o.RefundInDashboard(1000))
	o.SetClock("2027-02-01").Get(o.Schedule).Has(`{"credited": "50.00"}`)
	o.Notify("refund.created", o.RefundInDashboard(500))
	waiting := o.Get("/v1/refunds?needsReview=true").OK().Lists("items.#.amount", "40.00", "10.00").Strs("items.#.id")
	o.Get(o.Payment+"/refunds?needsReview=false").Lists("items.#.amount", "5.00")

	o.Inbox(t).Take()
	o.Patch("/v1/refunds/"+waiting[0], `{"effect": "REOPEN"}`).OK().Has(`{"needsReview": false, "adopted": true}`)
	o.Patch("/v1/refunds/"+waiting[1], `{"effect": "CREDIT"}`).OK().Has(`{"needsReview": false}`)
	o.Get("/v1/refunds?needsReview=true").Lists("items.#", "0")
	ExpectFees(o.SetClock("2027-02-04"), o.Schedule).Has(`{"credited": "15.00", "outstanding": "240.00"}`)
	o.Expect(10000, "45.00")
	o.SetClock("2027-03-01")
	apitest.Equal(t, "refunds asked for", o.Fake.Calls("POST /v1/refunds"), 0)
}

func TestAPendingRefundCanBeChangedAndAFailedOneCannot(t *testing.T) {
	o := startPaidAhead(t)
	settles := o.Fake.RefundInDashboard(o.Charge, 4000, stripetest.StayProcessing)
	o.Notify("refund.created", settles)
	fails := o.Fake.RefundInDashboard(o.Charge, 1000, stripetest.StayProcessing)
	o.Notify("refund.created", fails)
	ids := o.Get("/v1/refunds?needsReview=true").Lists("items.#.status", "PENDING", "PENDING").Strs("items.#.id")
	o.Patch("/v1/refunds/"+ids[0], `{"effect": "REOPEN"}`).OK()
	o.Fake.Settle(settles, stripetest.Succeed)
	o.Notify("refund.updated", settles)
	o.Fake.Settle(fails, stripetest.Decline)
	o.Notify("refund.failed", fails)
	o.Patch("/v1/refunds/"+ids[1], `{"effect": "REOPEN"}`).Refused(409, "REFUND_HAS_FAILED")
	o.Get("/v1/refunds?needsReview=true").Lists("items.#", "0")
	o.Get(o.Schedule).Has(`{"paid": "60.00", "credited": "0.00"}`)
}

func TestABalanceGoesBackFromTheNewestPaymentsAndForgivesNothing(t *testing.T) {
	c, s := StartPlain(t)
	c.Post(s+"/refunds", "").Refused(409, "NOTHING_TO_REFUND")
	newest := Pay(c.SetClock("2027-01-25"), s, "20")
	middle, oldest := PayReceivedOn(c, s, "50", "2027-01-20"), PayReceivedOn(c, s, "310", "2027-01-16")
	c.Post(s+"/refunds", `{"amount": "80.01"}`).Refused(422, "REFUND_EXCEEDS_CREDIT_BALANCE")
	c.Post(s+"/refunds", `{"amount": "0"}`).Refused(422, "AMOUNT_NOT_POSITIVE")
	c.Post(s+"/refunds", `{"amount": "0.001"}`).Refused(422, "AMOUNT_TOO_PRECISE")
	c.Post(s+"/refunds", `{"refundedOn": "2027-01-26"}`).Refused(422, "REFUNDED_ON_OUT_OF_RANGE")
	UnchangedBy(c, s, func() *apitest.Response { return c.Post(s+"/refunds?dryRun=true", "") }, middle).OK().
		Lists("items.#.amount", "20.00", "50.00", "10.00").Lists("items.#.id", "", "", "").Lists("items.#.entryId", "", "", "")

	once := c.With("Idempotency-Key", "k")
	for range 2 {
		once.Post(s+"/refunds", `{"amount": "30", "reason": "Overpaid"}`).Created().Lists("items.#.amount", "20.00", "10.00").
			Lists("items.#.paymentId", path.Base(newest), path.Base(middle)).Lists("items.#.reason", "Overpaid", "Overpaid")
	}
	c.Post(s+"/refunds", "").Created().Lists("items.#.amount", "40.00", "10.00").Lists("items.#.paymentId", path.Base(middle), path.Base(oldest))
	c.Get(s).Has(`{"status": "PAID_OFF", "paid": "300.00", "credited": "0.00", "creditBalance": "0.00"}`)
	c.Get("/v1/events?type=payment.refunded").Lists("items.#.data.amount", "20.00", "10.00", "40.00", "10.00")
	expectActivity(c, "2027-01", `"received": "380.00", "refunded": "80.00", "credited": "0.00", "closing": "0.00"`)
}

func TestABalanceGoesBackOnceWhenRequestsRace(t *testing.T) {
	c, s := StartPlain(t)
	Pay(c, s, "350")
	answers := apitest.Race(6, func(int) *apitest.Response { return c.Post(s+"/refunds", "") })
	apitest.Equal(t, "outcomes", apitest.Outcomes(answers), map[string]int{"201": 1, "NOTHING_TO_REFUND": 5})
}

func TestABalanceThatWentBackOnAnEarlierDayComesFromPaymentsOfThatTime(t *testing.T) {
	c, s := StartPlain(t)
	first := Pay(c, s, "330")
	Pay(c.SetClock("2027-02-10"), s, "20")
	c.Post(s+"/refunds", `{"refundedOn": "2027-01-20"}`).Created().Has(`{"items": [{"paymentId": %q, "refundedOn": "2027-01-20"}]}`, path.Base(first))
	expectActivity(c, "2027-01", `"refunded": "30.00", "closing": "0.00"`)
}

func TestABalanceCannotHaveGoneBackBeforeItWasHeld(t *testing.T) {
	c, s := StartPlain(t)
	Pay(c, s, "300")
	credit(c.SetClock("2027-04-20"), s, "40", 3)
	c.Post(s+"/refunds", `{"refundedOn": "2027-04-05"}`).Refused(409, "NOTHING_TO_REFUND").Says("2027-04-05")
	c.SetClock("2027-04-30").Post(s+"/refunds", `{"refundedOn": "2027-04-20"}`).Created()
	ExpectFees(c, s).Has(`{"status": "PAID_OFF"}`)
}

func TestAPendingRefundIsNotGivenBackTwice(t *testing.T) {
	o := NewCollected(t)
	o.Post(o.Schedule+"/cancel", `{"creditPaid": true}`).OK().Has(`{"creditBalance": "100.00"}`)
	Pay(o.Client, o.Schedule, "25")
	o.Fake.NextRefunds(stripetest.StayProcessing)
	o.Post(o.Schedule+"/refunds", `{"amount": "65"}`).Created().Lists("items.#.amount", "25.00", "40.00").Lists("items.#.status", "SUCCEEDED", "PENDING")
	apitest.Eventually(t, "Stripe has the refund", func() bool { return len(o.Fake.Refunds()) == 1 })
	o.Post(o.Schedule+"/refunds", `{"amount": "60.01"}`).Refused(422, "REFUND_EXCEEDS_CREDIT_BALANCE")
	o.Post(o.Schedule+"/refunds", `{"recordOnly": true}`).Created().Lists("items.#.amount", "60.00")
	o.Post(o.Schedule+"/refunds", "").Refused(409, "NOTHING_TO_REFUND")

	o.Fake.Settle(o.Fake.Refunds()[0].ID, stripetest.Decline)
	o.Notify("refund.failed", o.Fake.Refunds()[0].ID)
	o.Post(o.Schedule+"/refunds", "").Created().Lists("items.#.amount", "40.00")
	o.ExpectRefunded(4000, "100.00")
	o.Get(o.Schedule).Has(`{"creditBalance": "0.00"}`)
}

func TestABalanceThatWasRefundedInTheDashboardIsNotGivenBackAgain(t *testing.T) {
	o := NewCollected(t)
	Pay(o.Client, o.Schedule, "200")
	credit(o.Client, o.Schedule, "40", 1)
	o.RefundInDashboard(4000)
	o.Notify("refund.created", o.Fake.Refunds()[0].ID)
	o.Post(o.Schedule+"/refunds", "").Refused(409, "NOTHING_TO_REFUND")
	o.Get("/v1/refunds").Lists("items.#.needsReview", "false")
}

func TestADashboardRefundThatWasNotHeardOfIsNotSentAgainAsTheBalance(t *testing.T) {
	o := NewCollected(t)
	o.Post(o.Schedule+"/cancel", `{"creditPaid": true}`).OK()
	o.RefundInDashboard(10000)
	o.Post(o.Schedule+"/refunds", "").Created()
	o.ExpectRefunded(10000, "100.00")
	apitest.Equal(t, "refunds asked for", o.Fake.Calls("POST /v1/refunds"), 0)
}

func TestCancelingWithCreditPaidFreesAllThatWasPaid(t *testing.T) {
	c, s := ScheduleWithALateFee(t)
	Pay(c, s, "150")
	c.Post(s+"/write-off", `{"creditPaid": true}`).Is(400).At("/creditPaid")
	c.SetClock("2027-03-01").Post(s+"/cancel", `{"creditPaid": true}`).OK().
		Has(`{"status": "CANCELED", "paid": "0.00", "credited": "315.00", "creditBalance": "150.00"}`)
	c.Post(s+"/cancel", `{"creditPaid": true}`).Refused(409, "SCHEDULE_NOT_OPEN")
	expectActivity(c, "2027-02", `"credited": "0.00", "closing": "165.00"`)
	expectActivity(c, "2027-03", `"credited": "315.00", "closing": "-150.00"`)
	c.Post(firstPayment(c, s)+"/reversal", `{"amount": "50"}`).OK()
	PayReceivedOn(c, s, "7", "2027-02-20")
	c.Post(s+"/refunds", "").Created().Lists("items.#.amount", "7.00", "100.00")
	c.Get(s).Has(`{"paid": "0.00", "credited": "315.00", "creditBalance": "0.00"}`)
}

func TestGoodsComeBackAfterTheAgreementWasPaidOff(t *testing.T) {
	h, s := StartCard(t)
	Pay(h.Client, s, "610")
	h.Post(s+"/cancel", "").Refused(409, "SCHEDULE_NOT_OPEN")
	h.Post(s+"/cancel", `{"creditPaid": true}`).OK().Has(`{"status": "CANCELED", "credited": "660.00", "creditBalance": "610.00"}`)
	h.Get("/v1/installment-agreements").Lists("items.#.status", "REVERSED")
}

func TestALandlordsKeyFreesNoneOfThePlatformsMoney(t *testing.T) {
	l := startLet(t, "")
	Pay(l.landlord.Client, l.schedule, "100")
	collected := PayTo(l.Client, l.schedule, "PLATFORM", "50")
	l.landlord.Post(l.schedule+"/cancel", `{"creditPaid": true}`).Refused(403, "OUT_OF_SCOPE")
	void(l.Client, entryOf(l.Client, collected)).OK()
	l.landlord.Post(l.schedule+"/cancel", `{"creditPaid": true}`).OK().Has(`{"creditBalance": "100.00"}`)
	l.landlord.Post(l.schedule+"/refunds", "").Created().Lists("items.#.amount", "100.00")
}

func TestAStayThatIsPlannedAgainAfterAllWasFreedAsksForAllOfIt(t *testing.T) {
	s := StartSpringStay(t, "")
	s.Post(s.Schedule+"/cancel", `{"creditPaid": true}`).OK().Has(`{"creditBalance": "3100.00"}`)
	again := s.Post(s.Reservation+"/payment-plans", `{"name": "Again", "paymentRequest": %s}`, SaveCard).Created()
	s.Get("/v1/schedules/" + again.Str("scheduleId")).Has(`{"total": "6100.00"}`)
}

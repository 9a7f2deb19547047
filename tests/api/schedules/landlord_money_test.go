package schedules_test

import (
	"testing"

	"github.com/payplanhq/payplan/internal/provider/stripe/stripetest"
	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

func TestSecondPaymentToThePlatformIsHeldAndNotTheLandlords(t *testing.T) {
	l := StartRent(t)
	s := l.BookWithDeposit("EXTERNAL", "")
	Pay(l.Org, s, "740")
	again := PayTo(l.Org, s, "PLATFORM", "740")
	l.Get(s).Has(`{"status": "OPEN", "paid": "740.00", "creditBalance": "740.00", "outstanding": "7870.00"}`)
	l.ExpectOutOfReach(s, again)
}

func TestRefundOfASecondPaymentComesOutOfTheBalance(t *testing.T) {
	l := StartRent(t)
	s := l.BookWithDeposit("EXTERNAL", "")
	Pay(l.Org, s, "740")
	l.Org.Post(PayTo(l.Org, s, "PLATFORM", "740")+"/refunds", `{"amount": "740"}`).Created()
	l.Get(s).Has(`{"paid": "740.00", "credited": "0.00", "creditBalance": "0.00"}`)
}

func TestCreditOnThePlatformsLineThenItsRefundCountsOnce(t *testing.T) {
	l := StartRent(t)
	s := l.BookWithDeposit("EXTERNAL", "")
	p := Pay(l.Org, s, "740")
	l.Org.Post(s+"/credits", `{"amount": "100", "lineNumber": 3, "reason": "r"}`).Created()
	l.Get(s).Has(`{"paid": "640.00", "creditBalance": "100.00"}`)
	l.Org.Post(p+"/refunds", `{"amount": "100"}`).Created()
	l.Get(s).Has(`{"paid": "640.00", "credited": "100.00", "creditBalance": "0.00", "outstanding": "7870.00"}`)
}

func TestDebitThatSettlesAfterATransferFillsNoExternalLine(t *testing.T) {
	o := NewStripeOrg(t, "GBP", "300")
	o.Client = o.App.NewOrg().SetClock(RentToday)
	o.Put(ProviderSettings, `{"secretKey": %q, "webhookSecret": %q}`, stripetest.SecretKey, stripetest.WebhookSecret).OK()
	l := NewRentLandlord(o.Client, "ALLOWED")
	o.Schedule, o.Webhooks = l.BookWithDeposit("EXTERNAL", ""), "/provider-webhooks/stripe/"+o.Get("/v1/organization").ID()
	_, page := o.Request("Payment")
	debit := o.Fake.CompleteCheckout(Press(o.Client, page, "PaymentCard", "").Is(303).Location(), stripetest.StayProcessing)
	o.Get(page + "/return").Is(303)
	Pay(o.Client, o.Schedule, "740")

	o.Fake.Settle(debit, stripetest.Succeed)
	o.Notify("payment_intent.succeeded", debit)
	o.Await(o.Schedule+"/payments", "items.#", "2")
	o.Get(o.Schedule).Has(`{"paid": "740.00", "creditBalance": "740.00"}`)
	l.ExpectOutOfReach(o.Schedule, "/v1/payments/"+o.Get(o.Schedule+"/payments").Str("items.1.id"))
}

func TestPlatformsMoneyRecoversNoExternalLineAfterAWriteOff(t *testing.T) {
	l := StartRent(t)
	s := l.BookWithDeposit("EXTERNAL", "")
	l.Org.Post(s+"/write-off", "").OK()
	PayTo(l.Org, s, "PLATFORM", "1000")
	l.Get(s).Has(`{"paid": "740.00", "creditBalance": "260.00"}`)
}

func TestPaymentThatNamesNoPayeeStillReachesExternalLines(t *testing.T) {
	l := StartRent(t)
	s := l.BookWithDeposit("EXTERNAL", "")
	Pay(l.Org, s, "1010")
	l.Get(s).Has(`{"paid": "1010.00", "creditBalance": "0.00"}`).Lists("lines.1.paid", "250.00")
}

func TestMoneyFreedFromAnExternalLineIsNotHeldByThePlatform(t *testing.T) {
	l := StartRent(t)
	s := l.BookWithDeposit("EXTERNAL", "")
	Pay(l.Org, s, "1010")
	l.Org.Post(s+"/credits", `{"amount": "30", "lineNumber": 2, "reason": "r"}`).Created()
	l.Get(s).Has(`{"paid": "1010.00", "creditBalance": "0.00"}`).Lists("lines.3.paid", "30.00")
}

func TestMoneyFreedFromAnExternalLineGoesToOtherExternalLinesBeforeThePlatforms(t *testing.T) {
	l := StartRent(t)
	s := l.BookWithDeposit("EXTERNAL", "")
	PayTo(l.Org, s, "LANDLORD", "270")
	l.Org.Post(s+"/credits", `{"amount": "30", "lineNumber": 2, "reason": "r"}`).Created()
	l.Get(s).Has(`{"paid": "270.00", "creditBalance": "0.00"}`).Lists("lines.2.paid", "0.00").Lists("lines.3.paid", "30.00")
}

func TestLandlordRecordsRentWhileThePlatformHoldsABalance(t *testing.T) {
	l := StartRent(t)
	s := l.BookWithDeposit("EXTERNAL", "")
	PayTo(l.Org, s, "PLATFORM", "800")
	Pay(l.Client, s, "270")
	l.Get(s).Has(`{"paid": "1010.00", "creditBalance": "60.00"}`)
}

func TestLandlordsBouncedRentIsNotTakenFromThePlatformsBalance(t *testing.T) {
	l := StartRent(t)
	s := l.BookWithDeposit("EXTERNAL", "")
	rent := Pay(l.Client, s, "270")
	PayTo(l.Org, s, "PLATFORM", "800")
	l.Post(rent+"/reversal", "").OK()
	l.Get(s).Has(`{"paid": "740.00", "creditBalance": "60.00"}`)
}

func TestLandlordCannotSendBackThePlatformsMoneyFromATrackedLine(t *testing.T) {
	l := StartRent(t)
	s := l.BookQuarterly("TRACKED")
	Pay(l.Org, s, "740")
	again := PayTo(l.Org, s, "PLATFORM", "740")
	l.Get(s).Lists("lines.1.paid", "740.00")
	l.ExpectOutOfReach(s, again)
}

func TestLandlordCannotSendBackAPaymentThatIsPartlyOnThePlatformsLine(t *testing.T) {
	l := StartRent(t)
	s := l.BookQuarterly("TRACKED")
	l.ExpectOutOfReach(s, Pay(l.Org, s, "1000"))
}

func TestLandlordRefundsAPaymentWithNoPayeeThatIsAllOnItsLines(t *testing.T) {
	l := StartRent(t)
	s := l.BookQuarterly("TRACKED")
	Pay(l.Org, s, "740")
	l.Post(Pay(l.Org, s, "500")+"/refunds", `{"amount": "200", "effect": "CREDIT"}`).Created()
	l.Get(s).Lists("lines.#.paid", "740.00", "300.00", "0.00", "0.00", "0.00")
}

func TestLandlordCannotRefundThePlatformsLineOutOfItsOwnPayment(t *testing.T) {
	l := StartRent(t)
	s := l.BookQuarterly("TRACKED")
	Pay(l.Org, s, "740")
	l.Post(Pay(l.Client, s, "500")+"/refunds", `{"amount": "200", "lineNumber": 1}`).Refused(403, "OUT_OF_SCOPE")
}

func TestLandlordsTimelyPaymentLeavesThePlatformsLateFee(t *testing.T) {
	l := StartRent(t)
	s := l.BookWithDeposit("TRACKED", LateFee)
	before := PlatformsSide(l.Org.SetClock("2025-06-01"), s)
	PayReceivedOn(l.Client, s, "1010", RentToday)
	apitest.Equal(t, "the platform's side", PlatformsSide(l.Org, s), before)
}

// The platform's line is declined at booking, and tried again on the 23rd and the 27th.
func TestLandlordsReversalLeavesThePlatformsCollectionDate(t *testing.T) {
	l := StartRent(t)
	s := l.BookWithDeposit("TRACKED", "")
	deposit := Pay(l.Client, s, "270")
	StartCollecting(l.Org, s, "SUCCEED_THEN_DECLINE")
	for _, day := range []string{RentToday, "2025-05-22", "2025-05-23"} {
		before := PlatformsSide(l.Org.SetClock(day), s)
		l.Post(deposit+"/reversal", `{"amount": "10"}`).OK()
		apitest.Equal(t, "the platform's side", PlatformsSide(l.Org, s), before)
	}
}

func TestLandlordsRescheduleStartsNoCollection(t *testing.T) {
	l := StartRent(t)
	s := l.BookQuarterly("TRACKED")
	StartCollecting(l.Org, s, "SUCCEED")
	collected := "/v1/payments/" + l.Org.SetClock("2025-05-25").Get(s+"/payments").Str("items.0.id")
	l.Org.Post(collected+"/refunds", `{"amount": "100", "effect": "REOPEN"}`).Created()
	l.Get(s).Has(`{"paid": "640.00", "nextCollectionDate": "2025-05-26"}`)
	l.Post(s+"/reschedule", `{"firstDueDate": "2025-05-20", "count": 2, %s}`, Monthly).OK()
	l.Get(s).Has(`{"paid": "640.00", "nextCollectionDate": "2025-05-26"}`)
}

func TestLandlordsKeyMovesOnlyTheLandlordsMoney(t *testing.T) {
	l := StartRent(t)
	s := l.BookQuarterly("TRACKED")
	platforms := Pay(l.Org, s, "100")
	own := Pay(l.Client, s, "65")
	l.Get(s).Lists("lines.#.paid", "100.00", "65.00", "0.00", "0.00", "0.00")
	for path, body := range map[string]string{
		s + "/payments":         `{"amount": "7335.01"}`,
		s + "/payments?":        `{"amount": "1", "payee": "PLATFORM"}`,
		s + "/credits":          `{"amount": "7335.01", "reason": "r"}`,
		s + "/credits?":         `{"amount": "7400.01", "reason": "r"}`,
		s + "/cancel":           ``,
		s + "/write-off":        ``,
		s + "/payment-requests": ByCard,
		platforms + "/refunds":  `{"amount": "1"}`,
		platforms + "/reversal": ``,
	} {
		l.Post(path, body).Refused(403, "OUT_OF_SCOPE")
	}
	l.Post(own+"/refunds", `{"amount": "5", "effect": "CREDIT"}`).Created()
	l.Post(s+"/credits", `{"amount": "25", "reason": "r"}`).Created()
	l.Post(s+"/reschedule", `{"firstDueDate": "2026-01-01", "count": 2, %s}`, Monthly).OK().Lists("lines.#.outstanding", "640.00", "0.00", "3655.00", "3655.00", "0.00")
}

func TestLandlordsKeyNeitherEndsAScheduleNorTouchesItsCreditBalance(t *testing.T) {
	l := StartRent(t)
	// With the platform's line paid, the credit balance and the schedule's end are still not the landlord's.
	s := l.BookQuarterly("TRACKED")
	Pay(l.Org, s, "740")
	l.Post(s+"/cancel", "").Refused(403, "OUT_OF_SCOPE")
	l.Post(s+"/payments", `{"amount": "7400.01"}`).Refused(403, "OUT_OF_SCOPE")
	own := Pay(l.Client, s, "7400")
	Pay(l.Org, s, "740")
	l.Post(own+"/refunds", `{"amount": "1"}`).Refused(403, "OUT_OF_SCOPE")
}

func TestPaymentForTheLandlordRecoversOnlyTheLandlordsLines(t *testing.T) {
	l := StartRent(t)
	s := l.BookQuarterly("TRACKED")
	l.Org.Post(s+"/write-off", "").OK()
	l.Org.Post(s+"/payments", `{"amount": "1000", "payee": "LANDLORD"}`).Created().Lists("allocations.#.lineNumber", "2")
}

func TestLandlordsKeyMovesNothingThatThePlatformCollects(t *testing.T) {
	l := StartRent(t)
	collected := l.BookQuarterly("COLLECTED")
	StartCollecting(l.Org, collected, "SUCCEED")
	l.Org.SetClock("2025-09-06")
	taken := l.Get(collected+"/payments").Lists("items.#.amount", "740.00", "1665.00").Str("items.1.id")
	l.Post("/v1/payments/"+taken+"/refunds", `{"amount": "1"}`).Refused(403, "OUT_OF_SCOPE")
	l.Post(collected+"/payments", `{"amount": "1"}`).Refused(403, "OUT_OF_SCOPE")
	l.Post(collected+"/credits", `{"amount": "1", "reason": "r"}`).Refused(403, "OUT_OF_SCOPE")
}

func TestRefundOfASplitPaymentTakesThePlatformsPartOnce(t *testing.T) {
	l := StartRent(t)
	s := l.BookWithDeposit("EXTERNAL", "")
	split := Pay(l.Org, s, "1010") // 740.00 for the platform, and 270.00 for the landlord
	PayTo(l.Org, s, "PLATFORM", "900")
	l.Org.Post(split+"/refunds", `{"amount": "1010", "effect": "CREDIT"}`).Created()
	l.Get(s).Has(`{"paid": "740.00", "credited": "270.00", "creditBalance": "160.00"}`)
}

package corrections_test

import (
	"testing"

	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

func TestAPaymentIsHeldByWhomItSaysOrElseByItsLines(t *testing.T) {
	c := NewOrg(t, "2027-01-15")
	for _, want := range []struct{ lines, fields, heldBy, byLandlord, books string }{
		{"TRACKED", ``, `null`, "60.00", "0.00 60.00 240.00"},
		{"TRACKED", `, "payee": "LANDLORD"`, `"LANDLORD"`, "100.00", "0.00 100.00 200.00"},
		{"TRACKED", `, "payee": "PLATFORM"`, `"PLATFORM"`, "0.00", "60.00 0.00 240.00"},
		{"TRACKED", `, "heldBy": "PLATFORM"`, `"PLATFORM"`, "0.00", "60.00 0.00 240.00"},
		{"TRACKED", `, "payee": "LANDLORD", "heldBy": "PLATFORM"`, `"PLATFORM"`, "0.00", "100.00 0.00 200.00"},
		{"COLLECTED", ``, `"PLATFORM"`, "0.00", "60.00 0.00 240.00"},
		{"COLLECTED", `, "payee": "LANDLORD", "heldBy": "LANDLORD"`, `"LANDLORD"`, "100.00", "0.00 100.00 200.00"},
		{"EXTERNAL", ``, `null`, "60.00", "0.00 60.00 0.00"},
		{"EXTERNAL", `, "heldBy": "PLATFORM"`, `"PLATFORM"`, "0.00", "0.00 0.00 0.00"},
	} {
		l := newLet(c, `, "landlordLines": "`+want.lines+`"`).withPlatformsLine()
		c.Post(l.schedule+"/payments", `{"amount": "100" %s}`, want.fields).Created().
			Has(`{"heldBy": %s, "heldByLandlord": %q}`, want.heldBy, want.byLandlord)
		expectLandlord(c, l.landlord, "2027-01", want.books)
	}
}

func TestOnlyALandlordThatIsThereHoldsMoney(t *testing.T) {
	l := startLet(t, "")
	s := ThreeHundred(l.Client, "2027-02-01", "")
	l.Post(s+"/payments", `{"amount": "1", "heldBy": "LANDLORD"}`).Refused(422, "LANDLORD_REQUIRED").At("/heldBy")
	l.Get(Pay(l.Client, s, "1")).Has(`{"heldBy": "PLATFORM", "heldByLandlord": "0.00"}`)
	l.landlord.Post(l.schedule+"/payments", `{"amount": "1", "heldBy": "PLATFORM"}`).Refused(403, "OUT_OF_SCOPE").At("/heldBy")
	l.Get(Pay(l.landlord.Client, l.schedule, "1")).Has(`{"heldBy": "LANDLORD"}`)
}

func TestAPaymentKeepsItsSplitWhateverIsRecordedOrVoidedLater(t *testing.T) {
	l := startLet(t, "").withPlatformsLine()
	split := Pay(l.SetClock("2027-01-25"), l.schedule, "100")
	const asRecorded = `{"heldBy": null, "heldByLandlord": "60.00"}`
	earlier := l.Post(l.schedule+"/payments", `{"amount": "40", "payee": "PLATFORM", "receivedOn": "2027-01-18"}`).Created().Location()
	l.Get(split).Has(asRecorded)
	expectLandlord(l.Client, l.landlord, "2027-01", "40.00 60.00 200.00")
	void(l.Client, entryOf(l.Client, earlier)).OK()
	l.Get(split).Has(asRecorded)
	expectLandlord(l.Client, l.landlord, "2027-01", "0.00 60.00 240.00")

	// The landlord's money now pays the platform's line, and only the rest is on the landlord's own.
	direct := Pay(l.Client, l.schedule, "100")
	void(l.Client, entryOf(l.Client, split)).OK()
	l.Get(direct).Has(`{"heldBy": "LANDLORD", "heldByLandlord": "100.00"}`)
	expectLandlord(l.Client, l.landlord, "2027-01", "0.00 60.00 240.00")
}

func TestLinkingAPaymentToABankCreditMakesItThePlatformsUntilItIsUnlinked(t *testing.T) {
	l := startLet(t, flat12)
	p := Pay(l.SetClock("2027-02-01"), l.schedule, "100")
	transaction := bookRow(l.SetClock("2027-03-02"), "2027-02-01,100.00,FLAT-0012")
	matchTo(l.Client, transaction, p).OK()
	l.Get(p).Has(`{"heldBy": "PLATFORM", "heldByLandlord": "0.00"}`)
	expectLandlord(l.Client, l.landlord, "2027-02", "100.00 0.00 200.00")
	expectLandlord(l.Client, l.landlord, "2027-03", "0.00 0.00 200.00")
	l.landlord.ExpectOutOfReach(l.schedule, p)

	l.Post(transaction+"/unmatch", "").OK()
	l.Get(p).Has(`{"heldBy": "LANDLORD", "heldByLandlord": "100.00", "voidedAt": null}`)
	expectLandlord(l.Client, l.landlord, "2027-02", "0.00 100.00 200.00")
	l.landlord.Post(p+"/reversal", "").OK()
}

func TestEachHolderGivesBackOnlyItsOwnBalance(t *testing.T) {
	l := startLet(t, "")
	direct, collected := payHeldBy(l.Client, l.schedule, "LANDLORD", "330"), payHeldBy(l.Client, l.schedule, "PLATFORM", "50")
	l.Get(l.schedule).Has(`{"creditBalance": "80.00"}`)
	for _, holder := range []struct {
		*apitest.Client
		payment, held, tooMuch string
	}{{l.landlord.Client, direct, "30.00", "30.01"}, {l.Client, collected, "50.00", "50.01"}} {
		holder.Post(l.schedule+"/refunds", `{"amount": %q}`, holder.tooMuch).Refused(422, "REFUND_EXCEEDS_CREDIT_BALANCE").At("/amount")
		holder.Post(l.schedule+"/refunds", "").Created().Has(`{"items": [{"paymentId": %q, "amount": %q}]}`, l.Get(holder.payment).ID(), holder.held)
		holder.Post(l.schedule+"/refunds", "").Refused(409, "NOTHING_TO_REFUND")
	}
	l.Get(l.schedule).Has(`{"status": "PAID_OFF", "paid": "300.00", "credited": "0.00", "creditBalance": "0.00"}`)
	expectLandlord(l.Client, l.landlord, "2027-01", "0.00 300.00 0.00")
}

func TestRefundingOneHoldersPaymentLeavesTheOthersMoneyWithThem(t *testing.T) {
	l := startLet(t, "")
	collected := payHeldBy(l.Client, l.schedule, "PLATFORM", "300")
	payHeldBy(l.Client, l.schedule, "LANDLORD", "100")
	l.Post(l.schedule+"/refunds", "").Refused(409, "NOTHING_TO_REFUND")
	refund(l.Client, collected, `"amount": "100"`)
	l.Get(l.schedule).Has(`{"paid": "300.00", "credited": "0.00", "creditBalance": "0.00"}`)
	expectLandlord(l.Client, l.landlord, "2027-01", "200.00 100.00 0.00")
}

func TestALandlordGivesBackWhatItHoldsWhereThePlatformIsOwedToo(t *testing.T) {
	l := startLet(t, "").withPlatformsLine()
	PayTo(l.Client, l.schedule, "PLATFORM", "40")
	Pay(l.landlord.Client, l.schedule, "300")
	credit(l.Client, l.schedule, "25", 3)
	l.Post(l.schedule+"/refunds", "").Refused(409, "NOTHING_TO_REFUND")
	given := l.landlord.Post(l.schedule+"/refunds", "").Created().Lists("items.#.amount", "25.00")
	void(l.landlord.Client, l.schedule+"/entries/"+given.Str("items.0.entryId")).OK().Has(`{"creditBalance": "25.00"}`)
}

func TestALandlordGivesBackItsPartOfASplitPayment(t *testing.T) {
	l := startLet(t, "").withPlatformsLine()
	Pay(l.Client, l.schedule, "350") // 40.00 for the platform, 300.00 of rent, and 10.00 over
	l.landlord.Post(l.schedule+"/refunds", "").Created().Lists("items.#.amount", "10.00")
	l.Get(l.schedule).Has(`{"paid": "340.00", "creditBalance": "0.00"}`)
	expectLandlord(l.Client, l.landlord, "2027-01", "0.00 300.00 0.00")
}

func TestThePlatformGivesBackOnlyItsPartOfASplitPayment(t *testing.T) {
	l := startLet(t, "").withPlatformsLine()
	l.Get(Pay(l.Client, l.schedule, "350")).Has(`{"heldByLandlord": "310.00"}`)
	credit(l.Client, l.schedule, "15", 4)
	l.Post(l.schedule+"/refunds", "").Created().Lists("items.#.amount", "15.00")
	l.Get(l.schedule).Has(`{"status": "PAID_OFF", "creditBalance": "10.00"}`)
}

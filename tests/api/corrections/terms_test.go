package corrections_test

import (
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

func TestAPaymentReferenceIsChangedAndTheOldOneFreed(t *testing.T) {
	c := NewOrg(t, "2027-02-01")
	s, other := ThreeHundred(c, "2027-02-01", flat12), ThreeHundred(c, "2027-02-01", "")
	c.Patch(other, `{"paymentReference": "flat 0012"}`).Refused(409, "PAYMENT_REFERENCE_TAKEN").At("/paymentReference")
	c.Patch(s, `{"paymentReference": "RF001234567890"}`).Is(400).At("/paymentReference")
	c.Patch(s, `{"paymentReference": "FLAT/0012"}`).OK().Has(`{"paymentReference": "FLAT/0012"}`)
	UnchangedBy(c, s, func() *apitest.Response { return c.Patch(s+"?dryRun=true", `{"paymentReference": "FLAT-0021"}`) }).OK()
	c.Patch(s, `{"paymentReference": "FLAT-0021"}`).OK()
	c.Patch(s, `{"title": "Flat 21"}`).OK().Has(`{"paymentReference": "FLAT-0021"}`)
	c.Get(bookRow(c, "2027-02-01,1.00,FLAT-0012")).Has(`{"reason": "NO_REFERENCE"}`)
	c.Patch(other, `{"paymentReference": "FLAT-0012"}`).OK()
	bookRow(c, "2027-02-01,20.00,FLAT-0012")
	bookRow(c, "2027-02-01,30.00,FLAT-0021")
	c.Get("/v1/schedules").Lists("items.#.paid", "30.00", "20.00")

	c.Patch(s, `{"paymentReference": null}`).OK()
	c.Patch(other, `{"paymentReference": null}`).OK()
	ExpectOwnCreditorReferences(t, c)
	c.Get("/v1/events?type=schedule.updated").Lists("items.#", "6")
}

func TestOnlyACustomSchedulesTermsAreCorrectedAndOnlyByTheOrganization(t *testing.T) {
	y := BookYear(t, "")
	stay := PlanStay(y.Org, ReserveSpring(y.Org), ByCard, "")
	for _, s := range []string{y.Schedule, stay.Schedule, SixMonthCard(y.Org).Borrow(60000)} {
		for _, body := range []string{`{"landlordId": "` + y.ID + `"}`, `{"landlordLines": "EXTERNAL"}`, `{"lateFee": {"amount": "5"}}`} {
			y.Org.Patch(s, body).Refused(409, "SCHEDULE_NOT_CUSTOM")
		}
		y.Org.Patch(s, `{"paymentReference": null}`).OK()
	}
	hotels := ThreeHundred(y.Org, "2027-02-01", `, "enterpriseId": "`+stay.Str("enterpriseId")+`"`)
	y.Org.Patch(hotels, `{"landlordId": %q}`, y.ID).Refused(422, "SCHEDULE_HAS_TWO_PARTIES")
	y.Org.Patch(hotels, `{"landlordId": null, "lateFee": {"amount": "5"}}`).OK().Has(`{"enterpriseId": %q}`, stay.Str("enterpriseId"))
	y.Org.NewKey(`{"name": "Desk", "enterpriseId": %q}`, stay.Str("enterpriseId")).Patch(hotels, `{"lateFee": null}`).Refused(403, "OUT_OF_SCOPE")

	l := newLet(y.Org, "")
	l.landlord.Patch(l.schedule, `{"landlordLines": "EXTERNAL"}`).Refused(403, "OUT_OF_SCOPE")
	l.Patch(l.schedule, `{"landlordId": "lld_nobody"}`).Refused(404, "NOT_FOUND")
	l.Patch(l.schedule, `{"landlordId": null, "landlordLines": "TRACKED"}`).Refused(422, "LANDLORD_REQUIRED")
	l.Patch(l.schedule, `{"lateFee": {"percent": "101"}}`).Refused(422, "INVALID_LATE_FEE")
	l.Patch(l.schedule, `{"lateFee": {"amount": "1.001"}}`).Refused(422, "AMOUNT_TOO_PRECISE").At("/lateFee/amount")
}

// startSold has February's rent paid to the landlord and 30.00 collected for it. On 2027-02-10 the let goes to a buyer.
func startSold(t *testing.T) (l let, buyer RentLandlord, direct, collected string) {
	t.Helper()
	l = startLet(t, "")
	l.SetClock("2027-02-01")
	direct, collected = Pay(l.landlord.Client, l.schedule, "100"), PayTo(l.Client, l.schedule, "PLATFORM", "30")
	buyer = NewRentLandlord(l.SetClock("2027-02-10"), "ALLOWED")
	l.Patch(l.schedule, `{"landlordId": %q}`, buyer.ID).OK().Has(`{"landlordId": %q, "landlordLines": "TRACKED", "paid": "130.00"}`, buyer.ID)
	return l, buyer, direct, collected
}

func TestAPaymentStaysWithTheLandlordOfItsDay(t *testing.T) {
	l, buyer, _, _ := startSold(t)
	expectLandlord(l.Client, l.landlord, "2027-01", "0.00 0.00 300.00")
	expectLandlord(l.Client, buyer, "2027-01", "0.00 0.00 0.00")
	expectLandlord(l.Client, l.landlord, "2027-02", "30.00 100.00 0.00")
	expectLandlord(l.Client, buyer, "2027-02", "0.00 0.00 170.00")

	PayReceivedOn(l.SetClock("2027-02-20"), l.schedule, "5", "2027-02-09")
	PayReceivedOn(l.Client, l.schedule, "7", "2027-02-11")
	Pay(buyer.Client, l.schedule, "11")
	expectLandlord(l.Client, l.landlord, "2027-02", "30.00 105.00 0.00")
	expectLandlord(l.Client, buyer, "2027-02", "0.00 18.00 147.00")
	expectActivity(l.Client, "2027-02", `"opening": "300.00", "charged": "0.00", "credited": "0.00", "received": "153.00", "closing": "147.00"`)
	for _, c := range []*apitest.Client{l.Client, l.landlord.Client, buyer.Client} {
		ExpectBooksAgree(c, "2027-01-01", "2027-02-09", "2027-02-19")
		ExpectBooksAgree(c, "2027-01-01", "2027-02-19", "2027-02-20")
	}
}

func TestTheExportNamesTheLandlordThatEachEntryWasMadeUnder(t *testing.T) {
	l, buyer, direct, _ := startSold(t)
	l.Post(direct+"/reversal", "").OK()
	credit(l.Client, l.schedule, "5", 3)
	rows, err := csv.NewReader(strings.NewReader(l.Get("/v1/reports/entries.csv").OK().Body)).ReadAll()
	apitest.Equal(t, "reading", err, nil)
	var landlords []string
	for _, row := range rows[1:] {
		landlords = append(landlords, row[slices.Index(rows[0], "landlordId")])
	}
	seller := l.landlord.ID // of the charge, both payments and the reversal
	apitest.Equal(t, "landlords", landlords, []string{seller, seller, seller, seller, buyer.ID})
}

func TestWhatGoesBackFromAnOldPaymentComesOffTheOldLandlord(t *testing.T) {
	l, buyer, direct, collected := startSold(t)
	l.SetClock("2027-03-02").Post(direct+"/reversal", "").OK()
	refund(l.Client, collected, `"amount": "10", "effect": "REOPEN"`)
	expectLandlord(l.Client, l.landlord, "2027-02", "30.00 100.00 0.00")
	expectLandlord(l.Client, l.landlord, "2027-03", "-10.00 -100.00 0.00")
	expectLandlord(l.Client, buyer, "2027-03", "0.00 0.00 280.00")
	voidLast(l.Client, l.schedule, "REVERSAL").OK()
	expectLandlord(l.Client, l.landlord, "2027-03", "-10.00 0.00 0.00")
	expectLandlord(l.Client, buyer, "2027-03", "0.00 0.00 180.00")
}

func TestNeitherLandlordsKeyMovesTheOthersMoney(t *testing.T) {
	l, buyer, direct, _ := startSold(t)
	entry := entryOf(l.Client, direct)
	l.landlord.Get(l.schedule).Refused(403, "OUT_OF_SCOPE")
	l.landlord.Get("/v1/schedules").Lists("items.#", "0")
	l.landlord.Post(l.schedule+"/payments", `{"amount": "1"}`).Refused(403, "OUT_OF_SCOPE")
	expectLandlord(l.landlord.Client, l.landlord, "2027-02", "30.00 100.00 0.00")
	inMonth(buyer.Client, "landlords", "2027-02").Lists("items.#.landlordId", buyer.ID)
	for _, landlord := range []RentLandlord{l.landlord, buyer} {
		landlord.ExpectOutOfReach(l.schedule, direct)
		void(landlord.Client, entry).Refused(403, "OUT_OF_SCOPE")
	}
	buyer.Post(l.schedule+"/payments", `{"amount": "1", "receivedOn": "2027-02-09"}`).Refused(403, "OUT_OF_SCOPE")
	void(buyer.Client, entryOf(buyer.Client, Pay(buyer.Client, l.schedule, "1"))).OK()
}

func TestANewLandlordGivesBackNothingThatTheOldOneHolds(t *testing.T) {
	l := startLet(t, "")
	Pay(l.Client, l.schedule, "330")
	buyer := NewRentLandlord(l.SetClock("2027-02-10"), "ALLOWED")
	l.Patch(l.schedule, `{"landlordId": %q}`, buyer.ID).OK()
	buyer.Post(l.schedule+"/refunds", "").Refused(409, "NOTHING_TO_REFUND")
	Pay(buyer.Client, l.schedule, "20")
	buyer.Post(l.schedule+"/refunds", "").Created().Lists("items.#.amount", "20.00")
}

func TestAFirstLandlordTakesOverTheLinesAndCanBeRemovedUntilItHasMoney(t *testing.T) {
	c, s := ScheduleWithALateFee(t)
	landlord := NewRentLandlord(c, "ALLOWED")
	UnchangedBy(c, s, func() *apitest.Response { return c.Patch(s+"?dryRun=true", `{"landlordId": %q}`, landlord.ID) }).OK()
	c.Patch(s, `{"landlordId": %q}`, landlord.ID).OK().Has(`{"landlordLines": "TRACKED", "total": "315.00"}`).
		Lists("lines.#.payee", "LANDLORD", "PLATFORM", "LANDLORD", "LANDLORD")
	UnchangedBy(c, s, func() *apitest.Response { return c.Patch(s, `{"landlordId": %q}`, landlord.ID) }).OK()
	p := Pay(landlord.Client, s, "60")
	expectLandlord(c, landlord, "2027-01", "0.00 0.00 0.00")
	expectLandlord(c, landlord, "2027-02", "0.00 60.00 240.00")

	c.Patch(s, `{"landlordId": null}`).Refused(409, "LANDLORD_HAS_MONEY").At("/landlordId")
	void(c, entryOf(c, p)).OK()
	c.Patch(s, `{"landlordId": null}`).OK().Has(`{"landlordId": null}`).Lists("lines.#.payee", Repeat(4, "PLATFORM")...)
	expectLandlord(c, landlord, "2027-02", "0.00 0.00 0.00")
	expectActivity(c, "2027-02", `"charged": "0.00", "lateFees": "15.00", "credited": "0.00", "closing": "315.00"`)
	ExpectFees(c.SetClock("2027-02-28"), s, "2027-02-05")
}

func TestMoneyFromBeforeTheFirstLandlordIsNotThatLandlords(t *testing.T) {
	c, s := StartPlain(t)
	early := Pay(c.SetClock("2027-02-01"), s, "100")
	landlord := NewRentLandlord(c.SetClock("2027-02-10"), "ALLOWED")
	c.Patch(s, `{"landlordId": %q}`, landlord.ID).OK()
	c.Get(PayReceivedOn(c, s, "10", "2027-02-09")).Has(`{"heldBy": "PLATFORM"}`)
	c.Post(s+"/payments", `{"amount": "1", "heldBy": "LANDLORD", "receivedOn": "2027-02-09"}`).Refused(422, "LANDLORD_REQUIRED")
	expectLandlord(c, landlord, "2027-02", "0.00 0.00 190.00")
	c.Post(early+"/reversal", "").OK()
	expectLandlord(c, landlord, "2027-02", "0.00 0.00 290.00")
}

func TestALandlordThatWasNamedByMistakeCanBeRemovedAgain(t *testing.T) {
	c, s := StartPlain(t)
	Pay(c.SetClock("2027-02-01"), s, "100")
	landlord := NewRentLandlord(c.SetClock("2027-02-10"), "ALLOWED")
	c.Patch(s, `{"landlordId": %q}`, landlord.ID).OK()
	c.Patch(s, `{"landlordId": null}`).OK().Has(`{"paid": "100.00"}`)
	expectLandlord(c, landlord, "2027-02", "0.00 0.00 0.00")
}

func TestLinesThatBecomeTrackedAreOwedFromTodayAndFineNobodyForThePast(t *testing.T) {
	l := startLet(t, `, "landlordLines": "EXTERNAL"`+LateFee)
	l.SetClock("2027-02-10").Patch(l.schedule, `{"landlordLines": "TRACKED"}`).OK().Has(`{"overdue": "100.00", "outstanding": "300.00"}`)
	ReceivablesOn(l.Client, "2027-02-09").Has(`{"items": []}`)
	ReceivablesOn(l.Client, "2027-02-10").Has(`{"items": [{"total": "300.00"}]}`)
	Pay(l.Client, l.schedule, "100")
	ExpectFees(l.SetClock("2027-03-05"), l.schedule, "2027-03-05")

	l.Patch(l.schedule, `{"landlordLines": "EXTERNAL"}`).OK().Has(`{"overdue": "0.00"}`)
	ExpectFees(l.SetClock("2027-04-20"), l.schedule, "2027-03-05")
	ExpectBooksAgree(l.Client, "2027-01-01", "2027-02-28", "2027-04-20")
}

func TestALateFeeAppliesToDueDatesAfterToday(t *testing.T) {
	c, raised := StartPlain(t)
	removed, added := ThreeHundred(c, "2027-02-01", LateFee), ThreeHundred(c, "2027-02-01", "")
	const higher = `{"lateFee": {"amount": "25", "graceDays": 1}}`
	c.SetClock("2027-02-01").Patch(raised, higher).OK().Has(`{"lateFee": {"amount": "25.00", "graceDays": 1}}`)
	c.Patch(added, higher).OK()
	c.Patch(removed, `{"lateFee": null}`).OK().Has(`{"lateFee": null}`)
	c.SetClock("2027-03-20")
	ExpectFees(c, raised, "2027-02-05", "2027-03-03").Has(`{"outstanding": "340.00"}`)
	ExpectFees(c, added, "2027-03-03").Has(`{"outstanding": "325.00"}`)
	ExpectFees(c, removed, "2027-02-05").Has(`{"outstanding": "315.00"}`)

	PayReceivedOn(c, raised, "100", "2027-02-04")
	ExpectFees(c, raised, "2027-03-03")
	PayReceivedOn(c, removed, "100", "2027-02-04")
	ExpectFees(c, removed)
}

func TestAPayerWithASavedMethodIsToldOfANewLateFee(t *testing.T) {
	o := NewMailedOrg(t)
	s := o.Owing("")
	StartCollecting(o.Client, s, "SUCCEED")
	o.Take()
	o.Patch(s, `{"lateFee": {"amount": "25", "graceDays": 1}}`).OK()
	o.ExpectOne("late fee", "£25.00")
	o.Patch(s, `{"lateFee": null}`).OK()
	o.ExpectCount(0)
}

func TestAPayerIsToldWhenTheSavedMethodStopsPayingTheRent(t *testing.T) {
	o := NewMailedOrg(t)
	landlord := NewRentLandlord(o.Client, "ALLOWED").ID
	tracked, collected := o.Owing(""), o.Owing("")
	StartCollecting(o.Client, tracked, "SUCCEED")
	StartCollecting(o.Client, collected, "SUCCEED")
	o.Take()
	o.Patch(tracked, `{"landlordId": %q}`, landlord).OK()
	o.ExpectOne("no longer taken automatically")
	o.Patch(collected, `{"landlordId": %q, "landlordLines": "COLLECTED"}`, landlord).OK()
	o.ExpectCount(0)
}

func TestLinesBecomeCollectedOnlyWithNotice(t *testing.T) {
	o := NewMailedOrg(t)
	var lets []let
	for range 3 {
		l := newLet(o.Client, WithPayer).withPlatformsLine()
		StartCollecting(o.Client, l.schedule, "SUCCEED")
		lets = append(lets, l)
	}
	const collected = `{"landlordLines": "COLLECTED" %s}`
	o.SetClock("2027-01-22")
	o.Take()
	o.Patch(lets[0].schedule, collected, "").OK()
	o.ExpectOne("we will charge £100.00 on 1 Feb 2027")
	o.SetClock("2027-01-23")
	for _, body := range []string{`{"landlordLines": "COLLECTED"}`, `{"landlordId": null}`} {
		UnchangedBy(o.Client, lets[1].schedule, func() *apitest.Response { return o.Patch(lets[1].schedule, body) }).Refused(422, "NOTICE_TOO_SHORT")
	}
	o.Patch(lets[2].schedule, collected, PayerAgreed).OK()
	o.ExpectOne("we will charge £100.00 on 1 Feb 2027")
	o.SetClock("2027-02-01").Get("/v1/schedules").Lists("items.#.paid", "140.00", "40.00", "140.00")

	o.SetClock("2027-02-10").Patch(lets[1].schedule, collected, "").Refused(422, "NOTICE_TOO_SHORT")
	o.Patch(lets[0].schedule, `{"landlordLines": "TRACKED"}`).OK().Has(`{"nextCollectionDate": null}`)
	o.SetClock("2027-02-19").Get(lets[1].schedule).Has(`{"paid": "40.00"}`)
	o.SetClock("2027-03-01").Get(lets[0].schedule).Has(`{"paid": "140.00"}`)
}

package corrections_test

import (
	"path"
	"strings"
	"testing"

	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

// A mistake is a request that makes an entry. PAYMENT in its path is February's rent.
type mistake struct{ entryType, path, body string }

var mistakes = map[string]mistake{
	"a payment":                       {"PAYMENT", "/payments", `{"amount": "70"}`},
	"a payment that overpays":         {"PAYMENT", "/payments", `{"amount": "700", "heldBy": "PLATFORM"}`},
	"a backdated payment":             {"PAYMENT", "/payments", `{"amount": "70", "receivedOn": "2027-01-16", "allocation": "SPREAD"}`},
	"a refund that forgives":          {"REFUND", "PAYMENT/refunds", `{"amount": "30"}`},
	"a refund that reopens":           {"REFUND", "PAYMENT/refunds", `{"amount": "30", "effect": "REOPEN"}`},
	"a reversal":                      {"REVERSAL", "PAYMENT/reversal", ""},
	"a credit":                        {"CREDIT", "/credits", `{"amount": "130", "reason": "r"}`},
	"a credit that frees money":       {"CREDIT", "/credits", `{"amount": "60", "lineNumber": 1, "reason": "r"}`},
	"a cancellation":                  {"CANCELLATION", "/cancel", ""},
	"a cancellation that frees money": {"CANCELLATION", "/cancel", `{"creditPaid": true}`},
	"a write-off":                     {"WRITE_OFF", "/write-off", ""},
}

func TestAVoidLeavesEveryReportAsInATwinThatMadeNoMistake(t *testing.T) {
	t.Parallel()
	for name, m := range mistakes {
		t.Run(name, func(t *testing.T) {
			a, b := twins(t)
			mistaken, right := newLet(a, LateFee).withPlatformsLine(), newLet(b, LateFee).withPlatformsLine()
			var entry string
			for _, l := range []let{mistaken, right} {
				PayTo(l.Client, l.schedule, "PLATFORM", "40")
				rent := Pay(l.SetClock("2027-02-01"), l.schedule, "100")
				if l.SetClock("2027-02-10"); l == mistaken {
					target := l.schedule + m.path
					if rest, isOnPayment := strings.CutPrefix(m.path, "PAYMENT"); isOnPayment {
						target = rent + rest
					}
					l.Post(target, m.body)
					entry = lastEntry(l.Client, l.schedule, m.entryType)
				}
				PayTo(l.SetClock("2027-02-20"), l.schedule, "PLATFORM", "50")
				l.SetClock("2027-02-25")
			}
			const figures = `{status,paid,outstanding,overdue,creditBalance,payoffAmount}`
			void(a, entry).OK().Has(`{"status": "OPEN", "paid": "190.00", "outstanding": "150.00", "creditBalance": "0.00"}`)
			for _, day := range []string{"2027-02-26", "2027-03-20"} {
				expectSameReports(a.SetClock(day), b.SetClock(day))
				a.Get(mistaken.schedule).Has(b.Get(right.schedule).Str(figures))
				apitest.Equal(t, "standing", ReadStanding(a, mistaken.schedule), ReadStanding(b, right.schedule))
			}
			if m.entryType != "WRITE_OFF" { // its VOID entry also carries what was recovered on later days
				_, got := exportedSums(a)
				_, want := exportedSums(b)
				apitest.Equal(t, "the export, day by day", got, want)
			}
		})
	}
}

func TestThePayersPageShowsNothingOfAVoidedMistake(t *testing.T) {
	a, b := twins(t)
	a.SetClock("2027-02-10")
	b.SetClock("2027-02-10")
	right := ThreeHundred(b, "2027-02-01", "")
	Pay(b, right, "100")
	want := pageText(b, right)
	for name, m := range mistakes {
		s := ThreeHundred(a, "2027-02-01", "")
		rent := Pay(a, s, "100")
		a.Post(strings.Replace(s+m.path, s+"PAYMENT", rent, 1), m.body)
		voidLast(a, s, m.entryType).OK()
		apitest.Equal(t, "the page after "+name, pageText(a, s), want)
	}
}

func TestAMistypedPaymentIsPutRightWithNoBounce(t *testing.T) {
	c, s := StartPlain(t)
	wrong := c.SetClock("2027-02-01").Post(s+"/payments", `{"amount": "70", "reference": "chq-1"}`).Created().Location()
	ExpectFees(c.SetClock("2027-02-10"), s, "2027-02-05")
	const right = `{"amount": "100", "reference": "chq-1", "receivedOn": "2027-02-01"}`
	c.Post(s+"/payments", right).Refused(409, "PAYMENT_REFERENCE_EXISTS")
	void(c, entryOf(c, wrong)).OK()
	c.Post(s+"/payments", right).Created()
	c.Post(s+"/payments", right).Refused(409, "PAYMENT_REFERENCE_EXISTS")

	ExpectFees(c.SetClock("2027-02-28"), s).Has(`{"paid": "100.00", "outstanding": "200.00"}`)
	expectActivity(c, "2027-02", `"received": "100.00", "reversed": "0.00", "lateFees": "0.00", "credited": "0.00", "closing": "200.00"`)
	for _, phrase := range []string{"reversed", "70.00", "Mistyped"} {
		ExpectUnsaid(t, phrase, pageText(c, s))
	}
}

func TestAFeeThatWasNeverEarnedIsInNoMonthsReport(t *testing.T) {
	c, s := StartPlain(t)
	expectActivity(c.SetClock("2027-03-01"), "2027-02", `"lateFees": "15.00", "closing": "315.00"`)
	PayReceivedOn(c, s, "100", "2027-02-01")
	expectActivity(c, "2027-02", `"lateFees": "0.00", "credited": "0.00", "received": "100.00", "closing": "200.00"`)
	expectActivity(c, "2027-03", `"opening": "200.00", "lateFees": "0.00", "credited": "0.00", "closing": "200.00"`)
	ReceivablesOn(c, "2027-02-10").Has(`{"items": [{"total": "200.00", "overdue1To30": "0.00"}]}`)
}

func TestAVoidIsAnEntryAndAnEventThatNameTheMistake(t *testing.T) {
	c, s := StartPlain(t)
	p := Pay(c, s, "300")
	entry := entryOf(c, p)
	before, events := c.Get(entry).OK().Has(`{"type": "PAYMENT", "voids": null, "voidedAt": null}`), len(c.EventTypes())
	void(c.SetClock("2027-01-20"), entry).OK().Has(c.Get(s).Body)

	const now = `{"voidedAt": "2027-01-20T12:00:00Z"}`
	c.Get(p).Has(now).Has(`{"amount": "300.00", "reversed": "0.00", "refunded": "0.00"}`)
	c.Get(entry).Has(now).Has(before.Str("{id,type,amount,lines,creditBalanceChange,createdAt,effectiveOn}"))
	c.Get(lastEntry(c, s, "VOID")).Has(`{"voids": %q, "reason": "Mistyped", "amount": "300.00", "effectiveOn": "2027-01-15", "voidedAt": null}`, before.ID()).
		Lists("lines.#.paidChange", Repeat(3, "-100.00")...)
	apitest.Equal(t, "events", c.EventTypes()[events:], []string{"schedule.entry_voided", "schedule.reopened"})
	c.Get("/v1/events?type=schedule.entry_voided").Has(`{"items": [{"data": {"scheduleId": %q, "entryId": %q, "amount": "300.00",
		"status": "OPEN", "outstanding": "300.00"}}]}`, path.Base(s), before.ID())
}

func TestWhatIsVoidIsListedOnlyOnRequest(t *testing.T) {
	c, s := StartPlain(t)
	kept, wrong := Pay(c, s, "100"), Pay(c, s, "70")
	refund(c, kept, `"amount": "1", "effect": "REOPEN"`)
	credit(c, s, "2", 3)
	for _, resource := range []string{wrong, refund(c, kept, `"amount": "3", "effect": "REOPEN"`), credit(c, s, "4", 3)} {
		c.Get(resource).Has(`{"voidedAt": null}`)
		void(c, entryOf(c, resource)).OK()
		c.Get(resource).OK().Has(`{"voidedAt": "2027-01-15T12:00:00Z"}`)
	}
	for list, amounts := range map[string][]string{
		s + "/payments": {"100.00", "70.00"}, "/v1/payments": {"100.00", "70.00"},
		kept + "/refunds": {"1.00", "3.00"}, "/v1/refunds": {"1.00", "3.00"}, s + "/credits": {"2.00", "4.00"},
	} {
		c.Get(list).OK().Lists("items.#.amount", amounts[0])
		c.Get(list+"?includeVoided=false").OK().Lists("items.#.amount", amounts[0])
		c.Get(list+"?includeVoided=true").OK().Lists("items.#.amount", amounts...).Lists("items.#.voidedAt", "", "2027-01-15T12:00:00Z")
	}
	c.Get(kept).Has(`{"refunded": "1.00"}`)
	c.Get(s).Has(`{"paid": "99.00", "credited": "2.00"}`)
}

func TestADryRunOfAVoidAnswersAlikeAndChangesNothing(t *testing.T) {
	c, s := StartPlain(t)
	p := Pay(c, s, "170")
	entry := entryOf(c, p)
	rehearsed := UnchangedBy(c, s, func() *apitest.Response { return c.Post(entry+"/void?dryRun=true", mistyped) }, p).OK()
	void(c, entry).OK().Has(rehearsed.Body).Has(`{"paid": "0.00"}`)
	c.Post(entry+"/void?dryRun=true", mistyped).Refused(409, "ENTRY_NOT_VOIDABLE")
}

func TestAnEntryIsVoidedOnceWhenRequestsRace(t *testing.T) {
	c, s := StartPlain(t)
	first, second, once := entryOf(c, Pay(c, s, "70")), entryOf(c, Pay(c, s, "20")), c.With("Idempotency-Key", "k")
	Pay(c, s, "100")
	answers := apitest.Race(6, func(int) *apitest.Response { return void(c, first) })
	apitest.Equal(t, "with no key", apitest.Outcomes(answers), map[string]int{"200": 1, "ENTRY_NOT_VOIDABLE": 5})
	answers = apitest.Race(6, func(int) *apitest.Response { return void(once, second) })
	apitest.Equal(t, "with one key", apitest.Outcomes(answers), map[string]int{"200": 6})
	void(once, first).Refused(422, "IDEMPOTENCY_KEY_REUSED")
	c.Get(s).Has(`{"paid": "100.00"}`)
	c.Get("/v1/events?type=schedule.entry_voided").Lists("items.#.data.amount", "70.00", "20.00")
}

func TestAVoidRacingARefundLetsOnlyOneThrough(t *testing.T) {
	c := NewOrg(t, "2027-02-01")
	for range 4 {
		p := Pay(c, ThreeHundred(c, "2027-02-01", ""), "100")
		entry := entryOf(c, p)
		answers := apitest.Race(2, func(i int) *apitest.Response {
			if i == 0 {
				return void(c, entry)
			}
			return c.Post(p+"/refunds", `{"amount": "10"}`)
		})
		if answers[0].Status == 200 {
			answers[1].Refused(409, "ALREADY_VOID")
		} else {
			answers[0].Refused(409, "ENTRY_NOT_VOIDABLE")
			answers[1].Created()
		}
	}
}

func TestAVoidNeedsAReasonAndAnEntryOfThatSchedule(t *testing.T) {
	c, s := StartPlain(t)
	entry := entryOf(c, Pay(c, s, "70"))
	c.Post(entry+"/void", `{}`).Is(400).At("/reason")
	c.Post(entry+"/void", `{"reason": ""}`).Is(400).At("/reason")
	void(c, s+"/entries/nothing").Refused(404, "NOT_FOUND")
	void(c, ThreeHundred(c, "2027-02-01", "")+"/entries/"+path.Base(entry)).Refused(404, "NOT_FOUND")
	c.Get(s).Has(`{"paid": "70.00"}`)
}

func TestNothingMoreIsDoneWithWhatIsVoid(t *testing.T) {
	c, s := StartPlain(t)
	p := Pay(c.SetClock("2027-02-01"), s, "100")
	r := refund(c, p, `"amount": "10"`)
	void(c, entryOf(c, r)).OK()
	void(c, entryOf(c, p)).OK()
	c.Post(p+"/refunds", `{"amount": "10"}`).Refused(409, "ALREADY_VOID")
	c.Post(p+"/reversal", "").Refused(409, "ALREADY_VOID")
	c.Patch(r, `{"effect": "REOPEN"}`).Refused(409, "ALREADY_VOID")
	matchTo(c, bookRow(c, "2027-02-01,100.00,Rent"), p).Refused(422, "MATCH_DOES_NOT_FIT")
	matchTo(c, bookRow(c, "2027-02-01,-100.00,Unpaid "+c.Get(s).Str("paymentReference")), p).Refused(409, "ALREADY_VOID")
	expectNotVoidable(c, entryOf(c, p), "void already")
	expectNotVoidable(c, entryOf(c, r), "void already")
}

func TestAPaymentIsVoidedOnlyAfterWhatWentBackFromIt(t *testing.T) {
	c, s := StartPlain(t)
	p := Pay(c.SetClock("2027-02-01"), s, "100")
	refunded := entryOf(c, refund(c, p, `"amount": "10"`))
	c.Post(p+"/reversal", "").OK()
	expectNotVoidable(c, entryOf(c, p), "REFUND", path.Base(refunded))
	void(c, refunded).OK().Has(`{"paid": "10.00", "credited": "0.00"}`)
	expectNotVoidable(c, entryOf(c, p), "REVERSAL")
	voidLast(c, s, "REVERSAL").OK().Has(`{"paid": "100.00"}`)
	c.Get(p).Has(`{"refunded": "0.00", "reversed": "0.00"}`)
	void(c, entryOf(c, p)).OK().Has(`{"paid": "0.00", "outstanding": "300.00"}`)
}

func TestOtherTypesOfEntryAreNotVoidable(t *testing.T) {
	c, s := ScheduleWithALateFee(t)
	PayReceivedOn(c, s, "320", "2027-02-01")
	Amend(c, s, AddLine("2027-05-01", "50")).OK()
	c.Post(s+"/reschedule", `{"firstDueDate": "2027-06-01", "count": 2, %s}`, Monthly).OK()
	void(c, entryOf(c, Pay(c, s, "1"))).OK()
	c.Patch(refund(c, firstPayment(c, s), `"amount": "5", "effect": "CREDIT"`), `{"effect": "REOPEN"}`).OK()
	for _, entryType := range []string{"LATE_FEE", "LATE_FEE_CREDIT", "AMENDMENT", "CREDIT_BALANCE_APPLIED", "RESCHEDULE", "VOID", "REALLOCATION"} {
		expectNotVoidable(c, lastEntry(c, s, entryType), entryType)
	}
	agreement := SixMonthCard(c).Borrow(60000)
	c.Post(Pay(c, agreement, "610")+"/reversal", "").OK()
	for _, entryType := range []string{"FEE_WAIVER", "FEE_REINSTATEMENT"} {
		expectNotVoidable(c, lastEntry(c, agreement, entryType), entryType)
	}
}

func TestVoidingACancellationOwesAgainWhatABounceLaterAddedToIt(t *testing.T) {
	c, s := StartPlain(t)
	p := Pay(c, s, "100")
	c.Post(s+"/cancel", "").OK()
	decided := lastEntry(c, s, "CANCELLATION")
	c.Post(p+"/reversal", "").OK()
	expectNotVoidable(c, lastEntry(c, s, "CANCELLATION"), "follows from")
	void(c, decided).OK().Has(`{"status": "OPEN", "credited": "0.00", "outstanding": "300.00"}`)
	c.Post(s+"/write-off", "").OK().Has(`{"status": "WRITTEN_OFF", "credited": "300.00"}`)
	expectActivity(c, "2027-01", `"credited": "0.00", "writtenOff": "300.00", "closing": "0.00"`)
}

func TestEntriesThatCorrectAWriteOffCountOnItsDay(t *testing.T) {
	c, s := StartPlain(t)
	mistake := Pay(c.SetClock("2027-02-01"), s, "100")
	c.SetClock("2027-02-20").Post(s+"/write-off", "").OK()
	void(c.SetClock("2027-04-10"), entryOf(c, mistake)).OK()
	c.Get(s+"/entries?type=WRITE_OFF").Lists("items.#.effectiveOn", "2027-02-20", "2027-02-20")
	PayReceivedOn(c, s, "70", "2027-01-20")
	c.Get(s + "/entries?type=REALLOCATION").Has(`{"items": [{"effectiveOn": "2027-02-20", "amount": "70.00"}]}`)
}

func TestVoidingARecoveryWritesItOffAgain(t *testing.T) {
	c, s := StartPlain(t)
	c.Post(s+"/write-off", "").OK()
	recovered := Pay(c.SetClock("2027-02-10"), s, "120")
	void(c.SetClock("2027-03-10"), entryOf(c, recovered)).OK().Has(`{"status": "WRITTEN_OFF", "paid": "0.00", "credited": "300.00"}`)
	expectActivity(c, "2027-01", `"writtenOff": "300.00"`)
	apitest.Equal(t, "written off since", Figure(PeriodReport(c, "activity", "2027-02-01", "2027-03-10").JSON("items.0"), "writtenOff"), 0)
}

func TestVoidingACreditWhoseMoneyWasRefundedOwesItAgain(t *testing.T) {
	c, s := StartPlain(t)
	Pay(c, s, "300")
	given := credit(c, s, "40", 3)
	c.Post(s+"/refunds", "").Created()
	void(c, entryOf(c, given)).OK().Has(`{"status": "OPEN", "paid": "260.00", "credited": "0.00", "outstanding": "40.00"}`)
}

func TestAVoidAfterARescheduleLosesNoDebt(t *testing.T) {
	c, s := StartPlain(t)
	p, given := Pay(c, s, "70"), credit(c, s, "30", 3)
	c.SetClock("2027-01-20").Post(s+"/reschedule", `{"firstDueDate": "2027-06-01", "count": 2, %s}`, Monthly).OK()
	void(c, entryOf(c, p)).OK().Has(`{"total": "300.00", "paid": "0.00", "outstanding": "270.00"}`)
	void(c, entryOf(c, given)).OK().Has(`{"total": "300.00", "credited": "0.00", "outstanding": "300.00"}`)
}

func TestALandlordsKeyVoidsOnlyWhatAKeyOfThatLandlordRecorded(t *testing.T) {
	l := startLet(t, "")
	colleague := l.NewKey(`{"name": "Colleague", "landlordId": %q}`, l.landlord.ID)
	own, platforms := Pay(l.landlord.Client, l.schedule, "70"), PayTo(l.Client, l.schedule, "LANDLORD", "20")
	for _, entry := range []string{entryOf(l.Client, platforms), entryOf(l.Client, credit(l.Client, l.schedule, "5", 3)), lastEntry(l.Client, l.schedule, "CHARGE")} {
		UnchangedBy(l.Client, l.schedule, func() *apitest.Response { return void(colleague, entry) }).Refused(403, "OUT_OF_SCOPE")
	}
	void(NewRentLandlord(l.Client, "ALLOWED").Client, entryOf(l.Client, own)).Refused(403, "OUT_OF_SCOPE")
	void(l.NewKey(`{"name": "Reader", "readOnly": true}`), entryOf(l.Client, own)).Is(403)

	void(colleague, entryOf(colleague, credit(l.landlord.Client, l.schedule, "9", 2))).OK()
	void(colleague, entryOf(colleague, refund(l.landlord.Client, own, `"amount": "9", "effect": "REOPEN"`))).OK()
	void(colleague, entryOf(colleague, own)).OK().Has(`{"paid": "20.00", "credited": "5.00"}`)
	l.landlord.Post(l.schedule+"/write-off", "").OK()
	voidLast(colleague, l.schedule, "WRITE_OFF").OK().Has(`{"status": "OPEN", "outstanding": "275.00"}`)

	void(l.Client, entryOf(l.Client, Pay(l.landlord.Client, l.schedule, "1"))).OK()
	colleague.Get(lastEntry(colleague, l.schedule, "VOID")).Has(`{"reason": null}`)
}

func TestALandlordsKeyVoidsItsPaymentOnABookingThatOwesThePlatformToo(t *testing.T) {
	l := StartRent(t)
	s := l.BookQuarterly("TRACKED")
	PayTo(l.Org, s, "PLATFORM", "740")
	before := PlatformsSide(l.Org, s)
	void(l.Client, entryOf(l.Client, Pay(l.Client, s, "1665"))).OK().Has(`{"paid": "740.00"}`)
	apitest.Equal(t, "the platform's side", PlatformsSide(l.Org, s), before)
}

func TestAnotherOrganizationVoidsNothing(t *testing.T) {
	c, other := twins(t)
	void(other, entryOf(c, Pay(c, ThreeHundred(c, "2027-02-01", ""), "70"))).Refused(404, "NOT_FOUND")
}

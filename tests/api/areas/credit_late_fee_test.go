package areas_test

import (
	"fmt"
	"testing"

	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

// finedAccount is a card account whose agreements run for three months, and have five days' grace.
type finedAccount struct {
	CreditCard
	account    string
	agreements []string
}

// startFined makes, on 2027-01-04, an agreement for each pair of a purchase and a late fee, in dollars.
func startFined(t *testing.T, pairs ...int) *finedAccount {
	t.Helper()
	card := CreditProgramme(NewOrg(t, "2027-01-04"))
	a := &finedAccount{CreditCard: card, account: card.Account("")}
	for i := 0; i < len(pairs); i += 2 {
		a.borrow(pairs[i], pairs[i+1])
	}
	return a
}

func (a *finedAccount) borrow(purchase, lateFee int) {
	a.T.Helper()
	const fee = `{"feeActivityType": "LATE_PAYMENT_FEE", "graceDays": 5, "feeAmount": {"feeAmount": %s}}`
	plan := a.Plan(3, a.WithFees(fmt.Sprintf(fee, CreditUSD(100*lateFee))))
	a.agreements = append(a.agreements, "/v1/schedules/"+a.Agree(plan, a.Purchase(a.account, 100*purchase, ""), "").Created().Str("scheduleId"))
}

// fees returns the dollars of late fees that stand on each agreement, and their sum.
func (a *finedAccount) fees() (each []int64, sum int64) {
	a.T.Helper()
	for _, s := range a.agreements {
		var cents int64
		for _, line := range a.Get(s).OK().JSON(`lines.#(kind=="LATE_FEE")#`).Array() {
			cents += Pence(line.Get("amount")) - Pence(line.Get("credited"))
		}
		each, sum = append(each, cents/100), sum+cents/100
	}
	return each, sum
}

func (a *finedAccount) expectFees(day string, want ...int64) {
	a.T.Helper()
	a.SetClock(day)
	each, _ := a.fees()
	apitest.Equal(a.T, "late fees on "+day, each, want)
}

func (a *finedAccount) expectFeesInAll(day string, want int64) {
	a.T.Helper()
	a.SetClock(day)
	_, sum := a.fees()
	apitest.Equal(a.T, "the account's late fees on "+day, sum, want)
}

func TestAnAccountEarnsOneLateFeeForADueDate(t *testing.T) {
	a := startFined(t, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30)
	a.expectFeesInAll("2027-02-09", 0)
	a.expectFeesInAll("2027-02-10", 30)
	a.expectFeesInAll("2027-03-10", 60)
	a.Get("/v1/events?type=schedule.late_fee_charged").Lists("items.#.data.amount", "30.00", "30.00")
}

func TestAnAccountsLateFeeIsTheLargestOfThoseMissed(t *testing.T) {
	a := startFined(t, 300, 10, 300, 35, 300, 20)
	a.expectFees("2027-02-10", 0, 35, 0)
	Pay(a.Client, a.agreements[1], "235")
	a.expectFees("2027-03-10", 0, 35, 20)
}

func TestAnAccountsLateFeeIsNoMoreThanWasDueThatDay(t *testing.T) {
	a := startFined(t, 30, 30, 36, 5)
	a.expectFees("2027-02-10", 22, 0)
}

func TestOtherAccountsAndOtherDatesEarnTheirOwnFees(t *testing.T) {
	a := startFined(t, 300, 30)
	other := &finedAccount{CreditCard: a.CreditCard, account: a.Account("")}
	other.borrow(300, 20)
	a.SetClock("2027-01-05")
	a.borrow(300, 10)
	a.expectFees("2027-02-11", 30, 10)
	other.expectFees("2027-02-11", 20)
}

func TestTheFeeMovesToTheAgreementThatWasNotPaidInTime(t *testing.T) {
	a := startFined(t, 300, 30, 300, 20)
	a.expectFees("2027-02-20", 30, 0)
	PayReceivedOn(a.Client, a.agreements[0], "100", "2027-02-09")
	a.expectFees("2027-02-20", 0, 20)
	PeriodReport(a.Client, "activity", "2027-02-01", "2027-02-19").Has(`{"items": [{"lateFees": "20.00", "credited": "0.00"}]}`)
	second := PayReceivedOn(a.Client, a.agreements[1], "100", "2027-02-09")
	a.expectFees("2027-02-20", 0, 0)
	a.Post(second+"/reversal", "").OK()
	a.expectFees("2027-02-25", 0, 0)
	a.expectFees("2027-02-26", 0, 20)
}

func TestABounceEarnsNoSecondFeeForTheAccountsDate(t *testing.T) {
	a := startFined(t, 300, 20, 300, 20)
	bounces := Pay(a.SetClock("2027-02-04"), a.agreements[0], "100")
	a.expectFees("2027-02-15", 0, 20)
	a.Post(bounces+"/reversal", "").OK()
	a.expectFeesInAll("2027-02-28", 20)
	PeriodReport(a.Client, "activity", "2027-02-01", "2027-02-14").Has(`{"items": [{"lateFees": "20.00"}]}`)
}

func TestAWaivedFeeIsNotChargedAgainOnAnotherAgreement(t *testing.T) {
	a := startFined(t, 300, 30, 300, 20)
	a.SetClock("2027-02-12").Post(a.agreements[0]+"/credits", `{"amount": "30", "lineNumber": 4, "reason": "Goodwill"}`).Created()
	PayReceivedOn(a.Client, a.agreements[1], "1", "2027-02-05")
	a.expectFees("2027-02-12", 0, 0)
	PayReceivedOn(a.Client, a.agreements[0], "100", "2027-02-04")
	a.expectFees("2027-03-03", 0, 0)
}

func TestARepaymentThatIsRecordedLateLiftsTheFeeOnlyIfItCoveredEveryAgreement(t *testing.T) {
	a := startFined(t, 300, 30, 300, 20, 300, 10)
	a.expectFees("2027-02-20", 30, 0, 0)
	a.Repay(a.account, 25000, `, "receivedOn": "2027-02-09"`).Created().Lists("payments.#.amount", "100.00", "100.00", "50.00")
	a.expectFees("2027-02-20", 0, 0, 10)
	a.Repay(a.account, 5000, `, "receivedOn": "2027-02-04"`).Created()
	a.expectFees("2027-03-09", 0, 0, 0)
	a.Get("/v1/schedules").Lists("items.#.outstanding", Repeat(3, "200.00")...)
}

func TestVoidingARepaymentEarnsOneFeeAfterItsGrace(t *testing.T) {
	a := startFined(t, 300, 20, 300, 30)
	a.SetClock("2027-02-04")
	entries := a.Repay(a.account, 20000, "").Created().Strs("payments.#.entryId")
	for i, s := range a.agreements {
		a.SetClock("2027-02-15").Post(s+"/entries/"+entries[i]+"/void", `{"reason": "Wrong account"}`).OK()
	}
	a.expectFees("2027-02-20", 0, 0)
	a.expectFees("2027-02-21", 0, 30)
}

func TestAnAgreementThatIsCollectedLeavesTheFeeToTheOther(t *testing.T) {
	a := startFined(t, 300, 30, 300, 20)
	StartCollecting(a.Client, a.agreements[0], "SUCCEED")
	a.expectFees("2027-03-10", 0, 40)
	a.Get(a.agreements[0]).Has(`{"paid": "200.00"}`)
}

func TestADeclinedCollectionAndAMissedAgreementShareOneFee(t *testing.T) {
	a := startFined(t, 300, 30, 300, 20)
	StartCollecting(a.Client, a.agreements[0], "SUCCEED_THEN_DECLINE")
	a.expectFees("2027-02-28", 30, 0)
}

func TestRacingPaymentsOnOneAccountLeaveOneFee(t *testing.T) {
	a := startFined(t, 300, 30, 300, 25, 300, 20, 300, 15, 300, 10)
	a.SetClock("2027-03-12")
	answers := apitest.Race(4, func(i int) *apitest.Response {
		return a.Post(a.agreements[i]+"/payments", `{"amount": "200", "receivedOn": "2027-02-04"}`)
	})
	apitest.Equal(t, "outcomes", apitest.Outcomes(answers), map[string]int{"201": 4})
	a.expectFees("2027-03-12", 0, 0, 0, 0, 20)
}

func TestAlarmsRacingPaymentsOnOneAccountChargeOneFee(t *testing.T) {
	a := startFined(t, 300, 30, 300, 30, 300, 30, 300, 30)
	a.SetClock("2027-02-09")
	answers := apitest.Race(6, func(i int) *apitest.Response {
		switch i {
		case 4:
			return a.Repay(a.account, 100, "")
		case 5:
			a.SetClock("2027-02-10")
			return a.Repay(a.account, 100, `, "receivedOn": "2027-02-08"`)
		}
		return a.Post(a.agreements[i]+"/payments", `{"amount": "1"}`)
	})
	apitest.Equal(t, "outcomes", apitest.Outcomes(answers), map[string]int{"201": 6})
	a.expectFeesInAll("2027-02-11", 30)
}

func TestAPeriodThatBeginsWithNoPrincipalOwedEarnsNoFee(t *testing.T) {
	h := NewCardholder(NewOrg(t, "2027-01-04"), 6, 1000, 3000, 5)
	const returned = `{"amount": %q, "reason": "Returned"}`
	all, nearlyAll, mistaken := h.Borrow(60000), NewCardholder(h.Client, 6, 1000, 3000, 5).Borrow(60000), SixMonthCard(h.Client).Borrow(60000)
	h.Post(all+"/credits", returned, "600").Created()
	h.Post(nearlyAll+"/credits", returned, "599").Created()
	h.Get(nearlyAll).Has(`{"outstanding": "61.00", "payoffAmount": "11.00"}`)
	entry := h.Post(mistaken+"/credits", returned, "600").Created().Str("entryId")
	h.Post(mistaken+"/entries/"+entry+"/void", `{"reason": "Wrong agreement"}`).OK().Has(`{"outstanding": "660.00", "credited": "0.00"}`)
	ExpectFees(h.SetClock("2027-08-04"), all, "2027-02-10").Has(`{"outstanding": "20.00", "payoffAmount": "20.00"}`)
}

func TestGoodsThatComeBackLaterOweThePeriodsThatHadBegun(t *testing.T) {
	h, s := StartCard(t)
	Pay(h.SetClock("2027-02-04"), s, "110")
	h.SetClock("2027-02-05").Post(s+"/credits", `{"amount": "500", "reason": "Returned"}`).Created()
	h.Get(s).Has(`{"outstanding": "10.00"}`)
	Pay(h.SetClock("2027-03-04"), s, "10")
	ExpectFees(h.SetClock("2027-09-01"), s).Has(`{"status": "PAID_OFF", "paid": "120.00"}`)
}

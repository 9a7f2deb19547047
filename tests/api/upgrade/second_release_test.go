package upgrade_test

import (
	"testing"

	"github.com/tidwall/gjson"

	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

// Unless its name says otherwise, a history here owes 100.00 on the first of February, March and April, with a late fee
// of 15.00 after three days. The agreements owe 100.00 and a fee of 10.00 on each tenth from February to May, with a
// late fee of 7.00.

func expectReportsUnchanged(u Upgraded) {
	u.T.Helper()
	for path, answer := range u.Reports {
		u.Get(path).OK().Has(string(answer))
	}
}

func voidEntryOf(u Upgraded, history, entryType string) *apitest.Response {
	u.T.Helper()
	entries := u.Path(history) + "/entries"
	return u.Post(entries+"/"+u.Get(entries+"?type="+entryType).Str("items.0.id")+"/void", `{"reason": "A mistake"}`).OK()
}

func TestTheUpgradeChangesNoFigureAndNoReportThatTheSecondReleaseGave(t *testing.T) {
	u := UpgradeSecondHistories(t)
	for history, answer := range u.Schedules {
		u.Get(u.Path(history)).Has(string(answer))
	}
	expectReportsUnchanged(u)
}

func TestMoneyThatMovesAfterTheUpgradeLeavesPastReportsAndAddsNoOldFee(t *testing.T) {
	u := UpgradeSecondHistories(t)
	for history, answer := range u.Schedules {
		Pay(u.Client, u.Path(history), "1")
		u.Get(u.Path(history)).Has(`{"total": %q}`, gjson.GetBytes(answer, "total").Str)
	}
	expectReportsUnchanged(u)
	ExpectBooksAgree(u.SetClock("2027-03-21"), "2027-01-01", "2027-03-20", "2027-03-21")
	// The fee that the second release charged in February and lifted in March stays in those months.
	PeriodReport(u.Client, "activity", "2027-03-20", "2027-03-21").Lists("items.#.lateFees", "0.00", "0.00")
}

// 150.00 came on January 20, to be spread. February was thus short, but its grace ended before the upgrade.
func TestMoneyThatTheSecondReleaseMisplacedMovesWithTheNextPayment(t *testing.T) {
	u := UpgradeSecondHistories(t)
	s := u.Path("spread, recorded late")
	Pay(u.Client, s, "10")
	ExpectFees(u.SetClock("2027-03-31"), s, "2027-03-05").Lists(`lines.#(kind=="PRINCIPAL")#.paid`, "60.00", "50.00", "50.00")
	ExpectFees(u.SetClock("2027-04-05"), s, "2027-03-05", "2027-04-05")
}

func TestEveryStoredScheduleTakesABackdatedPaymentAndItsVoid(t *testing.T) {
	for name, upgrade := range map[string]func(*testing.T) Upgraded{"first": UpgradeHistories, "second": UpgradeSecondHistories} {
		t.Run(name, func(t *testing.T) {
			u := upgrade(t)
			received := func() (sum int64) {
				for _, item := range PeriodReport(u.Client, "activity", "2027-01-25", "2027-01-25").JSON("items").Array() {
					sum += Figure(item, "received")
				}
				return sum
			}
			for history, answer := range u.Schedules {
				s, before := u.Path(history), received()
				if history == "paid twice" { // the platform's 900.00 leaves an EXTERNAL line, and so enters the books
					before += 90000
				}
				payment := u.Post(s+"/payments", `{"amount": "40", "receivedOn": "2027-01-25", "payee": "PLATFORM"}`).Created()
				apitest.Equal(t, history+": received on its day", received(), before+4000)
				u.Post(s+"/entries/"+payment.Str("entryId")+"/void", `{"reason": "A mistake"}`).OK().
					Has(`{"total": %q}`, gjson.GetBytes(answer, "total").Str)
				apitest.Equal(t, history+": received after the void", received(), before)
			}
		})
	}
}

func TestAPaymentThatTheSecondReleaseRecordedIsVoidedAndRecordedRight(t *testing.T) {
	u := UpgradeSecondHistories(t)
	s := u.Path("mistyped") // 70.00 for 100.00
	voidEntryOf(u, "mistyped", "PAYMENT")
	PayReceivedOn(u.Client, s, "100", "2027-02-01")
	ExpectFees(u.Client, s, "2027-03-05").Has(`{"paid": "100.00", "outstanding": "215.00"}`)
	was := gjson.GetBytes(u.Reports["/v1/reports/activity?from=2027-02-01&to=2027-02-28"], "items.0")
	now := PeriodReport(u.Client, "activity", "2027-02-01", "2027-02-28").JSON("items.0")
	apitest.Equal(t, "February's change in received and late fees",
		[]int64{Figure(now, "received") - Figure(was, "received"), Figure(now, "lateFees") - Figure(was, "lateFees")}, []int64{3000, -1500})
}

func TestAWriteOffOfTheSecondReleaseIsVoided(t *testing.T) {
	u := UpgradeSecondHistories(t)
	voidEntryOf(u, "written off", "WRITE_OFF").Has(`{"status": "OPEN", "outstanding": "315.00"}`)
	ExpectFees(u.SetClock("2027-03-24"), u.Path("written off"), "2027-02-05", "2027-03-24")
}

func TestARefundOfTheSecondReleaseForgivesNoMoreThanItDid(t *testing.T) {
	u := UpgradeSecondHistories(t)
	s := u.Path("refunded") // 200.00 was paid on February 1, and 30.00 of March refunded
	PayReceivedOn(u.Client, s, "50", "2027-01-20")
	u.Get(s).Lists("lines.#.credited", "0.00", "30.00", "0.00").Lists("lines.#.paid", "100.00", "70.00", "50.00")
}

func TestGraceThatABlockGaveOutlivesTheUpgrade(t *testing.T) {
	u := UpgradeSecondHistories(t)
	s := u.Path("blocked") // until February 20
	PayReceivedOn(u.Client, s, "100", "2027-02-23")
	ExpectFees(u.Client, s, "2027-03-05")
}

func TestStoredPaymentsKeepTheirSplit(t *testing.T) {
	u := UpgradeSecondHistories(t)
	s := u.Path("two holders") // 160.00 paid the platform's fee of 60.00 and February; the platform then took 50.00
	u.Get(s+"/payments").Lists("items.#.heldByLandlord", "100.00", "0.00")
	Pay(u.Client, s, "10")
	PeriodReport(u.Client, "landlords", "2027-01-01", "2027-03-20").Has(`{"items": [{"collected": "50.00", "paidDirectly": "110.00"}]}`)
}

func TestAgreementsOfTheSecondReleaseGoOnByTheNewRules(t *testing.T) {
	u := UpgradeSecondHistories(t)
	u.SetClock("2027-06-01")
	ExpectFees(u.Client, u.Path("first of an account"), "2027-02-14", "2027-03-14", "2027-04-14", "2027-05-14")
	ExpectFees(u.Client, u.Path("second of an account"), "2027-02-14", "2027-03-14")
	// The first period's fee, and the two late fees that were charged before the upgrade.
	u.Get(u.Path("returned goods")).Has(`{"outstanding": "24.00"}`)
}

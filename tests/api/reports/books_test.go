package reports_test

import (
	"testing"

	"github.com/payplanhq/payplan/internal/rules/access"
	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

// expectOwed checks the one currency of the receivables at the end of a day.
func expectOwed(c *apitest.Client, day, fields string) {
	c.T.Helper()
	ReceivablesOn(c, day).Has(`{"items": [{%s}]}`, fields)
}

// expectActivity checks the one currency of a period's activity.
func expectActivity(c *apitest.Client, from, to, fields string) {
	c.T.Helper()
	PeriodReport(c, "activity", from, to).Has(`{"from": %q, "to": %q, "items": [{%s}]}`, from, to, fields)
}

// startBooks makes, on 2027-01-15, three monthly lines of 100.00 from 2027-02-01, with no late fee.
func startBooks(t *testing.T) (c *apitest.Client, schedule string) {
	t.Helper()
	c = NewOrg(t, "2027-01-15")
	return c, ThreeHundred(c, "2027-02-01", "")
}

func TestMoneyCountsInTheMonthInWhichItArrived(t *testing.T) {
	c, s := startBooks(t)
	RecordReceived(c.SetClock("2027-04-02"), s, "150", "2027-03-31")

	expectActivity(c, "2027-01-01", "2027-01-31", `"opening": "0.00", "charged": "300.00", "closing": "300.00"`)
	expectActivity(c, "2027-03-01", "2027-03-31", `"opening": "300.00", "received": "150.00", "closing": "150.00"`)
	expectActivity(c, "2027-04-01", "2027-04-30", `"opening": "150.00", "received": "0.00", "closing": "150.00"`)
	expectOwed(c, "2027-03-30", `"total": "300.00", "notYetDue": "100.00", "overdue1To30": "100.00", "overdue31To60": "100.00"`)
	expectOwed(c, "2027-03-31", `"total": "150.00", "notYetDue": "100.00", "overdue1To30": "50.00", "overdue31To60": "0.00"`)
	ReceivablesOn(c, "2027-01-14").Has(`{"asOf": "2027-01-14T23:59:59.999Z", "items": []}`)
}

func TestEveryKindOfMovementHasItsColumn(t *testing.T) {
	c, s := StartPlain(t)
	c.SetClock("2027-02-10") // fined 15.00 on February 5
	first, second := Pay(c, s, "115"), Pay(c, s, "40")
	c.Post(first+"/refunds", `{"amount": "7"}`).Created()
	c.Post(second+"/reversal", "").OK()
	c.Post(s+"/credits", `{"amount": "20", "reason": "Goodwill"}`).Created()
	Amend(c, s, AddLine("2027-05-01", "60")).OK()
	c.Post(s+"/write-off", "").OK() // 375.00 charged, less 108.00 paid and 27.00 credited
	Pay(c, s, "9")

	expectActivity(c, "2027-02-01", "2027-02-28", `"currency": "GBP", "opening": "300.00", "charged": "60.00", "lateFees": "15.00",
		"credited": "27.00", "writtenOff": "231.00", "received": "164.00", "refunded": "7.00", "reversed": "40.00", "closing": "0.00"`)
}

func TestACancellationIsCreditedAndAnAmendmentDownIsCharged(t *testing.T) {
	c, s := startBooks(t)
	Amend(c.SetClock("2027-02-01"), s, ChangeLine(3, "amount", "30")).OK()
	c.Post(s+"/cancel", "").OK()
	expectActivity(c, "2027-02-01", "2027-02-01", `"charged": "-70.00", "credited": "230.00", "writtenOff": "0.00", "closing": "0.00"`)
}

func TestAnOverpaymentIsHeld(t *testing.T) {
	c, s := startBooks(t)
	Pay(c, s, "320")
	c.SetClock("2027-02-01").Get("/v1/reports/receivables").OK().Has(`{"items": [{"total": "0.00", "held": "20.00"}]}`)
	expectOwed(c, "2027-01-31", `"total": "0.00", "held": "20.00"`)
	expectActivity(c, "2027-01-01", "2027-01-31", `"received": "320.00", "closing": "-20.00"`)
}

func TestMoneyDatedBeforeItsScheduleIsHeldUntilThen(t *testing.T) {
	c, s := startBooks(t)
	RecordReceived(c, s, "100", "2027-01-05")
	expectOwed(c, "2027-01-14", `"total": "0.00", "held": "100.00"`)
	expectOwed(c.SetClock("2027-01-16"), "2027-01-15", `"total": "200.00", "held": "0.00"`)
}

func TestMoneyDatedBeforeAReschedulePaysTheLinesOfItsDay(t *testing.T) {
	c, s := startBooks(t)
	c.SetClock("2027-02-10").Post(s+"/reschedule", `{"firstDueDate": "2027-06-01", "count": 1, %s}`, Monthly).OK()
	RecordReceived(c.SetClock("2027-02-20"), s, "100", "2027-02-03")
	expectOwed(c, "2027-02-09", `"total": "200.00", "overdue1To30": "0.00", "held": "0.00"`)
	expectOwed(c, "2027-02-10", `"total": "200.00", "notYetDue": "200.00", "held": "0.00"`)
}

func TestAPaymentEnteredAfterALaterOneLeavesNoArrearsBehind(t *testing.T) {
	c, s := startBooks(t)
	Pay(c.SetClock("2027-03-01"), s, "300")
	RecordReceived(c.SetClock("2027-03-05"), s, "100", "2027-02-01")
	expectOwed(c, "2027-02-28", `"total": "200.00", "notYetDue": "200.00", "held": "0.00"`)
	expectOwed(c, "2027-03-01", `"total": "0.00", "held": "100.00"`)
}

func TestABounceEnteredLateReopensTheLineOfItsDay(t *testing.T) {
	c, s := startBooks(t)
	bounced := Pay(c.SetClock("2027-02-01"), s, "100")
	Pay(c.SetClock("2027-03-01"), s, "100")
	c.SetClock("2027-03-10").Post(bounced+"/reversal", `{"reversedOn": "2027-02-05"}`).OK()
	expectOwed(c, "2027-02-04", `"total": "200.00", "notYetDue": "200.00"`)
	expectOwed(c, "2027-02-28", `"total": "300.00", "notYetDue": "200.00", "overdue1To30": "100.00"`)
	expectActivity(c, "2027-02-01", "2027-02-28", `"received": "100.00", "reversed": "100.00", "closing": "300.00"`)
}

func TestMoneyThatCameBeforeAWriteOffMakesItSmaller(t *testing.T) {
	c, s := startBooks(t)
	c.SetClock("2027-03-15").Post(s+"/write-off", "").OK()
	RecordReceived(c.SetClock("2027-04-10"), s, "100", "2027-02-01")
	expectActivity(c, "2027-02-01", "2027-02-28", `"received": "100.00", "writtenOff": "0.00", "closing": "200.00"`)
	expectActivity(c, "2027-03-01", "2027-03-31", `"writtenOff": "200.00", "closing": "0.00"`)
}

func TestAMovedDueDateAgesByTheDateThatItHadThen(t *testing.T) {
	c, s := startBooks(t)
	Amend(c.SetClock("2027-02-20"), s, ChangeLine(1, "dueDate", "2027-05-01")).OK()
	expectOwed(c, "2027-02-19", `"notYetDue": "200.00", "overdue1To30": "100.00"`)
	expectOwed(c.SetClock("2027-02-21"), "2027-02-20", `"notYetDue": "300.00", "overdue1To30": "0.00"`)
}

func TestAStayDoesNotAgeBeforeItStarts(t *testing.T) {
	c := NewOrg(t, "2027-02-01")
	plan := PlanStay(c, ReserveSpring(c), SaveCard, "")
	expectOwed(c.SetClock("2027-03-10"), "2027-03-09", `"notYetDue": "6100.00"`)
	c.Post(plan.Request+"/simulate", `{"outcome": "SUCCEED_THEN_DECLINE"}`).OK()
	expectOwed(c.SetClock("2027-03-12"), "2027-03-09", `"notYetDue": "6100.00"`)
	expectOwed(c, "2027-03-10", `"notYetDue": "3000.00", "overdue1To30": "3100.00"`)
}

func TestALaterDayAgesTodaysDebts(t *testing.T) {
	c, _ := startBooks(t)
	expectOwed(c, "2027-04-01", `"notYetDue": "100.00", "overdue31To60": "200.00"`)
	expectOwed(c, "9999-12-31", `"overdueOver90": "300.00"`)
}

func TestTodayIsLiveForAScheduleInAZoneAhead(t *testing.T) {
	c := NewOrg(t, "2027-01-31T20:00:00Z") // February 1 in Auckland
	Pay(c, ThreeHundred(c, "2027-01-31", `, "timeZone": "Pacific/Auckland"`), "40")
	expectOwed(c, "2027-01-31", `"total": "260.00", "overdue1To30": "60.00"`)
	expectActivity(c, "2027-01-01", "2027-01-31", `"closing": "260.00"`)

	c.SetClock("2027-02-02")
	expectActivity(c, "2027-02-01", "2027-02-02", `"opening": "300.00", "received": "40.00", "closing": "260.00"`)
}

func TestAPeriodIsThisMonthByDefault(t *testing.T) {
	t.Parallel()
	c := apitest.Start(t).NewOrgWith(access.Test, "America/New_York").SetClock("2027-03-01T03:00:00Z")
	for _, name := range []string{"activity", "landlords"} {
		c.Get("/v1/reports/" + name).OK().Has(`{"from": "2027-02-01", "to": "2027-02-28", "items": []}`)
		c.Get("/v1/reports/" + name + "?to=2026-12-20").OK().Has(`{"from": "2026-12-01"}`)
		c.Get("/v1/reports/"+name+"?from=2027-02-02&to=2027-02-01").Refused(422, "INVALID_DATE_RANGE")
	}
}

func TestReportsAddUpPastAnInt64(t *testing.T) {
	t.Parallel()
	app := apitest.Start(t)
	app.SkipVerify = true
	c := app.NewOrg().SetClock("2027-01-15")
	for range 3 {
		ThreeHundred(c, "2027-02-01", "")
	}
	// It would take 9,224 of the largest schedules to get here.
	apitest.ExecSQL(t, app.Config.DB, "UPDATE postings SET charged = 4000000000000000001")
	expectActivity(c, "2027-01-01", "2027-01-31", `"charged": "120000000000000000.03"`)
}

func TestForecastByMonth(t *testing.T) {
	c, paidByHand := startBooks(t)
	StartCollecting(c, ThreeHundred(c, "2027-03-31", ""), "SUCCEED")
	c.Post("/v1/schedules", `{"currency": "JPY", "total": "500", "count": 1, "firstDueDate": "2029-01-01", %s}`, Monthly).Created()
	Pay(c.SetClock("2027-03-01"), paidByHand, "30")

	c.Get("/v1/reports/forecast?months=3").OK().Has(`{"items": [
		{"currency": "GBP", "overdue": "70.00", "months": [
			{"month": "2027-03", "due": "200.00", "automatic": "100.00"},
			{"month": "2027-04", "due": "200.00", "automatic": "100.00"},
			{"month": "2027-05", "due": "100.00", "automatic": "100.00"}]},
		{"currency": "JPY", "overdue": "0", "months": [{"due": "0"}, {"due": "0"}, {"due": "0"}]}]}`)
	c.Get("/v1/reports/forecast").OK().Lists("items.0.months.#", "12")
	c.Get("/v1/reports/forecast?months=0").Refused(400, "INVALID_PARAMETER")
}

func TestForecastHasAStayThatHasNotStartedInItsFirstMonth(t *testing.T) {
	c := NewOrg(t, "2027-02-01")
	PlanStay(c, ReserveSpring(c), SaveCard, "")
	c.SetClock("2027-04-15").Get("/v1/reports/forecast?months=1").OK().
		Has(`{"items": [{"overdue": "0.00", "months": [{"month": "2027-04", "due": "6100.00", "automatic": "0.00"}]}]}`)
}

func TestPaymentsAreListedByTheDayOnWhichTheyArrived(t *testing.T) {
	c, s := startBooks(t)
	c.SetClock("2027-04-02")
	for _, day := range []string{"2027-04-01", "2027-03-31", "2027-03-01", "2027-02-28"} {
		RecordReceived(c, s, "1", day)
	}
	c.Get("/v1/payments?receivedFrom=2027-03-01&receivedTo=2027-03-31").OK().Lists("items.#.receivedOn", "2027-03-31", "2027-03-01")
	c.Get("/v1/payments?receivedTo=2027-02-28").OK().Lists("items.#.receivedOn", "2027-02-28")
	c.Get("/v1/payments?receivedFrom=2027-03-02&receivedTo=2027-03-01").Refused(422, "INVALID_DATE_RANGE")
}

func TestReceivablesByAge(t *testing.T) {
	c := NewOrg(t, "2027-06-30")
	// 0, 1, 30, 31, 60, 61, 90 and 91 days ago, each worth a power of two.
	for due, total := range map[string]string{
		"2027-06-30": "1", "2027-06-29": "2", "2027-05-31": "4", "2027-05-30": "8",
		"2027-05-01": "16", "2027-04-30": "32", "2027-04-01": "64", "2027-03-31": "128",
	} {
		c.Post("/v1/schedules", `{"currency": "JPY", "total": %q, "count": 1, "firstDueDate": %q, %s}`, total, due, Monthly).Created()
	}
	Pay(c, ThreeHundred(c, "2027-06-01", ""), "40")
	c.Post(ThreeHundred(c, "2027-06-01", "")+"/write-off", "").OK()
	c.Get("/v1/reports/receivables").OK().Has(`{"asOf": "2027-06-30T12:00:00Z", "items": [
		{"currency": "GBP", "total": "260.00", "notYetDue": "200.00", "overdue1To30": "60.00", "overdueOver90": "0.00"},
		{"currency": "JPY", "total": "255", "notYetDue": "1", "overdue1To30": "6", "overdue31To60": "24", "overdue61To90": "96", "overdueOver90": "128"}]}`)
}

package bank_test

import (
	"fmt"
	"path"
	"testing"

	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

const firstWeek = "2027-02-01"

// weekly owes 100.00 a week from firstWeek, with a late fee of 15.00 after 3 days.
func (b bankOrg) weekly(paymentReference string, weeks int) string {
	b.T.Helper()
	return b.Post("/v1/schedules", `{"currency": "GBP", "total": "%d", "count": %d, "firstDueDate": %q, "interval": {"unit": "WEEK"},
		"paymentReference": %q %s}`, 100*weeks, weeks, firstWeek, paymentReference, LateFee).Created().Location()
}

// rents are the rows of so many weeks' rent, each paid some days after it was due.
func rents(paymentReference, amount string, weeks, daysLate int) (rows []string) {
	for week := range weeks {
		rows = append(rows, fmt.Sprintf("%s,%s,%s", DaysAfter(firstWeek, 7*week+daysLate), amount, paymentReference))
	}
	return rows
}

func TestAStatementOfManyRentsLiftsTheFeesOfThoseThatCameInTime(t *testing.T) {
	b := bankOrg{NewOrg(t, "2027-01-15")}
	s := b.weekly("FLAT-0012", 30)
	b.SetClock("2027-08-01").Get(s).Has(`{"outstanding": "3390.00"}`) // 26 weeks have been missed
	rows := rents("FLAT-0012", "100.00", 26, 3)
	rows[10] = "2027-04-16,100.00,FLAT-0012" // a day after its grace
	b.upload(rows...).Has(Counted(26, 0, 0))
	ExpectFees(b.Client, s, "2027-04-16").Has(`{"paid": "2600.00", "outstanding": "415.00", "overdue": "15.00"}`)
	PeriodReport(b.Client, "activity", "2027-02-01", "2027-02-28").Has(`{"items": [{"received": "400.00", "lateFees": "0.00", "credited": "0.00"}]}`)
	b.Get(s+"/payments?first=3").Lists("items.#.allocations", `[{"amount":"100.00","lineNumber":1}]`,
		`[{"amount":"100.00","lineNumber":2}]`, `[{"amount":"100.00","lineNumber":3}]`)
	apitest.Equal(t, "events", len(b.All("/v1/events?type=payment.recorded")), 26)
	b.upload(rows...).Has(Counted(0, 0, 26))
}

func TestRentsAfterTheOneThatPaysAPlanOffAreHeld(t *testing.T) {
	b := bankOrg{NewOrg(t, "2027-01-15")}
	punctual, late := b.weekly("FLAT-0012", 4), b.weekly("FLAT-0013", 4)
	b.SetClock("2027-04-01")
	b.transactionsOf(b.upload(rents("FLAT-0012", "100.00", 6, 0)...).Has(Counted(4, 2, 0))).
		Lists("items.#.reason", Repeat(4, "", "SCHEDULE_NOT_OPEN", "SCHEDULE_NOT_OPEN")...)
	ExpectFees(b.Client, punctual).Has(`{"status": "PAID_OFF", "paid": "400.00", "creditBalance": "0.00"}`)

	// Four fees stand, so a fifth rent is needed.
	b.upload(rents("FLAT-0013", "100.00", 6, 4)...).Has(Counted(5, 1, 0))
	b.Get(late).Has(`{"status": "PAID_OFF", "paid": "460.00", "creditBalance": "40.00"}`)
	b.Get("/v1/events?type=schedule.paid_off").Lists("items.#.data.id", path.Base(punctual), path.Base(late))
}

func TestAStatementOfInterleavedPlansEqualsItsRowsUploadedOneByOne(t *testing.T) {
	t.Parallel()
	app := apitest.Start(t)
	var rows []string
	for week, punctual := range rents("FLAT-0001", "100.00", 5, 0) {
		rows = append(rows, punctual, rents("FLAT-0002", "60.00", 5, 1)[week], rents("Unknown", "9.00", 5, 2)[week], rents("FLAT-0003", "100.00", 5, 5)[week])
	}
	var results [2][]string
	for i, perFile := range []int{len(rows), 1} {
		b := bankOrg{app.NewOrg().SetClock("2027-01-15")}
		plans := []string{b.weekly("FLAT-0001", 4), b.weekly("FLAT-0002", 4), b.weekly("FLAT-0003", 6)}
		b.SetClock("2027-03-07")
		for first := 0; first < len(rows); first += perFile {
			b.upload(rows[first : first+perFile]...)
		}
		for plan, outstanding := range []string{"0.00", "160.00", "175.00"} {
			results[i] = append(results[i], b.Get(plans[plan]).Has(`{"outstanding": %q}`, outstanding).Str("lines"),
				b.Get(plans[plan]+"/payments").Str("items.#.{receivedOn,amount,allocations}"))
		}
		results[i] = append(results[i], b.Get(TransactionsPath+"?first=100").Str("items.#.{bookedOn,amount,status,reason}"),
			PeriodReport(b.Client, "activity", "2027-02-01", "2027-02-14").Body)
	}
	for i := range results[0] {
		apitest.Equal(t, "together, against one by one", results[0][i], results[1][i])
	}
}

func TestOneOfManyRentsIsUnmatchedAlone(t *testing.T) {
	b := bankOrg{NewOrg(t, "2027-01-15")}
	s := b.weekly("FLAT-0012", 6)
	b.SetClock("2027-02-27")
	first := b.transactionsOf(b.upload(rents("FLAT-0012", "100.00", 4, 0)...)).Str("items.0.id")
	b.Post(TransactionsPath+"/"+first+"/unmatch", "").OK()
	ExpectFees(b.Client, s).Has(`{"paid": "300.00", "overdue": "100.00"}`)
	b.matchParts(b.Get(TransactionsPath+"/"+first), s, "100").OK()
	ExpectFees(b.SetClock("2027-03-04"), s).Has(`{"paid": "400.00"}`)
}

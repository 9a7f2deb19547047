package corrections_test

import (
	"encoding/csv"
	"fmt"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

const mistyped = `{"reason": "Mistyped"}`

// lastEntry returns the path of the schedule's latest entry of a type.
func lastEntry(c *apitest.Client, schedule, entryType string) string {
	c.T.Helper()
	ids := c.Get(schedule + "/entries?first=100").OK().Strs(fmt.Sprintf(`items.#(type==%q)#.id`, entryType))
	if len(ids) == 0 {
		c.T.Fatalf("the schedule has no %s entry", entryType)
	}
	return schedule + "/entries/" + ids[len(ids)-1]
}

// entryOf returns the path of the entry of a payment, a refund or a credit.
func entryOf(c *apitest.Client, resource string) string {
	c.T.Helper()
	found := c.Get(resource).OK()
	return "/v1/schedules/" + found.Str("scheduleId") + "/entries/" + found.Str("entryId")
}

func void(c *apitest.Client, entry string) *apitest.Response {
	c.T.Helper()
	return c.Post(entry+"/void", mistyped)
}

func voidLast(c *apitest.Client, schedule, entryType string) *apitest.Response {
	c.T.Helper()
	return void(c, lastEntry(c, schedule, entryType))
}

// expectNotVoidable expects a refusal that gives the cause and changes nothing.
func expectNotVoidable(c *apitest.Client, entry string, cause ...string) {
	c.T.Helper()
	UnchangedBy(c, path.Dir(path.Dir(entry)), func() *apitest.Response { return void(c, entry) }).
		Refused(409, "ENTRY_NOT_VOIDABLE").Says(cause...)
}

func credit(c *apitest.Client, schedule, amount string, line int) string {
	c.T.Helper()
	return c.Post(schedule+"/credits", `{"amount": %q, "lineNumber": %d, "reason": "No heating"}`, amount, line).Created().Location()
}

func refund(c *apitest.Client, payment, fields string) string {
	c.T.Helper()
	return c.Post(payment+"/refunds", `{%s}`, fields).Created().Location()
}

func payHeldBy(c *apitest.Client, schedule, holder, amount string) string {
	c.T.Helper()
	return c.Post(schedule+"/payments", `{"amount": %q, "heldBy": %q}`, amount, holder).Created().Location()
}

// let is a tenancy made on 2027-01-15, which owes its landlord 100.00 on the first of February, March and April.
type let struct {
	*apitest.Client
	landlord RentLandlord
	schedule string
}

func newLet(c *apitest.Client, extra string) let {
	c.T.Helper()
	landlord := NewRentLandlord(c, "ALLOWED")
	return let{c, landlord, ThreeHundred(c, "2027-02-01", fmt.Sprintf(`, "landlordId": %q %s`, landlord.ID, extra))}
}

func startLet(t *testing.T, extra string) let {
	t.Helper()
	return newLet(NewOrg(t, "2027-01-15"), extra)
}

// withPlatformsLine adds line 4, of 40.00 to the platform on 2027-01-20.
func (l let) withPlatformsLine() let {
	l.T.Helper()
	Amend(l.Client, l.schedule, `"add": [{"dueDate": "2027-01-20", "amount": "40", "payee": "PLATFORM"}]`).OK()
	return l
}

func inMonth(c *apitest.Client, report, month string) *apitest.Response {
	c.T.Helper()
	last := DaysAfter(DaysAfter(month+"-01", 31)[:8]+"01", -1)
	return PeriodReport(c, report, month+"-01", last)
}

func expectActivity(c *apitest.Client, month, fields string) {
	c.T.Helper()
	inMonth(c, "activity", month).Has(`{"items": [{%s}]}`, fields)
}

// expectLandlord expects a month's collected, paidDirectly and outstanding. A landlord that is not listed has nothing.
func expectLandlord(c *apitest.Client, landlord RentLandlord, month, want string) {
	c.T.Helper()
	row := inMonth(c, "landlords", month).JSON(fmt.Sprintf(`items.#(landlordId==%q)`, landlord.ID))
	got := "0.00 0.00 0.00"
	if row.Exists() {
		got = row.Get("collected").Str + " " + row.Get("paidDirectly").Str + " " + row.Get("outstanding").Str
	}
	apitest.Equal(c.T, "collected, paid directly and outstanding in "+month, got, want)
}

// twins returns two organizations of one server, on 2027-01-15.
func twins(t *testing.T) (mistaken, right *apitest.Client) {
	t.Helper()
	t.Parallel()
	app := apitest.Start(t)
	return app.NewOrg().SetClock("2027-01-15"), app.NewOrg().SetClock("2027-01-15")
}

var drawnAtRandom = regexp.MustCompile(`\b[a-z]{3}_[0-9a-z]{26}\b|RF\d\d[ \d]{10,13}`)

// expectSameReports compares two organizations' reports of today, and of the days around the tests' mistakes.
func expectSameReports(got, want *apitest.Client) {
	got.T.Helper()
	reports := []string{"receivables", "forecast?months=4"}
	today := got.Get("/v1/test-clock").Str("now")[:10]
	for _, period := range [][2]string{{"2027-01-01", "2027-01-31"}, {"2027-02-01", "2027-02-10"}, {"2027-02-11", "2027-02-20"}, {"2027-02-21", today}} {
		days := "?from=" + period[0] + "&to=" + period[1]
		reports = append(reports, "receivables?asOf="+period[1], "activity"+days, "landlords"+days)
	}
	for _, report := range reports {
		read := func(c *apitest.Client) string {
			return drawnAtRandom.ReplaceAllString(c.Get("/v1/reports/"+report).OK().Body, "")
		}
		apitest.Equal(got.T, report+" on "+today, read(got), read(want))
	}
	gotColumns, _ := exportedSums(got)
	wantColumns, _ := exportedSums(want)
	apitest.Equal(got.T, "the export's sums on "+today, gotColumns, wantColumns)
}

// exportedSums adds up the export of entries: each column of changes, and what each day did to the payers' balance.
// Days that come to nothing are left out.
func exportedSums(c *apitest.Client) (columns, days map[string]int64) {
	c.T.Helper()
	rows, err := csv.NewReader(strings.NewReader(c.Get("/v1/reports/entries.csv").OK().Body)).ReadAll()
	if err != nil {
		c.T.Fatalf("read the CSV: %v", err)
	}
	columns, days = map[string]int64{}, map[string]int64{}
	for _, row := range rows[1:] {
		cell := func(column string) string { return row[slices.Index(rows[0], column)] }
		change := func(name string) int64 { return Pence(gjson.Result{Type: gjson.String, Str: cell(name + "Change")}) }
		for _, name := range []string{"paid", "creditBalance", "platform", "landlord", "external", "principal", "lateFee"} {
			columns[name] += change(name)
		}
		days[cell("effectiveOn")] += change("total") - change("credited") - change("paid") - change("creditBalance")
	}
	maps.DeleteFunc(days, func(_ string, sum int64) bool { return sum == 0 })
	return columns, days
}

func pageText(c *apitest.Client, schedule string) string {
	c.T.Helper()
	return drawnAtRandom.ReplaceAllString(VisibleText(OpenTab(c, PayerPage(c, schedule)).Body), "")
}

// bookRow uploads one row of a statement, and returns its transaction's path.
func bookRow(c *apitest.Client, row string) string {
	c.T.Helper()
	statement := SendFile(c, StatementsPath, CSVOf(row)).Created().ID()
	return TransactionsPath + "/" + c.Get(TransactionsPath+"?statementId="+statement).OK().Str("items.0.id")
}

func matchTo(c *apitest.Client, transaction, payment string) *apitest.Response {
	c.T.Helper()
	return c.Post(transaction+"/match", `{"paymentId": %q}`, path.Base(payment))
}

func firstPayment(c *apitest.Client, schedule string) string {
	c.T.Helper()
	return "/v1/payments/" + c.Get(schedule+"/payments").OK().Str("items.0.id")
}

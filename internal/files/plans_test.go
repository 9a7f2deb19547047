package files_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/files"
	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/custom"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

const (
	planHeader = "reference,dueDate,amount"
	fullHeader = planHeader +
		",kind,description,paid,paidOn,currency,title," +
		"payerName,payerEmail,paymentReference,landlordId,lateFee,graceDays"
)

var (
	today    = january(20)
	inPounds = bank.Hints{Currency: "GBP"}

	cleanPlans = lines(fullHeader,
		"a,2027-01-05,500.00,deposit,Deposit,200.00,2027-01-02,,Room 1,,,ROOM-0001,,,7",
		"b,2027-01-06,30,,,,,JPY,,,,,,,",
		"a,2027-01-31,1250.50,,,,,gbp,Room 1,Ann,ann@example.com,room 0001,lld_1,25,",
	)
)

func january(day int) calendar.Date { return calendar.NewDate(2027, time.January, day) }

func readPlans(t *testing.T, file string, hints bank.Hints) files.Plans {
	t.Helper()
	got, err := files.ReadPlans([]byte(file), hints, today)
	if err != nil {
		t.Fatal(err)
	}
	return got
}

func TestRowsOfOneReferenceAreOnePlanWhereverTheyStand(t *testing.T) {
	want := files.Plans{Plans: []custom.Running{
		{
			Reference: "a", Currency: "GBP", Title: "Room 1", PayerName: "Ann", PayerEmail: "ann@example.com",
			PaymentReference: "ROOM-0001", PaymentReferenceRow: 2, LandlordID: "lld_1", LandlordRow: 4, LateFee: 2500,
			GraceDays: 7,
			Lines: []custom.RunningLine{
				{Row: 2, DueDate: january(5), Amount: 50000, Kind: schedule.KindDeposit, Description: "Deposit",
					Paid: 20000, PaidOn: january(2)},
				{Row: 4, DueDate: january(31), Amount: 125050},
			},
		},
		{Reference: "b", Currency: "JPY", Lines: []custom.RunningLine{{Row: 3, DueDate: january(6), Amount: 30}}},
	}}
	if got := readPlans(t, cleanPlans, inEuros); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v\nwant %+v", got, want)
	}
}

func TestPlansAsPeopleSaveThemReadAlike(t *testing.T) {
	const line = "a,2027-01-05,1250.00"
	for name, c := range map[string]reading{
		"other headings":      {file: lines("AMOUNT;Due Date; Reference_", "1.250,00;5.1.27;a"), hints: inPounds},
		"currency in heading": {file: lines("reference,due_date,Amount (£)", line)},
		"currency in amount":  {file: lines(planHeader, `a,5 Jan 2027,"£1,250"`)},
		"given date order": {file: lines(planHeader, "a,1/5/2027,£1250"),
			hints: bank.Hints{DateOrder: bank.MonthFirst}},
		"given columns": {file: "x,1250,a,2027-01-05",
			hints: bank.Hints{Currency: "GBP", Columns: "reference:3,dueDate:4,amount:2"}},
		"title and total": {file: lines("Tenancies 2027", "", planHeader, line, ",,", "Total,,1250.00"),
			hints: inPounds},
		"total with no label": {file: lines(planHeader, line, ",,1250.00"), hints: inPounds},
		"dashes for nothing": {file: lines(planHeader+",paid,paidOn,lateFee,graceDays", line+",-,-,0,-"),
			hints: inPounds},
		"footnote": {file: lines(planHeader, line, "Checked by Ann"), hints: inPounds,
			warning: "row 3 is left out"},
		"unknown heading": {file: lines(planHeader+",Room", line+",12"), hints: inPounds,
			warning: `"Room" is not known`},
		"workbook": {file: sheet(row(text("reference"), text("dueDate"), text("amount")),
			row(text("a"), number(1, "46392"), number(3, "1250")))},
	} {
		t.Run(name, func(t *testing.T) {
			got := readPlans(t, c.file, c.hints)
			if len(got.Faults) > 0 || len(got.Plans) != 1 || len(got.Plans[0].Lines) != 1 {
				t.Fatalf("got %+v", got)
			}
			plan, line := got.Plans[0], got.Plans[0].Lines[0]
			if plan.Reference != "a" || plan.Currency != "GBP" || line.DueDate != january(5) || line.Amount != 125000 {
				t.Errorf("got %+v", plan)
			}
			checkWarning(t, got.Warnings, c.warning)
		})
	}
}

func TestRentRollsHeadingsAreReadUnlessTheTemplatesAreThere(t *testing.T) {
	file := lines(planHeader+",Tenant,E-mail,Amount paid,Date paid",
		"a,2027-01-05,100,Ann,ann@example.com,40,2027-01-02")
	got := readPlans(t, file, inPounds)
	plan := got.Plans[0]
	if line := plan.Lines[0]; plan.PayerName != "Ann" || plan.PayerEmail != "ann@example.com" ||
		line.Paid != 4000 || line.PaidOn != january(2) || len(got.Warnings) > 0 {
		t.Errorf("got %+v", got)
	}

	got = readPlans(t, lines(planHeader+",Tenant,payerName", "a,2027-01-05,100,Ann,Her mother"), inPounds)
	if len(got.Faults) > 0 || got.Plans[0].PayerName != "Her mother" {
		t.Errorf("got %+v", got)
	}
	checkWarning(t, got.Warnings, `"Tenant" is not known`)
}

// places writes each fault as its row and its column.
func places(file files.Plans) (each []string) {
	for _, fault := range file.Faults {
		each = append(each, fmt.Sprint(fault.Row, " ", fault.Column))
	}
	return each
}

func TestEachFaultOfACellHasItsRowAndColumn(t *testing.T) {
	long := strings.Repeat("é", 256)
	for _, c := range []struct{ column, value, cause string }{
		{"reference", "", "empty"},
		{"reference", long, "256 characters"},
		{"reference", "1.23457E+11", "lost digits"},
		{"dueDate", "", "empty"},
		{"dueDate", "2027-02-29", "not a date that exists"},
		{"amount", "0", "zero"},
		{"amount", "-5", "negative"},
		{"amount", "1234.567", "too many decimals"},
		{"amount", "€5", "another currency"},
		{"amount", "10000000000000", "add up to more"},
		{"kind", "LATE_FEE", "PRINCIPAL, FEE, DEPOSIT"},
		{"description", "a\x00b", "control character"},
		{"paid", "100.01", "more than the line's 100.00"},
		{"paid", "yes", "not an amount"},
		{"paidOn", "2027-01-21", "after today"},
		{"paidOn", "2027-01-20", "nothing is paid"},
		{"currency", "EUR", "row 2 gives"},
		{"currency", "pounds", "ISO 4217"},
		{"title", "Another", "row 2 gives"},
		{"payerName", "#N/A", "formula"},
		{"payerEmail", "Ann <ann@example.com>", "not an email address"},
		{"paymentReference", "12345", "6 to 35"},
		{"paymentReference", "ROOM-0002", "row 2 gives"},
		{"landlordId", long, "256 characters"},
		{"lateFee", "26", "row 2 gives"},
		{"graceDays", "3661", "0 to 3660"},
		{"graceDays", "1.5", "whole number"},
	} {
		t.Run(c.column+" "+c.cause, func(t *testing.T) {
			cells := strings.Split("a,2027-01-05,100,,,,,,,,,,,,", ",")
			cells[slices.Index(strings.Split(fullHeader, ","), c.column)] = c.value
			got := readPlans(t, lines(fullHeader, "a,2027-01-05,100,,,,,GBP,Room,,,ROOM-0001,,25,",
				strings.Join(cells, ",")), bank.Hints{})
			if !slices.Equal(places(got), []string{"3 " + c.column}) {
				t.Fatalf("got %+v", got.Faults)
			}
			refusal{rule: bank.ImportInvalid, row: 3, cause: c.cause}.check(t, got.Faults)
		})
	}
}

func TestFaultsOfAWholeFileOrPlan(t *testing.T) {
	const line = "a,2027-01-05,£1"
	for name, c := range map[string]struct {
		file string
		want []string
	}{
		"a missing column":       {lines("reference,amount", "a,1"), []string{"1 dueDate"}},
		"a column twice":         {lines(planHeader+",Amount", line+",1"), []string{"1 amount"}},
		"no rows":                {planHeader, []string{"2 "}},
		"an unquoted comma":      {lines(planHeader, line, line+",250"), []string{"3 "}},
		"only a reference":       {lines(planHeader, line, "a,,", line), []string{"3 dueDate", "3 amount"}},
		"a plan has no currency": {lines(planHeader, line, "b,2027-01-05,1", "b,2027-01-06,1"), []string{"3 currency"}},
		"grace with no fee": {lines(planHeader+",graceDays", line+",7", "b,x,£1,"),
			[]string{"2 graceDays", "3 dueDate"}},
		"too many lines": {planHeader + strings.Repeat("\n"+line, 2002), []string{"2002 reference"}},
		"a shared payment reference": {
			lines(planHeader+",paymentReference", line+",ROOM-0001", "b,2027-01-05,£1,room0001"),
			[]string{"3 paymentReference"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			if got := readPlans(t, c.file, bank.Hints{}); !slices.Equal(places(got), c.want) {
				t.Errorf("got %+v, want %q", got.Faults, c.want)
			}
		})
	}
}

func TestOnlyTheFirstHundredFaultsAreListed(t *testing.T) {
	got := places(readPlans(t, planHeader+strings.Repeat("\na,2027-01-05,0", 150), inPounds))
	if len(got) != 100 || got[0] != "2 amount" || got[99] != "101 amount" {
		t.Errorf("got %q", got)
	}
}

func TestPlansThatCannotBeReadAreRefused(t *testing.T) {
	for name, c := range map[string]refusal{
		"no currency": {file: lines(planHeader, "a,2027-01-05,1"), rule: bank.CurrencyUnclear, cause: "currency="},
		"date order":  {file: lines(planHeader, "a,3/4/2027,£1"), rule: bank.DateOrderUnclear, cause: "row 2"},
		"no header":   {file: "a,2027-01-05,1", rule: bank.ColumnsUnclear, cause: `2="2027-01-05"`},
		"open quote": {file: lines(planHeader, `"a,2027-01-05,1`), rule: bank.ImportInvalid, row: 2,
			cause: "not closed"},
		"camt":  {file: cleanCamt, rule: bank.ImportInvalid, cause: "CSV or xlsx"},
		"empty": {rule: bank.ImportInvalid, cause: "empty"},
		"too many rows": {file: planHeader + strings.Repeat("\na,,1", 200_001), rule: bank.FileTooLarge,
			cause: "200,000"},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := files.ReadPlans([]byte(c.file), c.hints, today)
			c.check(t, err)
		})
	}
}

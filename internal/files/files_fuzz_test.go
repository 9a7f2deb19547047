package files_test

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/files"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/custom"
)

func isStorable(text string) bool { return utf8.ValidString(text) && !strings.Contains(text, "\x00") }

// checkRefusedWell reports whether there is an error, which must be a refusal that can be shown.
func checkRefusedWell(t *testing.T, err error) bool {
	t.Helper()
	if err != nil && (rules.Of(err) == nil || len(rules.Of(err)[0].Detail) > 20_000) {
		t.Fatalf("not a short refusal: %v", err)
	}
	return err != nil
}

// checkStatement holds any file to the contract of bank.Booking.
func checkStatement(t *testing.T, data string, hints bank.Hints) {
	t.Helper()
	file, err := files.ReadStatement([]byte(data), hints)
	if checkRefusedWell(t, err) {
		return
	}
	for _, b := range file.Bookings {
		_, isCurrency := money.ParseCurrency(string(b.Currency))
		hasAmount := b.Amount > 0 && b.Amount <= money.Max && isCurrency && b.Currency != ""
		hasDate := b.BookedOn > 0 && b.BookedOn <= calendar.MaxDate
		if !hasAmount || !hasDate || !isStorable(b.Account+b.Counterparty+b.CounterpartyAccount+b.Text) {
			t.Fatalf("not a booking: %+v", b)
		}
	}
	if file.Format == "" || !isStorable(strings.Join(file.Warnings, "")) {
		t.Fatalf("got the format %q and the warnings %q", file.Format, file.Warnings)
	}
}

func fuzzStatement(f *testing.F, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, data string) { checkStatement(t, data, inEuros) })
}

func FuzzCamt(f *testing.F) {
	fuzzStatement(f, cleanCamt, camt(camtBalance("OPBD", "1", "CRDT"), camtBalance("CLBD", "2", "CRDT"),
		entry("3", "DBIT", "<RvslInd>1</RvslInd>"+details(payment("1", "a"), payment("2", "b")))))
}

func FuzzMT940(f *testing.F) {
	fuzzStatement(f, cleanMT940,
		"{4:"+mt940(plusSeven, sevenIn, ":86:166?20a?32b", sevenIn, "c", ":86:/CNTP/a/b/c//REMI/d"))
}

func FuzzOFX(f *testing.F) {
	fuzzStatement(f, cleanOFX, ofx(transaction("DEP", "1,5", "<MEMO><![CDATA[a]]>&#0;</MEMO><CURRENCY><CURSYM>JPY")))
}

func FuzzZip(f *testing.F) {
	fuzzStatement(f, zipped("1.xml", cleanCamt, "2.xml", cleanCamt), sheet(headerCells, rentCells))
}

func FuzzCSV(f *testing.F) {
	f.Add(cleanCSV+"Total,,1", "")
	f.Add("sep=;\nDatum;VWZ1;Soll;Haben;Saldo;Status\n5. Mai 27;\"a\"\"\";(1.250,00 €);;3 S;offen\n1/2/27 9:00;b;;7;1;",
		"")
	f.Add("20270105,a,Af,1", "date:1,amount:4,flag:3")
	f.Fuzz(func(t *testing.T, data, columns string) {
		checkStatement(t, data, bank.Hints{Currency: "EUR", DateOrder: bank.DayFirst, Columns: columns})
	})
}

// FuzzWorkbook changes the parts before they are zipped, since a changed archive only fails its checksum.
func FuzzWorkbook(f *testing.F) {
	f.Add(headerCells+rentCells+`<row r="5"><c r="A5" s="2"><v>4.6E4</v></c>`+
		`<c t="s"><v>0</v></c><c s="3"><v>-.1</v></c></row>`, "<si><t>_x0000_</t></si>")
	f.Fuzz(func(t *testing.T, rows, sharedStrings string) {
		checkStatement(t, workbook{sheets: []string{rows}, sharedStrings: sharedStrings}.String(), inEuros)
	})
}

// FuzzPlans checks that a file with no faults gives only plans that can become schedules.
func FuzzPlans(f *testing.F) {
	f.Add(cleanPlans, "")
	f.Add("a;5/1/27;£1,250\nTotal;;1", "reference:1,dueDate:2,amount:3")
	f.Fuzz(func(t *testing.T, data, columns string) {
		file, err := files.ReadPlans([]byte(data), bank.Hints{DateOrder: bank.DayFirst, Columns: columns}, today)
		if checkRefusedWell(t, err) || len(file.Faults) > 0 {
			return
		}
		for _, plan := range file.Plans {
			isWrong := func(l custom.RunningLine) bool {
				return l.DueDate == 0 || l.Amount <= 0 || l.Paid < 0 || l.Paid > l.Amount || l.PaidOn > today ||
					!isStorable(l.Description)
			}
			texts := plan.Reference + plan.Title + plan.PayerName + plan.PayerEmail + plan.LandlordID
			if plan.Currency == "" || len(plan.Lines) == 0 || slices.ContainsFunc(plan.Lines, isWrong) ||
				!isStorable(texts) {
				t.Fatalf("not a plan: %+v", plan)
			}
		}
	})
}

package console_test

import (
	"crypto/rand"
	"strings"
	"testing"

	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

func TestConsoleDoubleClickRecordsAStatementOnce(t *testing.T) {
	d := OpenDesk(t)
	preview := d.CheckStatement(StatementHeadings + "2027-02-09,Ann," + d.Reference() + ",100.00,GBP\n").Says("1 payment will be recorded.")
	d.Get("/v1/bank-statements").Lists("items")
	preview.DoubleClick("Record the statement", "The statement is in")
	d.Get(d.Schedule+"/payments").Lists("items.#.amount", "100.00")
}

func TestConsoleAsksEachQuestionAboutAStatementAndKeepsTheAnswers(t *testing.T) {
	d := OpenDesk(t)
	page := d.CheckStatement("Wann,Wieviel,Saldo danach,Wozu\n02/01/2027,100.00,900.00,"+d.Reference()+"\n").
		Says("Which column holds what?", "02/01/2027 100.00 900.00").
		Press("Continue", Typed{"column/date": "1", "column/amount": "2", "column/text": "4"}).
		Says("Which comes first in its dates?").Press("Continue", Typed{"dateOrder": "DMY"}).
		Says("Which currency is it in?").Press("Continue", Typed{"currency": "pounds"}).RefusesBeside("currency", "pounds", "pounds").
		Press("Continue", Typed{"currency": "GBP"}).Says("day first")
	page.Press("Change your answers", nil).Press("Continue", Typed{"dateOrder": "MDY"}).Press("Record the statement", nil).Says("1 matched")
	d.Get(d.Schedule+"/payments").Lists("items.#.receivedOn", "2027-02-01")
}

// The file is random text, so that it is nearly as large in the hidden field.
func TestConsoleCarriesAFileOfTwentyMiBThroughItsSteps(t *testing.T) {
	d := OpenDesk(t)
	var file strings.Builder
	file.WriteString(StatementHeadings)
	last := "2027-02-09,Ann," + d.Reference() + ",100.00,GBP\n"
	for file.Len() < 20<<20-1000 {
		file.WriteString("2027-02-08,Shop,")
		for range 30 {
			file.WriteString(rand.Text())
		}
		file.WriteString(",-1.00,GBP\n")
	}
	file.WriteString(strings.Repeat("\n", 20<<20-file.Len()-len(last)) + last)
	d.CheckStatement(file.String()).Is(200).Press("Record the statement", nil).Says("1 matched")
}

func TestConsoleSaysThatAFileIsTooLarge(t *testing.T) {
	d := OpenDesk(t)
	d.CheckStatement(strings.Repeat("x", 21<<20)).Is(413).Says("20 MiB", "Check the file")
}

func TestConsoleAsksAgainForAnEmptyFile(t *testing.T) {
	OpenDesk(t).CheckStatement("").Is(422).RefusesBeside("file", "", "Choose a file")
}

func TestConsoleMatchesATransactionToAPlanThatWasSearchedFor(t *testing.T) {
	d := OpenDesk(t)
	d.SignIn(d.Client).Open("bank/"+d.Unmatched("A Relative", "33.00")).Press("Search", Typed{"search": "samp"}).
		Follow("Match to Ann Sample").Says("Record a payment of £33.00", "received on 9 Feb 2027").
		DoubleClick("Confirm the match", "The transaction is matched.")
	d.Get(d.Schedule+"/payments").Lists("items.#.amount", "33.00")
}

func TestConsoleLinksATransferToThePaymentThatWasRecordedForIt(t *testing.T) {
	d := OpenDesk(t)
	Pay(d.Client, d.Schedule, "100")
	d.Post("/v1/bank-statements", "%s2027-02-09,Ann,%s,100.00,GBP\n", StatementHeadings, d.Reference()).Created()
	d.SignIn(d.Client).Open("bank").Follow("Match to Ann Sample").Says("no money moves").Press("Confirm the match", nil).Is(200)
	d.Get(d.Schedule).Has(`{"paid": "100.00"}`)
}

func TestConsoleUndoesAMatch(t *testing.T) {
	d := OpenDesk(t)
	transaction := d.Unmatched("Ann Sample", "100.00")
	b := d.SignIn(d.Client)
	b.Open("bank").Follow("Match to Ann Sample").Press("Confirm the match", nil)
	b.Open("bank/"+transaction).Says("is voided, and is owed again").Press("Undo the match", nil).Says("waiting for review again")
	d.Get(d.Schedule).Has(`{"paid": "0.00"}`)
}

func TestConsoleReversesThePaymentThatABankTookBack(t *testing.T) {
	d := OpenDesk(t)
	payment := d.Post(d.Schedule+"/payments", `{"amount": "100", "receivedOn": "2027-02-06"}`).Created().Location()
	d.Post("/v1/bank-statements", "%s2027-02-09,Ann,Returned %s,-100.00,GBP\n", StatementHeadings, d.Reference()).Created()
	d.SignIn(d.Client).Open("bank").Says("−£100.00").Follow("Match to Ann Sample").Says("£100.00 will be owed again.").
		Press("Confirm the match", nil).Is(200)
	d.Get(payment).Has(`{"reversed": "100.00"}`)
}

func TestConsoleIgnoresATransaction(t *testing.T) {
	d := OpenDesk(t)
	d.SignIn(d.Client).Open("bank/"+d.Unmatched("Sample Energy", "8.20")).Press("Ignore", nil).Says("Nothing to review").
		Follow("Ignored").Says("Sample Energy")
}

func TestConsoleImportsItsOwnTemplateOnceOnADoubleClick(t *testing.T) {
	d := OpenDesk(t)
	b := d.SignIn(d.Client)
	form := b.Open("import")
	form.Press("Check the file", Typed{"file": form.Follow("Download the template").Is(200).Source}).
		Says("2 plans will be imported.").DoubleClick("Import 2 plans", "of 2 plans imported")
	apitest.Eventually(t, "the plans are imported", func() bool { return len(d.All(Summaries)) >= 3 })
	d.SetClock("2027-02-11").Get(Summaries).Lists("items.#.reference", "room-14", "room-12", "")
}

func TestConsoleListsAnImportsFaultsByRow(t *testing.T) {
	d := OpenDesk(t)
	const file = "reference,dueDate,amount,currency\na,2027-03-01,10.00,GBP\nb,2027-03-01,ten,GBP\n"
	d.SignIn(d.Client).Open("import").Press("Check the file", Typed{"file": file}).Is(422).Says("Row 3 amount", "nothing was stored")
}

func TestUnclearColumnsComeWithTheFirstRowsAsCells(t *testing.T) {
	NewOrg(t, "2027-02-10").Post("/v1/bank-statements", "A,B,C,D\n2027-02-01,1.00,,2.00\n").Refused(422, "COLUMNS_UNCLEAR").
		Has(`{"errors": [{"firstRows": [["A", "B", "C", "D"], ["2027-02-01", "1.00", "", "2.00"]]}]}`)
}

func TestConsoleOffersNoBestPlanWhenOnlyASharedAmountFits(t *testing.T) {
	d := OpenDesk(t)
	ThreeHundred(d.Client, "2027-02-01", `, "payer": {"name": "Bo Other"}`)
	d.Unmatched("A Relative", "100.00")
	d.SignIn(d.Client).Open("bank").Says("The amount fits more than one plan.").Lacks("Match to").
		Follow("Review").Says("Match to Ann Sample", "Match to Bo Other")
}

func TestConsoleWarnsBeforeATransferForTwoPlansGoesToOne(t *testing.T) {
	d := OpenDesk(t)
	other := d.Get(ThreeHundred(d.Client, "2027-02-01", "")).Str("paymentReference")
	d.Post("/v1/bank-statements", "%s2027-02-09,Ann,%s and %s,200.00,GBP\n", StatementHeadings, d.Reference(), other).
		Created()
	d.SignIn(d.Client).Open("bank").Says("more than one payment reference").Lacks("Match to").
		Follow("Review").Follow("Match to Ann Sample").Says("All of it would go to this plan.")
}

func TestConsoleListsAPossibleDuplicateAsOne(t *testing.T) {
	d := OpenDesk(t)
	Pay(d.Client, d.Schedule, "100")
	d.Post("/v1/bank-statements", "%s2027-02-09,Ann,%s,100.00,GBP\n", StatementHeadings, d.Reference()).Created()
	d.SignIn(d.Client).Open("bank").Says("This money may have been recorded already.")
}

func TestConsoleAsksWhereAnImportHasWhatIsPaidAndWhoPays(t *testing.T) {
	d := OpenDesk(t)
	const file = "Room,When,Rent,Had,Who\n7,2027-02-01,100.00,40.00,Cy Roll\n"
	d.SignIn(d.Client).Open("import").Press("Check the file", Typed{"file": file}).
		Says("one row for each instalment", "Of this row’s amount", "Payer’s name").
		Press("Continue", Typed{
			"column/reference": "1", "column/dueDate": "2", "column/amount": "3", "column/paid": "4",
			"column/payerName": "5",
		}).
		Says("The file does not say its currency.").Lacks("currency=").Press("Continue", Typed{"currency": "GBP"}).
		Press("Import 1 plan", nil)
	apitest.Eventually(t, "the plan is imported", func() bool { return len(d.All(Summaries)) == 2 })
	d.Get(Summaries+"?search=roll").Lists("items.#.paid", "40.00")
}

package bank_test

import (
	"testing"

	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

const plainRent = "2027-02-01,100.00,Rent"

func TestPartsSplitACreditAmongSchedules(t *testing.T) {
	b, s := startBank(t, "")
	other := b.tenancy("FLAT-0013", "")
	matched := b.matchParts(b.book(plainRent), s, "60", other, "40").OK().Has(isMatched).Lists("paymentIds.#", "2")
	b.Get(paymentOf(matched)).Has(`{"receivedOn": "2027-02-01", "payee": "PLATFORM"}`)
	b.expectPaid(s, "60.00")
	b.expectPaid(other, "40.00")
}

func TestRefusedPartsPayNothing(t *testing.T) {
	b, s := startBank(t, "")
	credit := b.book(plainRent)
	euros := b.Post("/v1/schedules", `{"currency": "EUR", "lines": [{"dueDate": "2027-02-01", "amount": "9"}]}`).ID()
	b.matchParts(credit, s, "99.99").Refused(422, "MATCH_DOES_NOT_FIT").At("/parts").Says("99.99", "100.00")
	b.matchParts(credit, s, "60", s, "40.01").Refused(422, "MATCH_DOES_NOT_FIT")
	b.matchParts(credit, s, "60", euros, "40").Refused(422, "MATCH_DOES_NOT_FIT").At("/parts/1/scheduleId")
	b.matchParts(credit, s, "60", "sch_none", "40").Refused(404, "NOT_FOUND").At("/parts/1/scheduleId")
	b.matchParts(credit, s, "100", s, "0").Refused(422, "AMOUNT_NOT_POSITIVE").At("/parts/1/amount")
	b.matchParts(credit, s, "99.999").Refused(422, "AMOUNT_TOO_PRECISE")
	b.reread(credit).Has(heldFor("NO_REFERENCE"))
	b.expectPaid(s, "0.00")
}

func TestAMatchNeedsEitherPartsOrAPayment(t *testing.T) {
	b, _ := startBank(t, "")
	route := TransactionsPath + "/" + b.book(plainRent).ID() + "/match"
	b.Post(route, `{}`).Refused(400, "MISSING_FIELD")
	b.Post(route, `{"paymentId": "p", "parts": [{"scheduleId": "s", "amount": "1"}]}`).Refused(400, "INVALID_FIELD")
}

func TestAMatchByHandLiftsALateFee(t *testing.T) {
	b, s := startBank(t, LateFee)
	credit := b.book(plainRent)
	b.SetClock("2027-02-20")
	b.matchParts(credit, s, "100").OK()
	ExpectFees(b.Client, s).Has(`{"outstanding": "200.00"}`)
}

func TestLinkingACreditMovesNoMoney(t *testing.T) {
	b, s := startBank(t, "")
	recorded := Pay(b.Client, s, "100")
	linked := b.matchPayment(b.book(plainRent), recorded).OK().Has(isMatched).Lists("paymentIds", b.Get(recorded).ID())
	b.expectPaid(s, "100.00")
	b.act("unmatch", linked).OK().Has(heldFor("UNMATCHED_BY_HAND"))
	b.expectPaid(s, "100.00")
	b.matchPayment(linked, recorded).OK()
}

func TestACreditIsLinkedOnlyToAPaymentOfItsAmount(t *testing.T) {
	b, s := startBank(t, "")
	credit := b.book(plainRent)
	b.matchPayment(credit, Pay(b.Client, s, "99")).Refused(422, "MATCH_DOES_NOT_FIT").At("/paymentId")
	b.matchPayment(credit, "pay_none").Refused(404, "NOT_FOUND").At("/paymentId")
}

func TestOnePaymentDoesNotStandForTwoCreditsOfOneAccount(t *testing.T) {
	b, s := startBank(t, "")
	recorded := Pay(b.Client, s, "100")
	b.matchPayment(b.book(plainRent), recorded).OK()
	b.matchPayment(b.book(plainRent+" again"), recorded).Refused(409, "PAYMENT_ALREADY_MATCHED")
	b.matchPayment(b.bookElsewhere(plainRent), recorded).OK()
}

func TestAMatchedTransactionIsNeitherMatchedAgainNorIgnored(t *testing.T) {
	b, s := startBank(t, "")
	credit := b.book(februaryRent)
	b.matchParts(credit, s, "100").Refused(409, "BANK_TRANSACTION_MATCHED")
	b.act("ignore", credit).Refused(409, "BANK_TRANSACTION_MATCHED")
}

func TestTwoPeopleMatchingAtOncePayOnce(t *testing.T) {
	b, s := startBank(t, "")
	credit := b.book(plainRent)
	answers := apitest.Race(4, func(int) *apitest.Response { return b.matchParts(credit, s, "100") })
	apitest.Equal(t, "outcomes", apitest.Outcomes(answers), map[string]int{"200": 1, "BANK_TRANSACTION_MATCHED": 3})
	b.expectPaid(s, "100.00")
}

func TestAnIgnoredCreditCanBeBroughtBackOrMatched(t *testing.T) {
	b, s := startBank(t, "")
	credit := b.book(plainRent)
	b.act("ignore", credit).OK().Has(`{"status": "IGNORED", "reason": null, "suggestions": []}`)
	b.act("unmatch", credit).OK().Has(heldFor("UNMATCHED_BY_HAND")).Has(suggests(s, "AMOUNT"))
	b.act("ignore", credit).OK()
	b.matchParts(credit, s, "100").OK().Has(isMatched)
}

func TestUnmatchVoidsEveryPartOnceAsOfItsDay(t *testing.T) {
	b, s := startBank(t, "")
	other := b.tenancy("FLAT-0013", "")
	credit := b.matchParts(b.book(plainRent), s, "60", other, "40").OK()
	for range 2 {
		b.act("unmatch", credit).OK().Has(heldFor("UNMATCHED_BY_HAND"))
	}
	b.Get("/v1/payments").Lists("items.#.amount")
	b.Get("/v1/payments?includeVoided=true").Lists("items.#.amount", "60.00", "40.00").Lists("items.#.reversed", "0.00", "0.00")
	b.Get(s+"/entries").Lists(EffectiveDays("VOID"), "2027-02-01").Lists(EffectiveDays("REVERSAL"))
	b.expectPaid(other, "0.00")
}

func TestAnUnmatchedCreditCanGoBackToItsSchedule(t *testing.T) {
	b, s := startBank(t, LateFee)
	credit := b.book("2027-02-01,300.00,FLAT-0012")
	b.SetClock("2027-02-20")
	b.act("unmatch", credit).OK().Has(suggests(s, "REFERENCE")).Has(suggestsNoPayment)
	b.Get(s).Has(`{"status": "OPEN", "paid": "0.00"}`)
	b.matchPayment(credit, paymentOf(credit)).Refused(422, "MATCH_DOES_NOT_FIT")
	b.matchParts(credit, s, "300").OK().Lists("paymentIds.#", "1")
	ExpectFees(b.Client, s).Has(`{"status": "PAID_OFF", "paid": "300.00"}`)
}

func TestUnmatchReleasesTheCopiesThatWereLinkedToItsPayment(t *testing.T) {
	b, _ := startBank(t, "")
	credit, copied := b.book(februaryRent), b.bookElsewhere(februaryRent)
	b.matchPayment(copied, paymentOf(credit)).OK()
	b.act("unmatch", credit).OK()
	b.reread(copied).Has(heldFor("POSSIBLE_DUPLICATE"))
}

func TestACreditWhosePaymentWasRefundedCannotBeUnmatched(t *testing.T) {
	b, s := startBank(t, "")
	other := b.tenancy("FLAT-0013", "")
	credit := b.matchParts(b.book(plainRent), s, "60", other, "40").OK()
	b.Post("/v1/payments/"+credit.Str("paymentIds.1")+"/refunds", `{"amount": "1"}`).Created()
	b.act("unmatch", credit).Refused(409, "MATCH_CANNOT_BE_UNDONE")
	b.expectPaid(s, "60.00")
}

func TestACreditWhosePaymentWasReversedByHandCanBeUnmatched(t *testing.T) {
	b, s := startBank(t, "")
	credit := b.book(februaryRent)
	b.Post(paymentOf(credit)+"/reversal", "").OK()
	b.act("unmatch", credit).OK()
	b.expectPaid(s, "0.00")
}

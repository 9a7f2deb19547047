package bank_test

import (
	"testing"

	. "github.com/payplanhq/payplan/tests/api/fixture"
)

const (
	marchRent   = "2027-03-01,100.00,FLAT-0012"
	marchReturn = "2027-03-03,-100.00,Unpaid FLAT-0012"
)

// startPaidTwice has February's and March's rent matched, on 2027-03-05.
func startPaidTwice(t *testing.T) (b bankOrg, schedule, marchPayment string) {
	t.Helper()
	b, schedule = startBank(t, "")
	b.SetClock("2027-03-05")
	b.book(februaryRent)
	return b, schedule, paymentOf(b.book(marchRent))
}

func TestADebitThatQuotesAReferenceSuggestsTheLatestPaymentAndReversesNothing(t *testing.T) {
	b, s, march := startPaidTwice(t)
	b.book(marchReturn).Has(heldFor("POSSIBLE_RETURN")).Has(`{"direction": "DEBIT", "amount": "100.00"}`).
		Has(suggests(s, "REFERENCE")).Has(suggestsPayment(march))
	b.expectPaid(s, "200.00")
}

func TestADebitMarkedAsAReturnIsHeldWithoutAReference(t *testing.T) {
	b, s := startBank(t, "")
	payment := paymentOf(b.book(februaryRent))
	b.only(b.uploadWith("", mt940Of(2, "RC", "100.00", "Returned"))).Has(heldFor("POSSIBLE_RETURN")).
		Has(`{"direction": "DEBIT"}`).Has(suggests(s, "AMOUNT")).Has(suggestsPayment(payment))
}

func TestARefundThatComesBackIsNoPayment(t *testing.T) {
	b, s := startBank(t, "")
	b.only(b.uploadWith("", mt940Of(2, "RD", "100.00", "FLAT-0012"))).Has(heldFor("POSSIBLE_RETURN"))
	b.expectPaid(s, "0.00")
}

func TestMatchingADebitReversesThePaymentOnItsBookingDate(t *testing.T) {
	b, s, march := startPaidTwice(t)
	b.matchPayment(b.book(marchReturn), march).OK().Has(isMatched).Lists("paymentIds", b.Get(march).ID())
	b.expectPaid(s, "100.00")
	b.Get(s+"/entries").Lists(EffectiveDays("REVERSAL"), "2027-03-03")
}

func TestADebitReversesOnlyItsOwnAmount(t *testing.T) {
	b, s, march := startPaidTwice(t)
	b.matchPayment(b.book("2027-03-03,-30.00,FLAT-0012"), march).OK()
	second := b.book("2027-03-04,-30.00,FLAT-0012").Has(suggestsPayment(march))
	b.matchPayment(second, march).OK()
	b.matchPayment(b.book("2027-03-05,-40.01,FLAT-0012"), march).
		Refused(422, "REVERSAL_EXCEEDS_PAYMENT").At("/paymentId")
	b.expectPaid(s, "140.00")
}

func TestADebitPaysNothing(t *testing.T) {
	b, s, _ := startPaidTwice(t)
	b.matchParts(b.book(marchReturn), s, "100").Refused(422, "MATCH_DOES_NOT_FIT")
}

func TestAReturnUploadedBeforeItsCreditSuggestsItOnceItIsThere(t *testing.T) {
	b, _ := startBank(t, "")
	debit := b.book("2027-02-02,-100.00,FLAT-0012").Has(suggestsNoPayment)
	payment := paymentOf(b.book(februaryRent).Has(isMatched))
	b.reread(debit).Has(suggestsPayment(payment))
}

func TestRentSentAgainAfterAReturnIsNewMoney(t *testing.T) {
	b, s, march := startPaidTwice(t)
	b.matchPayment(b.book(marchReturn), march).OK()
	b.book("2027-03-04,100.00,FLAT-0012").Has(isMatched)
	b.expectPaid(s, "200.00")
}

func TestTheCopyOfAReturnSuggestsNoOlderPayment(t *testing.T) {
	b, _, march := startPaidTwice(t)
	b.matchPayment(b.book(marchReturn), march).OK()
	b.bookElsewhere(marchReturn).Has(suggestsNoPayment)
}

func TestAReturnThatIsOnRecordSuggestsNoOlderPayment(t *testing.T) {
	b, _, march := startPaidTwice(t)
	b.Post(march+"/reversal", "").OK()
	b.matchPayment(b.book(marchReturn).Has(suggestsNoPayment), march).Refused(409, "NOTHING_TO_REVERSE")
}

func TestTheDebitOfARecordedRefundSuggestsNoReversal(t *testing.T) {
	b, _, march := startPaidTwice(t)
	b.Post(march+"/refunds", `{"amount": "30"}`).Created()
	b.book("2027-03-05,-30.00,Refund FLAT-0012").Has(suggestsNoPayment)
}

func TestAReturnIsUnmatchedBeforeItsCredit(t *testing.T) {
	b, s := startBank(t, "")
	credit, debit := b.book(februaryRent), b.book("2027-02-02,-40.00,FLAT-0012")
	b.matchPayment(debit, paymentOf(credit)).OK()
	b.act("unmatch", credit).Refused(409, "MATCH_CANNOT_BE_UNDONE")
	b.expectPaid(s, "60.00")
	b.act("unmatch", debit).OK()
	b.expectPaid(s, "100.00")
	b.act("unmatch", credit).OK()
	b.expectPaid(s, "0.00")
}

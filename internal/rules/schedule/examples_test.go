package schedule_test

import "testing"

// These are the smallest cases of faults that the properties have found.

// instalments is a plan of principal that falls due on days 5, 15 and so on, with a late fee of 15.
func instalments(amounts ...int64) plan {
	p := plan{fine: 15, grace: 3}
	for i, amount := range amounts {
		p.lines = append(p.lines, term{i + 1, principal, platform, day(5 + 10*i), amount})
	}
	return p
}

// recordOn waits for a day, and then records a fact that no rule may refuse.
func (l *life) recordOn(d day, f fact) *fact {
	l.t.Helper()
	l.waitUntil(d)
	recorded := l.record(f)
	if recorded == nil {
		l.t.Fatalf("%s is refused", f)
	}
	l.verify()
	return recorded
}

func (l *life) expectInBooks(name string, through day, want int64) {
	l.t.Helper()
	l.waitUntil(through)
	if got := l.books(through)[name]; got != want {
		l.t.Fatalf("through day %d, %s is %d but should be %d", through, name, got, want)
	}
}

func TestReversalOnItsPaymentsDayIsTheSameAfterALaterCancellation(t *testing.T) {
	l := newLife(t, "sch", instalments(100, 100))
	bounced := l.recordOn(1, fact{kind: "PAYMENT", on: 1, amount: 100})
	l.recordOn(1, fact{kind: "PAYMENT", on: 1, amount: 50, rule: "SPREAD"})
	l.recordOn(3, fact{kind: "CANCELLATION", on: 3})
	l.recordOn(4, fact{kind: "REVERSAL", on: 1, amount: 100, of: bounced})
	l.expectInBooks("due on day 5", 1, 75)
}

func TestLateFeeThatARefundForgaveCausesNoOther(t *testing.T) {
	l := newLife(t, "sch", instalments(100, 100, 100))
	paid := l.recordOn(12, fact{kind: "PAYMENT", on: 12, amount: 214})
	l.recordOn(13, fact{kind: "REFUND", on: 13, amount: 214, effect: "CREDIT", of: paid})
	l.recordOn(14, fact{kind: "CREDIT", on: 14, amount: 1})
	l.expectInBooks("lateFees", 20, 15)
}

func TestBackdatedRefundLowersTheCapOfAnAgreementsLateFee(t *testing.T) {
	p := instalments(100)
	p.isAgreement, p.fine = true, 120
	l := newLife(t, "sch", p)
	paid := l.recordOn(0, fact{kind: "PAYMENT", amount: 50})
	l.recordOn(10, fact{kind: "REFUND", on: 4, amount: 30, effect: "CREDIT", of: paid})
	l.expectInBooks("lateFees", 10, 70)
}

func TestSecondPaymentOfABatchIsSplitByWhereItLands(t *testing.T) {
	p := instalments(100, 100)
	p.landlordLines, p.lines[1].payee = "TRACKED", landlord
	l := newLife(t, "sch", p)
	l.recordTogether(&fact{id: "first", amount: 100}, &fact{id: "second", amount: 100})
	l.expectInBooks("holder paidDirectly", 0, 100)
}

func TestFeeThatWaitedForAChargeIsLiftedIfThePayerHadCaughtUp(t *testing.T) {
	l := newLife(t, "sch", instalments(100, 100))
	l.waitUntil(15)
	l.beginCharge()
	l.recordOn(22, fact{kind: "HOLD", begun: 15, on: 22})
	l.expectInBooks("lateFees", 22, 30)
	l.recordOn(23, fact{kind: "PAYMENT", on: 22, amount: 200})
	l.expectInBooks("lateFees", 23, 15)
}

func TestBackdatedReversalFinesEveryDateWhileCollectionIsActive(t *testing.T) {
	l := newLife(t, "sch", instalments(100, 100))
	l.startCollection()
	paid := l.recordOn(0, fact{kind: "PAYMENT", amount: 200})
	l.recordOn(30, fact{kind: "REVERSAL", on: 2, amount: 200, of: paid})
	if fees := l.lateFees(); len(fees) != 2 || fees[0].due != 9 || fees[1].due != 19 {
		t.Errorf("the late fees are %v", fees)
	}
}

func TestBackdatedPayoffOfOneAgreementLowersTheAccountsLateFee(t *testing.T) {
	missed := newLife(t, "sch0", plan{lines: []term{{1, principal, platform, 15, 10}}, isAgreement: true, fine: 120})
	other := newLife(t, "sch1", plan{isAgreement: true, lines: []term{
		{1, principal, platform, 5, 10}, {2, fee, platform, 15, 5}, {3, principal, platform, 15, 10},
	}})
	missed.account = []*life{missed, other}
	other.account = missed.account
	missed.expectInBooks("lateFees", 20, 25)
	other.recordOn(20, fact{kind: "PAYMENT", on: 2, amount: 20})
	missed.expectInBooks("lateFees", 20, 20)
}

func TestMovingADateBringsNoWaivedFeeBack(t *testing.T) {
	l := newLife(t, "sch", plan{isAgreement: true, lines: []term{
		{1, principal, platform, 5, 100}, {2, fee, platform, 15, 10}, {3, principal, platform, 15, 100},
	}})
	l.recordOn(7, fact{kind: "PAYMENT", on: 7, amount: 210})
	l.recordOn(8, fact{kind: "PAYMENT", on: 8, begun: 5, amount: 100, charged: []int{1}})
	waived := l.books(8)["credited"]
	l.recordOn(9, fact{kind: "AMENDMENT", on: 9, edit: term{key: 3, due: 16, amount: 100}})
	l.expectInBooks("credited", 9, waived)
}

// The backdated refund empties the line that the later one forgave, which therefore reopens another.
func TestRefundIsReviewedWithWhatItForgave(t *testing.T) {
	l := newLife(t, "sch", plan{fine: 15, grace: 3, lines: []term{
		{1, principal, platform, 0, 100}, {2, fee, platform, 10, 35}, {3, principal, platform, 10, 100}, {4, principal, platform, 20, 40},
	}})
	first := l.recordOn(4, fact{kind: "PAYMENT", on: 4, amount: 282, rule: "SPREAD"})
	second := l.recordOn(4, fact{kind: "PAYMENT", on: 4, amount: 8})
	l.recordOn(40, fact{kind: "PAYMENT", on: 40, amount: 15})
	l.recordOn(45, fact{kind: "REFUND", on: 45, amount: 4, effect: "CREDIT", line: 2, of: second})
	l.recordOn(50, fact{kind: "REFUND", on: 41, amount: 282, effect: "CREDIT", of: first})
	l.expectInBooks("due on day 10", 50, 4)
	l.expectInBooks("lateFees", 50, 30)
}

func TestMoneyThatBouncedOnItsDayHasNoSettledDateFined(t *testing.T) {
	p := instalments(100, 33, 100)
	p.grace = 0
	l := newLife(t, "sch", p)
	paid := l.recordOn(0, fact{kind: "PAYMENT", amount: 220, rule: "LAST"})
	l.recordOn(0, fact{kind: "REVERSAL", amount: 55, of: paid})
	l.recordOn(4, fact{kind: "CREDIT", on: 4, amount: 12, line: 2})
	l.recordOn(14, fact{kind: "REFUND", on: 14, amount: 110, effect: "CREDIT", of: paid})
	l.expectInBooks("lateFees", 20, 15)
}

func TestLateFeeThatStoodBeforeAVoidIsNotRaisedLater(t *testing.T) {
	p := instalments(100)
	p.percent = 25
	l := newLife(t, "sch", p)
	mistake := l.recordOn(0, fact{kind: "PAYMENT", amount: 90})
	l.expectInBooks("lateFees", 14, 15)
	l.void(mistake)
	l.expectInBooks("lateFees", 30, 15)
}

func TestWaivedFeeThatIsEarnedLaterStaysWaived(t *testing.T) {
	l := newLife(t, "sch", instalments(100))
	short := l.recordOn(5, fact{kind: "PAYMENT", on: 5, amount: 99})
	l.recordOn(9, fact{kind: "REVERSAL", on: 9, amount: 99, of: short})
	l.recordOn(20, fact{kind: "CREDIT", on: 20, amount: 15, line: 2})
	l.recordOn(20, fact{kind: "PAYMENT", on: 5, amount: 3})
	l.expectInBooks("lateFees", 12, 0) // the date was met, and has its grace from the reversal
	l.expectInBooks("lateFees", 20, 15)
	l.expectInBooks("credited", 20, 15)
}

func TestCreditThatNamesNoLineFindsItsLineAgainAfterAVoid(t *testing.T) {
	l := newLife(t, "sch", instalments(200, 200, 200))
	typo := l.recordOn(1, fact{kind: "CREDIT", on: 1, amount: 500})
	l.recordOn(1, fact{kind: "CREDIT", on: 1, amount: 50})
	l.void(typo)
	l.expectInBooks("due on day 5", 1, 200)
	l.expectInBooks("due on day 25", 1, 150)
}

func TestCreditThatAVoidMovesToARemovedLineIsKept(t *testing.T) {
	l := newLife(t, "sch", instalments(200, 200, 200))
	mistake := l.recordOn(1, fact{kind: "PAYMENT", on: 1, amount: 200, rule: "LAST"})
	l.recordOn(2, fact{kind: "CREDIT", on: 2, amount: 150})
	l.recordOn(3, fact{kind: "AMENDMENT", on: 3, edit: term{key: 3, due: 25}})
	l.void(mistake)
	l.expectInBooks("due on day 15", 3, 50)
}

// The first period's fee was paid, and the second has begun. The other four are never earned.
func TestGoodsReturnedAfterAnInstalmentCostOnlyTheFeesThatWereEarned(t *testing.T) {
	p := plan{isAgreement: true}
	for i := range 6 {
		due := day(5 + 10*i)
		p.lines = append(p.lines, term{2*i + 1, fee, platform, due, 10}, term{2*i + 2, principal, platform, due, 100})
	}
	l := newLife(t, "sch", p)
	l.recordOn(5, fact{kind: "PAYMENT", on: 5, begun: 5, amount: 110})
	l.recordOn(7, fact{kind: "CREDIT", on: 7, amount: 600})
	l.expectInBooks("held", 7, 110-2*10)
}

package schedule_test

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/latefee"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// This life has all that the oracle does not know: automatic collection, money from before the schedule was made,
// and corrections of terms, of refunds and of who holds a payment.
func TestAnyLifeKeepsTheInvariants(t *testing.T) {
	checkShapes(t, everyShape, func(t *rapid.T, p plan) {
		l := newLife(t, "sch", p)
		if rapid.Bool().Draw(t, "collected") {
			l.startCollection()
		}
		record := func(t *rapid.T) { l.record(l.drawFact(t, everyKind...)) }
		t.Repeat(map[string]func(*rapid.T){
			"": l.checkInvariants, "record": record, "record again": record, "record a third": record, "pay": l.payAnyDay,
			"wait": l.waitWhileCollecting, "wait again": l.waitWhileCollecting, "void": l.voidOne,
			"repurpose": l.repurpose, "give back": l.giveBack, "link": l.link, "correct": l.correctTerms,
		})
	})
}

// checkInvariants also shows that payoffAmount is exact: it closes the schedule, and a minor unit less does not.
func (l *life) checkInvariants(t *rapid.T) {
	l.verify()
	payoff := l.s.Payoff(l.s.Today(l.now))
	if (payoff > 0) != (l.s.Status == schedule.Open) {
		t.Fatalf("the payoff is %d while the schedule is %s", payoff, l.s.Status)
	}
	for short, want := range []schedule.Status{schedule.PaidOff, schedule.Open} {
		if tried := int64(payoff) - int64(short); tried > 0 {
			trial := l.fork()
			trial.t = quiet{t}
			trial.record(fact{id: "payoff", kind: "PAYMENT", on: l.today(), amount: tried})
			if trial.s.Status != want || trial.s.CreditBalance > l.s.CreditBalance {
				t.Fatalf("paying %d of a payoff of %d leaves it %s with %d over", tried, payoff, trial.s.Status, trial.s.CreditBalance)
			}
		}
	}
}

func (l *life) payAnyDay(t *rapid.T) {
	f := l.drawPayment(t)
	f.on = l.today() - day(rapid.IntRange(0, 20).Draw(t, "days ago"))
	l.record(f)
}

func (l *life) waitWhileCollecting(t *rapid.T) {
	l.waitAndCollect(l.today()+day(rapid.IntRange(1, 20).Draw(t, "days")), func(c *schedule.Change) (err error) {
		if charge, due := c.DueCollection(); due && rapid.Bool().Draw(t, "declined") {
			collection.Failed(c, c.Today(l.now), collection.TryLater)
		} else if due {
			t.Logf("day %d: collected %+v", l.today(), charge)
			err = c.Receive(&schedule.Payment{ID: fmt.Sprint("pay", c.LastFactNumber), Amount: charge.Amount, ChargedLines: charge.Lines})
			if schedule.Settle(c); c.CreditBalance > 0 {
				t.Fatalf("a collection took %d too much", c.CreditBalance)
			}
		}
		return err
	})
}

func (l *life) repurpose(t *rapid.T) {
	if len(l.stored.Refunds) == 0 {
		return
	}
	r := l.stored.Refunds[rapid.IntRange(0, len(l.stored.Refunds)-1).Draw(t, "refund")]
	effect, line := oneOf(t, "effect", schedule.EffectCredit, schedule.EffectReopen), oneOf(t, "line", 0, l.drawLine(t).Number)
	t.Logf("day %d: refund %s is to %s line %d", l.today(), r.ID, effect, line)
	l.do(func(c *schedule.Change) error {
		return c.Repurpose(l.payment(r.PaymentID), c.History().Refund(r.ID), &effect, &line)
	})
}

// giveBack also shows that giving back what the platform holds changes no line.
func (l *life) giveBack(t *rapid.T) {
	want, held := l.standing(), l.s.CreditBalance-l.s.DirectBalance
	want.add("creditBalance", -int64(held))
	isGiven := l.do(func(c *schedule.Change) error {
		payments, refunds, err := c.GiveBack(schedule.Refund{RecordOnly: true})
		for i := 0; i < len(refunds) && err == nil; i++ {
			refunds[i].ID = fmt.Sprint("ref", c.LastFactNumber)
			if err = c.ReserveRefund(payments[i], &refunds[i]); err == nil {
				c.CompleteRefund(payments[i], &refunds[i])
			}
		}
		return err
	})
	if held > 0 {
		t.Logf("day %d: give back %d", l.today(), held)
	}
	if isGiven != (held > 0) {
		t.Fatalf("the platform holds %d, and giving it back is accepted: %t", held, isGiven)
	}
	expectSame(t, "the lines after giving back", l.standing(), want)
}

func (l *life) link(t *rapid.T) {
	if len(l.stored.Payments) == 0 {
		return
	}
	if p := l.stored.Payments[rapid.IntRange(0, len(l.stored.Payments)-1).Draw(t, "payment")]; p.VoidedAt == 0 {
		t.Logf("day %d: payment %s is linked: %t", l.today(), p.ID, !p.IsLinked)
		l.do(func(c *schedule.Change) error { c.Link(&p, !p.IsLinked); return nil })
	}
}

func (l *life) correctTerms(t *rapid.T) {
	terms := schedule.Correction{PayerAgreed: true}
	switch oneOf(t, "term", "late fee", "landlord", "landlord's lines") {
	case "late fee":
		amount := money.Currency("GBP").Format(oneOf[money.Amount](t, "late fee", 5, 40))
		terms.LateFee = &latefee.Input{Amount: &amount, GraceDays: oneOf(t, "grace", 0, 6)}
	case "landlord":
		terms.LandlordID = new(oneOf(t, "landlord", "lld", "lld2", ""))
	default:
		terms.LandlordLines = schedule.LandlordLines(oneOf(t, "landlord's lines", twoPayees...))
	}
	if l.do(func(c *schedule.Change) error { return c.Patch(schedule.Patch{Terms: terms}) }) {
		t.Logf("day %d: the terms are %q, %q, %+v", l.today(), l.s.PartyID, l.s.LandlordLines, l.s.LateFee)
	}
}

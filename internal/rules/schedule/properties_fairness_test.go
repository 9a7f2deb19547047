package schedule_test

import (
	"cmp"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/payplanhq/payplan/internal/rules/access"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// These are the promises about money in docs/reference/guarantees.md.

// drawReceipts draws payments on different days, each recorded on its own. On a schedule with two payees, all name
// their payee or none does: in a mixture, money with no payee can take a line and so push that payee's own ahead.
func drawReceipts(t *rapid.T, p plan, rules ...string) *life {
	l, names := newLife(t, "usual", p), p.landlordLines != "" && rapid.Bool().Draw(t, "names payees")
	for range rapid.IntRange(1, 6).Draw(t, "payments") {
		l.waitUntil(l.today() + oneOf[day](t, "wait", 5, 1, 4, 10, 16))
		f := fact{kind: "PAYMENT", on: l.today(), begun: l.today(), amount: l.drawSum(t), rule: oneOf(t, "rule", rules...), heldBy: platform}
		if names {
			f.payee = oneOf(t, "payee", landlord, platform)
			f.heldBy = f.payee
		}
		l.record(f)
	}
	l.waitUntil(l.today() + oneOf[day](t, "look", 40, 0, 4))
	return l
}

func TestPaymentsEndTheSameInAnyOrderOfRecording(t *testing.T) {
	checkShapes(t, everyShape, func(t *rapid.T, p plan) {
		punctual, late := drawReceipts(t, p, "NEXT", "LAST", "SPREAD"), newLife(t, "late", p)
		for _, f := range rapid.Permutation(punctual.facts).Draw(t, "order") {
			late.waitUntil(min(max(late.today(), f.on)+oneOf[day](t, "delay", 0, 1, 5, 20), punctual.today()))
			late.record(*f)
		}
		late.waitUntil(punctual.today())
		expectTwins(late, punctual)
	})
}

// Money that comes earlier with LAST or SPREAD is sent past the next date, so only NEXT is paid earlier.
func TestPayingBetterNeverAddsALateFee(t *testing.T) {
	checkShapes(t, everyShape, func(t *rapid.T, p plan) {
		p.fine = max(p.fine, 15)
		isEarlier, rules := rapid.Bool().Draw(t, "earlier"), []string{"NEXT"}
		if !isEarlier {
			rules = append(rules, "LAST", "SPREAD")
		}
		usual, better := drawReceipts(t, p, rules...), newLife(t, "better", p)
		facts := usual.keyedFacts()
		if changed := facts[rapid.IntRange(0, len(facts)-1).Draw(t, "changed")]; isEarlier {
			changed.on = max(changed.on-oneOf[day](t, "days earlier", 1, 5, 20), 0)
			changed.begun = changed.on
		} else {
			changed.amount += oneOf(t, "more", 1, p.fine, changed.amount)
		}
		slices.SortStableFunc(facts, func(a, b *fact) int { return cmp.Compare(a.on, b.on) })
		for _, f := range facts {
			better.waitUntil(f.on)
			better.record(*f)
		}
		better.waitUntil(usual.today())
		if len(better.lateFees()) > len(usual.lateFees()) {
			t.Fatalf("paying better earned the fees %v, and otherwise only %v", better.lateFees(), usual.lateFees())
		}
	})
}

func TestPaymentThatBouncesOnItsDayLeavesThatDayAlone(t *testing.T) {
	checkShapes(t, everyShape, func(t *rapid.T, p plan) {
		never := newLife(t, "sch", p)
		repeat(t, 8, func() { never.step(t) })
		if never.wait(t); never.s.Status.Final() {
			return
		}
		today, bounced := never.today(), never.fork()
		f := bounced.drawPayment(t)
		f.id, f.on, f.begun = "bouncing", today, today
		payment := bounced.record(f)
		repeat(t, 3, func() {
			f := never.drawPayment(t)
			f.on, f.begun, f.heldBy = today, today, cmp.Or(f.heldBy, platform)
			bounced.record(*never.record(f))
		})
		bounced.record(fact{id: "bounce", kind: "REVERSAL", on: today, of: payment, amount: payment.amount})
		bounced.verify()
		expectSame(t, "the lines", bounced.standing(), never.standing())
		expectSame(t, "the books", bounced.books(today).without("cash"), never.books(today).without("cash"))
	})
}

func TestNoRescheduleRaisesThePayoff(t *testing.T) {
	checkShapes(t, []string{"agreement", "custom"}, func(t *rapid.T, p plan) {
		l := newLife(t, "sch", p)
		repeat(t, 10, func() {
			l.step(t)
			l.wait(t)
			today := l.today().date()
			before := l.s.Payoff(today)
			if l.record(l.drawFact(t, "RESCHEDULE")); l.s.Payoff(today) > before {
				t.Fatalf("the payoff has risen from %d to %d", before, l.s.Payoff(today))
			}
		})
	})
}

// platformsSide is the platform's lines, and the money that it holds.
func (l *life) platformsSide() figures {
	f := figures{}
	f.add("held", int64(l.s.CreditBalance-l.s.DirectBalance))
	for _, line := range l.s.Lines {
		if f.add("held", int64(line.Paid-line.Direct)); line.Payee == schedule.PayeePlatform {
			f.addLine(term{line.Number, string(line.Kind), platform, dayOf(line.DueDate), int64(line.Amount)}, int64(line.Paid), int64(line.Credited))
		}
	}
	return f
}

func TestLandlordsKeyChangesNothingOfThePlatforms(t *testing.T) {
	checkShapes(t, twoPayees, func(t *rapid.T, p plan) {
		l := newLife(t, "sch", p)
		repeat(t, 12, func() {
			l.step(t)
			l.wait(t)
			before := l.platformsSide()
			l.by = access.Key{ID: "key", LandlordID: l.s.PartyID}
			l.record(l.drawFact(t, everyKind...))
			l.by = staff
			expectSame(t, fmt.Sprint("the platform's side after the landlord's act on day ", l.today()), l.platformsSide(), before)
		})
		l.verify()
	})
}

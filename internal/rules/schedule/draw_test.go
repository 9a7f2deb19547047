package schedule_test

import (
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/payplanhq/payplan/internal/rules/payer"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/testing/seeded"
)

func init() { seeded.SetDefault("rapid.checks", "50") }

// The shapes of schedule. The last three have two payees, and are named by their landlordLines.
var (
	everyShape = []string{"custom", "agreement", "EXTERNAL", "TRACKED", "COLLECTED"}
	twoPayees  = everyShape[2:]
)

// checkShapes checks a property on random plans of each shape.
func checkShapes(t *testing.T, shapes []string, property func(*rapid.T, plan)) {
	for _, shape := range shapes {
		t.Run(shape, func(t *testing.T) {
			seeded.Check(t, func(t *rapid.T) { property(t, drawPlan(t, shape)) })
		})
	}
}

func oneOf[T comparable](t *rapid.T, label string, values ...T) T {
	return rapid.SampledFrom(values).Draw(t, label)
}

// drawPlan draws instalments that are ten days apart, so that a short life passes several.
func drawPlan(t *rapid.T, shape string) plan {
	p := plan{isAgreement: shape == "agreement", fine: oneOf[int64](t, "late fee", 15, 0, 1, 120), grace: oneOf[day](t, "grace", 3, 0, 12)}
	payees := []string{platform}
	if slices.Contains(twoPayees, shape) {
		p.landlordLines, payees = shape, []string{landlord, platform}
	}
	if !p.isAgreement {
		p.percent = oneOf[int64](t, "percent", 0, 0, 25)
	}
	first, hasFees := oneOf[day](t, "first due", 5, 0), oneOf(t, "fees", true, true, false)
	for i := range rapid.IntRange(1, 5).Draw(t, "instalments") {
		add := func(kind string, amounts ...int64) {
			p.lines = append(p.lines, term{len(p.lines) + 1, kind, oneOf(t, "payee", payees...), first + day(10*i), oneOf(t, "amount", amounts...)})
		}
		if hasFees && (p.isAgreement || oneOf(t, "fee", false, true)) {
			add(fee, 10, 1, 35)
		}
		if !p.isAgreement && i == 0 && oneOf(t, "deposit", false, true) {
			add(deposit, 50)
		}
		add(principal, 100, 33, 7)
	}
	return p
}

// drawSum favours the sums at which the rules differ: what is due, the payoff, and a minor unit either side.
func (l *life) drawSum(t *rapid.T) int64 {
	today := l.today().date()
	next, payoff := int64(payer.StandingOn(l.s, today).Amount), int64(l.s.Payoff(today))
	return max(oneOf(t, "sum", next, rapid.Int64Range(1, 150).Draw(t, "any sum"), next/2, next-1, next+l.fine, 2*next, payoff, payoff-1, payoff+20), 1)
}

// drawDay draws a day from the given one to today, and most often today.
func (l *life) drawDay(t *rapid.T, from day) day {
	return max(l.today()-oneOf[day](t, "days ago", 0, 0, 1, 4, 9, 25), from)
}

func (l *life) drawPayment(t *rapid.T) fact {
	f := fact{kind: "PAYMENT", on: l.drawDay(t, 0), amount: l.drawSum(t), rule: oneOf(t, "rule", "NEXT", "NEXT", "LAST", "SPREAD")}
	if f.begun = f.on; l.landlordLines != "" {
		f.payee, f.heldBy = oneOf(t, "payee", "", landlord, platform), oneOf(t, "held by", "", "", platform, landlord)
	}
	return f
}

func (l *life) drawLine(t *rapid.T) schedule.Line {
	return l.s.Lines[rapid.IntRange(0, len(l.s.Lines)-1).Draw(t, "line")]
}

// drawFact draws a fact of one of the kinds. A payment takes the place of money going back while there is none.
func (l *life) drawFact(t *rapid.T, kinds ...string) fact {
	f := fact{kind: oneOf(t, "kind", kinds...), on: l.today()}
	switch f.kind {
	case "PAYMENT":
		return l.drawPayment(t)
	case "REFUND", "REVERSAL":
		return l.drawMoneyBack(t, f)
	case "CREDIT":
		if f.amount = l.drawSum(t); oneOf(t, "names a line", false, true) {
			line := l.drawLine(t)
			f.line, f.amount = line.Number, min(f.amount, int64(line.Amount))
		}
	case "AMENDMENT":
		f.edit = l.drawEdit(t)
	case "RESCHEDULE":
		f.edit.due, f.count = f.on+oneOf[day](t, "first", 6, 0, 20, -4), rapid.IntRange(1, 3).Draw(t, "count")
	case "CANCELLATION":
		f.creditsPaid = rapid.Bool().Draw(t, "credit paid")
	}
	return f
}

func (l *life) drawMoneyBack(t *rapid.T, f fact) fact {
	payments := slices.DeleteFunc(slices.Clone(l.facts), func(p *fact) bool { return p.kind != "PAYMENT" || l.payment(p.id).Left() == 0 })
	if len(payments) == 0 {
		return l.drawPayment(t)
	}
	f.of = payments[rapid.IntRange(0, len(payments)-1).Draw(t, "payment")]
	left := int64(l.payment(f.of.id).Left())
	f.on, f.amount = l.drawDay(t, f.of.on), max(oneOf(t, "part", left, left/2, 1, left-1), 1)
	if f.kind == "REFUND" {
		f.effect = oneOf(t, "effect", "CREDIT", "REOPEN", "")
		if line := l.drawLine(t); line.Paid > 0 && oneOf(t, "names a line", false, true) {
			f.line, f.amount = line.Number, min(f.amount, int64(line.Paid))
		}
	}
	return f
}

func (l *life) drawEdit(t *rapid.T) term {
	line := l.drawLine(t)
	edit := term{line.Number, string(line.Kind), string(line.Payee), dayOf(line.DueDate), int64(line.Amount)}
	switch {
	case l.isAgreement || rapid.Bool().Draw(t, "moves"):
		edit.due += oneOf[day](t, "days later", 2, 10, 17, -3, -10)
	case rapid.Bool().Draw(t, "adds"):
		edit.key, edit.kind, edit.due = 0, principal, l.today()+oneOf[day](t, "from today", 0, 5, -5)
	default:
		edit.amount = oneOf(t, "amount", edit.amount/2, edit.amount+20, 0)
	}
	return edit
}

// everyKind has each kind of fact as often as it should be drawn.
var everyKind = []string{
	"PAYMENT", "REVERSAL", "PAYMENT", "REFUND", "CREDIT", "PAYMENT", "AMENDMENT", "RESCHEDULE", "REFUND", "PAYMENT",
	"REVERSAL", "CREDIT", "WRITE_OFF", "CANCELLATION",
}

func (l *life) wait(t *rapid.T) { l.waitUntil(l.today() + oneOf[day](t, "wait", 0, 1, 4, 5, 10, 16)) }

// voidOne tries to void one of the facts so far.
func (l *life) voidOne(t *rapid.T) {
	if ids := slices.Sorted(maps.Keys(l.entries)); len(ids) > 0 {
		id := oneOf(t, "mistake", ids...)
		l.void(l.facts[slices.IndexFunc(l.facts, func(f *fact) bool { return f.id == id })])
	}
}

// repeat runs a step up to most times. Each is drawn apart, so that a failing case can shrink by any of them.
func repeat(t *rapid.T, most int, step func()) {
	for range most {
		if rapid.Bool().Draw(t, "takes the step") {
			step()
		}
	}
}

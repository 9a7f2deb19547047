package schedule_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// expectOracle compares the books of every day so far, and the lines of today, with the oracle's.
func (l *life) expectOracle(p plan, facts []*fact) {
	l.t.Helper()
	expect := func(g *ledger, what string, got, want figures) {
		var undecided []string
		if g.isMixed {
			undecided = append(undecided, "holder")
		}
		if l.landlordLines == "EXTERNAL" { // the rules give only the net of what passes external lines by
			undecided = append(undecided, "cash")
		}
		expectSame(l.t, what, got.without(undecided...), want.without(undecided...))
	}
	isDecided := func(o *oracle) bool { return !o.real.isUndecided && !o.feeless.isUndecided }
	last := live(p, facts, l.today(), func(o *oracle) {
		if isDecided(o) {
			expect(o.real, fmt.Sprint("the books of day ", o.today), l.books(o.today), o.real.books())
		}
	})
	if isDecided(last) {
		expect(last.real, "the lines", l.standing(), last.real.standing())
	}
}

// collect charges what is due to the platform. The charge is in flight for some days, and then succeeds or fails.
func (l *life) collect(t *rapid.T) {
	charge := l.s.ChargeOn(l.today().date())
	if charge.Amount == 0 {
		return
	}
	f := fact{kind: "HOLD", begun: l.today()}
	if rapid.Bool().Draw(t, "succeeds") {
		f.kind, f.amount, f.rule, f.charged = "PAYMENT", int64(charge.Amount), "NEXT", charge.Lines
	}
	l.beginCharge()
	l.wait(t)
	f.on = l.today()
	l.record(f)
}

func (l *life) step(t *rapid.T) {
	if l.wait(t); oneOf(t, "collects", false, false, false, false, true) {
		l.collect(t)
	} else if trial := l.fork(); trial.record(l.drawFact(t, everyKind...)) != nil && !trial.predatesWaivedFee() {
		*l = *trial
	}
}

// predatesWaivedFee reports whether the last fact is dated before a late fee that stands and has been waived. Such a
// fee is never charged anew, for another payee or a higher amount, so the result depends on when the fact was recorded.
func (l *life) predatesWaivedFee() bool {
	on := l.facts[len(l.facts)-1].on
	return slices.ContainsFunc(l.s.Lines, func(line schedule.Line) bool {
		return line.LateFor != 0 && line.Forgiven() > line.Lifted && on < dayOf(line.DueDate)
	})
}

func TestFiguresAndBooksOfEveryDayAreTheOracles(t *testing.T) {
	checkShapes(t, everyShape, func(t *rapid.T, p plan) {
		l := newLife(t, "sch", p)
		repeat(t, 20, func() { l.step(t) })
		l.wait(t)
		l.verify()
		l.expectOracle(p, l.keyedFacts())
	})
}

// Which late fees stand after a void depends on when it was made, so here the oracle is told them.
func TestBooksAfterVoidsAreTheOraclesWithoutThoseFacts(t *testing.T) {
	checkShapes(t, everyShape, func(t *rapid.T, p plan) {
		l := newLife(t, "sch", p)
		repeat(t, 20, func() {
			if l.step(t); rapid.Bool().Draw(t, "voids") {
				l.wait(t)
				l.voidOne(t)
			}
		})
		l.verify()
		facts := l.keyedFacts()
		for _, charged := range l.lateFees() {
			facts = append(facts, &fact{kind: lateFee, on: charged.due, edit: charged})
		}
		p.fine, p.percent = 0, 0
		l.expectOracle(p, facts)
	})
}

package schedule_test

import (
	"cmp"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// expectTwins compares two lives' lines, and their books of every day so far.
func expectTwins(got, want *life) {
	got.t.Helper()
	got.verify()
	for d := range want.today() + 1 {
		expectSame(got.t, fmt.Sprint("the books of day ", d), got.books(d), want.books(d))
	}
	expectSame(got.t, "the lines", got.standing(), want.standing())
}

// results is what the design stores with a fact. Two facts are the same only if this is too.
func (f *fact) results() string {
	forgave := slices.DeleteFunc(slices.Clone(f.forgave), func(t term) bool {
		return t.amount == 0 || f.kind == "CREDIT" && f.line == 0 && t.key > 0 // such a credit keeps no instalment
	})
	return fmt.Sprint(f.direct, forgave, f.lines)
}

// repeatOf tells the life a fact of its twin, and reports whether it was stored with the same results.
func (l *life) repeatOf(f *fact) bool {
	again := l.record(*f)
	return again != nil && again.results() == f.results()
}

// One twin hears of each fact on its day, and the other hears of the money up to weeks later. Each day has one fact,
// since no date says which of two came first. The twins are compared for as long as they store the same results.
func TestSameDatedFactsEndTheSameWheneverTheyAreRecorded(t *testing.T) {
	checkShapes(t, everyShape, func(t *rapid.T, p plan) {
		late := newLife(t, "late", p)
		repeat(t, 16, func() {
			late.wait(t)
			f := late.drawFact(t, everyKind...)
			isTaken := slices.ContainsFunc(late.facts, func(other *fact) bool { return other.on == f.on && other != f.of })
			if trial := late.fork(); !isTaken && trial.record(f) != nil && !trial.predatesWaivedFee() && isRepeatable(t, trial) {
				late = trial
			}
		})
		late.wait(t)
		expectTwins(late, punctualTwin(t, late))
	})
}

func isRepeatable(t reporter, l *life) bool { return punctualTwin(quiet{t}, l) != nil }

// quiet is a reporter that logs nothing.
type quiet struct{ reporter }

func (quiet) Logf(string, ...any) {}

// punctualTwin records a life's facts on their own days. It is nil if that stores other results.
func punctualTwin(t reporter, late *life) *life {
	twin, facts := newLife(t, "punctual", late.plan), late.keyedFacts()
	slices.SortStableFunc(facts, func(a, b *fact) int { return cmp.Compare(a.on, b.on) })
	for _, f := range facts {
		twin.waitUntil(f.on)
		if i := slices.IndexFunc(twin.s.Lines, func(line schedule.Line) bool { return keyOf(line) == f.line }); i >= 0 {
			f.line = twin.s.Lines[i].Number
		}
		if f.line < 0 || twin.record(*f) == nil || twin.keyedFacts()[len(twin.facts)-1].results() != f.results() {
			return nil
		}
	}
	twin.waitUntil(late.today())
	return twin
}

// The mistake lies among other facts, before it and after it. A later one is kept only if the mistake did not alter
// what is stored with it.
func TestVoidedMistakeLeavesNoTrace(t *testing.T) {
	checkShapes(t, everyShape, func(t *rapid.T, p plan) {
		p.fine, p.percent = 0, 0
		never := newLife(t, "sch", p)
		repeat(t, 8, func() { never.step(t) })
		mistaken := never.fork()
		f := mistaken.drawFact(t, "PAYMENT", "REFUND", "REVERSAL", "CREDIT", "CANCELLATION", "WRITE_OFF")
		f.id = "mistake"
		mistake := mistaken.record(f)
		repeat(t, 8, func() {
			never.wait(t)
			mistaken.waitUntil(never.today())
			a, b := never.fork(), mistaken.fork()
			if f := a.record(a.drawFact(t, everyKind...)); f != nil && b.repeatOf(f) {
				never, mistaken = a, b
			}
		})
		if mistake != nil && !mistaken.void(mistake) {
			t.Fatalf("%s cannot be voided", mistake)
		}
		expectTwins(mistaken, never)
	})
}

func TestVoidNeverAddsOrRaisesALateFeeOnTheSpot(t *testing.T) {
	checkShapes(t, everyShape, func(t *rapid.T, p plan) {
		p.fine = max(p.fine, 15)
		l := newLife(t, "sch", p)
		repeat(t, 16, func() {
			if l.step(t); rapid.Bool().Draw(t, "voids") {
				l.wait(t)
				before := l.lateFees()
				l.voidOne(t)
				l.waitUntil(l.today())
				for _, now := range l.lateFees() {
					if !slices.ContainsFunc(before, func(was term) bool { return was.key == now.key && was.amount >= now.amount }) {
						t.Fatalf("the late fees were %v, and the void has made them %v", before, l.lateFees())
					}
				}
			}
		})
		l.verify()
	})
}

func TestPaymentsSettledTogetherEqualThoseSettledOneAtATime(t *testing.T) {
	checkShapes(t, everyShape, func(t *rapid.T, p plan) {
		single := newLife(t, "sch", p)
		repeat(t, 8, func() { single.step(t) })
		single.wait(t)
		batch, first := single.fork(), len(single.facts)
		for range rapid.IntRange(2, 4).Draw(t, "payments") {
			single.record(single.drawPayment(t))
		}
		batch.recordTogether(single.facts[first:]...)
		expectTwins(batch, single)
	})
}

package properties_test

import (
	"cmp"
	"maps"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

// twins are two schedules with the same terms, which are given different histories on one clock.
type twins struct {
	terms
	model
	first, second string
	agenda        []appointment
	// isAmended is set once an amendment is planned, and lowered is what that takes off a payee's lines.
	isAmended bool
	lowered   map[string]int64
	// holders has, for each twin, the landlord's part of each receipt.
	holders map[string]map[receipt]string
}

type appointment struct {
	on day
	do func()
}

func newTwins(drawn terms) *twins {
	w := &twins{terms: drawn, first: drawn.open(), second: drawn.open()}
	w.model, w.holders = newModel(w.org.Get(w.first).OK()), map[string]map[receipt]string{w.first: {}, w.second: {}}
	return w
}

// checkTwins checks a property on twins of every kind.
func checkTwins(t *testing.T, property func(*rapid.T, *twins)) {
	checkKinds(t, everyKind, func(t *rapid.T, drawn terms) { property(t, newTwins(drawn)) })
}

func (w *twins) plan(on day, do func()) { w.agenda = append(w.agenda, appointment{on, do}) }

func (w *twins) record(schedule string, r receipt) string {
	const body = `{"amount": %q, "receivedOn": %q, "allocation": %q %s}`
	payment := w.org.Post(schedule+"/payments", body, Pounds(r.Amount), r.On, r.Allocation, payeeField(r.Payee)).Created()
	w.holders[schedule][r] = payment.Str("heldByLandlord")
	return payment.Location()
}

// recordOnTheirDays plans to record each receipt on the day it arrives.
func (w *twins) recordOnTheirDays(schedule string, receipts []receipt) {
	for _, r := range receipts {
		w.plan(r.On, func() { w.record(schedule, r) })
	}
}

// look does all that is planned, each day's in the order planned, and reads both twins on the last day.
func (w *twins) look(last day) (first, second Standing) {
	w.plan(last, func() { first, second = ReadStanding(w.org, w.first), ReadStanding(w.org, w.second) })
	slices.SortStableFunc(w.agenda, func(a, b appointment) int { return cmp.Compare(a.on, b.on) })
	var today day
	for _, next := range w.agenda {
		if next.on != today {
			today = next.on
			w.org.SetClock(today.String())
		}
		next.do()
	}
	return first, second
}

// instalments are the receipts that would pay each payee's lines on their due dates.
func (m model) instalments() (all []receipt) {
	for _, l := range m.lines {
		if last := len(all) - 1; last >= 0 && all[last].On == l.due && all[last].Payee == l.payee {
			all[last].Amount += l.amount
		} else {
			all = append(all, receipt{l.due, l.amount, l.payee, "NEXT"})
		}
	}
	return all
}

// The ways in which a booking's payments name their payee.
const (
	namingAlways = iota
	namingNever
	namingSometimes
)

// drawReceipts draws a payer who means to pay the first few instalments, and is early, late, short,
// generous or paying off. The receipts are in the order of their days. Random sums on random days
// would hardly ever land on the edges where the rules differ. A steady payer is late once, never
// pays the fee, and otherwise pays each instalment exactly and in time.
func (w *twins) drawReceipts(t *rapid.T, naming int) (receipts []receipt) {
	instalments := w.instalments()
	count := min(rapid.SampledFrom([]int{3, 2, 5, 1}).Draw(t, "payments"), len(instalments))
	steady := rapid.IntRange(0, 2).Draw(t, "habit") == 0
	for i, r := range instalments[:count] {
		delays := []day{0, w.graceDays + 1, -2, w.graceDays, w.graceDays + 6, 1, -12, 35}
		if steady && i == 0 {
			delays = []day{w.graceDays + 1, w.graceDays + 3}
		} else if steady {
			delays = []day{0, w.graceDays, -2}
		}
		r.On = max(r.On+rapid.SampledFrom(delays).Draw(t, "days late"), 0)
		if w.landlord == nil || naming == namingNever || naming == namingSometimes && rapid.Bool().Draw(t, "names no payee") {
			r.Payee = ""
		}
		receipts = append(receipts, r)
	}
	slices.SortStableFunc(receipts, func(a, b receipt) int { return cmp.Compare(a.On, b.On) })
	for i := range receipts {
		r := &receipts[i]
		// No date says which of one day's payments came first, and to different payees that can matter.
		if i > 0 && r.On <= receipts[i-1].On {
			if r.On = receipts[i-1].On; r.Payee != receipts[i-1].Payee {
				r.On++
			}
		}
		if steady {
			continue
		}
		payoff := w.standingOn(r.On, receipts[:i]).Payoff
		sums := []int64{r.Amount, r.Amount, payoff, r.Amount + w.lateFee, r.Amount - 1, 2 * r.Amount, r.Amount / 3, payoff - 1}
		r.Amount = max(rapid.SampledFrom(sums).Draw(t, "amount"), 1)
	}
	t.Logf("receipts: %+v", receipts)
	return receipts
}

// drawLook draws a day from the given one on, often a due date or the day of a late fee.
func (w *twins) drawLook(t *rapid.T, from day) day {
	days := []day{from + 40, from + 1, from}
	for _, l := range w.lines {
		days = append(days, l.due, l.due+w.graceDays+1)
	}
	return rapid.SampledFrom(slices.DeleteFunc(days, func(d day) bool { return d < from })).Draw(t, "look")
}

func (w *twins) expectModel(got Standing, look day, receipts []receipt) {
	if w.isAmended {
		return // the model knows only the opening lines
	}
	apitest.Equal(w.org.T, "the standing on "+look.String()+", against the model", got, w.standingOn(look, receipts))
}

func TestPaymentsRecordedLateAndInAnyOrderEndTheSame(t *testing.T) {
	checkTwins(t, recordingLateEndsTheSame)
}

func recordingLateEndsTheSame(t *rapid.T, w *twins) {
	receipts := w.drawReceipts(t, rapid.IntRange(namingAlways, namingSometimes).Draw(t, "naming"))
	look := w.drawLook(t, receipts[len(receipts)-1].On)
	amendments := w.agenda
	w.agenda = nil
	w.recordOnTheirDays(w.first, receipts)
	for _, r := range rapid.Permutation(receipts).Draw(t, "order") {
		w.plan(look-day(rapid.IntRange(0, int(look-r.On)).Draw(t, "recorded days before the look")), func() { w.record(w.second, r) })
	}
	w.agenda = append(w.agenda, amendments...) // money that is recorded late goes first on its day, so all does here
	onTheirDays, later := w.look(look)
	// Who holds a payment is settled when it is recorded, and only the landlord's money pays an EXTERNAL line.
	areSameFacts := w.landlordLines != "EXTERNAL" || maps.Equal(w.holders[w.first], w.holders[w.second])
	if areSameFacts && !reflect.DeepEqual(later, onTheirDays) {
		t.Fatalf("on %s, recorded later: %+v, but on their days: %+v", look, later, onTheirDays)
	}
	w.expectModel(onTheirDays, look, receipts)
}

// A booking's payments here all name their payee, or none does. In a mixture, money with no payee
// that comes earlier can take the landlord's line and so push the landlord's own money ahead.
func TestPayingEarlierOrMoreNeverAddsALateFee(t *testing.T) {
	checkTwins(t, payingBetterAddsNoFee)
}

func payingBetterAddsNoFee(t *rapid.T, w *twins) {
	receipts := w.drawReceipts(t, rapid.IntRange(namingAlways, namingNever).Draw(t, "naming"))
	allNext := rapid.IntRange(0, 3).Draw(t, "style") < 3
	for i := 0; i < len(receipts) && !allNext; i++ {
		receipts[i].Allocation = rapid.SampledFrom([]string{"LAST", "SPREAD", "NEXT"}).Draw(t, "rule")
	}
	better := slices.Clone(receipts)
	changed := &better[len(better)-1-rapid.IntRange(0, len(better)-1).Draw(t, "payments from the last")]
	if allNext && rapid.IntRange(0, 2).Draw(t, "change") < 2 {
		changed.On = max(changed.On-rapid.SampledFrom([]day{w.graceDays + 2, 1, 20}).Draw(t, "days earlier"), 0)
	} else {
		changed.Amount += rapid.SampledFrom([]int64{1, w.lateFee, changed.Amount}).Draw(t, "more")
	}
	look := receipts[len(receipts)-1].On + 45
	w.recordOnTheirDays(w.first, receipts)
	w.recordOnTheirDays(w.second, better)
	usual, improved := w.look(look)
	if len(improved.LateFees) > len(usual.LateFees) {
		t.Fatalf("%+v earned the fees %q, but %+v only %q", better, improved.LateFees, receipts, usual.LateFees)
	}
	if allNext {
		w.expectModel(usual, look, receipts)
		w.expectModel(improved, look, better)
	}
}

// withinPayees cuts a booking's receipts so that none spills over its payee's lines.
func (w *twins) withinPayees(receipts []receipt) (kept []receipt) {
	if w.landlord == nil {
		return receipts
	}
	room := map[string]int64{}
	for _, l := range w.lines {
		room[l.payee] += l.amount
	}
	for _, r := range receipts {
		if r.Amount = min(r.Amount, room[r.Payee]-w.lowered[r.Payee]); r.Amount > 0 {
			room[r.Payee] -= r.Amount
			kept = append(kept, r)
		}
	}
	return kept
}

func TestPaymentReversedOnItsDayLeavesThatDayAsIfItHadNeverCome(t *testing.T) {
	checkTwins(t, sameDayReversalLeavesNoTrace)
}

func sameDayReversalLeavesNoTrace(t *rapid.T, w *twins) {
	receipts := w.withinPayees(w.drawReceipts(t, namingAlways))
	// The bouncing payment and all those after it arrive on one day.
	bouncing := rapid.IntRange(0, len(receipts)-1).Draw(t, "bouncing")
	today := receipts[bouncing].On + rapid.SampledFrom([]day{1, 0, w.graceDays + 1, 30}).Draw(t, "delay")
	for i := bouncing; i < len(receipts); i++ {
		receipts[i].On = today
	}
	others := slices.Delete(slices.Clone(receipts), bouncing, bouncing+1)
	var payment string
	w.recordOnTheirDays(w.first, receipts[:bouncing])
	w.plan(today, func() { payment = w.record(w.first, receipts[bouncing]) })
	w.recordOnTheirDays(w.first, receipts[bouncing+1:])
	w.plan(today, func() { w.org.Post(payment+"/reversal", "").OK() })
	w.recordOnTheirDays(w.second, others)
	reversed, never := w.look(today)
	if reversed.Outstanding != never.Outstanding || reversed.Overdue != never.Overdue {
		t.Fatalf("with payment %d of %+v reversed: %+v, but had it never come: %+v", bouncing, receipts, reversed, never)
	}
	w.expectModel(never, today, others)
}

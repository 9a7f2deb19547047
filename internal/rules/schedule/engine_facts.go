package schedule

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
)

// A fact is something that was decided outside the schedule. One that moves money is stored as its entry, of which
// the engine reads only what was decided: a payment's amount, or the lines that a credit forgave. One that moves
// none is a Decision. The late fees that were charged, and the end of a plan's wait, are read from the schedule.
// All other entries, and all other figures, are results.

// Decision is a fact that moves no money, and so has no entry.
type Decision struct {
	ScheduleID string
	Number     int
	Type       EntryType
	Day        calendar.Date
	// From is, for a hold or for new grace, the first day on which no late fee could be charged.
	From calendar.Date `db:"from_day"`
	// GraceFrom is the day from which new grace runs, for the Lines. With no Lines it is for all that is due
	// through the provider.
	GraceFrom calendar.Date
	Lines     []int
	// Was and Now are the terms before and after they were corrected.
	Was, Now *Correctable
}

// The kinds of fact that are not entries. All but factStart are stored as decisions.
const (
	factStart EntryType = "START"
	factHold  EntryType = "HOLD"
	factGrace EntryType = "GRACE"
	factTerms EntryType = "TERMS"
)

// fact is one step of the walk. Its kind says which of the pointers are set.
type fact struct {
	kind EntryType
	// day is when the walk takes it, and date when it happened. They differ for money that came before the schedule.
	day, date calendar.Date
	turn      turn
	number    int

	entry    *Entry
	receipt  *receipt
	refund   *Refund
	decision *Decision
	fee      *Line

	// isUndone marks a reversal that its payment's receipt has allowed for.
	isUndone bool
	// taken is what the walk found that a refund or a reversal takes from each line.
	taken []Movement
}

// turn orders the facts of one day. Those of one turn go by number.
type turn int

const (
	turnOpening turn = iota
	turnStart
	turnLateFee
	turnRecordedLate
	turnOnTheDay
)

// receipt is a payment, and what the walk has done with it.
type receipt struct {
	*Payment
	turn turn
	// undone was reversed on the day that it came. The walk treats it as if it had never come.
	undone money.Amount
	// placed is what the payment has on each line. left is what has not gone back, and direct the landlord's part.
	placed       []share
	left, direct money.Amount
	partyID      string
}

type share struct {
	line   *walkLine
	amount money.Amount
}

// facts returns the schedule's facts in the order of the walk, without those that are void.
func (s *Schedule) facts(h History, v view) []fact {
	facts := s.entryFacts(h, v)
	for i := range h.Decisions {
		d := &h.Decisions[i]
		facts = append(facts, fact{kind: d.Type, date: d.Day, turn: turnOnTheDay, number: d.Number, decision: d})
	}
	if s.HoldEndedOn != 0 {
		facts = append(facts, fact{kind: factStart, date: s.HoldEndedOn, turn: turnStart})
	}
	for i := 0; i < len(s.Lines) && v == asCharged; i++ {
		if l := &s.Lines[i]; isLateFee(l) && l.Lifted < l.Amount {
			facts = append(facts, fact{kind: EntryLateFee, date: l.DueDate, turn: turnLateFee, fee: l})
		}
	}
	opening := h.opening().EffectiveOn
	for i := range facts {
		f := &facts[i]
		if f.day = max(f.date, opening); f.date < opening {
			f.turn = turnRecordedLate
		}
	}
	slices.SortStableFunc(facts, func(a, b fact) int {
		return cmp.Or(int(a.day-b.day), int(a.turn-b.turn), int(a.date-b.date), a.number-b.number)
	})
	return facts
}

func (s *Schedule) entryFacts(h History, v view) []fact {
	receipts, refunds := make(map[string]*receipt, len(h.Payments)), map[string]*Refund{}
	for i := range h.Payments {
		receipts[h.Payments[i].ID] = &receipt{Payment: &h.Payments[i]}
	}
	for i := range h.Refunds {
		refunds[h.Refunds[i].ID] = &h.Refunds[i]
	}
	facts, closedOn := make([]fact, 0, len(h.Entries)+1), calendar.MaxDate
	for e := range h.decided() {
		f := fact{kind: e.Type, date: e.EffectiveOn, turn: turnOnTheDay, number: e.Number, entry: e}
		f.receipt, f.refund = receipts[e.PaymentID], refunds[e.RefundID]
		switch {
		case e.Type == EntryCharge:
			f.turn = turnOpening
		case e.Type == EntryVoid: // of the whole schedule, which thus never had a line
			f.kind, f.turn = EntryCancellation, turnOpening
		case e.Type.IsFinal():
			closedOn = e.EffectiveOn
		case e.Type.movesCash() && f.receipt == nil:
			continue // only a damaged schedule has lost a payment
		case e.Type.movesCash():
			s.placeCash(&f, v, closedOn)
		}
		facts = append(facts, f)
	}
	return facts
}

// placeCash gives a payment, a refund or a reversal its place in the walk.
func (s *Schedule) placeCash(f *fact, v view, closedOn calendar.Date) {
	r := f.receipt
	if f.date < s.Today(f.entry.CreatedAt) {
		f.turn = turnRecordedLate
	}
	switch {
	case f.kind == EntryPayment:
		if r.turn = f.turn; v == withoutLateFees {
			f.date = r.CountsFrom()
		}
	case f.date == r.ReceivedOn:
		f.turn = max(f.turn, r.turn) // money cannot go back before it has come
		isClosed := closedOn < f.date || closedOn == f.date && f.turn == turnOnTheDay
		// Late fees judge a collected payment from an earlier day, so for them it did not come and go at once.
		if f.kind == EntryReversal && (v == asCharged || r.CountsFrom() == f.date) && !isClosed {
			f.isUndone, r.undone = true, r.undone+f.entry.Amount
		}
	}
}

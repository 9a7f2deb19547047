package schedule

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/books"
)

// The engine is one pure function. It walks a schedule's facts in order of date, and gives how the schedule stands
// after each. Nothing else decides where money stands. Read it in this order:
//
//	engine_facts.go       what the facts are, and their order
//	engine.go             the walk, and the facts that change lines
//	engine_payment.go     where money goes
//	engine_withdrawal.go  where it comes from when it goes back
//	engine_credit.go      what a credit forgives
//	engine_waiver.go      the fees that an agreement does not earn
//	engine_grace.go       which due dates were missed
//	engine_books.go       what each fact changes in the books

// walk is a schedule on its way through its facts.
type walk struct {
	// Schedule has the terms, the status and the sums as they are on the walk's day. Its Lines are not used.
	Schedule
	today calendar.Date
	// lines are all the lines and owed those with something outstanding, both in line order.
	lines, owed []*walkLine
	byNumber    []*walkLine
	// These sums over the lines are kept up to date, so that a fact costs the same however many lines there are.
	principalOwed, paidOnFees, directOnPlatformLines money.Amount
	// waivedOn is the day from which an agreement's fees are waived; zero while they are not.
	waivedOn calendar.Date
	// closedOn is the day on which the schedule was canceled or written off.
	closedOn calendar.Date
	// earlyWaivers are credits of late fees that have since turned out to be earned only later, if at all.
	earlyWaivers []Movement

	facts []fact
	judge
	bookkeeper
}

// walkLine is a line, and what only the walk knows of it.
type walkLine struct {
	Line
	lineGrace
	// chosen is the money that the payer sent here with LAST or SPREAD, which therefore stays here.
	chosen money.Amount
}

// view says which of the engine's two results is wanted.
type view bool

const (
	// asCharged gives the lines and the books.
	asCharged view = false
	// withoutLateFees gives the dates that were missed. No money goes to a late fee, so none can cause another.
	withoutLateFees view = true
)

// run walks the schedule's history to the end of a day.
func (s *Schedule) run(h History, v view, through calendar.Date) *walk {
	w := s.newWalk()
	w.Status, w.OnHold = Open, s.OnHold || s.HoldEndedOn != 0
	w.setTerms(h.termsOn(s, 0))
	if v == withoutLateFees {
		w.judge = newJudge(s, w.LateFee)
	}
	w.take(s.facts(h, v), through)
	return w
}

// resume goes on from the schedule's lines, which are the result of all its facts so far. It does not know where
// each payment went, so it cannot send money back.
func (s *Schedule) resume() *walk {
	w := s.newWalk()
	w.Schedule = *s
	lines := make([]walkLine, len(s.Lines))
	for i, l := range s.Lines {
		if l.Amount, l.Credited = l.Amount-l.Lifted, l.Credited-l.Lifted; l.Amount > 0 {
			lines[i].Line = l
			w.insert(&lines[i])
		}
	}
	w.moved = books.Tally{Dues: w.moved.Dues[:0]}
	return w
}

func (s *Schedule) newWalk() *walk {
	return &walk{
		Schedule: Schedule{Terms: s.Terms},
		lines:    make([]*walkLine, 0, len(s.Lines)),
		owed:     make([]*walkLine, 0, len(s.Lines)),
		byNumber: make([]*walkLine, s.LastLineNumber+1),
	}
}

// take applies the facts, which are in order, up to the end of a day.
func (w *walk) take(facts []fact, through calendar.Date) {
	w.facts = facts
	for i := 0; i < len(facts) && facts[i].day <= through; i++ {
		f := &facts[i]
		w.advanceTo(f.day)
		w.apply(f)
		w.settle(f)
		w.post(f)
	}
	w.advanceTo(through)
}

func (w *walk) apply(f *fact) {
	switch f.kind {
	case EntryCharge:
		w.edit(f.entry)
	case EntryReschedule, EntryAmendment:
		w.keepFeeCalendar()
		w.underWaivers(func() { w.edit(f.entry) })
	case EntryCredit:
		w.underWaivers(func() { w.credit(f.entry) })
	case EntryPayment:
		w.receive(f.receipt)
	case EntryRefund, EntryReversal:
		w.sendBack(f)
	case EntryLateFee:
		w.addLateFee(f.fee)
	case EntryCancellation, EntryWriteOff:
		w.giveUp(f)
	case factStart:
		w.start()
	case factHold:
		w.holdFees(f.decision)
	case factGrace:
		w.restartGrace(f.decision)
	case factTerms:
		w.changeTerms(f.decision)
	}
}

// settle draws the consequences that every fact has.
func (w *walk) settle(f *fact) {
	if w.Status.Final() {
		for l := range w.eachOwed {
			w.update(l, func() { l.Forgone, l.Credited = l.Forgone+l.Outstanding(), l.Amount-l.Paid })
		}
		w.spendBalance()
		return
	}
	w.spendBalance()
	w.reviewWaivers(f)
	if w.Status = Open; len(w.owed) == 0 {
		w.Status = PaidOff
	}
}

// edit makes the changes to amounts, dates and payees that an entry recorded. Money that no longer fits is freed, and
// a credit that no longer fits goes to the payee's other lines.
func (w *walk) edit(e *Entry) {
	changes := e.netByLine()
	added := make([]walkLine, len(changes))
	var displaced []share
	for i, m := range changes {
		l := w.line(m.Line)
		if m.Kind == KindLateFee {
			continue // the entry shows only money that moved on it
		} else if l == nil {
			l = &added[i]
			l.Line = Line{Number: m.Line, Kind: m.Kind, DueDate: m.DueDate}
		}
		w.free(l, l.Paid-max(l.Amount+m.Amount-l.Credited, 0))
		w.remove(l)
		was := l.Line
		l.Amount, l.DueDate, l.Payee = l.Amount+m.Amount, m.DueDate, m.Payee
		if l.Credited > l.Amount {
			displaced, l.Credited = append(displaced, share{l, l.Credited - l.Amount}), l.Amount
		}
		w.noteEdit(l, was)
		w.insert(l)
	}
	for _, s := range displaced {
		w.spreadCredit(s.amount, instalmentsOf(s.line.Payee))
	}
}

// addLateFee charges a fee, unless the payer has caught up by its day.
func (w *walk) addLateFee(fee *Line) {
	if w.isInArrears("") {
		l := &walkLine{Line: Line{Number: fee.Number, Kind: KindLateFee, DueDate: fee.DueDate, Payee: fee.Payee}}
		l.Amount, l.LateFor = fee.Amount-fee.Lifted, fee.LateFor
		for _, m := range w.earlyWaivers {
			if m.Line == l.Number {
				l.Credited = min(l.Credited+m.Forgiven(), l.Amount)
			}
		}
		w.insert(l)
	}
}

// giveUp ends the schedule. settle then gives up what is outstanding, now and whenever more is.
func (w *walk) giveUp(f *fact) {
	if w.Status, w.closedOn = Canceled, w.today; f.kind == EntryWriteOff {
		w.Status = WrittenOff
	}
	for i := 0; i < len(w.lines) && f.entry.CreditsPaid; i++ {
		w.free(w.lines[i], w.lines[i].Paid)
	}
}

// line returns the line with the number, or nil if there is none on the walk's day.
func (w *walk) line(number int) *walkLine {
	if number >= len(w.byNumber) {
		return nil
	}
	return w.byNumber[number]
}

// update makes a change to a line's figures, and keeps all that follows from them in step.
func (w *walk) update(l *walkLine, change func()) {
	was := l.Line
	w.count(l, -1)
	change()
	w.count(l, 1)
	switch {
	case isOwed(&was) && !isOwed(&l.Line):
		w.owed = without(w.owed, l)
	case !isOwed(&was) && isOwed(&l.Line):
		w.owed = with(w.owed, l)
	}
	w.noteReopening(l, was)
}

func (w *walk) insert(l *walkLine) {
	if l.Amount <= 0 || l.Number >= len(w.byNumber) { // only a damaged schedule has a line past its last
		return
	}
	w.lines, w.byNumber[l.Number] = with(w.lines, l), l
	if isOwed(&l.Line) {
		w.owed = with(w.owed, l)
	}
	w.count(l, 1)
}

func (w *walk) remove(l *walkLine) {
	if l.Amount > 0 {
		w.lines, w.owed, w.byNumber[l.Number] = without(w.lines, l), without(w.owed, l), nil
		w.count(l, -1)
	}
}

// eachOwed yields the owed lines in line order. The line that is yielded may be settled meanwhile.
func (w *walk) eachOwed(yield func(*walkLine) bool) {
	for i := 0; i < len(w.owed); {
		l := w.owed[i]
		if !yield(l) {
			return
		}
		if isOwed(&l.Line) {
			i++
		}
	}
}

// inLineOrder has the late fees of one day go by the dates that were missed, since their numbers follow the order of
// recording.
func inLineOrder(a, b *walkLine) int {
	return cmp.Or(int(a.DueDate-b.DueDate), int(a.LateFor-b.LateFor), CompareLines(&a.Line, &b.Line))
}

func with(lines []*walkLine, l *walkLine) []*walkLine {
	if len(lines) == 0 || inLineOrder(lines[len(lines)-1], l) < 0 {
		return append(lines, l)
	}
	i, _ := slices.BinarySearchFunc(lines, l, inLineOrder)
	return slices.Insert(lines, i, l)
}

func without(lines []*walkLine, l *walkLine) []*walkLine {
	if len(lines) > 0 && lines[0] == l { // the usual case, which need not shift the rest
		return lines[1:]
	}
	if i, found := slices.BinarySearchFunc(lines, l, inLineOrder); found {
		return slices.Delete(lines, i, i+1)
	}
	return lines
}

// resultFor gives a stored line the walk's figures. One that the walk never charged, such as a late fee that was not
// earned, stays on the schedule as a credited line.
func (w *walk) resultFor(l Line) Line {
	var walked Line
	if found := w.line(l.Number); found != nil {
		walked = found.Line
	} else if isLateFee(&l) {
		l.Lifted, l.LateFor = l.Amount, 0
	}
	l.Paid, l.Direct, l.Waived, l.Forgone = walked.Paid, walked.Direct, walked.Waived, walked.Forgone
	l.Credited = walked.Credited + l.Amount - walked.Amount
	return l
}

// result returns the schedule as it stands on the walk's day.
func (w *walk) result() *Schedule {
	s := w.Schedule
	s.Lines = make([]Line, len(w.lines))
	for i, l := range w.lines {
		s.Lines[i] = l.Line
	}
	return &s
}

package schedule

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/books"
)

// settlement is how far the engine has come with a change.
type settlement struct {
	// entered are the lines as the first `settled` of the change's entries leave them. The entries after those are
	// facts that wait for the engine. Meanwhile lines may be edited or appended, but not removed or reordered.
	entered []Line
	settled int
	// waiting is the sum of the payments among those.
	waiting money.Amount
	// needsWalk is set when the engine cannot go on from the stored lines, and isWalked once it has begun afresh.
	needsWalk, isWalked bool
	// journal is what the change adds to the books or, once isWalked, all of them.
	journal  books.Journal
	postings []books.Posting
	// conversion is how many entries convert has made, and converted its result. Those are no act of the change's key.
	conversion int
	converted  *Schedule
}

// add appends an entry that is a fact, with no more than what was decided, and returns its id. Settle completes it.
func (c *Change) add(e Entry) string {
	e = c.append(e)
	if e.Type != EntryPayment || e.EffectiveOn < c.today || c.hasDirectOnPlatformLines() {
		c.needsWalk, c.review.isDue = true, !c.IsNew()
	}
	c.review.from = calendar.Earliest(c.review.from, e.EffectiveOn)
	return e.ID
}

func (c *Change) append(e Entry) Entry {
	c.LastFactNumber++
	e.ID, e.Number, e.ScheduleID = c.env.NewEntryID(), c.LastFactNumber, c.ID
	e.Currency, e.CreatedAt = c.Currency, c.env.Now
	e.APIKeyID, e.EffectiveOn = cmp.Or(e.APIKeyID, c.env.By.ID), cmp.Or(e.EffectiveOn, c.today)
	c.Entries = append(c.Entries, e)
	return e
}

func (c *Change) decide(d Decision) {
	c.LastFactNumber++
	d.ScheduleID, d.Number, d.Day = c.ID, c.LastFactNumber, c.today
	c.Decisions = append(c.Decisions, d)
}

// Settle works out what follows from the facts that the changes have been given, in one walk for each. Changes that
// are settled together must be agreements of one card account, which share their late fees.
func Settle(changes ...*Change) {
	for _, c := range changes {
		isUndecided := func(r *Refund) bool { return r.Status == RefundSucceeded && r.Forgave == nil }
		if c.review.isDue && c.mayBeFined() && slices.ContainsFunc(c.Refunds, isUndecided) {
			c.noteForgiven(c.walkFacts()) // the review must see the refund as every later one will
		}
		if c.review.isDue {
			c.reviewLateFees(changes)
		}
	}
	for _, c := range changes {
		c.recalculate()
		for _, sibling := range c.Siblings {
			sibling.recalculate()
		}
	}
	if slices.ContainsFunc(changes, func(c *Change) bool { return c.review.isDue }) {
		Settle(changes...)
	}
}

// convert replaces figures that an earlier release worked out with the engine's. Every operation on money begins
// with it, so an upgrade alone changes nothing.
func (c *Change) convert() {
	if c.KeptThrough == notConverted {
		c.needsWalk = true
		c.recalculate()
		c.conversion, c.converted = len(c.Entries), new(*c.Schedule)
		c.converted.Lines = c.entered
	}
}

// walkFacts runs the engine over all that the change has been given.
func (c *Change) walkFacts() *walk {
	if c.needsWalk {
		return c.run(c.History(), asCharged, c.today)
	}
	var facts []fact
	for i := c.settled; i < len(c.Entries); i++ {
		f := fact{kind: EntryPayment, day: c.today, date: c.today, entry: &c.Entries[i]}
		f.receipt = &receipt{Payment: c.touched(f.entry.PaymentID)}
		facts = append(facts, f)
	}
	w := c.resume()
	w.take(facts, c.today)
	return w
}

// recalculate makes the engine's result the schedule's, and enters the difference.
func (c *Change) recalculate() {
	if !c.needsWalk && c.settled == len(c.Entries) {
		return
	}
	w := c.walkFacts()
	if c.needsWalk {
		c.journal, c.needsWalk, c.isWalked = nil, false, true
		c.KeptThrough = min(c.KeptThrough, c.today-1)
	}
	c.journal = append(c.journal, w.journal...)
	first, facts := c.settled, len(c.Entries)
	c.noteOutcomes(w)
	c.enter(w)
	for i := first; i < facts; i++ {
		if e := &c.Entries[i]; e.Type == EntryPayment {
			c.touched(e.PaymentID).Allocations = allocationsOf(e)
		}
	}
	c.Lines = slices.DeleteFunc(c.Lines, func(l Line) bool { return l.Amount == 0 })
	Sort(c.Lines)
	c.Status, c.CreditBalance, c.DirectBalance = w.Status, w.CreditBalance, w.DirectBalance
	c.Received, c.Refunded, c.Reversed, c.FeeCalendar = w.Received, w.Refunded, w.Reversed, w.FeeCalendar
	c.entered, c.settled, c.waiting = slices.Clone(c.Lines), len(c.Entries), 0
}

// noteForgiven keeps what a new refund forgave.
func (c *Change) noteForgiven(w *walk) {
	for _, r := range c.Refunds {
		for _, f := range w.facts {
			if f.kind == EntryRefund && f.entry.RefundID == r.ID && r.Forgave == nil {
				r.Forgave = append(Movements{}, f.taken...)
			}
		}
	}
}

// noteOutcomes keeps what a new refund forgave. Of several facts that are settled together, it gives each payment
// after the first the lines that it went to; the first takes all other differences.
func (c *Change) noteOutcomes(w *walk) {
	if c.noteForgiven(w); len(c.Entries)-c.settled < 2 {
		return
	}
	placed := map[string][]share{}
	for _, f := range w.facts {
		if f.kind == EntryPayment {
			placed[f.receipt.ID] = f.receipt.placed
		}
	}
	for i := c.settled + 1; i < len(c.Entries); i++ {
		if e := &c.Entries[i]; e.Type == EntryPayment {
			e.CreditBalance = e.Amount
			for _, s := range placed[e.PaymentID] {
				if m := s.line.movement(); s.amount > 0 && w.line(m.Line) != nil {
					m.Paid, e.CreditBalance = s.amount, e.CreditBalance-s.amount
					e.Movements = append(e.Movements, m)
				}
			}
		}
	}
}

// enter gives the lines the walk's figures. The difference is measured, so no figure can move without an entry. What
// has a type of its own, such as a late fee, gets its own entry, and the rest goes to the fact that caused it.
func (c *Change) enter(w *walk) {
	d := differences{cause: Entry{Type: EntryReallocation}, status: w.Status, closedOn: w.closedOn}
	facts, stated := c.Entries[c.settled:], make([]Movement, c.LastLineNumber+1)
	if len(facts) > 0 {
		d.cause = facts[0]
	}
	d.cause.CreditBalance += w.CreditBalance - c.CreditBalance
	for _, e := range facts {
		d.cause.CreditBalance -= e.CreditBalance
		for _, m := range e.Movements {
			stated[m.Line] = stated[m.Line].Then(m)
		}
	}
	for i := range c.Lines {
		var was Line
		now := w.resultFor(c.Lines[i])
		if now.Lifted > c.Lines[i].Lifted {
			c.review.noteDropped(c.Lines[i])
		}
		if i < len(c.entered) {
			was = c.entered[i]
		} else if now.Lifted > 0 {
			now = Line{} // a new fee that the walk found no cause to charge
		}
		d.add(now.Since(&was).less(stated[now.Number]), &was, &now)
		c.Lines[i] = now
	}
	if d.cause.Movements = mergeMovements(d.cause.Movements, d.rest); len(facts) > 0 {
		facts[0] = d.cause
	} else {
		d.results = append([]Entry{d.cause}, d.results...)
	}
	for i := range facts {
		facts[i].Amount = cmp.Or(facts[i].Amount, facts[i].Size())
	}
	for _, e := range d.results {
		if e.Amount = e.Size(); e.Amount > 0 {
			c.append(e)
		}
	}
}

// differences sorts the differences between two results into entries.
type differences struct {
	// cause is the fact's entry, and rest the movements that are to be added to it.
	cause   Entry
	rest    []Movement
	results []Entry
	status  Status
	// closedOn is the day of the cancellation or write-off; zero if there is none, or the history was not read.
	closedOn calendar.Date
}

func (d *differences) add(m Movement, was, now *Line) {
	if isLateFee(was) && was.DueDate != now.DueDate {
		from, to := []Line{*was}, []Line{*was}
		to[0].DueDate = now.DueDate
		d.results = append(d.results, Entry{Type: EntryReallocation, Movements: difference(from, to)})
	}
	if m.isEmpty() {
		return
	}
	split := func(e Entry, amount, paid, credited, waived, forgone money.Amount) {
		part := Movement{m.Line, m.Kind, m.DueDate, m.Payee, amount, paid, credited, waived, forgone}
		if m = m.less(part); !part.isEmpty() {
			d.addResult(e, part)
		}
	}
	if isLateFee(now) {
		split(Entry{Type: EntryLateFee, EffectiveOn: now.DueDate}, m.Amount, 0, 0, 0, 0)
		// A fee that was never earned leaves the day on which it was charged.
		lift := Entry{Type: EntryLateFeeCredit, EffectiveOn: now.DueDate, PaymentID: d.cause.PaymentID}
		split(lift, 0, 0, max(min(now.Lifted-was.Lifted, m.Forgiven()), 0), 0, 0)
	}
	split(Entry{Type: EntryFeeWaiver}, 0, 0, max(m.Waived, 0), max(m.Waived, 0), 0)
	split(Entry{Type: EntryFeeReinstatement}, 0, 0, m.Waived, m.Waived, 0)
	if d.cause.Type == EntryCredit { // its entry is read as what was decided
		split(Entry{Type: EntryReallocation}, 0, 0, m.Forgiven(), 0, 0)
	}
	// What is given up changes on the day of its cause, and never before the schedule was closed.
	switch on := max(d.cause.EffectiveOn, d.closedOn); {
	case m.Forgone > 0 && !d.cause.Type.IsFinal():
		split(Entry{Type: closingEntryOf(d.status), EffectiveOn: on}, 0, 0, m.Forgone, 0, m.Forgone)
	case m.Forgone < 0 && d.cause.EffectiveOn != 0 && d.cause.EffectiveOn < d.closedOn:
		split(Entry{Type: EntryReallocation, EffectiveOn: on}, 0, 0, m.Forgone, 0, m.Forgone)
	}
	if m.Paid > 0 && !d.cause.Type.movesCash() && d.cause.Type != EntryVoid {
		d.cause.CreditBalance += m.Paid
		split(Entry{Type: EntryCreditBalanceApplied}, 0, m.Paid, 0, 0, 0)
	}
	if !m.isEmpty() {
		d.rest = append(d.rest, m)
	}
}

// addResult adds a movement to the result of its type and day. Each late fee has an entry of its own.
func (d *differences) addResult(e Entry, m Movement) {
	i := -1
	if e.Type != EntryLateFee && e.Type != EntryLateFeeCredit {
		isSame := func(other Entry) bool { return other.Type == e.Type && other.EffectiveOn == e.EffectiveOn }
		i = slices.IndexFunc(d.results, isSame)
	}
	if i < 0 {
		i, d.results = len(d.results), append(d.results, e)
	}
	d.results[i].Movements = append(d.results[i].Movements, m)
	d.results[i].CreditBalance -= m.Paid
}

// mergeMovements adds each of more to the last movement of its line, or else appends it.
func mergeMovements(movements, more []Movement) []Movement {
	if len(movements) == 0 || len(more) == 0 {
		return append(movements, more...)
	}
	last := make(map[int]int, len(movements))
	for i, m := range movements {
		last[m.Line] = i
	}
	for _, m := range more {
		if i, found := last[m.Line]; found {
			movements[i] = m.Then(movements[i])
		} else {
			movements = append(movements, m)
		}
	}
	return slices.DeleteFunc(movements, Movement.isEmpty)
}

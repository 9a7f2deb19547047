package schedule

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/money"
)

// All money is held either by the platform or by the landlord. What the landlord holds is called direct. It keeps its
// holder wherever it goes, so each line and the credit balance know how much of their money is direct.

// placement is a sum on its way to the lines.
type placement struct {
	left money.Amount
	rule AllocationRule
	// The lines that were charged for are filled first, then those of the payee, then the others, and EXTERNAL
	// lines last of all.
	charged []int
	payee   Payee
	// holder holds all of the money. If it is empty, each part is taken to be held by the payee that it reaches.
	holder Payee
	// forExternal is the most that may still go to EXTERNAL lines, which the platform's money never pays.
	forExternal money.Amount

	placed []share
	direct money.Amount
}

// The groups of lines that a sum fills, one after another.
const (
	groupCharged = iota
	groupPayee
	groupOther
	groupExternal
)

// receive puts a payment on the lines, and what they do not need in the credit balance.
func (w *walk) receive(r *receipt) {
	w.Received += r.Amount
	r.left, r.partyID = r.Amount-r.undone, w.PartyID
	r.direct = min(r.DirectPart(), r.left)
	p := placement{left: r.left, rule: r.Allocation, charged: r.ChargedLines, payee: r.Payee, holder: r.holder()}
	switch {
	case r.ImportedLine != 0:
		p.charged = []int{r.ImportedLine}
	case r.ByBank:
		p.payee = ""
	case r.Provider != "" && w.LandlordLines != LandlordLinesCollected:
		p.payee = PayeePlatform
	case p.holder == PayeeLandlord:
		p.payee = cmp.Or(p.payee, PayeeLandlord)
	}
	if p.holder != PayeePlatform {
		p.forExternal = r.direct + w.directOnPlatformLines
	}
	w.place(&p)
	r.placed = p.placed
	excess := min(max(r.direct-p.direct, 0), p.left)
	r.direct = max(min(r.direct, p.direct+excess), r.DirectPart()-r.undone) // what was undone is what did not land
	w.addToBalance(p.left, excess)
	// The payment was split between the holders when it was recorded. That stands, wherever it lands now.
	w.passToLandlord(r.direct - p.direct - excess)
}

// spendBalance puts the credit balance on what is owed. The landlord's part goes to the landlord's lines first.
func (w *walk) spendBalance() {
	if direct := w.DirectBalance; direct > 0 {
		p := placement{left: direct, payee: PayeeLandlord, holder: PayeeLandlord, forExternal: direct}
		w.place(&p)
		w.addToBalance(-p.direct, -p.direct)
	}
	if held := w.CreditBalance - w.DirectBalance; held > 0 {
		p := placement{left: held, holder: PayeePlatform}
		w.place(&p)
		w.addToBalance(p.left-held, 0)
	}
}

// place fills each group's lines by their priority.
func (w *walk) place(p *placement) {
	for group := groupCharged; group <= groupExternal && p.left > 0; group++ {
		if group == groupCharged && len(p.charged) == 0 || group == groupPayee && p.payee == "" {
			continue
		}
		isIn := func(l *walkLine) bool { return w.groupOf(p, l) == group }
		w.fill(p, isIn, PriorityDue)
		w.fill(p, isIn, PriorityLateFee)
		switch p.rule {
		case AllocateLast:
			for i := len(w.owed) - 1; i >= 0 && p.left > 0 && w.owed[i].DueDate > w.today; i-- {
				if isIn(w.owed[i]) {
					w.pay(p, w.owed[i], p.left)
				}
			}
		case AllocateSpread:
			isLeftOut := func(l *walkLine) bool { return l.DueDate <= w.today || !isIn(l) || w.room(p, l) == 0 }
			w.spread(p, slices.DeleteFunc(slices.Clone(w.owed), isLeftOut))
		default:
			w.fill(p, isIn, PriorityNotYetDue)
		}
	}
	if w.Status == WrittenOff {
		w.recover(p)
	}
}

func (w *walk) groupOf(p *placement, l *walkLine) int {
	switch {
	case slices.Contains(p.charged, l.Number):
		return groupCharged
	case l.Payee == p.payee:
		return groupPayee
	case w.IsExternal(&l.Line):
		return groupExternal
	default:
		return groupOther
	}
}

func (w *walk) fill(p *placement, isIn func(*walkLine) bool, priority Priority) {
	for l := range w.eachOwed {
		if p.left == 0 || l.DueDate > w.today && priority != PriorityNotYetDue {
			return
		}
		if l.Priority(w.today) == priority && isIn(l) {
			w.pay(p, l, p.left)
		}
	}
}

// spread gives the lines equal shares. A line that owes less than its share is settled and the others share the
// rest; odd minor units go to the earliest.
func (w *walk) spread(p *placement, lines []*walkLine) {
	byOutstanding := func(a, b *walkLine) int { return cmp.Compare(a.Outstanding(), b.Outstanding()) }
	for i, l := range slices.SortedStableFunc(slices.Values(lines), byOutstanding) {
		if l.Outstanding() > p.left/money.Amount(len(lines)-i) {
			break
		}
		w.pay(p, l, p.left)
	}
	lines = slices.DeleteFunc(lines, func(l *walkLine) bool { return l.Outstanding() == 0 })
	for i, part := range money.SplitEven(p.left, len(lines)) {
		w.pay(p, lines[i], part)
	}
}

// recover turns what was written off back into paid, group by group and late fees last.
func (w *walk) recover(p *placement) {
	for group := groupCharged; group <= groupExternal; group++ {
		for _, lateFees := range []bool{false, true} {
			for i := 0; i < len(w.lines) && p.left > 0; i++ {
				if l := w.lines[i]; l.Forgone > 0 && isLateFee(&l.Line) == lateFees && w.groupOf(p, l) == group {
					w.pay(p, l, p.left)
				}
			}
		}
	}
}

// room is how much of the placement the line can take.
func (w *walk) room(p *placement, l *walkLine) money.Amount {
	if w.IsExternal(&l.Line) {
		return min(w.unpaid(&l.Line), p.forExternal)
	}
	return w.unpaid(&l.Line)
}

// pay puts up to an amount of the placement on the line.
func (w *walk) pay(p *placement, l *walkLine, most money.Amount) {
	amount := min(most, w.room(p, l))
	if amount == 0 {
		return
	}
	var direct money.Amount
	if cmp.Or(p.holder, l.Payee) == PayeeLandlord {
		direct = amount
	}
	w.update(l, func() {
		recovered := max(amount-l.Outstanding(), 0)
		l.Forgone, l.Credited = l.Forgone-recovered, l.Credited-recovered
		l.Paid, l.Direct = l.Paid+amount, l.Direct+direct
	})
	if w.IsExternal(&l.Line) {
		p.forExternal -= amount
	}
	if p.rule == AllocateLast || p.rule == AllocateSpread {
		l.chosen += amount
	}
	p.left, p.direct, p.placed = p.left-amount, p.direct+direct, append(p.placed, share{l, amount})
}

// free moves up to an amount from a line to the credit balance, the platform's money first.
func (w *walk) free(l *walkLine, most money.Amount) {
	if amount := min(most, l.Paid); amount > 0 {
		w.addToBalance(amount, w.unpay(l, amount, PayeePlatform, false))
	}
}

// unpay takes money off a line, the holder's first, and returns how much of it was direct. What it takes is owed
// again unless it is forgiven.
func (w *walk) unpay(l *walkLine, amount money.Amount, holder Payee, forgives bool) (direct money.Amount) {
	direct = directPart(amount, l.Paid, l.Direct, holder)
	w.update(l, func() {
		if l.Paid, l.Direct = l.Paid-amount, l.Direct-direct; forgives {
			l.Credited += amount
		}
	})
	l.chosen = min(l.chosen, l.Paid)
	return direct
}

// directPart is how much of an amount is direct, when it is taken from a sum and the holder's money goes first.
func directPart(amount, sum, directInSum money.Amount, holder Payee) money.Amount {
	if holder == PayeeLandlord {
		return min(amount, directInSum)
	}
	return max(amount-(sum-directInSum), 0)
}

func (w *walk) addToBalance(amount, direct money.Amount) {
	w.CreditBalance, w.DirectBalance = w.CreditBalance+amount, w.DirectBalance+direct
	w.moved.Held, w.moved.Received = w.moved.Held+amount, w.moved.Received+amount
}

// passToLandlord counts an amount of the platform's money as the landlord's or, if it is negative, the other way
// round. It takes first the money on the new holder's own lines, so that neither is left holding
// the other's without need.
func (w *walk) passToLandlord(amount money.Amount) {
	pass := func(sum, direct money.Amount) money.Amount {
		part := min(max(amount, -direct), sum-direct)
		amount -= part
		return part
	}
	passOnLinesOf := func(payee Payee) {
		for i := len(w.lines) - 1; i >= 0 && amount != 0; i-- {
			switch l := w.lines[i]; {
			case l.Payee != payee || l.Paid == 0:
			case amount < 0 && w.IsExternal(&l.Line): // the platform's money cannot stay there
				part := -pass(l.Paid, l.Direct)
				w.addToBalance(w.unpay(l, part, PayeeLandlord, false), 0)
			default:
				w.update(l, func() { l.Direct += pass(l.Paid, l.Direct) })
			}
		}
	}
	holder, other := PayeeLandlord, PayeePlatform
	if amount < 0 {
		holder, other = other, holder
	}
	passOnLinesOf(holder)
	w.DirectBalance += pass(w.CreditBalance, w.DirectBalance)
	passOnLinesOf(other)
}

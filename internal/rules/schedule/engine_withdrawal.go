package schedule

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/money"
)

// withdrawal is money on its way back to the payer, by a refund or a reversal.
type withdrawal struct {
	*fact
	left money.Amount
	// holder's money is taken first, and direct is how much of the landlord's has been taken.
	holder Payee
	direct money.Amount
	// room is the most that it may still take from the platform's lines and the platform's part of the balance.
	room money.Amount
	// mayForgive is the most that it still forgives on each line. It is nil while a refund that credits is first
	// recorded, and then has no limit.
	mayForgive map[int]money.Amount
	// spare is what it may forgive on any line. In a walk without late fees, that is what it forgave on them.
	spare    money.Amount
	reopened []share
}

// sendBack takes money from the line that a refund names, from the credit balance, from the lines that a refund
// forgave, from the payment's own lines, and then from others. Among lines, the latest goes first.
func (w *walk) sendBack(f *fact) {
	r, amount := f.receipt, f.entry.Amount
	if f.kind == EntryRefund {
		w.Refunded += amount
	} else {
		w.Reversed += amount
	}
	if f.isUndone {
		w.noteBounce(r, amount)
		return
	}
	out, refund := w.newWithdrawal(f), cmp.Or(f.refund, &Refund{})
	if l := w.line(refund.LineNumber); l != nil && !w.isLandlordsOwn(r, l) {
		w.takeFrom(out, l, amount)
	}
	w.takeFromBalance(out)
	for _, m := range refund.Forgave {
		if l := w.line(m.Line); l != nil {
			w.takeFrom(out, l, out.mayForgive[m.Line])
		}
	}
	w.takeFromLines(out)
	w.movePrepaidUp(out.reopened)

	// Only its own holders can send a payment back, whoever's money was taken for it.
	direct := min(max(out.direct, amount-(r.left-r.direct)), r.direct)
	r.left, r.direct = r.left-amount, r.direct-direct
	w.passToLandlord(out.direct - direct)
}

func (w *walk) newWithdrawal(f *fact) *withdrawal {
	out := &withdrawal{fact: f, left: f.entry.Amount, holder: PayeePlatform, mayForgive: map[int]money.Amount{}}
	r := f.receipt
	if r.direct > 0 {
		out.holder = PayeeLandlord
	}
	// Rent that the landlord took cannot go back out of the platform's money, which would in effect pay EXTERNAL lines.
	if out.room = out.left; w.LandlordLines == LandlordLinesExternal {
		out.room = r.left - r.direct + w.directOnPlatformLines
	}
	if f.refund != nil {
		out.holder = cmp.Or(f.refund.HeldBy, out.holder)
		for _, m := range f.refund.Forgave {
			if out.mayForgive[m.Line] += m.Credited; m.Kind == KindLateFee && w.feeTerms != nil {
				out.spare += m.Credited
			}
		}
		if f.refund.Forgave == nil && f.refund.Effect != EffectReopen {
			out.mayForgive = nil
		}
	}
	return out
}

// takeFromLines takes first what the payment itself put on its lines, and last the money of a payee that it did not
// reach.
func (w *walk) takeFromLines(out *withdrawal) {
	r := out.receipt
	own := slices.DeleteFunc(slices.Clone(r.placed), func(s share) bool { return w.line(s.line.Number) == nil })
	slices.SortStableFunc(own, func(a, b share) int { return inLineOrder(b.line, a.line) })
	for _, s := range own {
		w.takeFrom(out, s.line, s.amount)
	}
	for _, s := range own {
		w.takeFrom(out, s.line, out.left)
	}
	for _, isOthers := range []bool{false, true} {
		for i := len(w.lines) - 1; i >= 0 && out.left > 0; i-- {
			if l := w.lines[i]; w.isForOtherPayee(r, l) == isOthers {
				w.takeFrom(out, l, out.left)
			}
		}
	}
}

// isForOtherPayee reports whether the line holds only money that the payment cannot be part of.
func (w *walk) isForOtherPayee(r *receipt, l *walkLine) bool {
	return w.isLandlordsOwn(r, l) || r.Payee == PayeeLandlord && l.Payee != PayeeLandlord
}

// isLandlordsOwn reports whether the payment is the platform's, and the line holds only what the landlord took itself.
func (w *walk) isLandlordsOwn(r *receipt, l *walkLine) bool {
	return r.DirectPart() == 0 && w.IsExternal(&l.Line) && l.Direct == l.Paid
}

func (w *walk) takeFromBalance(out *withdrawal) {
	amount := min(out.left, w.DirectBalance+max(out.room, 0), w.CreditBalance)
	direct := directPart(amount, w.CreditBalance, w.DirectBalance, out.holder)
	w.addToBalance(-amount, -direct)
	out.left, out.direct, out.room = out.left-amount, out.direct+direct, out.room-(amount-direct)
}

// takeFrom takes up to an amount from the line. A refund forgives at most what it forgave there when it was recorded,
// and the rest is owed again.
func (w *walk) takeFrom(out *withdrawal, l *walkLine, most money.Amount) {
	amount := min(out.left, most, l.Paid)
	if l.Payee == PayeePlatform {
		if out.refund == nil || out.refund.LineNumber != l.Number {
			amount = min(amount, max(out.room, 0))
		}
		out.room -= amount
	}
	if amount == 0 {
		return
	}
	forgiven := amount
	if out.mayForgive != nil {
		forgiven = min(amount, out.mayForgive[l.Number])
		out.mayForgive[l.Number] -= forgiven
		more := min(amount-forgiven, out.spare)
		forgiven, out.spare = forgiven+more, out.spare-more
	}
	for i := range out.receipt.placed {
		if s := &out.receipt.placed[i]; s.line == l {
			if out.receipt.Allocation != AllocateNext {
				l.chosen = max(l.chosen-min(amount, s.amount), 0)
			}
			s.amount = max(s.amount-amount, 0)
		}
	}
	out.direct += w.unpay(l, forgiven, out.holder, true) + w.unpay(l, amount-forgiven, out.holder, false)
	out.left -= amount
	out.reopened = append(out.reopened, share{l, amount - forgiven})
	m := l.movement()
	m.Paid, m.Credited = -amount, forgiven
	out.taken = append(out.taken, m)
}

// movePrepaidUp refills reopened lines with money that stands on the same payee's later lines that are not yet due,
// unless the payer chose to put it there.
func (w *walk) movePrepaidUp(reopened []share) {
	if w.Status.Final() {
		return
	}
	slices.SortStableFunc(reopened, func(a, b share) int {
		return cmp.Or(cmp.Compare(a.line.Priority(w.today), b.line.Priority(w.today)), inLineOrder(a.line, b.line))
	})
	for _, s := range reopened {
		l, wanted := s.line, min(s.amount, s.line.Outstanding())
		for i := len(w.lines) - 1; wanted > 0 && w.lines[i] != l && w.lines[i].DueDate > w.today; i-- {
			later := w.lines[i]
			if amount := min(wanted, later.Paid-later.chosen); amount > 0 && later.Payee == l.Payee {
				direct := w.unpay(later, amount, PayeePlatform, false)
				w.update(l, func() { l.Paid, l.Direct = l.Paid+amount, l.Direct+direct })
				wanted -= amount
			}
		}
	}
}

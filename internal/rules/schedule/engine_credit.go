package schedule

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/money"
)

// credit forgives what an entry says. A credit for a named line stays there, and so does any part that waived a late
// fee, which therefore lapses with its fee. The rest goes by how the lines stand on its day.
func (w *walk) credit(e *Entry) {
	var loose money.Amount
	for _, m := range e.Movements {
		switch l := w.line(m.Line); {
		case e.SpreadOver != "" && m.Kind != KindLateFee:
			loose += m.Forgiven()
		case l != nil:
			w.forgive(l, min(m.Forgiven(), l.Amount-l.Forgiven()))
		default:
			w.earlyWaivers = append(w.earlyWaivers, m)
		}
	}
	w.spreadCredit(loose, instalmentsOf(e.SpreadOver))
}

// anyPayee stands for both payees.
const anyPayee Payee = "ANY"

func instalmentsOf(payee Payee) func(*Line) bool {
	return func(l *Line) bool { return !isLateFee(l) && (payee == anyPayee || l.Payee == payee) }
}

// spreadCredit forgives an amount on the chosen lines, and returns what it put on each. It takes principal from the
// last line backwards and then the other lines: first what is unpaid, and then what was paid. The fees that an
// agreement has yet to earn come last of all, since they are waived anyway once the principal is gone.
func (w *walk) spreadCredit(amount money.Amount, chosen func(*Line) bool) (parts []share) {
	var unearned map[int]money.Amount
	if amount > 0 && w.waivesUnearnedFees() && (w.waivedOn != 0 || !w.Status.Final()) {
		unearned = w.result().unearnedFees(cmp.Or(w.waivedOn, w.today))
	}
	unpaid := func(l *Line) money.Amount { return w.unpaid(l) - max(unearned[l.Number]-l.Waived, 0) }
	earned := func(l *Line) money.Amount { return unpaid(l) + l.Paid }
	all := func(l *Line) money.Amount { return w.unpaid(l) + l.Paid }
	for _, room := range []func(*Line) money.Amount{unpaid, earned, all} {
		for _, isPrincipal := range []bool{true, false} {
			for _, l := range slices.Backward(w.lines) {
				if amount == 0 {
					return parts
				}
				part := min(amount, room(&l.Line))
				if part > 0 && (l.Kind == KindPrincipal) == isPrincipal && chosen(&l.Line) {
					w.forgive(l, part)
					parts, amount = append(parts, share{l, part}), amount-part
				}
			}
		}
	}
	return parts
}

// forgive credits an amount of a line for good. It takes from what is unpaid, and then frees what was paid.
func (w *walk) forgive(l *walkLine, amount money.Amount) {
	w.free(l, amount-w.unpaid(&l.Line)) // on a canceled schedule, what was given up comes last
	w.update(l, func() {
		owed := min(amount, l.Outstanding())
		l.Credited, l.Forgone = l.Credited+owed, l.Forgone-(amount-owed)
	})
}

package schedule

import "github.com/payplanhq/payplan/internal/calendar"

// An agreement earns the fee of a period only if principal is owed when that period begins. So the fees of the
// periods to come are waived as soon as no principal is owed, or the money that was prepaid on those fees would pay
// all the rest. They come back if a payment goes back and principal is owed again.

func (w *walk) reviewWaivers(f *fact) {
	if !w.waivesUnearnedFees() {
		return
	}
	if w.waivedOn != 0 && w.principalOwed > 0 {
		w.movePrepaidUp(w.reinstateFees())
		w.waivedOn = 0
	}
	day := w.today
	if f.kind == EntryPayment {
		day = f.receipt.CountsFrom()
	}
	if w.principalOwed == 0 || w.principalOwed <= w.paidOnFees && w.result().Payoff(day) == 0 {
		w.waiveFees(day)
		w.waivedOn = calendar.Earliest(w.waivedOn, day)
		w.spendBalance()
	}
}

// waiveFees credits the fees that are unearned on the day. Money that was prepaid on them is freed.
func (w *walk) waiveFees(day calendar.Date) {
	unearned := w.result().unearnedFees(day)
	for _, l := range w.lines {
		if more := unearned[l.Number] - l.Waived; more > 0 {
			w.forgive(l, more)
			l.Waived += more
		}
	}
}

// reinstateFees makes the waived fees owed again, and returns them.
func (w *walk) reinstateFees() (reopened []share) {
	for _, l := range w.lines {
		if l.Waived > 0 {
			reopened = append(reopened, share{l, l.Waived})
			w.update(l, func() { l.Credited, l.Waived = l.Credited-l.Waived, 0 })
		}
	}
	return reopened
}

// underWaivers makes a change to the lines as it was decided, which may have been before the payment that waives
// their fees was known. It then waives them again.
func (w *walk) underWaivers(change func()) {
	if w.waivedOn == 0 {
		change()
		return
	}
	w.reinstateFees()
	change()
	w.waiveFees(w.waivedOn)
}

// keepFeeCalendar is called before an agreement's lines move. Its fees go on being earned as agreed.
func (w *walk) keepFeeCalendar() {
	if w.waivesUnearnedFees() && w.FeeCalendar == nil {
		for fee, begins := range w.result().feeLines {
			w.FeeCalendar = append(w.FeeCalendar, FeePeriod{Begins: begins, Amount: fee.waivable()})
		}
	}
}

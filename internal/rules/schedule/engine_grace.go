package schedule

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/latefee"
)

// judge is the part of a walk that notes what was unpaid whenever grace ended. It is zero, and does nothing, in a walk
// that has the late fees in it.
type judge struct {
	// feeTerms are the late fee's terms through time, oldest first. Dates before the first earn no fee.
	feeTerms []datedLateFee
	carried  map[int]money.Amount
	misses   []miss
	// nextGraceEnd is no later than the next end of grace that could find something unpaid.
	nextGraceEnd calendar.Date
}

// datedLateFee is the late fee for the due dates from a day on.
type datedLateFee struct {
	from calendar.Date
	latefee.Terms
}

type lineGrace struct {
	// graceFrom replaces the due date as the start of grace, when it is later.
	graceFrom calendar.Date
	// judged is the last end of grace that has been looked at.
	judged calendar.Date
	// isExempt marks a line that the payer had no cause to pay on its date, and that so earns no fee.
	isExempt bool
}

// miss is a due date that was not covered when its grace ended. A date is missed again if it is settled and reopened.
type miss struct {
	dueDate, graceEnd calendar.Date
	// day is when its fee falls due: the day after grace, or the day on which a hold ended.
	day calendar.Date
	// excusedOn is set if the payer caught up, or got new grace, while the fee was held off.
	excusedOn calendar.Date
	// payee is whose line was missed; the platform if both were.
	payee Payee
	terms latefee.Terms
	// unpaid is what was missing for the date, and arrears that with all that was missing for earlier ones.
	unpaid, arrears money.Amount
	// due is, on an agreement, all that was asked for on the date.
	due money.Amount
}

func newJudge(s *Schedule, terms latefee.Terms) judge {
	j := judge{feeTerms: []datedLateFee{{s.Today(s.CreatedAt), terms}}, carried: map[int]money.Amount{}}
	for _, l := range s.Where(func(l *Line) bool { return l.Carried > 0 }) {
		j.carried[l.Number] = l.Carried
	}
	return j
}

func (j *judge) lateFeeFor(dueDate calendar.Date) latefee.Terms {
	for _, terms := range slices.Backward(j.feeTerms) {
		if terms.from <= dueDate {
			return terms.Terms
		}
	}
	return latefee.Terms{}
}

// graceEnd is the last day on which the line can be paid without a fee.
func (j *judge) graceEnd(l *walkLine) calendar.Date {
	return max(l.DueDate, l.graceFrom).AddDays(j.lateFeeFor(l.DueDate).GraceDays)
}

// isShort reports whether more is owed on the line than a sum that waits for the next charge.
func (j *judge) isShort(l *Line) bool { return l.Outstanding() > j.carried[l.Number] }

// advanceTo moves to the start of a day, and notes what was unpaid when grace ended on the way.
func (w *walk) advanceTo(day calendar.Date) {
	if w.today = day; w.feeTerms == nil || day <= w.nextGraceEnd {
		return
	}
	first, arrears := len(w.misses), money.Amount(0)
	w.nextGraceEnd = calendar.MaxDate
	for _, l := range w.owed {
		if l.DueDate > w.nextGraceEnd {
			break
		}
		if !w.CanBeLate(&l.Line) {
			continue
		}
		arrears += l.Outstanding()
		switch end := w.graceEnd(l); {
		case end == l.judged || l.isExempt || !w.isShort(&l.Line) || w.lateFeeFor(l.DueDate) == latefee.Terms{}:
		case end >= day:
			w.nextGraceEnd = min(w.nextGraceEnd, end)
		default:
			l.judged = end
			w.addMiss(l, arrears)
		}
	}
	slices.SortStableFunc(w.misses[first:], func(a, b miss) int { return cmp.Compare(a.graceEnd, b.graceEnd) })
}

func (w *walk) addMiss(l *walkLine, arrears money.Amount) {
	if n := len(w.misses); n == 0 || w.misses[n-1].dueDate != l.DueDate || w.misses[n-1].graceEnd != l.judged {
		m := miss{dueDate: l.DueDate, graceEnd: l.judged, day: l.judged + 1, payee: l.Payee}
		if m.terms = w.lateFeeFor(l.DueDate); w.sharesLateFees() {
			m.due = w.result().askedFor(l.DueDate)
		}
		w.misses = append(w.misses, m)
	}
	m := &w.misses[len(w.misses)-1]
	if m.unpaid, m.arrears = m.unpaid+l.Outstanding(), arrears; l.Payee == PayeePlatform {
		m.payee = PayeePlatform
	}
}

// nextLateFeeCheck is the next day on which a date could be found missed, as things stand; zero if there is none.
func (w *walk) nextLateFeeCheck() calendar.Date {
	w.nextGraceEnd = 0
	if w.advanceTo(w.today); w.nextGraceEnd == calendar.MaxDate {
		return 0
	}
	return w.nextGraceEnd + 1
}

// noteReopening starts grace afresh for a line that was settled and is now owed again. A waived fee that comes back
// after its date is exempt.
func (w *walk) noteReopening(l *walkLine, was Line) {
	if w.feeTerms != nil && !w.isShort(&was) && w.isShort(&l.Line) {
		w.giveGrace(l, w.today)
		l.isExempt = l.isExempt || was.Waived > 0 && l.DueDate < w.today
	}
}

// noteBounce starts grace afresh for the lines that money would have settled, had it not gone back on its own day.
func (w *walk) noteBounce(r *receipt, amount money.Amount) {
	if w.feeTerms == nil {
		return
	}
	p := placement{left: amount, charged: r.ChargedLines, payee: r.Payee, holder: PayeePlatform}
	if r.holder() == PayeeLandlord {
		p.payee = cmp.Or(p.payee, PayeeLandlord)
	}
	if r.DirectPart() > 0 {
		p.forExternal = amount
	}
	w.place(&p)
	for _, s := range p.placed {
		w.unpay(s.line, s.amount, PayeePlatform, false)
	}
}

// noteEdit gives a line that is added, raised or moved earlier its grace from today at the earliest.
func (w *walk) noteEdit(l *walkLine, was Line) {
	if l.isRaisedFrom(was) {
		w.giveGrace(l, w.today)
	}
	if l.DueDate != was.DueDate && w.graceEnd(l) < w.today {
		l.judged = w.graceEnd(l) // the line was not yet on that date when its grace ended
	}
	l.isExempt, w.nextGraceEnd = l.isExempt && (l.DueDate == was.DueDate || l.DueDate < w.today), 0
}

func (w *walk) giveGrace(l *walkLine, from calendar.Date) {
	l.graceFrom, w.nextGraceEnd = max(l.graceFrom, from), 0
}

// holdFees ends a time in which no fee could be charged, such as a charge in flight. The fees that waited fall due
// now, unless the payer has caught up.
func (w *walk) holdFees(d *Decision) {
	for i := len(w.misses) - 1; i >= 0 && w.misses[i].day >= d.From; i-- {
		m := &w.misses[i]
		if m.day = w.today; !w.isInArrears(m.payee) {
			m.excusedOn = cmp.Or(m.excusedOn, w.today)
		}
	}
}

// restartGrace gives lines their grace afresh, because the payer had no way to pay them.
func (w *walk) restartGrace(d *Decision) {
	type dateAndPayee struct {
		date  calendar.Date
		payee Payee
	}
	excused := map[dateAndPayee]bool{}
	for _, l := range w.lines {
		if slices.Contains(d.Lines, l.Number) || len(d.Lines) == 0 && w.Collects(&l.Line) && l.DueDate <= w.today {
			w.giveGrace(l, d.GraceFrom)
			excused[dateAndPayee{l.DueDate, l.Payee}] = true
		}
	}
	for i := len(w.misses) - 1; i >= 0 && w.misses[i].day >= d.From; i-- {
		if m := &w.misses[i]; excused[dateAndPayee{m.dueDate, m.payee}] {
			m.excusedOn = cmp.Or(m.excusedOn, w.today)
		}
	}
}

// isInArrears reports whether an instalment is overdue to the payee or, if that is empty, to anyone.
func (w *walk) isInArrears(payee Payee) bool {
	for _, l := range w.owed {
		if l.DueDate >= w.today {
			break
		}
		if w.CanBeLate(&l.Line) && !isLateFee(&l.Line) && cmp.Or(payee, l.Payee) == l.Payee {
			return true
		}
	}
	return false
}

// start ends a plan's wait for its payer. Dates that have passed get their grace from today.
func (w *walk) start() {
	w.recount(func() { w.OnHold = false })
	for _, l := range w.lines {
		w.giveGrace(l, w.today)
	}
}

// changeTerms corrects the terms from today. Dates up to today keep the late fee that they had, and an EXTERNAL line
// had none.
func (w *walk) changeTerms(d *Decision) {
	for _, l := range w.lines {
		l.isExempt = l.isExempt || w.IsExternal(&l.Line) && l.DueDate <= w.today
	}
	if w.feeTerms != nil {
		w.feeTerms, w.nextGraceEnd = append(w.feeTerms, datedLateFee{w.today + 1, d.Now.LateFee}), 0
	}
	w.handOver(func() { w.setTerms(*d.Now) })
}

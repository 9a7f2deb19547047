package schedule_test

import (
	"cmp"
	"slices"
)

// This file is the oracle's lines, and the facts that change them.

type line struct {
	term
	money purse
	// credited is for good. waived, by a payoff, and forgone, by closing the schedule, can come back.
	credited, waived, forgone int64
	// chosen was sent here with LAST or SPREAD, and paidBy has what each payment put here.
	chosen int64
	paidBy map[*fact]int64

	graceFrom day
	isExempt  bool
	// earnedOn is, on an agreement's fee, the first day of its period.
	earnedOn day
}

func (l *line) paid() int64 { return l.money.sum() }
func (l *line) owed() int64 { return l.amount - l.paid() - l.credited - l.waived - l.forgone }

// ledger is where a schedule's money stands.
type ledger struct {
	plan
	lines                        []*line
	balance                      purse
	today                        day
	isFeeless                    bool
	closedBy                     string
	received, refunded, reversed int64

	// isRepaid is set while an agreement waives the fees of the periods after repaidOn.
	isRepaid bool
	repaidOn day
	// periods are an agreement's fees as they were before its lines first moved.
	periods []line

	// isMixed is set once one holder's money has stood in for the other's. The rules fix each holder's total, but not
	// which lines it is then on. isUndecided is set once that could decide where money goes.
	isMixed, isUndecided bool
}

func newLedger(p plan) *ledger {
	g := &ledger{plan: p}
	var begins day
	for _, t := range p.lines {
		if l := g.add(t); p.isAgreement && t.kind == fee {
			l.earnedOn, begins = begins, t.due+1
		}
	}
	return g
}

func (g *ledger) add(t term) *line {
	l := &line{term: t, paidBy: map[*fact]int64{}}
	g.lines = append(g.lines, l)
	g.sort()
	return l
}

// sort leaves late fees of one day in the order in which they were charged.
func (g *ledger) sort() {
	kinds := []string{fee, deposit, principal, lateFee}
	slices.SortStableFunc(g.lines, func(a, b *line) int {
		return cmp.Or(cmp.Compare(a.due, b.due), slices.Index(kinds, a.kind)-slices.Index(kinds, b.kind), max(a.key, 0)-max(b.key, 0))
	})
}

func (g *ledger) where(chosen func(*line) bool) []*line {
	return slices.DeleteFunc(slices.Clone(g.lines), func(l *line) bool { return !chosen(l) })
}

func (g *ledger) numbered(key int) []*line {
	return g.where(func(l *line) bool { return l.key == key })
}

func (g *ledger) isExternal(l *line) bool {
	return l.payee == landlord && g.landlordLines == "EXTERNAL"
}

// isInArrears reports whether an instalment is overdue to the payee or, if that is empty, to anyone.
func (g *ledger) isInArrears(payee string) bool {
	return slices.ContainsFunc(g.lines, func(l *line) bool {
		return l.due < g.today && l.kind != lateFee && l.owed() > 0 && !g.isExternal(l) && (payee == "" || l.payee == payee)
	})
}

// askedFor is what was due on a date, paid or not.
func (g *ledger) askedFor(date day) (sum int64) {
	for _, l := range g.where(func(l *line) bool { return l.due == date && l.kind != lateFee }) {
		sum += l.paid() + l.owed()
	}
	return sum
}

// charge adds a date's one late fee, if the payer is really in arrears.
func (g *ledger) charge(t term) {
	if t.due = g.today; g.isInArrears("") && len(g.numbered(t.key)) == 0 {
		g.add(t)
		g.settle(g.today)
	}
}

// apply does what a fact says, apart from the money that bounced on the day that it came.
func (g *ledger) apply(f *fact, bounced int64) {
	judgedOn := g.today
	switch f.kind {
	case "PAYMENT":
		g.received, judgedOn = g.received+f.amount, f.begun
		g.pay(f, bounced)
	case "REVERSAL":
		g.reversed += f.amount
		g.sendBack(f, f.amount-bounced)
		g.restartGrace(f.of, bounced)
	case "REFUND":
		g.refunded += f.amount
		g.sendBack(f, f.amount)
	case "CREDIT":
		g.withoutWaiver(func() { g.credit(f) })
	case "AMENDMENT", "RESCHEDULE":
		g.withoutWaiver(func() { g.changeLines(f) })
	case "CANCELLATION", "WRITE_OFF":
		g.closedBy = f.kind
		for _, l := range g.where(func(*line) bool { return f.creditsPaid }) {
			g.free(l, l.paid())
		}
	case lateFee:
		g.charge(f.edit)
	}
	g.settle(judgedOn)
}

// settle gives up what a closed schedule is owed, spends the credit balance, and waives what is not earned.
func (g *ledger) settle(judgedOn day) {
	for _, l := range g.where(func(*line) bool { return g.closedBy != "" }) {
		l.forgone += l.owed()
	}
	g.spendBalance()
	if g.isAgreement && g.closedBy == "" {
		g.reviewWaiver(judgedOn)
	}
}

// credit forgives what the fact says on the line that it names, and on late fees. The rest finds its own lines.
func (g *ledger) credit(f *fact) {
	loose := f.amount
	for _, t := range f.forgave {
		if f.line != 0 || t.key < 0 {
			loose -= t.amount
			for _, l := range g.numbered(t.key) {
				g.forgive(l, min(t.amount, l.amount-l.credited))
			}
		}
	}
	g.creditAny(loose, f.payee)
}

// creditAny forgives one minor unit at a time, each on the line that then has the best claim to it.
func (g *ledger) creditAny(amount int64, payee string) {
	unearned := map[*line]int64{}
	for _, l := range g.where(func(*line) bool { return g.isAgreement && g.closedBy == "" }) {
		if unearned[l] = g.unearned(l, g.today); g.isRepaid {
			unearned[l] = g.unearned(l, g.repaidOn)
		}
	}
	rank := func(l *line) (rank int) {
		unpaid := l.owed()
		if g.closedBy == "WRITE_OFF" {
			unpaid += l.forgone
		}
		switch {
		case l.kind == lateFee || payee != "" && l.payee != payee || unpaid+l.paid() == 0:
			return 0
		case unpaid > unearned[l]:
			rank = 5
		case unpaid+l.paid() > unearned[l]:
			rank = 3
		default:
			rank = 1
		}
		if l.kind == principal {
			rank++
		}
		return rank
	}
	for range amount {
		best := &line{}
		for _, l := range g.lines {
			if rank(l) >= rank(best) {
				best = l
			}
		}
		if rank(best) > 0 {
			g.forgive(best, 1)
		}
	}
}

// forgive takes an amount off what a line is owed or has had written off, and then frees what was paid.
func (g *ledger) forgive(l *line, amount int64) {
	if l.credited += amount; g.closedBy == "CANCELLATION" {
		g.free(l, -l.owed())
	}
	l.forgone = max(l.forgone+min(l.owed(), 0), 0)
	g.free(l, -l.owed())
}

// changeLines changes the lines as the fact says, and frees the money that no longer fits.
func (g *ledger) changeLines(f *fact) {
	if g.isAgreement && g.periods == nil {
		for _, l := range g.where(func(l *line) bool { return l.kind == fee }) {
			g.periods = append(g.periods, *l)
		}
	}
	var displaced []term
	for _, t := range f.lines {
		if len(g.numbered(t.key)) == 0 {
			g.add(term{key: t.key, kind: t.kind, payee: t.payee})
		}
		l := g.numbered(t.key)[0]
		if t.amount > 0 || t.due < l.due {
			l.graceFrom = g.today
		}
		l.amount, l.due = l.amount+t.amount, t.due
		g.free(l, -l.owed())
		displaced = append(displaced, term{payee: l.payee, amount: l.credited - l.amount})
		l.credited = min(l.credited, l.amount)
	}
	g.lines = g.where(func(l *line) bool { return l.amount > 0 })
	g.sort()
	for _, t := range displaced { // a change of lines takes no credit away
		g.creditAny(t.amount, t.payee)
	}
}

// reviewWaiver waives an agreement's fees of the periods after a day, once no principal is owed or the payoff is
// zero. They come back when principal is owed again, and those that are then past earn no late fee.
func (g *ledger) reviewWaiver(on day) {
	owesPrincipal := func() bool {
		return slices.ContainsFunc(g.lines, func(l *line) bool { return l.kind == principal && l.owed() > 0 })
	}
	if g.isRepaid && owesPrincipal() {
		reopened := map[*line]int64{}
		for _, l := range g.where(func(l *line) bool { return l.waived > 0 }) {
			if l.owed() == 0 {
				l.graceFrom, l.isExempt = g.today, l.isExempt || l.due < g.today
			}
			reopened[l], l.waived = l.waived, 0
		}
		g.isRepaid = false
		g.movePrepaidUp(reopened)
	}
	var payoff int64
	for _, l := range g.lines {
		payoff += l.owed() - max(g.unearned(l, on)-l.waived, 0)
	}
	if !owesPrincipal() || payoff <= 0 {
		if !g.isRepaid || on < g.repaidOn {
			g.isRepaid, g.repaidOn = true, on
		}
		g.waive()
		g.spendBalance()
	}
}

func (g *ledger) waive() {
	for _, l := range g.lines {
		l.waived = g.unearned(l, g.repaidOn)
		g.free(l, -l.owed())
	}
}

// withoutWaiver makes a change to the lines as they are before any fee is waived.
func (g *ledger) withoutWaiver(change func()) {
	for _, l := range g.where(func(*line) bool { return g.closedBy == "" }) {
		l.waived = 0
	}
	if change(); g.isRepaid && g.closedBy == "" {
		g.waive()
	}
}

// unearned is the part of a fee that paying off on a day waives. Once the lines have moved, fees are still earned on
// the dates first agreed, and what is unearned comes off the last of them.
func (g *ledger) unearned(of *line, on day) (sum int64) {
	if of.kind != fee || g.periods == nil && of.earnedOn <= on {
		return 0
	} else if g.periods == nil {
		return of.amount - of.credited
	}
	for _, period := range g.periods {
		if period.earnedOn > on {
			sum += period.amount - period.credited
		}
	}
	for _, l := range g.lines[slices.Index(g.lines, of)+1:] {
		if l.kind == fee {
			sum -= l.amount - l.credited
		}
	}
	return max(min(sum, of.amount-of.credited), 0)
}

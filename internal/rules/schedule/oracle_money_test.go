package schedule_test

import "slices"

// This file is where the oracle puts money, and where it takes it from.

// purse is money by who holds it.
type purse struct{ platform, landlord int64 }

func (p *purse) sum() int64 { return p.platform + p.landlord }

func (p *purse) of(holder string) *int64 {
	if holder == landlord {
		return &p.landlord
	}
	return &p.platform
}

// moveTo moves up to most to another purse, the given holder's money first, and returns how much it moved.
func (p *purse) moveTo(to *purse, most int64, first string) (moved int64) {
	for _, holder := range []string{first, platform, landlord} {
		part := max(min(most-moved, *p.of(holder)), 0)
		*p.of(holder), *to.of(holder), moved = *p.of(holder)-part, *to.of(holder)+part, moved+part
	}
	return moved
}

func (g *ledger) pay(f *fact, bounced int64) {
	money := purse{landlord: max(f.direct-bounced, 0)}
	money.platform = f.amount - bounced - money.landlord
	g.spend(&money, f, g.payeeOf(f))
	if f.heldBy == "" && money.platform > 0 {
		g.mix()
	}
	money.moveTo(&g.balance, money.sum(), platform)
}

// payeeOf is whose lines a payment goes to first.
func (g *ledger) payeeOf(f *fact) string {
	switch {
	case f.charged != nil && g.landlordLines != "COLLECTED":
		return platform
	case f.payee == "" && f.heldBy == landlord:
		return landlord
	}
	return f.payee
}

// restartGrace gives grace from today to the lines that a payment's bounced money would have settled.
func (g *ledger) restartGrace(payment *fact, bounced int64) {
	trial, money := *g, purse{}
	trial.lines, *money.of(payment.holder()) = nil, bounced
	for _, l := range g.lines {
		trial.lines = append(trial.lines, &line{term: l.term, credited: l.amount - l.owed(), paidBy: map[*fact]int64{}})
	}
	trial.spend(&money, payment, g.payeeOf(payment))
	for i, l := range g.lines {
		if l.owed() > 0 && trial.lines[i].owed() == 0 {
			l.graceFrom = g.today
		}
	}
}

// spendBalance spends the landlord's part on the landlord's lines first.
func (g *ledger) spendBalance() {
	isOwed := func(l *line) bool { return l.owed()+l.forgone > 0 }
	g.isUndecided = g.isUndecided || g.isMixed && g.balance.sum() > 0 && slices.ContainsFunc(g.lines, isOwed)
	landlords, platforms := purse{landlord: g.balance.landlord}, purse{platform: g.balance.platform}
	g.spend(&landlords, &fact{rule: "NEXT", heldBy: landlord}, landlord)
	g.spend(&platforms, &fact{rule: "NEXT", heldBy: platform}, "")
	g.balance = purse{platforms.platform, landlords.landlord}
}

func (g *ledger) mix() {
	g.isMixed, g.isUndecided = true, g.isUndecided || g.landlordLines == "EXTERNAL"
}

// spend puts money on the lines that it was charged for, then the payee's, then the others, and last the external.
// Among each it pays what is due, then late fees, and then the future by its rule. A recovery has no future.
func (g *ledger) spend(money *purse, f *fact, payee string) {
	for _, group := range []func(*line) bool{
		func(l *line) bool { return slices.Contains(f.charged, l.key) },
		func(l *line) bool { return l.payee == payee },
		func(l *line) bool { return !g.isExternal(l) },
		g.isExternal,
	} {
		isFuture := func(l *line) bool { return l.due > g.today && g.closedBy == "" }
		due := g.where(func(l *line) bool { return group(l) && !isFuture(l) && l.kind != lateFee })
		fines := g.where(func(l *line) bool { return group(l) && l.kind == lateFee })
		for _, l := range append(due, fines...) {
			g.fill(l, money, money.sum(), f)
		}
		future := g.where(func(l *line) bool { return group(l) && isFuture(l) })
		if f.rule == "LAST" {
			slices.Reverse(future)
		}
		shares := dealOut(money.sum(), future, f.rule)
		for i, l := range future {
			g.fill(l, money, shares[i], f)
		}
	}
}

// dealOut returns the most that each line gets. SPREAD deals the sum out one minor unit at a time.
func dealOut(sum int64, lines []*line, rule string) []int64 {
	if rule != "SPREAD" {
		return slices.Repeat([]int64{sum}, len(lines))
	}
	shares := make([]int64, len(lines))
	for was := int64(-1); was != sum; {
		was = sum
		for i, l := range lines {
			if sum > 0 && shares[i] < l.owed() {
				shares[i], sum = shares[i]+1, sum-1
			}
		}
	}
	return shares
}

// fill pays a line, with its own payee's money first. The platform's money never pays an external line.
func (g *ledger) fill(l *line, money *purse, most int64, f *fact) {
	if g.closedBy == "WRITE_OFF" {
		l.forgone = 0
		defer func() { l.forgone = l.owed() }()
	}
	if most = min(most, l.owed(), money.sum()); most > *money.of(l.payee) && f.heldBy == "" {
		g.mix()
	}
	if g.isExternal(l) {
		most = min(most, money.landlord)
	}
	if paid := money.moveTo(&l.money, most, l.payee); paid > 0 {
		if l.paidBy[f] += paid; f.rule != "NEXT" {
			l.chosen += paid
		}
	}
	if l.payee == platform && l.money.landlord > 0 && g.landlordLines == "EXTERNAL" {
		g.mix()
	}
}

// free moves money from a line to the credit balance.
func (g *ledger) free(l *line, most int64) {
	l.money.moveTo(&g.balance, most, platform)
	l.chosen = min(l.chosen, l.paid())
}

// sendBack takes money from the line that a refund names, the credit balance, the lines that a refund forgave, the
// payment's own lines and then the others. Among lines the latest goes first.
func (g *ledger) sendBack(f *fact, amount int64) {
	var gone purse
	holder, reopened, forgiven := f.of.holder(), map[*line]int64{}, map[*line]int64{}
	spare := g.forgivenOnFees(f)
	takeFrom := func(lines []*line, most func(*line) int64) {
		for _, l := range slices.Backward(lines) {
			wasSettled, taken := l.owed() == 0, l.money.moveTo(&gone, min(most(l), amount-gone.sum()), holder)
			credit := min(taken, f.forgiven(l.key)-forgiven[l])
			more := min(taken-credit, spare)
			forgiven[l], spare = forgiven[l]+credit, spare-more
			l.credited, reopened[l] = l.credited+credit+more, reopened[l]+taken-credit-more
			l.forget(f.of, taken)
			if wasSettled && l.owed() > 0 {
				l.graceFrom, l.isExempt = g.today, l.isExempt || l.waived > 0 && l.due < g.today
			}
		}
	}
	// Money comes last from a payee that the payment cannot have reached.
	mayHold := func(l *line) bool { return f.of.direct > 0 || !g.isExternal(l) }
	isNear := func(l *line) bool { return mayHold(l) && (f.of.payee != landlord || l.payee == landlord) }
	isOwn := func(l *line) bool { _, found := l.paidBy[f.of]; return found }
	takeFrom(g.where(func(l *line) bool { return l.key == f.line && mayHold(l) }), (*line).paid)
	fromBalance := amount - gone.sum()
	if g.landlordLines == "EXTERNAL" && holder == landlord {
		fromBalance = min(fromBalance, g.balance.landlord)
	}
	g.balance.moveTo(&gone, fromBalance, holder)
	for _, t := range f.forgave {
		takeFrom(g.numbered(t.key), func(l *line) int64 { return f.forgiven(l.key) - forgiven[l] })
	}
	takeFrom(g.lines, func(l *line) int64 { return l.paidBy[f.of] })
	takeFrom(g.where(isOwn), (*line).paid)
	takeFrom(g.where(isNear), (*line).paid)
	g.balance.moveTo(&gone, amount-gone.sum(), holder)
	takeFrom(g.lines, (*line).paid)
	if isSplit := 0 < f.of.direct && f.of.direct < f.of.amount; amount > 0 && isSplit || *gone.of(holder) < amount {
		g.mix()
	}
	g.movePrepaidUp(reopened)
}

// forgivenOnFees is what a refund forgave on late fees. In the feeless ledger that money is on other lines, and is
// forgiven there, so that one fee never causes another.
func (g *ledger) forgivenOnFees(f *fact) (sum int64) {
	for _, t := range f.forgave {
		if t.key < 0 && g.isFeeless {
			sum += t.amount
		}
	}
	return sum
}

func (f *fact) holder() string {
	if f.direct > 0 {
		return landlord
	}
	return platform
}

// forget notes that money has left the line for a payment.
func (l *line) forget(payment *fact, taken int64) {
	if own := min(taken, l.paidBy[payment]); own > 0 {
		if l.paidBy[payment] -= own; payment.rule != "NEXT" {
			l.chosen = max(l.chosen-own, 0)
		}
	}
	l.chosen = min(l.chosen, l.paid())
}

// movePrepaidUp covers reopened lines with NEXT money from the same payee's later lines that are not yet due.
func (g *ledger) movePrepaidUp(reopened map[*line]int64) {
	isDue := func(l *line) bool { return l.due <= g.today && l.kind != lateFee }
	for _, l := range append(g.where(isDue), g.where(func(l *line) bool { return !isDue(l) })...) {
		wanted := min(reopened[l], l.owed())
		for _, later := range slices.Backward(g.lines[slices.Index(g.lines, l)+1:]) {
			if later.due > g.today && later.payee == l.payee && g.closedBy == "" {
				wanted -= later.money.moveTo(&l.money, min(wanted, later.paid()-later.chosen), platform)
			}
		}
	}
}

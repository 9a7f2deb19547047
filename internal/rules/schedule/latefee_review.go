package schedule

import (
	"cmp"
	"maps"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/books"
)

// A review compares the dates that are missed, with a change's facts and without them, with the fees that stand. It
// charges only what the change or the passing of time has caused. So a fee that was once let go stays so, whether an
// earlier release or a void let it go. The agreements of a card account are reviewed together, since the account earns
// one fee for a due date (12 CFR 1026.52(b)(2)).

// feeReview is a change's part in reviews.
type feeReview struct {
	isDue bool
	// from is the earliest day of the facts that are yet to be reviewed, and heldSince that of a hold that has ended.
	from, heldSince calendar.Date
	// before and after are the misses without those facts and with them. hasRun is set after the first review.
	before, after []miss
	hasRun        bool
	// dropped are fees that the engine did not charge, since the payer was not really in arrears.
	dropped []Line
	// nextCheck becomes LateFeeCheckOn.
	nextCheck calendar.Date
	// isCorrection is set while a mistake is put right, which fines nobody on the spot.
	isCorrection bool
	// isHeld is whether fees were held off when the review began. The fees that it adds do not hold off each other.
	isHeld     bool
	repayments map[string]string
}

// claim is a miss of one of the schedules under review, and the fee that it would earn by itself.
type claim struct {
	miss
	of  *Change
	fee money.Amount
}

func (a claim) isSameMiss(b claim) bool { return a.of == b.of && a.graceEnd == b.graceEnd }

// dateReview is the review of one due date.
type dateReview struct {
	group         []*Change
	before, after []claim
	standing      []standingFee
	// uncheckedFrom is the first day whose fees are still to be charged.
	uncheckedFrom calendar.Date
	isCorrection  bool
}

// standingFee is a late fee that has not been lifted, by its place among its schedule's lines.
type standingFee struct {
	of       *Change
	position int
}

func (f standingFee) line() *Line { return &f.of.Lines[f.position] }

// reviewLateFees reviews the change's schedule and, if it is an agreement that has missed a date, all of its account.
func (c *Change) reviewLateFees(together []*Change) {
	group := []*Change{c}
	c.findMisses()
	// A backdated fact can change what was due, and so cap the fee of another agreement.
	isBackdated := c.review.from != 0 && c.review.from < c.today
	if c.sharesLateFees() && (isBackdated || len(c.review.before)+len(c.review.after) > 0) {
		group = c.account(together)
	}
	dates, uncheckedFrom := map[calendar.Date]*dateReview{}, c.today+1
	for _, member := range group {
		uncheckedFrom = calendar.Earliest(uncheckedFrom, member.overdueCheck())
		member.review.isHeld = member.holdsFeesOff()
	}
	reviewOf := func(date calendar.Date) *dateReview {
		if dates[date] == nil {
			dates[date] = &dateReview{group: group, uncheckedFrom: uncheckedFrom, isCorrection: c.review.isCorrection}
		}
		return dates[date]
	}
	paidOnFees := feesPaidByRepayments(group, c.review.repayments)
	for _, member := range group {
		for _, cl := range member.claims(member.review.before, paidOnFees) {
			reviewOf(cl.dueDate).before = append(reviewOf(cl.dueDate).before, cl)
		}
		for _, cl := range member.claims(member.review.after, paidOnFees) {
			reviewOf(cl.dueDate).after = append(reviewOf(cl.dueDate).after, cl)
		}
		for i, l := range member.Lines {
			if l.LateFor != 0 {
				reviewOf(l.LateFor).standing = append(reviewOf(l.LateFor).standing, standingFee{member, i})
			}
		}
	}
	for _, date := range slices.Sorted(maps.Keys(dates)) {
		if dates[date].isAffected() {
			dates[date].run()
		}
	}
	for _, member := range group {
		member.LateFeeCheckOn, member.review.isDue, member.review.from = member.review.nextCheck, false, 0
	}
}

// findMisses runs the engine without late fees. A check that is made late, for whatever reason, is a hold.
func (c *Change) findMisses() {
	if c.load(); !c.mayBeFined() {
		return
	}
	r, check := &c.review, c.overdueCheck()
	if check != 0 && !c.holdsFeesOff() && (check < c.today || c.Today(c.Before.UpdatedAt) == c.today) {
		r.heldSince = calendar.Earliest(r.heldSince, check)
	}
	c.endFeeHold()
	w := c.run(c.History(), withoutLateFees, c.today)
	switch {
	case r.hasRun:
		r.before = r.after
	case c.LastFactNumber == c.Before.LastFactNumber && len(c.Payments)+len(c.Refunds) == 0:
		r.before = w.misses
	default:
		r.before = c.Before.run(c.stored, withoutLateFees, c.today).misses
	}
	r.after, r.nextCheck, r.hasRun = w.misses, w.nextLateFeeCheck(), true
}

func (m miss) isFinedBy(fee Line) bool { return fee.LateFor == m.dueDate && fee.GraceEnd == m.graceEnd }

// noteDropped has a date reviewed again, if the engine has dropped its fee and it was missed once more.
func (r *feeReview) noteDropped(fee Line) {
	isLater := func(m miss) bool { return m.dueDate == fee.LateFor && m.graceEnd > fee.GraceEnd }
	if slices.ContainsFunc(r.after, isLater) {
		r.dropped, r.after, r.isDue = append(r.dropped, fee), slices.DeleteFunc(slices.Clone(r.after), isLater), true
	}
}

// account returns the changes to all the agreements of the card account, oldest first, with their misses found.
func (c *Change) account(together []*Change) []*Change {
	if c.review.repayments == nil && c.stored.Account != nil {
		account := c.stored.Account(together)
		c.Siblings, c.review.repayments = account.Others, account.Repayments
	}
	group := slices.Concat(together, c.Siblings)
	for _, member := range group {
		if member != c {
			member.today = c.today // a forecast looks ahead
			member.findMisses()
		}
	}
	slices.SortFunc(group, func(a, b *Change) int { return cmp.Compare(a.ID, b.ID) })
	return group
}

// feesPaidByRepayments returns what an account's repayments have put on the late fees of each agreement.
func feesPaidByRepayments(group []*Change, repayments map[string]string) map[*Change][]books.DatedAmount {
	paid := map[*Change][]books.DatedAmount{}
	for _, c := range group {
		for _, e := range c.stored.Entries {
			for i := 0; i < len(e.Movements) && repayments[e.PaymentID] != ""; i++ {
				if m := e.Movements[i]; m.Kind == KindLateFee && m.Paid != 0 {
					paid[c] = append(paid[c], books.DatedAmount{On: e.EffectiveOn, Amount: m.Paid})
				}
			}
		}
	}
	return paid
}

// claims prices the misses. Money that went to another agreement's late fee could have come here, so it counts.
func (c *Change) claims(misses []miss, paidOnFees map[*Change][]books.DatedAmount) (claims []claim) {
	madeOn := c.Today(c.CreatedAt)
	for _, m := range misses {
		wasFinedFirst := func(l Line) bool { return m.isFinedBy(l) && l.DueDate < m.excusedOn }
		isDropped := slices.ContainsFunc(c.review.dropped, m.isFinedBy)
		if isDropped || m.excusedOn != 0 && !slices.ContainsFunc(c.Lines, wasFinedFirst) {
			continue
		}
		var elsewhere money.Amount
		for other, payments := range paidOnFees {
			for _, paid := range payments {
				if other != c && madeOn <= paid.On && paid.On <= m.graceEnd {
					elsewhere += paid.Amount
				}
			}
		}
		if unpaid := m.unpaid - max(elsewhere, 0); unpaid > 0 && m.terms.On(unpaid) > 0 {
			claims = append(claims, claim{m, c, m.terms.On(unpaid)})
		}
	}
	return claims
}

// isAffected reports whether the new facts, or the time that has passed, bear on the date.
func (r *dateReview) isAffected() bool {
	isSame := func(a, b claim) bool {
		return a.isSameMiss(b) && a.payee == b.payee && a.fee == b.fee && a.due == b.due
	}
	mayBeUnearned := func(f standingFee) bool {
		bearsOnIt := func(c *Change) bool { return c.review.from != 0 && c.review.from <= f.line().GraceEnd }
		mayBeCapped := len(r.group) > 1 && slices.ContainsFunc(r.group, bearsOnIt)
		return len(r.after) == 0 && bearsOnIt(f.of) || mayBeCapped
	}
	return !slices.EqualFunc(r.before, r.after, isSame) || slices.ContainsFunc(r.standing, mayBeUnearned) ||
		slices.ContainsFunc(r.after, func(cl claim) bool { return cl.day >= r.uncheckedFrom })
}

// run leaves the date with the one fee that it has earned, if any.
func (r *dateReview) run() {
	earned, isCovered := r.earned(), false
	for _, f := range r.standing {
		isCovered = r.keeps(f, earned) || isCovered
	}
	switch c := earned.of; {
	case c == nil || isCovered || !c.MayMove(&Line{Payee: earned.payee}):
	case r.isCorrection && earned.day < r.uncheckedFrom:
	case c.review.isHeld:
		c.review.nextCheck = calendar.Earliest(c.review.nextCheck, earned.day)
	default:
		fee := Line{Kind: KindLateFee, Description: LateFeeFor + earned.dueDate.String(), Payee: earned.payee}
		fee.Amount, fee.DueDate, fee.LateFor, fee.GraceEnd = earned.fee, earned.day, earned.dueDate, earned.graceEnd
		c.addLine(fee)
		c.needsWalk = true
	}
}

// earned returns the date's fee: the largest among each schedule's first miss that counts, and the earliest of
// equals. On a card account it is never more than was due on the date.
func (r *dateReview) earned() (largest claim) {
	var last *Change
	dueOn := map[*Change]money.Amount{}
	for _, cl := range r.after {
		if cl.of != last && r.counts(cl) {
			last, dueOn[cl.of] = cl.of, cl.due
			if cl.fee > largest.fee || cl.fee == largest.fee && cl.day < largest.day {
				largest = cl
			}
		}
	}
	if largest.of != nil && largest.of.sharesLateFees() {
		var due money.Amount
		for _, asked := range dueOn {
			due += asked
		}
		for i := 0; i < len(r.group) && due < largest.fee; i++ {
			if c := r.group[i]; dueOn[c] == 0 {
				due += c.run(c.History(), withoutLateFees, largest.graceEnd).result().askedFor(largest.dueDate)
			}
		}
		largest.fee = min(largest.fee, due)
	}
	return largest
}

// counts reports whether a miss can earn the date's fee. One that was known and not charged does only in place of a
// fee that stands.
func (r *dateReview) counts(cl claim) bool {
	var fined calendar.Date
	for _, f := range r.standing {
		if f.of == cl.of {
			fined = f.line().GraceEnd
		}
	}
	isNew := cl.day >= r.uncheckedFrom || !slices.ContainsFunc(r.before, cl.isSameMiss)
	return fined == cl.graceEnd || isNew || len(r.standing) > 0 && fined < cl.graceEnd
}

// keeps lifts as much of a standing fee as is not earned, and reports whether any is left. A fee that is earned on
// another day moves there. One that is earned by another payee, or at a higher amount, is lifted to be charged anew.
// But one that staff have waived is not, and while a mistake is put right a fee is only ever lowered.
func (r *dateReview) keeps(f standingFee, earned claim) bool {
	l := f.line()
	if !f.of.MayMove(l) {
		return true
	}
	was, charged, left := *l, l.Amount-l.Lifted, money.Amount(0)
	fits := earned.of == f.of && earned.payee == l.Payee && earned.fee <= charged
	i := slices.IndexFunc(r.after, func(cl claim) bool { return cl.of == f.of })
	isUntouched := earned.of == f.of && len(r.group) == 1 && (f.of.review.from == 0 || f.of.review.from > l.GraceEnd)
	switch {
	case (fits || isUntouched) && earned.graceEnd == l.GraceEnd:
		left = min(charged, earned.fee)
	case fits && !r.isCorrection && (earned.day < r.uncheckedFrom || !f.of.review.isHeld):
		left, l.DueDate, l.GraceEnd = earned.fee, earned.day, earned.graceEnd
	case i >= 0 && (earned.of == nil || r.isCorrection || l.Forgiven() > l.Lifted):
		left = min(charged, r.after[i].fee)
	case l.Forgiven() > l.Lifted: // the waiver was for the account's one fee, whichever agreement now earns it
		left = min(charged, earned.fee)
	}
	l.Lifted = l.Amount - left
	f.of.needsWalk = f.of.needsWalk || *l != was
	return left > 0
}

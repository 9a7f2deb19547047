package schedule

import (
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules/latefee"
)

// A due date earns one late fee if, when its grace ended, the money received would not have covered it even had none
// of that money gone to late fees. The engine finds those dates. This file says when to look for them, and what holds
// a fee off; latefee_review.go charges and lifts the fees.

func isLateFee(l *Line) bool { return l.Kind == KindLateFee }

// lateFeeCheck is the next day on which a fee may be due; zero if there is none. It may have passed.
func (s *Schedule) lateFeeCheck() calendar.Date {
	if s.Status != Open || s.OnHold {
		return 0
	}
	return s.LateFeeCheckOn
}

// nextLateFee is lateFeeCheck, unless a collection in flight holds the fees off.
func (s *Schedule) nextLateFee() calendar.Date {
	if s.Collection.AttemptID != "" {
		return 0
	}
	return s.lateFeeCheck()
}

// overdueCheck is the day of a check that has come and has yet to be made; zero if there is none.
func (c *Change) overdueCheck() calendar.Date {
	if check := c.lateFeeCheck(); check <= c.today {
		return check
	}
	return 0
}

// mayBeFined reports whether a date could earn a fee, under the present terms or earlier ones.
func (c *Change) mayBeFined() bool {
	return c.LateFee != latefee.Terms{} || c.LateFeeCheckOn != 0 || len(c.stored.Decisions) > 0
}

// holdsFeesOff reports whether money may yet turn up: a charge is in flight or about to be made, or the database may
// lack payments.
func (c *Change) holdsFeesOff() bool {
	next := c.NextCollection()
	return c.Collection.AttemptID != "" || next != 0 && next <= c.today || c.stored.MayLackMoney
}

// watchForLateFees has the fees checked tomorrow at the latest.
func (c *Change) watchForLateFees() {
	if c.mayBeFined() {
		c.LateFeeCheckOn = calendar.Earliest(c.lateFeeCheck(), c.today+1)
	}
}

// putOffLateFeeCheck spares a punctual payer's schedule the check, which reads its whole history. No date can be
// missed before the first unpaid line has fallen due.
func (c *Change) putOffLateFeeCheck() {
	if c.lateFeeCheck() <= c.today {
		return
	}
	madeOn := c.Today(c.CreatedAt)
	mayEarnFee := func(l Line) bool { return c.CanBeLate(&l) && !isLateFee(&l) && l.DueDate >= madeOn }
	if i := slices.IndexFunc(c.Lines, mayEarnFee); i >= 0 {
		c.LateFeeCheckOn = max(c.LateFeeCheckOn, min(c.Lines[i].DueDate+1, calendar.MaxDate))
	}
}

// ChargeLateFees adds a line for each due date that has earned a fee since the last check, unless they are held off.
func (c *Change) ChargeLateFees() {
	owesPrincipal := func(l Line) bool { return l.Kind == KindPrincipal && isOwed(&l) }
	if c.waivesUnearnedFees() && !slices.ContainsFunc(c.Lines, owesPrincipal) {
		c.convert() // an earlier release went on asking for the fees of goods that had come back
	}
	if c.overdueCheck() != 0 && !c.holdsFeesOff() {
		c.review.isDue = true
		Settle(c)
	}
}

// endFeeHold records that no fee could be charged for a time, if there was such a time.
func (c *Change) endFeeHold() {
	if c.review.heldSince != 0 {
		c.decide(Decision{Type: factHold, From: c.review.heldSince})
		c.review.heldSince = 0
	}
}

// RestartGrace gives what is due through the provider its grace afresh, because the payer had no way to
// pay it. A late fee that has been charged already stands.
func (c *Change) RestartGrace() { c.giveGrace(nil, c.today) }

// giveGrace has the lines' grace run from a day, and excuses them the fees that are still to be charged.
func (c *Change) giveGrace(lines []int, from calendar.Date) {
	if c.mayBeFined() {
		heldSince := calendar.Earliest(c.overdueCheck(), c.today+1)
		c.decide(Decision{Type: factGrace, From: heldSince, GraceFrom: from, Lines: lines})
	}
}

// RestartEndedGrace gives grace afresh to each date whose grace has ended and that has no fee yet. It reports
// whether there was one.
func (c *Change) RestartEndedGrace() bool {
	check, ended := c.overdueCheck(), map[calendar.Date]bool{}
	if check == 0 {
		return false
	}
	for _, m := range c.run(c.History(), withoutLateFees, c.today).misses {
		ended[m.dueDate] = ended[m.dueDate] || m.day >= check
	}
	lines := ChargeFor(c.Where(func(l *Line) bool { return ended[l.DueDate] })).Lines
	if len(lines) > 0 {
		c.giveGrace(lines, c.today)
	}
	return len(lines) > 0
}

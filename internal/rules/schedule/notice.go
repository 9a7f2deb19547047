package schedule

import (
	"slices"
	"sort"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/books"
)

// Finish holds every change of lines to the two rules in this file, whatever route made it. Both compare running
// totals, so a change that takes nothing sooner always passes.

// noticeDays is how long before a charge its payer must be told that it is new, larger or earlier. US
// Regulation E asks for ten days.
const noticeDays = 10

// Consent is why a plan changes, and whether the payer has agreed to pay more, or sooner.
type Consent struct {
	Reason      string
	PayerAgreed bool
}

// mayBeCharged reports whether the schedule has a method that is charged, or will have once a checkout ends.
func (s *Schedule) mayBeCharged() bool {
	return s.Collection.Status == CollectionActive || s.Collection.IsStarting
}

// EarliestCharge is the first day on which more can be charged for the line than the payer was told of.
func (c *Change) EarliestCharge(l *Line, payerAgreed bool) calendar.Date {
	if c.mayBeCharged() && c.Collects(l) && !payerAgreed {
		return c.today.AddDays(noticeDays)
	}
	return c.today
}

// SoonCharge is what a method that was saved today would be charged before notice of anything new could be given.
func (s *Schedule) SoonCharge(today calendar.Date) books.DatedAmount {
	last := today.AddDays(noticeDays - 1)
	return books.DatedAmount{On: last, Amount: s.ChargeOn(last).Amount}
}

// editedLines returns the unpaid lines that the change has added, raised, moved or made collectible. Late fees are
// not among them, since the payer agreed to those with the plan.
func (c *Change) editedLines(before map[int]Line) []*Line {
	return c.Where(func(l *Line) bool {
		was := before[l.Number]
		isEdited := l.Amount > was.Amount || l.DueDate != was.DueDate || c.Collects(l) && !c.Before.Collects(&was)
		return !isLateFee(l) && l.Outstanding() > 0 && isEdited
	})
}

// isRaisedFrom reports whether the line is new, larger or earlier than it was.
func (l *Line) isRaisedFrom(was Line) bool { return l.Amount > was.Amount || l.DueDate < was.DueDate }

// checkWhatIsAsked refuses a change that asks too much of the payer without their consent, and sets CollectsMore.
func (c *Change) checkWhatIsAsked() error {
	if !c.mayAskMore {
		return nil
	}
	before := c.Before.LinesByNumber()
	edited := c.editedLines(before)
	return rules.Join(c.checkAgreedTerms(edited), c.checkNotice(edited, before))
}

// checkAgreedTerms keeps a card agreement from being owed sooner than its cardholder agreed.
func (c *Change) checkAgreedTerms(edited []*Line) error {
	if !c.hasFixedTerms() || c.payerAgreed {
		return nil
	}
	owedBy, agreedBy := runningTotalOf(c.Where(isOwed), 0), runningTotalOf(c.Before.Where(isOwed), 0)
	for _, l := range edited {
		if owed, agreed := owedBy.on(l.DueDate), agreedBy.on(l.DueDate); owed > agreed {
			const detail = "%s would be owed by %s, and the card agreement asks for %s by then; " +
				"choose later dates or more instalments, or send payerAgreed: true"
			describe := c.Currency.Describe
			return AgreementTermsFixed.At(c.pointers[l.Number], detail, describe(owed), l.DueDate, describe(agreed))
		}
	}
	return nil
}

// checkNotice applies the notice rule: by any day within noticeDays, the saved method is charged no more than
// it would have been. An excess is put down to the latest raised line before it, or else to one that was moved
// later, since its new date collects all arrears. Money that has gone back is a fact and is not refused.
func (c *Change) checkNotice(edited []*Line, before map[int]Line) error {
	if !c.mayBeCharged() {
		return nil
	}
	var found rules.Violations
	var cause *Line
	chargedBy, announcedBy := c.chargedBy(c.today), c.Before.chargedBy(c.today)
	edited = slices.DeleteFunc(slices.Clone(edited), func(l *Line) bool { return !c.Collects(l) })
	for _, l := range c.ToCollect() {
		if len(edited) > 0 && edited[0] == l {
			if edited = edited[1:]; cause == nil || l.isRaisedFrom(before[l.Number]) {
				cause = l
			}
		}
		day := max(l.DueDate, chargedBy.from)
		if chargedBy.on(day) <= announcedBy.on(day) {
			continue
		}
		c.CollectsMore = true
		if earliest := c.EarliestCharge(l, false); cause != nil && !c.payerAgreed && day < earliest {
			const detail = "%s would be charged for %s, with less than %d days' notice; %s, or send payerAgreed: true"
			name, remedy := cause.nameInRefusal(before[cause.Number]), "date it "+earliest.String()+" or later"
			if c.IsCorrected() {
				remedy = "suspend collection first"
			}
			found.Add(NoticeTooShort, c.pointers[cause.Number], detail, name, cause.DueDate, noticeDays, remedy)
		}
		cause = nil
	}
	return found.Err()
}

// chargedBy returns what the saved method will have been charged by each day, if every charge succeeds.
func (s *Schedule) chargedBy(today calendar.Date) runningTotal {
	if s.Collection.IsStarting { // a new method is charged at once for all that is due
		return runningTotalOf(s.ToCollect(), today)
	}
	return runningTotalOf(s.ToCollect(), max(s.plannedCollection(), today))
}

// runningTotal is what lines add up to by each day. Those that are due before from count on that day.
type runningTotal struct {
	from calendar.Date
	sums []books.DatedAmount
}

// runningTotalOf adds up what is outstanding on lines that are in line order.
func runningTotalOf(lines []*Line, from calendar.Date) runningTotal {
	total := runningTotal{from: from}
	var sum money.Amount
	for _, l := range lines {
		sum += l.Outstanding()
		total.sums = append(total.sums, books.DatedAmount{On: max(l.DueDate, from), Amount: sum})
	}
	return total
}

func (t runningTotal) on(day calendar.Date) money.Amount {
	later := sort.Search(len(t.sums), func(i int) bool { return t.sums[i].On > day })
	if later == 0 {
		return 0
	}
	return t.sums[later-1].Amount
}

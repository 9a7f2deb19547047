package schedule

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/access"
)

// Env is what a change takes from outside.
type Env struct {
	Now calendar.Instant
	// By is the key that makes the change, or the zero Key for payplan itself.
	By         access.Key
	NewEntryID func() string
}

// Change is one transaction's work on a schedule. An operation checks its request, adds a fact, and has the engine
// work out what follows. After an error the change must be thrown away.
type Change struct {
	*Schedule
	// Before is the schedule as stored; the zero Schedule when this change makes it.
	Before    Schedule
	Entries   []Entry
	Decisions []Decision
	// Payments and Refunds are those that the change has made or altered.
	Payments []*Payment
	Refunds  []*Refund
	// Siblings are changes to the other agreements of a card account, which a review of its late fees has begun.
	Siblings []*Change
	// IsAmended and PayerErased are set by the operations of those names, which may write no entry.
	IsAmended, PayerErased bool
	// CollectsMore is set by Finish if the saved method will be charged more, or sooner, than before.
	CollectsMore bool

	env   Env
	today calendar.Date
	// payerAgreed lifts the rules in notice.go. pointers holds, by line, where the request asked to change it.
	payerAgreed bool
	pointers    map[int]string
	// mayAskMore is set by an operation that can leave more owed, or owed sooner.
	mayAskMore bool
	// isGivingBack is set while only one holder's part of the credit balance is refunded, or such a refund voided.
	isGivingBack bool

	loadHistory HistoryLoader
	stored      History
	settlement
	review feeReview
}

// Begin starts a change. Its day is never before that of the last change, whose replica's clock may have been ahead.
func (s *Schedule) Begin(env Env, history HistoryLoader) *Change {
	c := &Change{Schedule: s, Before: *s, env: env, today: s.Today(max(env.Now, s.UpdatedAt)), loadHistory: history}
	c.Before.Lines = slices.Clone(s.Lines)
	c.entered = c.Before.Lines
	return c
}

// trial begins a change to a copy of the schedule, to see what it would do. It is never stored.
func (s *Schedule) trial(now calendar.Instant, history HistoryLoader) *Change {
	copied := *s
	copied.Lines = slices.Clone(s.Lines)
	return copied.Begin(Env{Now: now, NewEntryID: func() string { return "" }}, history)
}

// New makes a schedule of lines that Arrange has prepared.
func New(id string, terms Terms, lines []Line, env Env) (*Change, error) {
	if err := CheckLines(lines, terms.Currency); err != nil {
		return nil, err
	}
	s := &Schedule{ID: id, Terms: terms, Lines: slices.Clone(lines), LastLineNumber: len(lines), CreatedAt: env.Now}
	s.Collection.Status = CollectionOff
	c := &Change{Schedule: s, env: env, today: s.Today(env.Now)}
	c.add(Entry{Type: EntryCharge, EffectiveOn: min(c.today, lines[0].DueDate), Movements: difference(nil, lines)})
	c.recalculate()
	c.watchForLateFees()
	return c, nil
}

// WaitForPayer puts a new schedule on hold until its payer pays or saves a method.
func (c *Change) WaitForPayer() {
	c.OnHold, c.needsWalk = true, true
	c.recalculate()
}

// CheckLines refuses lines, in line order, that no schedule can hold.
func CheckLines(lines []Line, currency money.Currency) error {
	if len(lines) > MaxLines {
		return ErrTooManyLines("", len(lines))
	}
	switch total := TotalOf(lines); {
	case total == 0:
		return rules.AmountNotPositive.Errorf("the total is zero, so there is nothing to schedule")
	case total > money.Max:
		const detail = "the total of %s is above the largest amount, %s"
		return rules.AmountTooLarge.Errorf(detail, currency.Format(total), currency.Describe(money.Max))
	case lines[len(lines)-1].DueDate > calendar.MaxDate:
		return DueDateOutOfRange.Errorf("the last line would fall due after %s; start earlier", calendar.MaxDate)
	}
	return nil
}

// ErrTooManyLines refuses a schedule of that many lines.
func ErrTooManyLines(pointer string, count int) error {
	const detail = "the schedule would have %d lines and the most is %d; use fewer instalments"
	return TooManyLines.At(pointer, detail, count, MaxLines)
}

func (c *Change) addLine(l Line) {
	c.LastLineNumber++
	l.Number = c.LastLineNumber
	c.Lines = append(c.Lines, l)
}

// Finish ends the change. It refuses one that the key may not make or that gives the payer too little notice, and
// fails on a broken invariant.
func (c *Change) Finish() error {
	if err := c.CheckLandlordScope(); err != nil {
		return err
	}
	c.Revision, c.UpdatedAt = c.Revision+1, max(c.env.Now, c.UpdatedAt)
	if c.Received > 0 && c.Status == Open || c.Status == PaidOff {
		c.start()
	}
	c.endFeeHold()
	c.putOffLateFeeCheck()
	c.OverdueDate = 0
	for i := range c.Lines {
		if l := &c.Lines[i]; c.CanBeLate(l) && l.DueDate < c.today {
			c.OverdueDate = l.DueDate
		}
	}
	c.clearFinishedCollection()
	return cmp.Or(c.checkWhatIsAsked(), c.closeBooks(), c.Check())
}

// start ends a plan's wait for its payer, who has paid or saved a method.
func (c *Change) start() {
	if c.OnHold {
		w := c.resume()
		w.take([]fact{{kind: factStart, day: c.today}}, c.today)
		c.watchForLateFees()
		c.OnHold, c.HoldEndedOn, c.journal = false, c.today, append(c.journal, w.journal...)
	}
}

// RequireOpen begins an operation that only an open schedule can have.
func (c *Change) RequireOpen(action string) error {
	c.convert()
	if c.Status != Open {
		return NotOpen.Errorf("schedule %s is %s; only an OPEN schedule can be %s", c.ID, c.Status, action)
	}
	return nil
}

// Day is the day of the change, in the schedule's time zone.
func (c *Change) Day() calendar.Date { return c.today }

// IsNew reports whether this change makes the schedule.
func (c *Change) IsNew() bool { return c.Before.ID == "" }

// HasEffect reports whether the change has added a fact or a result, and so must be stored.
func (c *Change) HasEffect() bool {
	return c.LastFactNumber != c.Before.LastFactNumber || c.LateFeeCheckOn != c.Before.LateFeeCheckOn
}

// StageChanged reports whether an existing schedule has a new status, or has gone on or off hold.
func (c *Change) StageChanged() bool {
	return !c.IsNew() && (c.Status != c.Before.Status || c.OnHold != c.Before.OnHold)
}

package schedule

import (
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
)

// CollectionStatus says whether a schedule's lines are charged to a saved method.
type CollectionStatus string

// The statuses of collection.
const (
	CollectionOff       CollectionStatus = "OFF"
	CollectionActive    CollectionStatus = "ACTIVE"
	CollectionSuspended CollectionStatus = "SUSPENDED"
)

// RetryDays are the days after the first failure on which a declined charge is tried again.
var RetryDays = []int{3, 7, 14}

// Collection is the state of automatic collection.
type Collection struct {
	Status    CollectionStatus
	RequestID string        // the completed payment request whose method is charged
	AttemptID string        // the one attempt in flight, if any
	LastRunOn calendar.Date `db:"through"` // the last day whose collection has run
	FailedOn  calendar.Date // the first failure of the present run of them
	BlockedOn calendar.Date // the first day of the present run of failures that are the merchant's to mend
	// IsStarting is set while the attempt in flight is a checkout that will save a method.
	IsStarting bool
}

// Charge is a sum to collect and the lines that it is for.
type Charge struct {
	Amount money.Amount
	Lines  []int
	DueBy  calendar.Date // the last due date among the lines
}

// ChargeFor is all that is outstanding on the lines.
func ChargeFor(lines []*Line) Charge {
	var charge Charge
	for _, l := range lines {
		charge.Amount += l.Outstanding()
		charge.Lines, charge.DueBy = append(charge.Lines, l.Number), l.DueDate
	}
	return charge
}

// Collects reports whether the line is one that the provider charges for.
func (s *Schedule) Collects(l *Line) bool {
	return l.Payee == PayeePlatform || s.LandlordLines == LandlordLinesCollected
}

// ToCollect returns the owed lines that the provider charges for.
func (s *Schedule) ToCollect() []*Line {
	return s.Where(func(l *Line) bool { return l.Outstanding() > 0 && s.Collects(l) })
}

// ChargeOn is what a collection on the date takes: all that is outstanding and due by then. It is
// never more than pays the schedule off.
func (s *Schedule) ChargeOn(date calendar.Date) Charge {
	charge := ChargeFor(slices.DeleteFunc(s.ToCollect(), func(l *Line) bool { return l.DueDate > date }))
	charge.Amount = min(charge.Amount, s.Payoff(date))
	return charge
}

// DueDateAfter is the first due date after the given one by which there is something to collect.
// Late fees make no due date of their own.
func (s *Schedule) DueDateAfter(date calendar.Date) calendar.Date {
	owed := s.ToCollect()
	for i := 0; i < len(s.Lines) && len(owed) > 0; i++ {
		l := &s.Lines[i]
		makesDueDate := l.Kind != KindLateFee && s.Collects(l)
		if makesDueDate && l.DueDate > date && l.DueDate >= owed[0].DueDate {
			return l.DueDate
		}
	}
	return 0
}

// NextCollection is the day of the next charge: a due date or a retry. It may have passed, and is
// zero when none is planned or one is in flight. Late fees and reopened lines are taken with the
// next charge or, when there is none to come, on the following day.
func (s *Schedule) NextCollection() calendar.Date {
	if s.Collection.AttemptID != "" {
		return 0
	}
	return s.plannedCollection()
}

func (s *Schedule) plannedCollection() calendar.Date {
	state := s.Collection
	if state.Status != CollectionActive {
		return 0
	}
	switch owed, next := s.ToCollect(), s.DueDateAfter(state.LastRunOn); {
	case len(owed) == 0:
		return 0
	case state.LastRunOn == 0:
		return owed[0].DueDate
	case state.BlockedOn != 0:
		return state.LastRunOn + 1
	case state.FailedOn != 0:
		return calendar.Earliest(next, state.nextRetry())
	case next == 0 && !slices.ContainsFunc(owed, (*Line).ExceedsCarried):
		return 0
	case next == 0:
		return max(state.LastRunOn, owed[0].DueDate) + 1
	default:
		return next
	}
}

func (c Collection) nextRetry() calendar.Date {
	i := slices.IndexFunc(RetryDays, func(days int) bool { return c.FailedOn.AddDays(days) > c.LastRunOn })
	if i < 0 {
		return c.LastRunOn + 1
	}
	return c.FailedOn.AddDays(RetryDays[i])
}

// StartCollection begins charging the method that a payment request saved, and starts a plan that
// was on hold. What is already due is collected at once.
func (c *Change) StartCollection(requestID string) {
	c.Collection = Collection{Status: CollectionActive, RequestID: requestID, AttemptID: c.Collection.AttemptID}
	c.start()
}

// EndAttempt notes that the attempt, which was begun on a day, has succeeded or failed. It held late fees off.
func (c *Change) EndAttempt(id string, begunOn calendar.Date) {
	if c.Collection.AttemptID == id {
		c.Collection.AttemptID, c.Collection.IsStarting = "", false
		if begunOn < c.today && c.mayBeFined() {
			c.review.heldSince = begunOn + 1
		}
	}
}

// CollectAfresh forgets which collections have run, so that whatever is still due is taken at once.
func (c *Change) CollectAfresh() { c.Collection.LastRunOn, c.Collection.FailedOn = 0, 0 }

// collectFrom makes the next collection run at once, for a line that has become due on the day, which is today or
// earlier. After a decline the line waits for the next retry instead.
func (c *Change) collectFrom(day calendar.Date) {
	if c.Collection.FailedOn == 0 {
		c.Collection.LastRunOn = min(c.Collection.LastRunOn, day-1)
	}
}

// deferCollection keeps money that was sent back from being charged again at once: past lines that now owe more
// wait for the next collection. A collection that was due anyway still runs.
func (c *Change) deferCollection(before map[int]Line) {
	owesMore := func(l Line) bool {
		was := before[l.Number]
		return c.Collects(&l) && l.DueDate <= c.today && l.Outstanding() > was.Outstanding()
	}
	planned := c.Before.plannedCollection()
	wasDueAnyway := planned != 0 && planned <= c.today
	if c.Collection.Status == CollectionActive && !wasDueAnyway && slices.ContainsFunc(c.Lines, owesMore) {
		c.Collection.LastRunOn = c.today
	}
}

// DueCollection returns the charge to make now, if one is due, and marks today's collection as run.
func (c *Change) DueCollection() (Charge, bool) {
	if next := c.NextCollection(); next == 0 || next > c.today {
		return Charge{}, false
	}
	c.Collection.LastRunOn = c.today
	charge := c.ChargeOn(c.today)
	if c.convert(); c.ChargeOn(c.today).Amount < charge.Amount { // an earlier release asked for too much
		charge = c.ChargeOn(c.today)
	}
	return charge, charge.Amount > 0
}

// SuspendCollection stops collecting until a new payment request is completed.
func (c *Change) SuspendCollection() {
	if c.Collection.Status == CollectionActive {
		c.Collection.Status = CollectionSuspended
	}
}

// clearFinishedCollection ends collection with the schedule, and the retries once nothing is behind.
func (c *Change) clearFinishedCollection() {
	if c.Status.Final() {
		c.Collection.Status = CollectionOff
	}
	if c.Collection.FailedOn != 0 && !c.needsRetry() {
		c.Collection.FailedOn = 0
	}
	isBlocked := c.Collection.BlockedOn != 0 && c.Collection.Status == CollectionActive
	if !isBlocked || !c.isBehindOn(c.today) {
		c.Collection.BlockedOn = 0
	}
}

// needsRetry reports whether some of the declined charge is unpaid. With no due date to come, a late fee that has
// been added since waits for the retry too: otherwise a part payment would bring the announced charge forward.
func (c *Change) needsRetry() bool {
	lastRun := c.Collection.LastRunOn
	return c.isBehindOn(lastRun) || c.DueDateAfter(lastRun) == 0 && c.isBehindOn(c.today)
}

// isBehindOn reports whether a collection on the date would take more than carried sums.
func (s *Schedule) isBehindOn(date calendar.Date) bool {
	isBehind := func(l *Line) bool { return l.DueDate <= date && l.ExceedsCarried() }
	return slices.ContainsFunc(s.ToCollect(), isBehind) && s.ChargeOn(date).Amount > 0
}

// Carry leaves a sum that the provider cannot take, of a charge for the lines, to the next charge.
func (c *Change) Carry(lines []int, sum money.Amount) {
	for _, l := range c.Where(func(l *Line) bool { return slices.Contains(lines, l.Number) }) {
		l.Carried = max(l.Carried, sum)
	}
}

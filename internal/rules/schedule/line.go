package schedule

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
)

// Kind says what a line charges for.
type Kind string

// The kinds of line.
const (
	KindFee       Kind = "FEE"
	KindDeposit   Kind = "DEPOSIT"
	KindPrincipal Kind = "PRINCIPAL"
	KindLateFee   Kind = "LATE_FEE"
)

// kindOrder orders the lines of one due date.
var kindOrder = []Kind{KindFee, KindDeposit, KindPrincipal, KindLateFee}

// Payee is who a line is owed to.
type Payee string

// The payees.
const (
	PayeePlatform Payee = "PLATFORM"
	PayeeLandlord Payee = "LANDLORD"
)

// LineStatus is how a line stands on a given day.
type LineStatus string

// The statuses of a line.
const (
	LineUpcoming LineStatus = "UPCOMING"
	LineDue      LineStatus = "DUE"
	LineOverdue  LineStatus = "OVERDUE"
	LineSettled  LineStatus = "SETTLED"
	LineExternal LineStatus = "EXTERNAL"
)

// Line is a sum owed on a date. An area fills in the first five fields, calls Arrange and hands
// the lines to New; the schedule keeps the rest.
type Line struct {
	Kind        Kind
	Description string
	DueDate     calendar.Date
	Payee       Payee
	Amount      money.Amount

	Number   int
	Paid     money.Amount
	Credited money.Amount
	// Direct is the part of Paid that the landlord holds.
	Direct money.Amount
	// Waived and Forgone are the parts of Credited that can come back: a fee waived by an early
	// payoff, and what a cancellation or write-off gave up.
	Waived  money.Amount
	Forgone money.Amount

	// LateFor is, on a late fee, the due date that was missed; GraceEnd was its last day of grace.
	// LateFor is cleared when the fee is lifted, so that the date can earn one again.
	LateFor  calendar.Date
	GraceEnd calendar.Date
	// Lifted is the part of a late fee that turned out not to be earned. It is part of Credited, but in no report.
	Lifted money.Amount
	// Carried is a sum that was too small or too precise for the provider. A line that owes no more than
	// this waits for the next charge, and earns no late fee.
	Carried money.Amount
}

// LateFeeFor begins the description of a late fee, which ends with the due date that was missed.
const LateFeeFor = "Late fee for "

// Priority is the order in which money reaches the lines of one payee.
type Priority int

// The priorities. Late fees follow what is due, so that a full, punctual instalment never falls short.
const (
	PriorityDue Priority = iota
	PriorityLateFee
	PriorityNotYetDue
)

// Priority returns the line's priority for money received on the day.
func (l *Line) Priority(day calendar.Date) Priority {
	switch {
	case l.DueDate > day:
		return PriorityNotYetDue
	case isLateFee(l):
		return PriorityLateFee
	default:
		return PriorityDue
	}
}

func isOwed(l *Line) bool { return l.Outstanding() > 0 }

// ExceedsCarried reports whether more is owed on the line than waits for the next charge.
func (l *Line) ExceedsCarried() bool { return l.Outstanding() > l.Carried }

// Outstanding is what is still owed on the line.
func (l *Line) Outstanding() money.Amount { return l.Amount - l.Paid - l.Credited }

// Forgiven is what is credited on the line, apart from what a cancellation or write-off gave up.
func (l *Line) Forgiven() money.Amount { return l.Credited - l.Forgone }

// Arrange makes an area's lines ready for a quote or a schedule: it drops those of amount zero,
// puts the rest in line order and numbers them from 1. It reuses the slice.
func Arrange(lines []Line) []Line {
	lines = slices.DeleteFunc(lines, func(l Line) bool { return l.Amount == 0 })
	Sort(lines)
	for i := range lines {
		lines[i].Number = i + 1
	}
	return lines
}

// TotalOf adds up the lines' amounts.
func TotalOf(lines []Line) (total money.Amount) {
	for i := range lines {
		total += lines[i].Amount
	}
	return total
}

// Sort puts lines in line order: by due date, then kind, then number.
func Sort(lines []Line) {
	slices.SortStableFunc(lines, func(a, b Line) int { return CompareLines(&a, &b) })
}

// CompareLines orders two lines as Sort does.
func CompareLines(a, b *Line) int {
	if a.DueDate != b.DueDate {
		return cmp.Compare(a.DueDate, b.DueDate)
	}
	return cmp.Or(slices.Index(kindOrder, a.Kind)-slices.Index(kindOrder, b.Kind), a.Number-b.Number)
}

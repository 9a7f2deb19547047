package amend

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// Prices are a change of a stay's or a tenancy's terms: the lines that the old terms give and those
// that the new terms give, both worked out as on the day the plan was made.
type Prices struct {
	Old, New []schedule.Line
}

// Reprice amends the schedule by the differences between the two, so that its total changes by exactly
// the new price less the old, whatever has happened to its lines meanwhile.
func Reprice(c *schedule.Change, r Prices, consent schedule.Consent) error {
	if err := c.RequireAmendable(); err != nil {
		return err
	}
	if len(r.New) > schedule.MaxLines {
		return schedule.CheckLines(r.New, c.Currency)
	}
	p := repricer{Change: c, lines: keyed(c.Lines)}
	before, after := keyed(r.Old), keyed(r.New)
	p.renameLines(before, after)
	differences := p.differences(before, after)
	// Each decrease comes off its own date first, so that what is left of one cannot take another's place.
	for _, applyDecrease := range []func(*keyedLine){p.takeFromItsDate, p.takeFromLast} {
		for i := range differences {
			applyDecrease(&differences[i])
		}
	}
	for _, increase := range differences {
		if increase.Amount > 0 {
			p.addIncrease(increase, c.EarliestCharge(&increase.Line, consent.PayerAgreed))
		}
	}
	for i := range differences {
		decrease := &differences[i]
		if p.takeFromLast(decrease); decrease.Amount < 0 {
			return p.refuseDecrease(decrease)
		}
	}
	return c.Edit(schedule.EntryAmendment, p.edits(), consent)
}

// chargeKey is what makes lines count as the same charge: each fee and deposit is apart from the others.
type chargeKey struct {
	kind  schedule.Kind
	payee schedule.Payee
	name  string
	// occurrence is how many charges of the same name come before this one on its date.
	occurrence int
}

type datedKey struct {
	chargeKey
	dueDate calendar.Date
}

// keyedLine is a line, and the charge that it belongs to.
type keyedLine struct {
	schedule.Line
	key chargeKey
}

func (l *keyedLine) dated() datedKey { return datedKey{l.key, l.DueDate} }

func (l *keyedLine) sharesKindAndPayee(other *keyedLine) bool {
	return l.Kind == other.Kind && l.Payee == other.Payee
}

func (l *keyedLine) sharesName(other *keyedLine) bool {
	return l.sharesKindAndPayee(other) && l.key.name == other.key.name
}

// keyed copies lines that are in line order, and gives each its key.
func keyed(lines []schedule.Line) []keyedLine {
	copies, seen := make([]keyedLine, len(lines)), map[datedKey]int{}
	for i, l := range lines {
		copies[i] = keyedLine{l, chargeKey{kind: l.Kind, payee: l.Payee}}
		if l.Kind != schedule.KindPrincipal {
			copies[i].key.name = l.Description
			name := copies[i].dated()
			copies[i].key.occurrence = seen[name]
			seen[name]++
		}
	}
	return copies
}

// adjustment describes a line that stands for several dates.
const adjustment = "schedule.Change of price"

// repricer works on a copy of the lines. Those that it adds have no number.
type repricer struct {
	*schedule.Change
	lines []keyedLine
}

// differences returns the new price less the old as lines, one for each charge and date, in line order.
// Those of dates up to today are summed under today's date.
func (p *repricer) differences(before, after []keyedLine) []keyedLine {
	var differences []keyedLine
	position := map[datedKey]int{}
	add := func(lines []keyedLine, sign money.Amount) {
		for _, l := range lines {
			key := datedKey{l.key, max(l.DueDate, p.Day())}
			if _, known := position[key]; !known {
				position[key] = len(differences)
				empty := schedule.Line{Kind: l.Kind, Payee: l.Payee, DueDate: key.dueDate}
				differences = append(differences, keyedLine{empty, l.key})
			}
			difference := &differences[position[key]]
			difference.Amount += sign * l.Amount
			difference.Description = l.Description
			if l.DueDate <= p.Day() && l.Kind == schedule.KindPrincipal {
				difference.Description = adjustment
			}
		}
	}
	add(before, -1)
	add(after, 1)
	slices.SortStableFunc(differences, func(a, b keyedLine) int { return schedule.CompareLines(&a.Line, &b.Line) })
	return differences
}

// renameLines updates a description that the terms gave, such as the last day that a rent covers.
func (p *repricer) renameLines(before, after []keyedLine) {
	describe := func(lines []keyedLine) map[datedKey]string {
		descriptions := map[datedKey]string{}
		for _, l := range lines {
			descriptions[l.dated()] = l.Description
		}
		return descriptions
	}
	old, renamed := describe(before), describe(after)
	for i := range p.lines {
		if l := &p.lines[i]; l.DueDate > p.Day() && l.Description == old[l.dated()] {
			l.Description = cmp.Or(renamed[l.dated()], l.Description)
		}
	}
}

// takeFromItsDate takes a decrease off its date's line or, if it is summed, off the latest due by today.
func (p *repricer) takeFromItsDate(decrease *keyedLine) {
	var date calendar.Date
	for _, l := range p.lines {
		if l.key == decrease.key && l.DueDate <= decrease.DueDate {
			date = l.DueDate
		}
	}
	if date == decrease.DueDate || decrease.DueDate == p.Day() {
		p.take(decrease, func(l *keyedLine) bool { return l.key == decrease.key && l.DueDate == date })
	}
}

// takeFromLast takes what is left of a decrease off the lines of its charge, last first. A fee that has been
// rescheduled has lost its name, so the others of its kind and payee follow.
func (p *repricer) takeFromLast(decrease *keyedLine) {
	p.take(decrease, func(l *keyedLine) bool { return l.key == decrease.key })
	p.take(decrease, decrease.sharesName)
	p.take(decrease, decrease.sharesKindAndPayee)
}

func (p *repricer) take(decrease *keyedLine, chosen func(*keyedLine) bool) {
	for i := len(p.lines) - 1; i >= 0 && decrease.Amount < 0; i-- {
		if l := &p.lines[i]; chosen(l) {
			part := min(-decrease.Amount, l.Amount-l.Credited)
			l.Amount -= part
			decrease.Amount += part
		}
	}
}

// refuseDecrease explains why no line can take what is left of a decrease.
func (p *repricer) refuseDecrease(decrease *keyedLine) error {
	excess := p.Currency.Describe(-decrease.Amount)
	for _, l := range slices.Backward(p.lines) {
		if l.sharesKindAndPayee(decrease) && l.Credited > 0 {
			const detail = "line %d has %s credited and cannot fall below that, so the new price is %s too low"
			return schedule.AmountBelowCredited.Errorf(detail, l.Number, p.Currency.Describe(l.Credited), excess)
		}
	}
	const detail = "the price falls by %s more than the %s lines of schedule %s hold; " +
		"give a higher price, or credit or cancel the schedule"
	return rules.AmountNotPositive.Errorf(detail, excess, decrease.Kind, p.ID)
}

// addIncrease puts an increase on its date's line, or on a new one. A summed increase, and one for a day before the
// earliest, go on a new line due on the earliest day.
func (p *repricer) addIncrease(increase keyedLine, earliest calendar.Date) {
	keepsItsDate := increase.DueDate > p.Day() && increase.DueDate >= earliest
	increase.DueDate = max(increase.DueDate, earliest)
	for i := range p.lines {
		if l := &p.lines[i]; l.dated() == increase.dated() && (keepsItsDate || l.Number == 0) {
			l.Amount += increase.Amount
			return
		}
	}
	p.lines = append(p.lines, increase)
}

// edits returns the lines that differ from the schedule's.
func (p *repricer) edits() (edits []schedule.Edit) {
	for i, l := range p.lines {
		if i < len(p.Lines) && l.Line != p.Lines[i] || i >= len(p.Lines) && l.Amount > 0 {
			edits = append(edits, schedule.Edit{Line: l.Line})
		}
	}
	return edits
}

// returnedPayment describes a line that CarryOver has added.
const returnedPayment = "Returned payment"

// CarryOver adds to the schedule what has become owed again on an earlier plan for the same thing, with the notice
// that the payer is due. A negative amount has turned out to be paid there. It undoes what was added, and then
// comes off the earliest instalments, as it would have if it had been known when the plan was made.
func CarryOver(c *schedule.Change, amount money.Amount, reason string) error {
	if amount > 0 {
		l := schedule.Line{Kind: schedule.KindPrincipal, Payee: schedule.PayeePlatform, Amount: amount}
		l.Description, l.DueDate = returnedPayment, c.EarliestCharge(&l, false)
		return c.Edit(schedule.EntryAmendment, []schedule.Edit{{Line: l}}, schedule.Consent{Reason: reason})
	}
	var paid []schedule.Line
	for _, wasAdded := range []bool{true, false} {
		for _, l := range c.Lines {
			if l.Kind == schedule.KindPrincipal && (l.Description == returnedPayment) == wasAdded {
				l.Amount = min(l.Amount-l.Credited, -amount)
				paid, amount = append(paid, l), amount+l.Amount
			}
		}
	}
	return Reprice(c, Prices{Old: paid}, schedule.Consent{Reason: reason})
}

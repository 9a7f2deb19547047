package schedule

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/access"
)

// Amendment is lines to add and lines to change, as a request gives them.
type Amendment struct {
	Consent
	Add    []LineInput
	Change []LineChange
}

// LineChange is a change to one line. A field that is zero or empty stays.
type LineChange struct {
	Number      int
	DueDate     calendar.Date
	Amount      string
	Description string
}

// edit is one line as an amendment leaves it. A new line has no number yet.
type edit struct {
	Line
	// pointer is where the request asks for it; empty when an area worked it out.
	pointer string
}

// at returns the pointer to one of the edit's fields.
func (e edit) at(field string) string {
	if e.pointer == "" {
		return ""
	}
	return e.pointer + "/" + field
}

// nameInRefusal is what a refusal calls the line. A refused line is never made, so a new one goes by its date.
func (l *Line) nameInRefusal(was Line) string {
	if was.Number == 0 {
		return "the new line of " + l.DueDate.String()
	}
	return fmt.Sprintf("line %d", l.Number)
}

// Amend adds and changes lines: all of them, or none.
func (c *Change) Amend(a Amendment) error {
	if len(a.Add)+len(a.Change) == 0 {
		return rules.MissingField.At("/add", "give at least one line, in add or in change")
	}
	if err := c.requireAmendable(); err != nil {
		return err
	}
	added, addErr := c.parseLines("/add", a.Add)
	edits, changeErr := c.parseChanges(a.Change)
	if err := rules.Join(addErr, changeErr); err != nil {
		return err
	}
	for i, l := range added {
		edits = append(edits, edit{l, fmt.Sprintf("/add/%d", i)})
	}
	c.payerAgreed = a.PayerAgreed
	return c.applyEdits(edits, a.Reason)
}

func (c *Change) requireAmendable() error {
	c.convert()
	if c.Status.Final() {
		return NotOpen.Errorf("schedule %s is %s; only an OPEN or PAID_OFF schedule can be amended", c.ID, c.Status)
	}
	return nil
}

func (c *Change) parseChanges(changes []LineChange) ([]edit, error) {
	var edits []edit
	var errs []error
	lines, seen := c.linesByNumber(), map[int]bool{}
	for i, change := range changes {
		l, exists := lines[change.Number]
		e := edit{l, fmt.Sprintf("/change/%d", i)}
		var err error
		switch {
		case !exists:
			err = LineNotInSchedule.At(e.at("lineNumber"), "schedule %s has no line %d", c.ID, change.Number)
		case seen[l.Number]:
			err = rules.InvalidField.At(e.at("lineNumber"), "line %d is changed twice; name it once", l.Number)
		case change == LineChange{Number: l.Number}:
			err = rules.MissingField.At(e.pointer, "give line %d a dueDate, an amount or a description", l.Number)
		case change.Amount != "":
			e.Amount, err = rules.ParseAmount(e.at("amount"), change.Amount, c.Currency)
		}
		e.DueDate, e.Description = cmp.Or(change.DueDate, l.DueDate), cmp.Or(change.Description, l.Description)
		err = rules.Join(err, rules.CheckDate(e.at("dueDate"), change.DueDate))
		edits, errs, seen[l.Number] = append(edits, e), append(errs, err), true
	}
	return edits, rules.Join(errs...)
}

// applyEdits is the one way that lines are amended, whoever worked the edits out.
func (c *Change) applyEdits(edits []edit, reason string) error {
	before := c.linesByNumber()
	errs := make([]error, len(edits))
	for i, e := range edits {
		errs[i] = c.checkEdit(e, before[e.Number])
	}
	edits = slices.DeleteFunc(edits, func(e edit) bool { return e.Line == before[e.Number] })
	if err := rules.Join(errs...); err != nil || len(edits) == 0 {
		return err
	}
	c.IsAmended = true
	c.editLines(edits)
	if err := c.checkAmendedLines(); err != nil {
		return err
	}
	c.addEdit(EntryAmendment, reason)
	return nil
}

// addEdit adds, as a fact, what has been done to the lines' amounts, dates and payees. It is never worked out again.
func (c *Change) addEdit(kind EntryType, reason string) {
	if movements := difference(c.entered, c.Lines); len(movements) > 0 {
		c.add(Entry{Type: kind, Reason: reason, Movements: movements})
		c.mayAskMore = true
		Settle(c)
		c.replanCollection()
	}
}

// checkEdit judges what becomes of a line. was is zero for a new one.
func (c *Change) checkEdit(e edit, was Line) error {
	name, movedOnly := e.nameInRefusal(was), was
	movedOnly.DueDate = max(was.DueDate, e.DueDate)
	switch {
	case !c.mayMove(&e.Line):
		const detail = "%s is owed to the platform, and a landlord's key changes only LANDLORD lines"
		return access.OutOfScope.At(e.pointer, detail, name)
	case isLateFee(&e.Line):
		const detail = "%s is a late fee, which stands as it was charged; to waive it, credit it with its lineNumber"
		return LateFeeNotAmendable.At(e.at("lineNumber"), detail, name)
	case c.hasFixedTerms() && e.Line != movedOnly:
		const detail = "%s is part of a card agreement, on which only due dates can move, and only later"
		return AgreementTermsFixed.At(e.pointer, detail, name)
	case e.Amount < e.Credited:
		const detail = "%s has %s credited, so its amount cannot be %s"
		credited, amount := c.Currency.Describe(e.Credited), c.Currency.Format(e.Amount)
		return AmountBelowCredited.At(e.at("amount"), detail, name, credited, amount)
	}
	return nil
}

// editLines makes the edits, and numbers the new ones.
func (c *Change) editLines(edits []edit) {
	positions := map[int]int{}
	for i, l := range c.Lines {
		positions[l.Number] = i
	}
	for _, e := range edits {
		if e.Number != 0 {
			c.Lines[positions[e.Number]] = e.Line
		} else {
			c.addLine(e.Line)
		}
		c.notePointer(cmp.Or(e.Number, c.LastLineNumber), e.pointer)
	}
}

func (c *Change) checkAmendedLines() error {
	lines := slices.DeleteFunc(slices.Clone(c.Lines), func(l Line) bool { return isLateFee(&l) || l.Amount == 0 })
	Sort(lines)
	if len(lines) == 0 {
		return rules.AmountNotPositive.Errorf("no line would be left; to end the schedule, cancel it")
	}
	return CheckLines(lines, c.Currency)
}

// replanCollection has the next collection run at once if the change has made something due already. If the change
// has removed the last due date, the arrears that waited for it keep their day.
func (c *Change) replanCollection() {
	before := c.Before.linesByNumber()
	for _, l := range c.editedLines(before) {
		if l.isRaisedFrom(before[l.Number]) && c.Collects(l) && l.DueDate <= c.today {
			c.collectFrom(l.DueDate)
		}
	}
	planned, announced := c.plannedCollection(), c.Before.plannedCollection()
	if planned != 0 && planned < announced && c.DueDateAfter(c.Collection.LastRunOn) == 0 {
		c.Collection.LastRunOn = announced - 1
	}
}

// returnedPayment describes a line that CarryOver has added.
const returnedPayment = "Returned payment"

// CarryOver adds to the schedule what has become owed again on an earlier plan for the same thing, with the notice
// that the payer is due. A negative amount has turned out to be paid there. It undoes what was added, and then
// comes off the earliest instalments, as it would have if it had been known when the plan was made.
func (c *Change) CarryOver(amount money.Amount, reason string) error {
	if amount > 0 {
		l := Line{Kind: KindPrincipal, Payee: PayeePlatform, Description: returnedPayment, Amount: amount}
		l.DueDate = c.earliestCharge(&l)
		return c.applyEdits([]edit{{Line: l}}, reason)
	}
	var paid []Line
	for _, wasAdded := range []bool{true, false} {
		for _, l := range c.Lines {
			if l.Kind == KindPrincipal && (l.Description == returnedPayment) == wasAdded {
				l.Amount = min(l.Amount-l.Credited, -amount)
				paid, amount = append(paid, l), amount+l.Amount
			}
		}
	}
	return c.Reprice(Repricing{Old: paid}, Consent{Reason: reason})
}

package schedule

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/access"
)

// Edit is one line as a change leaves it. A new line has no number yet.
type Edit struct {
	Line
	// Pointer is where the request asks for it; empty when an area worked it out.
	Pointer string
}

// At returns the pointer to one of the edit's fields.
func (e Edit) At(field string) string {
	if e.Pointer == "" {
		return ""
	}
	return e.Pointer + "/" + field
}

// nameInRefusal is what a refusal calls the line. A refused line is never made, so a new one goes by its date.
func (l *Line) nameInRefusal(was Line) string {
	if was.Number == 0 {
		return "the new line of " + l.DueDate.String()
	}
	return fmt.Sprintf("line %d", l.Number)
}

// RequireAmendable begins an amendment, and refuses one of a schedule that has ended.
func (c *Change) RequireAmendable() error {
	c.convert()
	if c.Status.Final() {
		return NotOpen.Errorf("schedule %s is %s; only an OPEN or PAID_OFF schedule can be amended", c.ID, c.Status)
	}
	return nil
}

// Edit is the one way that lines change, whoever worked the edits out. It makes all of them, or none. kind is
// EntryAmendment or EntryReschedule.
func (c *Change) Edit(kind EntryType, edits []Edit, consent Consent) error {
	c.convert()
	before := c.LinesByNumber()
	errs := make([]error, len(edits))
	for i := 0; i < len(edits) && kind == EntryAmendment; i++ {
		errs[i] = c.checkEdit(edits[i], before[edits[i].Number])
	}
	edits = slices.DeleteFunc(edits, func(e Edit) bool { return e.Line == before[e.Number] })
	if err := rules.Join(errs...); err != nil || len(edits) == 0 {
		return err
	}
	c.IsAmended, c.payerAgreed = kind == EntryAmendment, consent.PayerAgreed
	c.editLines(edits)
	if err := c.checkEditedLines(); err != nil {
		return err
	}
	if movements := difference(c.entered, c.Lines); len(movements) > 0 {
		c.add(Entry{Type: kind, Reason: consent.Reason, Movements: movements})
		c.mayAskMore = true
		Settle(c)
		c.replanCollection()
	}
	return nil
}

// checkEdit judges what becomes of a line. was is zero for a new one.
func (c *Change) checkEdit(e Edit, was Line) error {
	name, movedOnly := e.nameInRefusal(was), was
	movedOnly.DueDate = max(was.DueDate, e.DueDate)
	switch {
	case !c.MayMove(&e.Line):
		const detail = "%s is owed to the platform, and a landlord's key changes only LANDLORD lines"
		return access.OutOfScope.At(e.Pointer, detail, name)
	case isLateFee(&e.Line):
		const detail = "%s is a late fee, which stands as it was charged; to waive it, credit it with its lineNumber"
		return LateFeeNotAmendable.At(e.At("lineNumber"), detail, name)
	case c.hasFixedTerms() && e.Line != movedOnly:
		const detail = "%s is part of a card agreement, on which only due dates can move, and only later"
		return AgreementTermsFixed.At(e.Pointer, detail, name)
	case e.Amount < e.Credited:
		const detail = "%s has %s credited, so its amount cannot be %s"
		credited, amount := c.Currency.Describe(e.Credited), c.Currency.Format(e.Amount)
		return AmountBelowCredited.At(e.At("amount"), detail, name, credited, amount)
	}
	return nil
}

// editLines makes the edits, and numbers the new ones.
func (c *Change) editLines(edits []Edit) {
	positions := map[int]int{}
	c.pointers = map[int]string{}
	for i, l := range c.Lines {
		positions[l.Number] = i
	}
	for _, e := range edits {
		if e.Number != 0 {
			c.Lines[positions[e.Number]] = e.Line
		} else {
			c.addLine(e.Line)
		}
		c.pointers[cmp.Or(e.Number, c.LastLineNumber)] = e.Pointer
	}
}

func (c *Change) checkEditedLines() error {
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
	before := c.Before.LinesByNumber()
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

// OpeningLines returns the lines that the schedule was made with, without their descriptions.
func (c *Change) OpeningLines() []Line {
	var lines []Line
	for _, m := range c.History().opening().Movements {
		lines = append(lines, Line{Number: m.Line, Kind: m.Kind, DueDate: m.DueDate, Payee: m.Payee, Amount: m.Amount})
	}
	return lines
}

// Package amend works out changes to a schedule's lines: those that a request names, a reschedule, and a new price.
// The schedule checks the result and stores it, and it is never worked out again.
package amend

import (
	"cmp"
	"fmt"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// Request is lines to add and lines to change, as a request gives them.
type Request struct {
	schedule.Consent
	Add    []schedule.LineInput
	Change []LineChange
}

// LineChange is a change to one line. A field that is zero or empty stays.
type LineChange struct {
	Number      int
	DueDate     calendar.Date
	Amount      string
	Description string
}

// Lines adds and changes lines: all of them, or none.
func Lines(c *schedule.Change, a Request) error {
	if len(a.Add)+len(a.Change) == 0 {
		return rules.MissingField.At("/add", "give at least one line, in add or in change")
	}
	if err := c.RequireAmendable(); err != nil {
		return err
	}
	added, addErr := c.ParseLines("/add", a.Add)
	edits, changeErr := parseChanges(c, a.Change)
	if err := rules.Join(addErr, changeErr); err != nil {
		return err
	}
	for i, l := range added {
		edits = append(edits, schedule.Edit{Line: l, Pointer: fmt.Sprintf("/add/%d", i)})
	}
	return c.Edit(schedule.EntryAmendment, edits, a.Consent)
}

func parseChanges(c *schedule.Change, changes []LineChange) ([]schedule.Edit, error) {
	var edits []schedule.Edit
	var errs []error
	lines, seen := c.LinesByNumber(), map[int]bool{}
	for i, change := range changes {
		l, exists := lines[change.Number]
		e := schedule.Edit{Line: l, Pointer: fmt.Sprintf("/change/%d", i)}
		var err error
		switch {
		case !exists:
			err = schedule.LineNotInSchedule.At(e.At("lineNumber"), "schedule %s has no line %d", c.ID, change.Number)
		case seen[l.Number]:
			err = rules.InvalidField.At(e.At("lineNumber"), "line %d is changed twice; name it once", l.Number)
		case change == LineChange{Number: l.Number}:
			err = rules.MissingField.At(e.Pointer, "give line %d a dueDate, an amount or a description", l.Number)
		case change.Amount != "":
			e.Amount, err = rules.ParseAmount(e.At("amount"), change.Amount, c.Currency)
		}
		e.DueDate, e.Description = cmp.Or(change.DueDate, l.DueDate), cmp.Or(change.Description, l.Description)
		err = rules.Join(err, rules.CheckDate(e.At("dueDate"), change.DueDate))
		edits, errs, seen[l.Number] = append(edits, e), append(errs, err), true
	}
	return edits, rules.Join(errs...)
}

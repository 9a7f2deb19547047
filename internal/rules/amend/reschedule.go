package amend

import (
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/rules/series"
)

// NothingToReschedule refuses a reschedule that would move nothing.
var NothingToReschedule = rules.Define("NOTHING_TO_RESCHEDULE", rules.Conflict,
	"No principal is outstanding, and no fee that is not yet due.")

// Reschedule moves the outstanding principal, and the fees not yet due, to new dates, each payee's
// apart. Old lines shrink to what was settled on them; one left with nothing is removed.
func Reschedule(c *schedule.Change, dates series.Series, consent schedule.Consent) error {
	if err := rules.Join(c.RequireOpen("rescheduled"), dates.Check()); err != nil {
		return err
	}
	old := c.Where(func(l *schedule.Line) bool {
		isFeeAhead := l.Kind == schedule.KindFee && l.DueDate > c.Day()
		return c.MayMove(l) && l.Outstanding() > 0 && (l.Kind == schedule.KindPrincipal || isFeeAhead)
	})
	if len(old) == 0 {
		if err := c.CheckLandlordScope(); err != nil {
			return err
		}
		const detail = "schedule %s has no outstanding principal, and no fee that is not yet due"
		return NothingToReschedule.Errorf(detail, c.ID)
	}
	fresh, err := replacements(c, old, dates)
	if err != nil {
		return err
	}
	var edits []schedule.Edit
	count := len(fresh) + len(c.Where(func(l *schedule.Line) bool { return l.Kind != schedule.KindLateFee }))
	for _, l := range old {
		shrunk := schedule.Edit{Line: *l}
		if shrunk.Amount -= l.Outstanding(); shrunk.Amount == 0 {
			count--
		}
		edits = append(edits, shrunk)
	}
	if count > schedule.MaxLines {
		return schedule.ErrTooManyLines("/count", count)
	}
	for _, l := range fresh {
		l.Number = 0
		edits = append(edits, schedule.Edit{Line: l, Pointer: "/firstDueDate"})
	}
	return c.Edit(schedule.EntryReschedule, edits, consent)
}

func replacements(c *schedule.Change, old []*schedule.Line, dates series.Series) ([]schedule.Line, error) {
	var fresh []schedule.Line
	for _, payee := range []schedule.Payee{schedule.PayeePlatform, schedule.PayeeLandlord} {
		owed := map[schedule.Kind]money.Amount{}
		for _, l := range old {
			if l.Payee == payee {
				owed[l.Kind] += l.Outstanding()
			}
		}
		model := schedule.Line{Kind: schedule.KindFee, Description: "Rescheduled fee", Payee: payee}
		fresh = append(fresh, dates.Lines(model, money.SplitFee(owed[schedule.KindFee], dates.Count))...)
		if owed[schedule.KindPrincipal] == 0 {
			continue
		}
		parts, err := rules.SplitEqual("/count", owed[schedule.KindPrincipal], dates.Count, c.Currency)
		if err != nil {
			return nil, err
		}
		model.Kind, model.Description = schedule.KindPrincipal, "Rescheduled instalment"
		fresh = append(fresh, dates.Lines(model, parts)...)
	}
	return schedule.Arrange(fresh), nil
}

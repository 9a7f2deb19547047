package schedule

import (
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
)

// Reschedule moves the outstanding principal, and the fees not yet due, to new dates, each payee's
// apart. Old lines shrink to what was settled on them; one left with nothing is removed.
func (c *Change) Reschedule(series Series, consent Consent) error {
	c.convert()
	if err := rules.Join(c.requireOpen("rescheduled"), series.check()); err != nil {
		return err
	}
	old := c.where(func(l *Line) bool {
		isFeeAhead := l.Kind == KindFee && l.DueDate > c.today
		return c.mayMove(l) && l.Outstanding() > 0 && (l.Kind == KindPrincipal || isFeeAhead)
	})
	if len(old) == 0 {
		if err := c.checkLandlordScope(); err != nil {
			return err
		}
		const detail = "schedule %s has no outstanding principal, and no fee that is not yet due"
		return NothingToReschedule.Errorf(detail, c.ID)
	}
	fresh, err := c.replacements(old, series)
	if err != nil {
		return err
	}
	c.payerAgreed = consent.PayerAgreed
	for _, l := range old {
		l.Amount -= l.Outstanding()
	}
	for _, l := range fresh {
		c.addLine(l)
		c.notePointer(c.LastLineNumber, "/firstDueDate")
	}
	if count := len(c.where(func(l *Line) bool { return l.Amount > 0 && !isLateFee(l) })); count > MaxLines {
		return errTooManyLines("/count", count)
	}
	c.addEdit(EntryReschedule, consent.Reason)
	return nil
}

func (c *Change) replacements(old []*Line, series Series) ([]Line, error) {
	var fresh []Line
	for _, payee := range []Payee{PayeePlatform, PayeeLandlord} {
		owed := map[Kind]money.Amount{}
		for _, l := range old {
			if l.Payee == payee {
				owed[l.Kind] += l.Outstanding()
			}
		}
		model := Line{Kind: KindFee, Description: "Rescheduled fee", Payee: payee}
		fresh = append(fresh, series.lines(model, money.SplitFee(owed[KindFee], series.Count))...)
		if owed[KindPrincipal] == 0 {
			continue
		}
		parts, err := rules.SplitEqual("/count", owed[KindPrincipal], series.Count, c.Currency)
		if err != nil {
			return nil, err
		}
		model.Kind, model.Description = KindPrincipal, "Rescheduled instalment"
		fresh = append(fresh, series.lines(model, parts)...)
	}
	return Arrange(fresh), nil
}

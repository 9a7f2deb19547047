package schedule

import (
	"errors"
	"fmt"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules/books"
)

// Check returns an error if the schedule's figures disagree with each other.
func (s *Schedule) Check() error {
	for i := range s.Lines {
		l := &s.Lines[i]
		if l.Amount <= 0 || min(l.Paid, l.Waived, l.Forgone, l.Outstanding()) < 0 ||
			l.Waived+l.Forgone+l.Lifted > l.Credited || l.Direct < 0 || l.Direct > l.Paid {
			const detail = "line %d does not add up: amount %d, paid %d, credited %d"
			return fmt.Errorf(detail, l.Number, l.Amount, l.Paid, l.Credited)
		}
	}
	couldTakeBalance := func(l Line) bool { return l.Outstanding() > 0 && !s.IsExternal(&l) }
	held, outstanding := s.Received-s.Refunded-s.Reversed, s.Outstanding()
	switch {
	case min(s.DirectBalance, s.CreditBalance-s.DirectBalance) < 0 || held != s.Paid()+s.CreditBalance:
		return fmt.Errorf("%d is held, but %d is paid and the credit balance is %d", held, s.Paid(), s.CreditBalance)
	case s.CreditBalance > 0 && slices.ContainsFunc(s.Lines, couldTakeBalance):
		return fmt.Errorf("the credit balance is %d while %d is outstanding", s.CreditBalance, outstanding)
	case (s.Status == Open) != (outstanding > 0):
		return fmt.Errorf("the status is %s while %d is outstanding", s.Status, outstanding)
	}
	return nil
}

// VerifyFacts returns an error that names each stored line and posting that is not the engine's result. Amounts in it
// are minor units.
func (s *Schedule) VerifyFacts(h History, postings []books.Posting) error {
	w := s.run(h, asCharged, calendar.MaxDate)
	errs := []error{s.verifyBooks(postings, w)}
	if s.KeptThrough == notConverted {
		return errs[0]
	}
	for _, l := range s.Lines {
		if walked := w.resultFor(l); walked != l {
			errs = append(errs, fmt.Errorf("line %d is %+v but the facts give %+v", l.Number, l, walked))
		}
	}
	if stored, walked := s.DirectBalance, w.DirectBalance; stored != walked {
		errs = append(errs, fmt.Errorf("the landlord's credit balance is %d but should be %d", stored, walked))
	}
	return errors.Join(errs...)
}

package schedule

import (
	"errors"
	"fmt"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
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
	couldTakeBalance := func(l Line) bool { return l.Outstanding() > 0 && !s.isExternal(&l) }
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

// Verify rebuilds the schedule, its payments and its refunds from the entries alone, and then its lines and books from
// the facts. It returns an error that names each stored figure that differs. Amounts in it are minor units.
func (s *Schedule) Verify(h History, postings []Posting) error {
	figuresErr := errors.Join(s.Check(), s.verifyLines(h.Entries), s.verifySums(h))
	if err := errors.Join(figuresErr, verifyPayments(h)); err != nil {
		return err
	}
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
	return errors.Join(append(errs, agree("the landlord's credit balance", s.DirectBalance, w.DirectBalance))...)
}

func (s *Schedule) verifyLines(entries []Entry) error {
	rebuilt := map[int]Movement{}
	for _, entry := range entries {
		for _, m := range entry.Movements {
			rebuilt[m.Line] = rebuilt[m.Line].then(m)
		}
	}
	var errs []error
	for _, stored := range difference(nil, s.Lines) {
		if stored != rebuilt[stored.Line] {
			const detail = "line %d is %+v but its entries give %+v"
			errs = append(errs, fmt.Errorf(detail, stored.Line, stored, rebuilt[stored.Line]))
		}
		delete(rebuilt, stored.Line)
	}
	for number, m := range rebuilt {
		if m.Amount != 0 || m.Paid != 0 || m.Credited != 0 {
			errs = append(errs, fmt.Errorf("line %d is missing but its entries give %+v", number, m))
		}
	}
	return errors.Join(errs...)
}

func (s *Schedule) verifySums(h History) error {
	var balance money.Amount
	var errs []error
	for i := range h.Entries {
		entry := &h.Entries[i]
		errs = append(errs, agree("the amount of entry "+entry.ID, entry.Amount, entry.size()))
		balance += entry.CreditBalance
	}
	cash := map[EntryType]money.Amount{}
	for _, entry := range h.Standing() {
		cash[entry.Type] += entry.Amount
	}
	return errors.Join(append(errs,
		agree("the sum received", s.Received, cash[EntryPayment]),
		agree("the sum refunded", s.Refunded, cash[EntryRefund]),
		agree("the sum reversed", s.Reversed, cash[EntryReversal]),
		agree("the credit balance", s.CreditBalance, balance))...)
}

func verifyPayments(h History) error {
	type key struct {
		of   EntryType
		byID string
	}
	moved, allocated, pending := map[key]money.Amount{}, map[string]money.Amount{}, map[string]money.Amount{}
	var unclaimed money.Amount
	for _, entry := range h.Standing() {
		moved[key{entry.Type, entry.PaymentID}] += entry.Amount
		moved[key{entry.Type, entry.RefundID}] += entry.Amount
		if entry.Type == EntryPayment {
			allocated[entry.PaymentID] = max(entry.Net().Paid, 0)
			unclaimed += entry.Amount
		}
	}
	var errs []error
	for _, r := range h.Refunds {
		if r.Status == RefundPending {
			pending[r.PaymentID] += r.Amount
		}
		if r.Status != RefundSucceeded && r.ReturnPaymentID == "" || r.VoidedAt != 0 {
			r.Amount = 0
		}
		errs = append(errs, agree("the sum sent by refund "+r.ID, r.Amount, moved[key{EntryRefund, r.ID}]))
	}
	for _, p := range h.Payments {
		if p.VoidedAt != 0 {
			p.Amount, p.Allocations = 0, nil
		}
		var onLines money.Amount
		for _, a := range p.Allocations {
			onLines += a.Amount
		}
		unclaimed -= moved[key{EntryPayment, p.ID}]
		errs = append(errs,
			agree("the amount of payment "+p.ID, p.Amount, moved[key{EntryPayment, p.ID}]),
			agree("the sum allocated of payment "+p.ID, onLines, allocated[p.ID]),
			agree("the sum refunded of payment "+p.ID, p.Refunded, moved[key{EntryRefund, p.ID}]),
			agree("the sum reversed of payment "+p.ID, p.Reversed, moved[key{EntryReversal, p.ID}]),
			agree("the sum reserved of payment "+p.ID, p.RefundPending, pending[p.ID]))
	}
	return errors.Join(append(errs, agree("the sum received with no payment", 0, unclaimed))...)
}

func agree(figure string, stored, rebuilt money.Amount) error {
	if stored != rebuilt {
		return fmt.Errorf("%s is %d but should be %d", figure, stored, rebuilt)
	}
	return nil
}

// Package audit checks what is stored against what it follows from, for payplan verify.
package audit

import (
	"errors"
	"fmt"

	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/books"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// Schedule rebuilds a schedule, its payments and its refunds from the entries alone, and then its lines and books from
// the facts. It returns an error that names each stored figure that differs. Amounts in it are minor units.
func Schedule(s *schedule.Schedule, h schedule.History, postings []books.Posting) error {
	if err := errors.Join(s.Check(), verifyLines(s, h.Entries), verifySums(s, h), verifyPayments(h)); err != nil {
		return err
	}
	return s.VerifyFacts(h, postings)
}

func verifyLines(s *schedule.Schedule, entries []schedule.Entry) error {
	rebuilt := map[int]schedule.Movement{}
	for _, entry := range entries {
		for _, m := range entry.Movements {
			rebuilt[m.Line] = rebuilt[m.Line].Then(m)
		}
	}
	var errs []error
	for _, l := range s.Lines {
		if stored := l.Since(&schedule.Line{}); stored != rebuilt[l.Number] {
			const detail = "line %d is %+v but its entries give %+v"
			errs = append(errs, fmt.Errorf(detail, stored.Line, stored, rebuilt[stored.Line]))
		}
		delete(rebuilt, l.Number)
	}
	for number, m := range rebuilt {
		if m.Amount != 0 || m.Paid != 0 || m.Credited != 0 {
			errs = append(errs, fmt.Errorf("line %d is missing but its entries give %+v", number, m))
		}
	}
	return errors.Join(errs...)
}

func verifySums(s *schedule.Schedule, h schedule.History) error {
	var balance money.Amount
	var errs []error
	for i := range h.Entries {
		entry := &h.Entries[i]
		errs = append(errs, agree("the amount of entry "+entry.ID, entry.Amount, entry.Size()))
		balance += entry.CreditBalance
	}
	cash := map[schedule.EntryType]money.Amount{}
	for _, entry := range h.Standing() {
		cash[entry.Type] += entry.Amount
	}
	return errors.Join(append(errs,
		agree("the sum received", s.Received, cash[schedule.EntryPayment]),
		agree("the sum refunded", s.Refunded, cash[schedule.EntryRefund]),
		agree("the sum reversed", s.Reversed, cash[schedule.EntryReversal]),
		agree("the credit balance", s.CreditBalance, balance))...)
}

func verifyPayments(h schedule.History) error {
	type key struct {
		of   schedule.EntryType
		byID string
	}
	moved, allocated, pending := map[key]money.Amount{}, map[string]money.Amount{}, map[string]money.Amount{}
	var unclaimed money.Amount
	for _, entry := range h.Standing() {
		moved[key{entry.Type, entry.PaymentID}] += entry.Amount
		moved[key{entry.Type, entry.RefundID}] += entry.Amount
		if entry.Type == schedule.EntryPayment {
			allocated[entry.PaymentID] = max(entry.Net().Paid, 0)
			unclaimed += entry.Amount
		}
	}
	var errs []error
	for _, r := range h.Refunds {
		if r.Status == schedule.RefundPending {
			pending[r.PaymentID] += r.Amount
		}
		if r.Status != schedule.RefundSucceeded && r.ReturnPaymentID == "" || r.VoidedAt != 0 {
			r.Amount = 0
		}
		errs = append(errs, agree("the sum sent by refund "+r.ID, r.Amount, moved[key{schedule.EntryRefund, r.ID}]))
	}
	for _, p := range h.Payments {
		if p.VoidedAt != 0 {
			p.Amount, p.Allocations = 0, nil
		}
		var onLines money.Amount
		for _, a := range p.Allocations {
			onLines += a.Amount
		}
		unclaimed -= moved[key{schedule.EntryPayment, p.ID}]
		errs = append(errs,
			agree("the amount of payment "+p.ID, p.Amount, moved[key{schedule.EntryPayment, p.ID}]),
			agree("the sum allocated of payment "+p.ID, onLines, allocated[p.ID]),
			agree("the sum refunded of payment "+p.ID, p.Refunded, moved[key{schedule.EntryRefund, p.ID}]),
			agree("the sum reversed of payment "+p.ID, p.Reversed, moved[key{schedule.EntryReversal, p.ID}]),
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

package banking

import (
	"cmp"
	"fmt"

	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// Part is so much of a credit for one schedule, as a request gives it.
type Part struct{ ScheduleID, Amount string }

// change locks a bank transaction, lets fn work on it, and stores the result.
func (tx Tx) change(id string, fn func(*bank.Transaction) error) (*Transaction, error) {
	if err := tx.Store.LockOrganization(); err != nil {
		return nil, err
	}
	t, err := tx.Store.BankTransaction(id)
	if err != nil {
		return nil, err
	}
	if err := fn(t); err != nil {
		return nil, err
	}
	if err := tx.Store.UpdateBankTransaction(t); err != nil {
		return nil, err
	}
	return tx.Transaction(id)
}

// Match settles a transaction by hand, with either parts or a payment.
func (tx Tx) Match(id string, parts []Part, paymentID string) (*Transaction, error) {
	switch {
	case len(parts) == 0 && paymentID == "":
		return nil, rules.MissingField.At("/parts", "give parts, to record new payments, or paymentId")
	case len(parts) > 0 && paymentID != "":
		return nil, rules.InvalidField.At("/paymentId", "paymentId cannot be given with parts; leave one of them out")
	}
	return tx.change(id, func(t *bank.Transaction) error {
		if err := t.RequireNotMatched(); err != nil {
			return err
		}
		t.Mark(bank.Matched, "", tx.Now)
		if paymentID == "" {
			return tx.payParts(t, parts)
		}
		return tx.matchPayment(t, paymentID)
	})
}

func (tx Tx) payParts(credit *bank.Transaction, parts []Part) error {
	amounts, err := parseParts(credit, parts)
	if err != nil {
		return err
	}
	for i, part := range parts {
		pointer := fmt.Sprintf("/parts/%d/scheduleId", i)
		c, err := tx.LockSchedule(part.ScheduleID)
		if err != nil {
			return rules.WithPointer(pointer, err)
		}
		if c.Currency != credit.Currency {
			const detail = "schedule %s is in %s, and the credit is in %s"
			return bank.MatchDoesNotFit.At(pointer, detail, c.ID, c.Currency, credit.Currency)
		}
		p := tx.paymentOf(c, credit, amounts[i])
		if err := tx.Pay(c, p); err != nil {
			return err
		}
		if err := cmp.Or(tx.SaveSchedule(c), tx.Store.InsertMatches(matchOf(credit, p, bank.Made))); err != nil {
			return err
		}
	}
	return nil
}

func parseParts(t *bank.Transaction, parts []Part) ([]money.Amount, error) {
	if t.Direction == bank.Debit {
		return nil, bank.MatchDoesNotFit.At("/parts", "a debit pays nothing; give the paymentId that it takes back")
	}
	var sum money.Amount
	amounts, errs := make([]money.Amount, len(parts)), make([]error, len(parts))
	for i, part := range parts {
		amounts[i], errs[i] = rules.ParsePositiveAmount(fmt.Sprintf("/parts/%d/amount", i), part.Amount, t.Currency)
		sum += amounts[i]
	}
	err := rules.Join(errs...)
	if err == nil && sum != t.Amount {
		const detail = "the parts add up to %s, and the credit is %s"
		err = bank.MatchDoesNotFit.At("/parts", detail, t.Currency.Format(sum), t.Currency.Describe(t.Amount))
	}
	return amounts, err
}

// matchPayment links a credit to a payment, or reverses the payment for a debit.
func (tx Tx) matchPayment(t *bank.Transaction, paymentID string) error {
	const pointer = "/paymentId"
	p, err := tx.Payment(paymentID)
	if err != nil {
		return rules.WithPointer(pointer, err)
	}
	if p.Currency != t.Currency || t.Direction == bank.Credit && p.Amount != t.Amount {
		const detail = "payment %s is of %s, and the bank transaction is of %s"
		recorded, booked := p.Currency.Describe(p.Amount), t.Currency.Describe(t.Amount)
		return bank.MatchDoesNotFit.At(pointer, detail, p.ID, recorded, booked)
	}
	if t.Direction == bank.Debit {
		return rules.WithPointer(pointer, tx.takeBack(t, p))
	}
	matches, err := tx.matchesOn(p.ScheduleID)
	if err != nil {
		return err
	}
	switch {
	case p.VoidedAt != 0 || matches.HasEffect(p, bank.Undone):
		const detail = "payment %s has been voided, or its credit unmatched; record this one with parts"
		return bank.MatchDoesNotFit.At(pointer, detail, p.ID)
	case matches.HasCreditFrom(p, t.Source()):
		const detail = "another credit on this account stands for payment %s; record this one with parts"
		return bank.PaymentAlreadyMatched.At(pointer, detail, p.ID)
	}
	return cmp.Or(tx.link(p.ID, true), tx.Store.InsertMatches(matchOf(t, p, bank.Linked)))
}

// link says whether the platform's bank account shows a payment, which the platform then holds.
func (tx Tx) link(paymentID string, isLinked bool) error {
	_, err := tx.ChangePayment(paymentID, func(c *schedule.Change, p *schedule.Payment) error {
		c.Link(p, isLinked)
		return nil
	})
	return err
}

const returnedByBank = "Returned by the bank: "

func (tx Tx) takeBack(debit *bank.Transaction, p *schedule.Payment) error {
	_, err := tx.ChangePayment(p.ID, func(c *schedule.Change, p *schedule.Payment) error {
		on := min(max(debit.BookedOn, p.ReceivedOn), c.Today(tx.Now))
		return tx.Reverse(c, p, schedule.Reversal{Amount: debit.Amount, On: on, Reason: returnedByBank + debit.ID})
	})
	if err != nil {
		return err
	}
	return tx.Store.InsertMatches(matchOf(debit, p, bank.Reversed))
}

// Ignore sets aside a transaction that belongs to no schedule.
func (tx Tx) Ignore(id string) (*Transaction, error) {
	return tx.change(id, func(t *bank.Transaction) error {
		if err := t.RequireNotMatched(); err != nil {
			return err
		}
		t.Mark(bank.Ignored, "", tx.Now)
		return nil
	})
}

package banking

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/matching"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service"
)

// Unmatch undoes a match, or brings back a transaction that was ignored. What the match recorded is voided.
func (tx Tx) Unmatch(id string) (*Transaction, error) {
	return tx.change(id, func(t *bank.Transaction) error {
		matches, err := tx.Store.MatchesOf(id)
		for i := 0; i < len(matches[id]) && err == nil; i++ {
			err = tx.undo(matches[id][i])
		}
		t.Mark(bank.Unmatched, cmp.Or(t.Reason, bank.UnmatchedByHand), tx.Now)
		return err
	})
}

func (tx Tx) undo(m bank.Match) error {
	if err := tx.Store.UndoMatch(m); err != nil {
		return err
	}
	matches, err := tx.matchesOn(m.ScheduleID)
	if err != nil {
		return err
	}
	p := &schedule.Payment{ID: m.PaymentID}
	switch m.Effect {
	case bank.Linked:
		return tx.link(p.ID, matches.HasEffect(p, bank.Linked))
	case bank.Reversed:
		return tx.voidEntries(m, func(e *schedule.Entry) bool { return e.Reason == returnedByBank+m.TransactionID })
	}
	return tx.withdraw(m, matches)
}

// withdraw voids the payment that a match made, since that money never was the schedule's. A reversal of it that
// was recorded by hand goes with it.
func (tx Tx) withdraw(made bank.Match, matches matching.Matches) error {
	p, err := tx.Payment(made.PaymentID)
	if err != nil {
		return err
	}
	if p.Refunded > 0 || matches.HasEffect(p, bank.Reversed) {
		const detail = "money of payment %s has been refunded or returned; void that refund or unmatch that debit first"
		return bank.MatchCannotBeUndone.Errorf(detail, p.ID)
	}
	// The same credit in other downloads was linked to this payment, and now stands for nothing.
	for _, m := range matches[p.ID] {
		if m.Effect == bank.Linked {
			t := &bank.Transaction{ID: m.TransactionID}
			t.Mark(bank.Unmatched, bank.PossibleDuplicate, tx.Now)
			err = cmp.Or(err, tx.Store.UpdateBankTransaction(t), tx.Store.UndoMatch(m))
		}
	}
	if err != nil {
		return err
	}
	return tx.voidEntries(made, func(*schedule.Entry) bool { return true })
}

// voidEntries voids the chosen entries of a match's payment, latest first.
func (tx Tx) voidEntries(m bank.Match, chosen func(*schedule.Entry) bool) error {
	_, err := tx.ChangeSchedule(m.ScheduleID, func(c *schedule.Change) error {
		for _, e := range slices.Backward(c.CashEntriesOf(m.PaymentID)) {
			if chosen(e) {
				if err := tx.Void(c, e.ID, "Unmatched: "+m.TransactionID); err != nil {
					return err
				}
			}
		}
		return nil
	})
	if schedule.EntryNotVoidable.BrokenBy(err) {
		return bank.MatchCannotBeUndone.Errorf("%s", err)
	}
	return err
}

// Voiding refuses to void what a bank transaction still stands for.
func Voiding(tx *service.Tx, c *schedule.Change, e *schedule.Entry) error {
	if e.PaymentID == "" && e.Type != schedule.EntryCharge {
		return nil
	}
	matches, err := tx.Store.MatchesOfSchedule(c.ID)
	for _, m := range matches {
		isVoided := func(p *schedule.Payment) bool { return p.ID == m.PaymentID && p.VoidedAt != 0 }
		isReturn := m.Effect == bank.Reversed && e.Reason == returnedByBank+m.TransactionID
		if isReturn || m.Effect != bank.Undone && slices.ContainsFunc(c.Payments, isVoided) {
			return schedule.NotVoidable(e, "a statement shows that money; unmatch bank transaction "+m.TransactionID)
		}
	}
	return err
}

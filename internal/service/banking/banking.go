// Package banking records the money that arrives by bank transfer: statements, their transactions, and the
// matching of those to schedules.
//
// Whatever changes a bank transaction first locks the organization. Uploads and matches by hand therefore
// take turns, on any number of replicas, and each sees all that the one before it recorded.
package banking

import (
	"slices"

	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/matching"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service"
	"github.com/payplanhq/payplan/internal/store"
)

// Tx is a transaction of the core, with this package's use cases added.
type Tx struct{ *service.Tx }

// In returns this package's use cases inside the transaction.
func In(tx *service.Tx) Tx { return Tx{tx} }

// Statement returns a bank statement.
func (tx Tx) Statement(id string) (*bank.Statement, error) { return tx.Store.Statement(id) }

// Statements lists bank statements.
func (tx Tx) Statements(page store.Page) (store.List[bank.Statement], error) {
	return tx.Store.Statements(page)
}

// Transaction is a bank transaction with what it is matched to, or what it might be.
type Transaction struct {
	bank.Transaction
	Matches     []bank.Match
	Suggestions []matching.Suggestion
}

// Transaction returns a bank transaction.
func (tx Tx) Transaction(id string) (*Transaction, error) {
	t, err := tx.Store.BankTransaction(id)
	if err != nil {
		return nil, err
	}
	described, err := tx.describe([]bank.Transaction{*t})
	if err != nil {
		return nil, err
	}
	return &described[0], nil
}

// Transactions lists bank transactions.
func (tx Tx) Transactions(page store.Page, by store.BankTransactionFilter) (list store.List[Transaction], err error) {
	if by.StatementID != "" {
		if _, err := tx.Statement(by.StatementID); err != nil {
			return list, err
		}
	}
	found, err := tx.Store.BankTransactions(page, by)
	if err != nil {
		return list, err
	}
	described, err := tx.describe(found.Items)
	return store.WithItems(found, described), err
}

func (tx Tx) describe(all []bank.Transaction) ([]Transaction, error) {
	described, ids := make([]Transaction, len(all)), make([]string, len(all))
	for i := range all {
		ids[i] = all[i].ID
	}
	matches, err := tx.Store.MatchesOf(ids...)
	if err != nil {
		return nil, err
	}
	suggester, err := tx.newSuggester(all)
	for i := 0; i < len(all) && err == nil; i++ {
		described[i] = Transaction{Transaction: all[i], Matches: matches[all[i].ID]}
		if all[i].Status == bank.Unmatched {
			described[i].Suggestions, err = suggester.suggest(&all[i])
		}
	}
	return described, err
}

// accountOf loads the money that a schedule has received.
func (tx Tx) accountOf(s *schedule.Schedule) (account matching.Account, err error) {
	account.Schedule = s
	if s.Revision == 1 && s.Received == 0 {
		return account, nil
	}
	if account.Payments, err = tx.Store.PaymentsOf(s.ID); err != nil || len(account.Payments) == 0 {
		return account, err
	}
	account.Matches, err = tx.matchesOn(s.ID)
	// A void payment counts only if it was unmatched, since the same credit may come again in another format.
	account.Payments = slices.DeleteFunc(account.Payments, func(p schedule.Payment) bool {
		return p.VoidedAt != 0 && !account.HasEffect(&p, bank.Undone)
	})
	return account, err
}

func (tx Tx) matchesOn(scheduleID string) (matching.Matches, error) {
	matches, err := tx.Store.MatchesOfSchedule(scheduleID)
	return matching.Matches{}.With(matches), err
}

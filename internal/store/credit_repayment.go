package store

import "github.com/payplanhq/payplan/internal/rules/credit"

var repayments = newTable[credit.Repayment]("repayments", "repayment", `
	id, account_id, amount, currency, reference null, payment_ids json, voided_at, created_at`)

// InsertRepayment stores a new repayment. Its payments are stored with their schedules.
func (tx *Tx) InsertRepayment(r *credit.Repayment) error { return repayments.insert(tx, *r) }

// Repayment returns a repayment with its payments.
func (tx *Tx) Repayment(id string) (*credit.Repayment, error) {
	r, err := repayments.get(tx, id, NoLock)
	if err != nil {
		return nil, err
	}
	one := []credit.Repayment{*r}
	return &one[0], tx.loadRepaymentPayments(one)
}

// RepaymentByReference returns the account's repayment with the reference, without its payments, or nil.
func (tx *Tx) RepaymentByReference(accountID, reference string) (*credit.Repayment, error) {
	f := where("account_id = ? AND reference = ?", accountID, reference).andStanding(false)
	return repayments.find(tx, f, NoLock)
}

// Repayments lists an account's repayments with their payments.
func (tx *Tx) Repayments(page Page, accountID string) (List[credit.Repayment], error) {
	list, err := repayments.page(tx, page, where("account_id = ?", accountID).andStanding(false))
	if err != nil {
		return list, err
	}
	return list, tx.loadRepaymentPayments(list.Items)
}

// loadRepaymentPayments gives each repayment its payments. One that is void is left out, and so is its amount.
func (tx *Tx) loadRepaymentPayments(all []credit.Repayment) error {
	var ids []string
	for _, r := range all {
		ids = append(ids, r.PaymentIDs...)
	}
	found, err := payments.byID(tx, ids)
	for i := range all {
		for _, id := range all[i].PaymentIDs {
			if p := found[id]; p.VoidedAt == 0 {
				all[i].Payments = append(all[i].Payments, p)
			} else {
				all[i].Amount -= p.Amount
			}
		}
	}
	return err
}

// RepaymentIDsByPayment returns, for each payment that an account's repayments have made, its repayment.
func (tx *Tx) RepaymentIDsByPayment(accountID string) (map[string]string, error) {
	all, err := repayments.all(tx, where("account_id = ?", accountID), "")
	ids := map[string]string{}
	for _, r := range all {
		for _, id := range r.PaymentIDs {
			ids[id] = r.ID
		}
	}
	return ids, err
}

// VoidRepayment marks a repayment whose payments are all void.
func (tx *Tx) VoidRepayment(r *credit.Repayment) error {
	return repayments.update(tx, r, "voided_at", where("id = ?", r.ID))
}

package store

import (
	"cmp"

	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/credit"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

var agreements = newTable[credit.Agreement]("installment_agreements", "installment agreement", `
	id, account_id, transaction_id, plan_id, schedule_id,
	activated_on, quote json, status, status_history json, created_at`)

// InsertAgreement stores a new agreement, and marks its transaction as converted.
func (tx *Tx) InsertAgreement(a *credit.Agreement) error {
	if err := agreements.insert(tx, *a); err != nil {
		return err
	}
	converted := &credit.Transaction{AgreementID: a.ID}
	return transactionEvents.update(tx, converted, "agreement_id", where("id = ?", a.TransactionID))
}

// UpdateAgreement stores an agreement's status. The caller holds the lock of its schedule.
func (tx *Tx) UpdateAgreement(a *credit.Agreement) error {
	return agreements.update(tx, a, "status, status_history", where("id = ?", a.ID))
}

// Agreement returns an agreement.
func (tx *Tx) Agreement(id string) (*credit.Agreement, error) { return agreements.get(tx, id, NoLock) }

// AgreementFilter narrows a list of agreements. An empty field matches all.
type AgreementFilter struct {
	AccountID      string
	Status         credit.AgreementStatus
	TransactionIDs []string
}

// Agreements lists agreements.
func (tx *Tx) Agreements(page Page, by AgreementFilter) (List[credit.Agreement], error) {
	f := filter{}.andEqual("account_id", by.AccountID).andEqual("status", string(by.Status))
	if len(by.TransactionIDs) > 0 {
		f = f.andIn(tx, "transaction_id", by.TransactionIDs)
	}
	return agreements.page(tx, page, f)
}

// AgreementDetails joins each agreement to its plan, transaction and schedule, in four queries.
func (tx *Tx) AgreementDetails(of ...credit.Agreement) ([]credit.AgreementDetails, error) {
	var planIDs, transactionIDs, scheduleIDs []string
	for _, a := range of {
		planIDs = append(planIDs, a.PlanID)
		transactionIDs = append(transactionIDs, a.TransactionID)
		scheduleIDs = append(scheduleIDs, a.ScheduleID)
	}
	plans, err := creditPlans.byID(tx, planIDs)
	if err != nil {
		return nil, err
	}
	transactions, err := transactionEvents.byID(tx, transactionIDs)
	if err != nil {
		return nil, err
	}
	found, err := tx.SchedulesByID(scheduleIDs, NoLock)
	scheduleByAgreement := make(map[string]schedule.Schedule, len(found))
	for _, s := range found {
		scheduleByAgreement[s.SourceID] = s
	}
	details := make([]credit.AgreementDetails, len(of))
	for i, a := range of {
		details[i] = credit.AgreementDetails{
			Agreement:   a,
			Plan:        plans[a.PlanID],
			Transaction: transactions[a.TransactionID],
			Schedule:    scheduleByAgreement[a.ID],
		}
	}
	return details, err
}

// lockAccountOfSchedule locks the account of the agreement that has the schedule, if one has.
func (tx *Tx) lockAccountOfSchedule(scheduleID string) error {
	return tx.exec(`
		SELECT 1 FROM financial_accounts WHERE org = ? AND id = (
			SELECT a.account_id FROM schedules s JOIN installment_agreements a ON a.org = s.org AND a.id = s.source_id
			WHERE s.org = ? AND s.id = ?)`+tx.locking(ForUpdate), tx.org, tx.org, scheduleID)
}

// OpenAgreementSchedules locks and returns the schedules of an account's open agreements, oldest
// first. One may have closed while its lock was awaited.
func (tx *Tx) OpenAgreementSchedules(accountID string) ([]schedule.Schedule, error) {
	return tx.lockAgreementSchedules(where("account_id = ? AND status = 'OPEN'", accountID))
}

// OpenOrFinedAgreementSchedules is OpenAgreementSchedules with the paid-off ones too, if a late fee stands on
// the account. Any of them may have earned it.
func (tx *Tx) OpenOrFinedAgreementSchedules(accountID string) ([]schedule.Schedule, error) {
	isFined, err := agreements.exists(tx, where("account_id = ?", accountID).and(hasLateFee))
	if err != nil || !isFined {
		open, openErr := tx.OpenAgreementSchedules(accountID)
		return open, cmp.Or(err, openErr)
	}
	return tx.lockAgreementSchedules(where("account_id = ? AND status IN ('OPEN', 'PAID_OFF')", accountID))
}

// AgreementScheduleIDs returns the schedules of all the agreements that an account has had.
func (tx *Tx) AgreementScheduleIDs(accountID string) ([]string, error) {
	return tx.agreementScheduleIDs(where("account_id = ?", accountID))
}

const hasLateFee = `EXISTS (
	SELECT 1 FROM schedule_lines l WHERE l.org = installment_agreements.org
	AND l.schedule_id = installment_agreements.schedule_id AND l.late_for IS NOT NULL)`

func (tx *Tx) lockAgreementSchedules(f filter) ([]schedule.Schedule, error) {
	ids, err := tx.agreementScheduleIDs(f)
	if err != nil {
		return nil, err
	}
	return tx.SchedulesByID(ids, ForUpdate)
}

func (tx *Tx) agreementScheduleIDs(f filter) ([]string, error) {
	from, args := agreements.fromWhere(tx, f)
	return tx.texts("SELECT schedule_id"+from, args...)
}

// OpenPrincipal returns, by account, the principal that is outstanding on its agreements.
func (tx *Tx) OpenPrincipal(accountIDs ...string) (map[string]money.Amount, error) {
	f := where("a.org = ?", tx.org).andIn(tx, "a.account_id", accountIDs)
	open := map[string]money.Amount{}
	return open, tx.each(`
		SELECT a.account_id, (
			SELECT CAST(COALESCE(SUM(l.amount - l.paid - l.credited), 0) AS BIGINT) FROM schedule_lines l
			WHERE l.org = a.org AND l.schedule_id = a.schedule_id AND l.kind = 'PRINCIPAL')
		FROM installment_agreements a WHERE a.status = 'OPEN'`+f.sql, f.args, func(row scanner) error {
		var accountID string
		var sum money.Amount
		err := row.Scan(&accountID, &sum)
		open[accountID] += sum
		return err
	})
}

// AgreementHistory sums up every agreement of an account by day and card.
func (tx *Tx) AgreementHistory(accountID string) ([]credit.Usage, error) {
	return agreementUsage.scan(tx, `
		SELECT a.activated_on, t.payment_card_id, COUNT(*), CAST(SUM(t.amount) AS BIGINT)
		FROM installment_agreements a CROSS JOIN transaction_events t
		WHERE t.org = a.org AND t.id = a.transaction_id AND a.org = ? AND a.account_id = ?
		GROUP BY a.activated_on, t.payment_card_id`, tx.org, accountID)
}

var agreementUsage = newTable[credit.Usage]("installment_agreements", "usage", `
	activated_on, payment_card_id, agreements, principal`)

// AgreementsOfAccount returns every agreement that an account has had.
func (tx *Tx) AgreementsOfAccount(accountID string) ([]credit.Agreement, error) {
	return agreements.all(tx, where("account_id = ?", accountID), "")
}

package lending

import (
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/id"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/credit"
	"github.com/payplanhq/payplan/internal/rules/event"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service"
	"github.com/payplanhq/payplan/internal/store"
)

// CreateRepayment shares a sum among an account's open agreements, as a payment on each.
// A zero receivedOn is today.
func (tx Tx) CreateRepayment(
	accountID string, amount credit.Money, reference string, receivedOn calendar.Date,
) (*credit.Repayment, error) {
	account, err := tx.Store.FinancialAccount(accountID, store.ForUpdate)
	if err != nil {
		return nil, err
	}
	open, err := tx.lockRepayable(account, receivedOn)
	if err != nil {
		return nil, err
	}
	changes, debts := tx.BeginChanges(open), make([]credit.Debt, len(open))
	for i, c := range changes {
		today := c.Today(tx.Now)
		day := calendar.Earliest(receivedOn, today)
		debts[i] = credit.Debt{Lines: c.Lines, Payoff: c.Payoff(today), ReceivedOn: day, OnReceipt: c.OwingOn(day)}
	}
	r, shares, err := account.NewRepayment(id.New("rpy"), amount, reference, debts, tx.Now)
	if err = rules.Join(tx.checkRepaymentReference(accountID, reference), err); err != nil {
		return nil, err
	}
	if err := tx.payShares(&r, changes, shares, receivedOn); err != nil {
		return nil, err
	}
	tx.Emit("repayment.recorded", event.Data{
		ID:        r.ID,
		AccountID: r.AccountID,
		Currency:  string(r.Currency),
		Amount:    r.Currency.Format(r.Amount),
		Reference: r.Reference,
	})
	return &r, tx.Store.InsertRepayment(&r)
}

// lockRepayable locks and returns the schedules that a repayment can reach, oldest first: the open ones
// and, if it is recorded late, those that were paid off, whose late fees it may have avoided.
func (tx Tx) lockRepayable(account *credit.Account, receivedOn calendar.Date) ([]schedule.Schedule, error) {
	if receivedOn == 0 || receivedOn >= account.TimeZone.DateAt(tx.Now) {
		return tx.Store.OpenAgreementSchedules(account.ID)
	}
	return tx.Store.OpenOrFinedAgreementSchedules(account.ID)
}

// payShares records each share as a payment. They are settled together, since they decide the account's late fees.
func (tx Tx) payShares(r *credit.Repayment, changes []*schedule.Change, shares []money.Amount, on calendar.Date) error {
	for i, share := range shares {
		if share > 0 {
			if err := service.Receive(changes[i], &schedule.Payment{Amount: share, ReceivedOn: on}); err != nil {
				return err
			}
		}
	}
	schedule.Settle(changes...)
	for _, c := range changes {
		if err := tx.StorePayments(c, c.Payments...); err != nil {
			return err
		}
		for _, p := range c.Payments {
			r.PaymentIDs, r.Payments = append(r.PaymentIDs, p.ID), append(r.Payments, *p)
		}
	}
	return tx.SaveSchedules(changes)
}

func (tx Tx) checkRepaymentReference(accountID, reference string) error {
	if reference == "" {
		return nil
	}
	existing, err := tx.Store.RepaymentByReference(accountID, reference)
	if existing != nil {
		const detail = "repayment %s already has the reference %q; if this is other money, give it another"
		return credit.RepaymentReferenceExists.At("/reference", detail, existing.ID, reference)
	}
	return err
}

// Repayment returns a repayment.
func (tx Tx) Repayment(id string) (*credit.Repayment, error) { return tx.Store.Repayment(id) }

// Repayments lists an account's repayments.
func (tx Tx) Repayments(page store.Page, accountID string) (store.List[credit.Repayment], error) {
	if _, err := tx.FinancialAccount(accountID); err != nil {
		return store.List[credit.Repayment]{}, err
	}
	return tx.Store.Repayments(page, accountID)
}

// CardAccount locks the other agreements of the account of some agreements, and begins a change to each.
func CardAccount(tx *service.Tx, begun []*schedule.Change) (account schedule.Account, err error) {
	agreement, err := tx.Store.Agreement(begun[0].SourceID)
	if err != nil {
		return account, err
	}
	ids, err := tx.Store.AgreementScheduleIDs(agreement.AccountID)
	if err != nil {
		return account, err
	}
	isBegun := map[string]bool{}
	for _, c := range begun {
		isBegun[c.ID] = true
	}
	ids = slices.DeleteFunc(ids, func(id string) bool { return isBegun[id] })
	others, err := tx.Store.SchedulesByID(ids, store.ForUpdate)
	if err != nil {
		return account, err
	}
	account.Others = tx.BeginChanges(others)
	account.Repayments, err = tx.Store.RepaymentIDsByPayment(agreement.AccountID)
	return account, err
}

// Voiding voids a repayment with the last of its payments, which frees its reference.
func Voiding(tx *service.Tx, c *schedule.Change, e *schedule.Entry) error {
	if c.SourceType != schedule.SourceInstallmentAgreement || e.Type != schedule.EntryPayment {
		return nil
	}
	agreement, err := tx.Store.Agreement(c.SourceID)
	if err != nil {
		return err
	}
	ids, err := tx.Store.RepaymentIDsByPayment(agreement.AccountID)
	if ids[e.PaymentID] == "" {
		return err
	}
	r, err := tx.Store.Repayment(ids[e.PaymentID])
	if err != nil || len(r.Payments) > 0 {
		return err
	}
	r.VoidedAt = tx.Now
	return tx.Store.VoidRepayment(r)
}

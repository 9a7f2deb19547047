package collecting

import (
	"cmp"
	"context"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/id"
	"github.com/payplanhq/payplan/internal/provider"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service"
	"github.com/payplanhq/payplan/internal/store"
)

// A refund that is made at the provider by hand is adopted: recorded here as if it had been entered. If
// the same refund is entered too, before or after, the two are paired and count once.

func (tx Tx) queueAdoption(p *schedule.Payment) error {
	return tx.QueueIn(store.ProviderLane, jobAdoptRefunds, p.ID, 0)
}

func (s *Service) runAdoption(ctx context.Context, system service.System, paymentID string) error {
	var gateway provider.Provider
	var providerPaymentID string
	err := system.Read(ctx, func(tx *service.Tx) error {
		p, err := tx.Store.Payment(paymentID)
		if err != nil {
			return err
		}
		if providerPaymentID, err = s.In(tx).chargeToRefund(p); err != nil {
			return err
		}
		gateway, err = s.In(tx).provider(p.Provider)
		return err
	})
	if err != nil {
		return err
	}
	if err := s.adoptRefunds(ctx, system, gateway, providerPaymentID); err != nil {
		return err
	}
	return system.Write(ctx, func(tx *service.Tx) error { return tx.FinishJob(jobAdoptRefunds, paymentID) })
}

// adoptRefunds records the present state of every refund that the provider has of one of its payments.
func (s *Service) adoptRefunds(
	ctx context.Context, system service.System, gateway provider.Provider, providerPaymentID string,
) error {
	listed, err := gateway.Refunds(ctx, providerPaymentID)
	if err != nil || len(listed) == 0 {
		return err
	}
	// payplan's own come first, so that none of them is paired with one that was made by hand.
	slices.SortStableFunc(listed, func(a, b provider.RefundResult) int {
		return cmp.Compare(min(len(b.RefundID), 1), min(len(a.RefundID), 1))
	})
	return system.Write(ctx, func(tx *service.Tx) error {
		for _, refund := range listed {
			if err := s.In(tx).recordListedRefund(providerPaymentID, refund); err != nil {
				return err
			}
		}
		return nil
	})
}

func (tx Tx) recordListedRefund(providerPaymentID string, listed provider.RefundResult) error {
	payments, err := tx.lockPaymentsOfCharge(providerPaymentID)
	if err != nil || len(payments) == 0 {
		return err
	}
	recorded, err := tx.Store.AllRefunds(payments[0].ScheduleID)
	if err != nil {
		return err
	}
	if i := slices.IndexFunc(recorded, func(r schedule.Refund) bool { return isRecordOf(&r, listed) }); i >= 0 {
		return tx.recordRefundResult(recorded[i].ID, listed)
	}
	if listed.Status == provider.Failed {
		return nil
	}
	if isPaired, err := tx.pairWithEntered(listed, payments, recorded); isPaired || err != nil {
		return err
	}
	account, err := tx.ProviderAccount()
	if err != nil || !account.Watches(listed.CreatedAt) {
		return err
	}
	if payments, err = tx.lockPaymentsOfCharge(providerPaymentID); err != nil { // a refund may just have failed
		return err
	}
	fullest := slices.MaxFunc(payments, func(a, b *schedule.Payment) int { return cmp.Compare(a.Left(), b.Left()) })
	_, err = tx.ChangePayment(fullest.ID, func(c *schedule.Change, p *schedule.Payment) error {
		return tx.adoptRefund(c, p, listed)
	})
	return err
}

// possibleDuplicate is the failure code of a refund that was not sent, because the provider has an older one like it.
const possibleDuplicate = "possible_duplicate_refund"

// pairWithEntered takes a refund that was made at the provider for an entered one of the same amount, if there is
// one. If it is too old for that to be safe, one that has yet to be sent fails instead, and a person decides.
func (tx Tx) pairWithEntered(
	listed provider.RefundResult, payments []*schedule.Payment, recorded []schedule.Refund,
) (isPaired bool, err error) {
	alike := slices.DeleteFunc(recorded, func(r schedule.Refund) bool {
		isOfPayment := slices.ContainsFunc(payments, func(p *schedule.Payment) bool { return p.ID == r.PaymentID })
		isUnpaired := r.ProviderRefundID == "" && r.Status != schedule.RefundFailed && !r.AllowDuplicate
		return !isOfPayment || !isUnpaired || r.Amount != listed.Amount
	})
	for _, r := range alike {
		if r.Status == schedule.RefundPending && collection.IsTooOldToPair(calendar.At(listed.CreatedAt), r.StartedAt) {
			failure := provider.RefundResult{Status: provider.Failed, FailureCode: possibleDuplicate}
			if err := tx.recordRefundResult(r.ID, failure); err != nil {
				return false, err
			}
			continue
		}
		r.Adopted, r.UpdatedAt = true, tx.Now
		return true, cmp.Or(tx.Store.UpdateRefund(&r), tx.recordRefundResult(r.ID, listed))
	}
	return false, nil
}

func isRecordOf(r *schedule.Refund, listed provider.RefundResult) bool {
	return r.ProviderRefundID == listed.ProviderID || r.ID == listed.RefundID && r.ProviderRefundID == ""
}

// lockPaymentsOfCharge locks the schedule of a provider's payment. It returns the payment, and any that
// brought its money back from a dispute; none if the payment is not the organization's.
func (tx Tx) lockPaymentsOfCharge(providerPaymentID string) ([]*schedule.Payment, error) {
	first, err := tx.Store.PaymentByProviderID(providerPaymentID)
	if first == nil {
		return nil, err
	}
	if _, err := tx.LockSchedule(first.ScheduleID); err != nil {
		return nil, err
	}
	disputes, err := tx.Store.DisputesOf(first.ID)
	if err != nil {
		return nil, err
	}
	ids := []string{providerPaymentID}
	for _, dispute := range disputes {
		ids = append(ids, dispute.ID)
	}
	var payments []*schedule.Payment
	for _, id := range ids {
		p, err := tx.Store.PaymentByProviderID(id)
		if err != nil {
			return nil, err
		}
		if p != nil {
			payments = append(payments, p)
		}
	}
	return payments, nil
}

// adoptRefund records a refund that nobody has entered. It credits, so that the money is not collected again,
// and is marked for review if that forgives a line that is not yet due.
func (tx Tx) adoptRefund(c *schedule.Change, p *schedule.Payment, listed provider.RefundResult) error {
	amount := min(listed.Amount, p.Left())
	if amount < listed.Amount {
		if p.RefundPending > 0 {
			return nil // the provider will refuse the pending refund, and its failure queues this adoption again
		}
		tx.svc.Core.Log.Warn("a refund made at the provider is more than is left of its payment",
			"org", tx.Actor.Org.ID, "payment", p.ID, "refund", listed.ProviderID,
			"unrecorded", c.Currency.Describe(listed.Amount-amount))
	}
	if amount == 0 {
		return nil
	}
	r := &schedule.Refund{
		ID:        id.New("ref"),
		Amount:    amount,
		Adopted:   true,
		StartedAt: calendar.At(listed.CreatedAt),
	}
	if err := c.ReserveRefund(p, r); err != nil {
		return err
	}
	if err := tx.Store.InsertRefund(r); err != nil {
		return err
	}
	if listed.Status == provider.Processing {
		tx.Emit("refund.pending", service.RefundData(r))
	}
	return tx.recordRefund(c, p, r, listed)
}

package collecting

import (
	"context"
	"slices"
	"time"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/provider"
	"github.com/payplanhq/payplan/internal/rules/access"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service"
)

// earlierRefundsWait keeps a provider that does not answer from holding up the request.
const earlierRefundsWait = 3 * time.Second

// EarlierRefunds asks the provider for those of a payment's refunds that payplan never adopts, because they were
// made before an upgrade. It returns none if it cannot tell, since the provider is asked again before a refund
// is sent.
func (s *Service) EarlierRefunds(ctx context.Context, actor access.Actor, paymentID string) []provider.RefundResult {
	var account *collection.Account
	var gateway provider.Provider
	var chargeID string
	err := s.Core.Read(ctx, actor, func(core *service.Tx) (err error) {
		tx := s.In(core)
		if account, err = tx.ProviderAccount(); err != nil || account.WatchedFrom == 0 {
			return err
		}
		p, err := tx.Payment(paymentID)
		if err != nil || p.Provider != schedule.Stripe {
			return err
		}
		if chargeID, err = tx.chargeToRefund(p); err == nil {
			gateway, err = tx.provider(p.Provider)
		}
		return err
	})
	if gateway == nil || err != nil {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, earlierRefundsWait)
	defer cancel()
	listed, _ := gateway.Refunds(ctx, chargeID)
	return slices.DeleteFunc(listed, func(r provider.RefundResult) bool {
		return r.Status == provider.Failed || account.Watches(r.CreatedAt)
	})
}

// CheckAgainstEarlier refuses a refund that is about to be sent and may repeat one of the earlier ones.
func (tx Tx) CheckAgainstEarlier(r *schedule.Refund, earlier []provider.RefundResult) error {
	if len(earlier) == 0 || r.Status != schedule.RefundPending || r.Adopted || r.AllowDuplicate {
		return nil
	}
	s, err := tx.Schedule(r.ScheduleID)
	if err != nil {
		return err
	}
	recorded, err := tx.Store.AllRefunds(s.ID)
	if err != nil {
		return err
	}
	// Each refund that was only recorded stands for one of the earlier ones, and is paired with it in due course.
	spare := 0
	for _, other := range recorded {
		isUnpaired := other.RecordOnly && other.ProviderRefundID == ""
		if isUnpaired && other.PaymentID == r.PaymentID && other.Amount == r.Amount {
			spare++
		}
	}
	for _, listed := range earlier {
		isRecorded := slices.ContainsFunc(recorded, func(own schedule.Refund) bool { return isRecordOf(&own, listed) })
		madeAt := calendar.At(listed.CreatedAt)
		if isRecorded || listed.Amount != r.Amount {
			continue
		}
		if spare--; spare < 0 && collection.IsTooOldToPair(madeAt, r.StartedAt) {
			return collection.RefuseAsDuplicate(s, r, listed.ProviderID, madeAt)
		}
	}
	return nil
}

package collecting

import (
	"cmp"
	"context"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/provider"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/payer"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service"
)

const (
	// recoveryMargin is how far before the last checkout that the database knows, or the start of the hold, the
	// provider is searched. It allows for a recovered database that was served for a while before it was held.
	recoveryMargin = 30 * service.Day
	// attemptsPerRead bounds the attempts that are looked up at once.
	attemptsPerRead = 500
)

// Resuming runs at the end of a hold. It records what the provider has done that the database lacks, and gives
// more time to the payment requests that ran out while their pages were closed.
func (s *Service) Resuming(ctx context.Context, system service.System, heldSince calendar.Instant) error {
	if err := s.recoverAttempts(ctx, system, heldSince); err != nil {
		return err
	}
	return system.ForEachDue(ctx, jobExpireRequest, func(core *service.Tx, requestID string) error {
		tx := s.In(core)
		r, _, err := tx.lockRequest(requestID)
		if err != nil || r.Status != collection.RequestPending || r.MadeByPayer() {
			return err
		}
		return tx.extendRequest(r)
	})
}

// recoverAttempts takes the provider's checkouts and charges in the order in which they were made, and then its
// refunds and disputes. It charges nothing.
func (s *Service) recoverAttempts(ctx context.Context, system service.System, heldSince calendar.Instant) error {
	var gateway provider.Provider
	var lastCheckout calendar.Instant
	err := system.Read(ctx, func(tx *service.Tx) error {
		account, err := s.In(tx).ProviderAccount()
		if err != nil || account.Provider != schedule.Stripe {
			return err
		}
		if lastCheckout, err = tx.Store.LastCheckoutStart(); err != nil {
			return err
		}
		gateway, err = s.In(tx).provider(account.Provider)
		return err
	})
	if gateway == nil || err != nil {
		return err
	}
	since := min(heldSince, cmp.Or(lastCheckout, system.Org.CreatedAt)).Add(-recoveryMargin)
	listed, err := gateway.AttemptsSince(ctx, since.Time())
	if err != nil {
		return err
	}
	for chunk := range slices.Chunk(listed, attemptsPerRead) {
		var unsettled []provider.Begun
		err := system.Read(ctx, func(tx *service.Tx) (err error) {
			unsettled, err = s.In(tx).unsettledAmong(chunk)
			return err
		})
		for i := 0; i < len(unsettled) && err == nil; i++ {
			err = s.recoverAttempt(ctx, system, gateway, unsettled[i])
		}
		if err != nil {
			return err
		}
	}
	return s.pollProvider(ctx, system, system.Org.ID)
}

// unsettledAmong leaves out the attempts whose end the database knows, and the lost ones that came to nothing.
func (tx Tx) unsettledAmong(listed []provider.Begun) ([]provider.Begun, error) {
	ids := make([]string, len(listed))
	for i := range listed {
		ids[i] = listed[i].ID
	}
	known, err := tx.Store.AttemptsByID(ids)
	return slices.DeleteFunc(slices.Clone(listed), func(begun provider.Begun) bool {
		a, isKnown := known[begun.ID]
		return isKnown && !a.InFlight() || !isKnown && begun.HasFailed
	}), err
}

// recoverAttempt records how an attempt has ended. A checkout that is still open is closed, since its page may
// show a sum that is no longer owed.
func (s *Service) recoverAttempt(
	ctx context.Context, system service.System, gateway provider.Provider, begun provider.Begun,
) (err error) {
	result := answer{askedAt: calendar.Now()}
	if begun.CheckoutID != "" {
		result.Result, err = gateway.CloseCheckout(ctx, begun.CheckoutID)
	} else {
		result.Result, err = gateway.Payment(ctx, begun.PaymentID)
	}
	if err != nil {
		return err
	}
	err = system.Write(ctx, func(tx *service.Tx) error { return s.In(tx).recordRecovered(begun, result) })
	if !rules.NotFound.BrokenBy(err) {
		return err
	}
	s.Core.Log.Warn("Stripe has a checkout or a payment for a schedule that this organization lacks; "+
		"if the schedule was lost, record the money by hand", "org", system.Org.ID, "schedule", begun.ScheduleID,
		"checkout", begun.CheckoutID, "payment", result.PaymentID, "amount", begun.Currency.Describe(begun.Amount))
	return nil
}

func (tx Tx) recordRecovered(begun provider.Begun, result answer) error {
	c, err := tx.LockSchedule(begun.ScheduleID)
	if err != nil {
		return err
	}
	begunAt := tx.Now // a test clock says nothing of when that was
	if !tx.Frozen {
		begunAt = min(calendar.At(begun.StartedAt), tx.Now)
	}
	result.receivedOn = c.Today(begunAt)
	if a, err := tx.Store.Attempt(begun.ID); !rules.NotFound.BrokenBy(err) {
		if err != nil {
			return err
		}
		return tx.applyResult(c, a, result)
	}
	recordedIDs, err := tx.Store.ProviderPaymentIDs(c.ID)
	if err != nil || result.Status == provider.Failed || slices.Contains(recordedIDs, result.PaymentID) {
		return err
	}
	earlier, err := tx.attemptInFlight(c.Schedule)
	if err != nil {
		return err
	}
	if earlier != nil { // it had ended by the time that this one began, and left no trace at the provider
		if err := tx.abandon(c, earlier); err != nil {
			return err
		}
		return tx.recordRecovered(begun, result)
	}
	a, err := tx.insertLostAttempt(c, begun, begunAt, result.SavedMethod != "")
	if err != nil {
		return err
	}
	tx.svc.Core.Log.Warn("the provider holds a checkout or a payment that the database lacked",
		"schedule", c.ID, "checkout", begun.CheckoutID, "payment", result.PaymentID)
	return tx.recordResult(a.ID, result)
}

// insertLostAttempt stores an attempt as it was while in flight. A checkout that saves a method answers the pending
// request, if there is one. Any other gets a request of its own, as one on the lasting page does.
func (tx Tx) insertLostAttempt(
	c *schedule.Change, begun provider.Begun, begunAt calendar.Instant, savesMethod bool,
) (*collection.Attempt, error) {
	a := &collection.Attempt{
		ID: begun.ID, ScheduleID: c.ID, PartyID: c.PartyID, RequestID: c.Collection.RequestID,
		BegunBy: collection.BySchedule, Status: collection.AttemptPending, Provider: schedule.Stripe,
		Currency: c.Currency, Amount: begun.Amount, Lines: collection.FirstCharge(c.Schedule, c.Today(begunAt)).Lines,
		CheckoutID: begun.CheckoutID, ProviderPaymentID: begun.PaymentID,
		StartedAt: calendar.At(begun.StartedAt), CreatedAt: begunAt, UpdatedAt: tx.Now,
	}
	if begun.CheckoutID != "" {
		a.BegunBy = collection.ByPayer
	}
	if begun.CheckoutID != "" || a.RequestID == "" {
		hold, err := tx.Hold()
		if err != nil {
			return nil, err
		}
		// Staff may have repeated, during the hold, something that ended the payer's consent after this checkout.
		wasStopped := c.Collection.Status == schedule.CollectionSuspended && c.UpdatedAt >= hold.HeldSince
		c.Collection.IsStarting = savesMethod && c.Status == schedule.Open && !wasStopped
		if a.RequestID, err = tx.requestOfLostAttempt(c); err != nil {
			return nil, err
		}
	}
	c.Collection.AttemptID = a.ID
	return a, cmp.Or(tx.Store.InsertAttempt(a), tx.SaveSchedule(c))
}

func (tx Tx) requestOfLostAttempt(c *schedule.Change) (requestID string, err error) {
	pending, err := tx.Store.PendingRequest(c.ID)
	if err != nil {
		return "", err
	}
	if pending != nil && c.Collection.IsStarting {
		return pending.ID, nil
	}
	link, err := tx.payerLinkOf(c.Schedule)
	if err != nil {
		return "", err
	}
	r, err := tx.newPayersRequest(c.Schedule, link.ID, payer.Form{KeepsMethod: c.Collection.IsStarting})
	if err != nil {
		return "", err
	}
	return r.ID, tx.storeRequest(r)
}

package collecting

import (
	"cmp"
	"time"

	"github.com/payplanhq/payplan/internal/provider"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/payer"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// recordResult is step 3 in attempt.go. Answers repeat and arrive out of order: a success counts once whenever it
// comes, and nothing else changes an attempt that is over.
func (tx Tx) recordResult(attemptID string, result answer) error {
	a, c, err := tx.lockAttempt(attemptID)
	if err != nil {
		return err
	}
	return tx.applyResult(c, a, result)
}

func (tx Tx) applyResult(c *schedule.Change, a *collection.Attempt, result answer) (err error) {
	if !a.InFlight() && result.Status != provider.Succeeded {
		return tx.watchAbandoned(a)
	}
	if result.Unrecorded > 0 {
		if !a.InFlight() || a.ProviderPaymentID != "" {
			return nil // another worker has answered; the next attempt looks again
		}
		log := tx.svc.Core.Log.With("schedule", c.ID, "payment", result.PaymentID)
		log.Warn("the provider holds a payment that the database lacked")
		a.Amount = result.Unrecorded
		c.CollectAfresh()
	}
	a.CheckoutID = cmp.Or(a.CheckoutID, result.CheckoutID)
	a.ProviderPaymentID = cmp.Or(a.ProviderPaymentID, result.PaymentID)
	a.UpdatedAt = tx.Now
	if a.InFlight() && a.Blocked() {
		c.RestartGrace() // while the key was refused, the payer could neither hear of the attempt nor pay
	}
	if result.Status == provider.Pending || result.Status == provider.Processing {
		return tx.recordStillInFlight(c, a, result)
	}
	c.EndAttempt(a.ID, c.Today(a.CreatedAt))
	var demand *payer.Demand
	if result.Status == provider.Succeeded {
		err = tx.attemptSucceeded(c, a, result)
	} else {
		demand, err = tx.attemptFailed(c, a, result.Result)
	}
	if err != nil {
		return err
	}
	if err := tx.Store.UpdateAttempt(a); err != nil {
		return err
	}
	if err := tx.FinishJob(jobResolveAttempt, a.ID); err != nil {
		return err
	}
	if err := tx.SaveSchedule(c); err != nil || demand == nil {
		return err
	}
	return tx.Demand(c.Schedule, *demand)
}

func (tx Tx) recordStillInFlight(c *schedule.Change, a *collection.Attempt, result answer) error {
	wasUnreadable, passedBlock := a.Blocked(), a.BegunBy == collection.BySchedule && c.Collection.BlockedOn != 0
	a.Failure = collection.Failure{} // the provider answers again
	if result.Status == provider.Processing {
		a.Status = collection.AttemptProcessing
	}
	if err := tx.Store.UpdateAttempt(a); err != nil {
		return err
	}
	if passedBlock {
		collection.Unblock(c, c.Today(a.CreatedAt))
	}
	if passedBlock || wasUnreadable {
		if err := tx.SaveSchedule(c); err != nil {
			return err
		}
	}
	r, err := tx.Store.Request(a.RequestID)
	if err != nil {
		return err
	}
	// The request may have ended while the provider was being asked.
	if a.IsStale(r, c.Schedule, tx.Now) {
		return tx.queueAttempt(a, time.Second)
	}
	return tx.PollAgain(jobResolveAttempt, a.ID, result.askedAt, pollInterval(a.StartedAt))
}

func (tx Tx) attemptSucceeded(c *schedule.Change, a *collection.Attempt, result answer) error {
	if a.BegunBy == collection.ByPayer {
		if err := tx.completeRequest(c, a, result.Result); err != nil {
			return err
		}
	} else if a.InFlight() {
		collection.Succeeded(c, c.Today(a.CreatedAt))
	}
	a.Status, a.Failure = collection.AttemptSucceeded, collection.Failure{}
	if a.Amount == 0 {
		return nil
	}
	if recorded, err := tx.Store.PaymentByProviderID(result.PaymentID); recorded != nil || err != nil {
		return err
	}
	p := &schedule.Payment{Amount: a.Amount, Provider: a.Provider, ProviderPaymentID: result.PaymentID}
	p.StartedOn, p.ReceivedOn, p.ChargedLines = c.Today(a.CreatedAt), result.receivedOn, a.Lines
	err := tx.Pay(c, p)
	a.PaymentID = cmp.Or(a.PaymentID, p.ID)
	return err
}

// completeRequest starts collection, unless the payer paid once, or the request was canceled meanwhile. A
// method that is saved on the lasting page also answers the merchant's pending request.
func (tx Tx) completeRequest(c *schedule.Change, a *collection.Attempt, result provider.Result) error {
	r, err := tx.Store.Request(a.RequestID)
	if err != nil || r.Status != collection.RequestPending {
		return err
	}
	complete := func(r *collection.Request) error {
		r.AttemptID, r.Provider = a.ID, a.Provider
		if !r.PaysOnce {
			r.SavedMethod, r.SavedMethodLabel = result.SavedMethod, result.MethodLabel
		}
		return tx.endRequest(r, collection.RequestCompleted)
	}
	if err := complete(r); err != nil || r.PaysOnce {
		return err
	}
	c.StartCollection(r.ID)
	pending, err := tx.Store.PendingRequest(c.ID)
	if pending == nil {
		return err
	}
	return complete(pending)
}

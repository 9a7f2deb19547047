package collecting

import (
	"github.com/payplanhq/payplan/internal/provider"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/event"
	"github.com/payplanhq/payplan/internal/rules/payer"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service"
)

// linkExtension is how long a link lasts after a failure that the payer did not see, or could not help.
const linkExtension = 7 * service.Day

// attemptFailed marks the attempt as failed, and acts on the kind of failure. The caller stores a and c, and then
// mails the demand, if there is one.
func (tx Tx) attemptFailed(c *schedule.Change, a *collection.Attempt, result provider.Result) (*payer.Demand, error) {
	a.Status, a.Failure = collection.AttemptFailed, result.Failure
	switch {
	case a.Blocked():
		tx.announceBlock(a)
	case a.Declined() && a.Amount > 0:
		tx.Emit("payment.failed", failureData(a))
	case a.FailureCode == collection.AmountTooSmall:
		c.Carry(a.Lines, a.Amount)
	}
	demand := &payer.Demand{Kind: payer.DemandFailure, AttemptID: a.ID}
	isNews := a.Declined()
	switch {
	case a.BegunBy == collection.ByPayer:
		// The payer sees a failure at once unless the checkout had been opened: one that fails afterwards is a
		// bank debit, which the payer took to be done.
		isNews = isNews && result.CheckoutID != ""
		r, err := tx.checkoutFailed(c, a, isNews)
		if err != nil {
			return nil, err
		}
		if !r.MadeByPayer() {
			demand.RequestID = r.ID
		}
	case a.FailureKind == "" || tx.nothingIsDue(c.Schedule):
		return nil, nil // nobody refused it, or the money has come another way
	default:
		collection.Failed(c, c.Today(a.CreatedAt), a.FailureKind)
	}
	if !isNews {
		return nil, nil
	}
	c.ChargeLateFees() // those that waited for the attempt, so that the payer is told the whole sum
	return demand, nil
}

func failureData(a *collection.Attempt) event.Data {
	return event.Data{
		ID:          a.ID,
		ScheduleID:  a.ScheduleID,
		Currency:    string(a.Currency),
		Amount:      a.Currency.Format(a.Amount),
		FailureCode: a.FailureCode,
	}
}

func (tx Tx) announceBlock(a *collection.Attempt) {
	tx.Emit("collection.blocked", failureData(a))
	tx.svc.Core.Log.Warn("collection is blocked until the merchant acts",
		"org", tx.Actor.Org.ID, "schedule", a.ScheduleID, "attempt", a.ID, "status", a.Status,
		"code", a.FailureCode, "message", a.FailureMessage, "request", a.ProviderRequestID)
}

// checkoutFailed ends what the payer began on the lasting page. The merchant's request stays pending, and lasts
// longer after a failure that the payer did not see or could not help. It returns the attempt's request.
func (tx Tx) checkoutFailed(c *schedule.Change, a *collection.Attempt, wasUnseen bool) (*collection.Request, error) {
	if a.Blocked() {
		c.RestartGrace()
	}
	r, err := tx.Store.Request(a.RequestID)
	switch {
	case err != nil || r.Status != collection.RequestPending:
		return r, err
	case r.MadeByPayer():
		return r, tx.endRequest(r, collection.RequestCanceled)
	case wasUnseen || a.Blocked() || a.IsAbandoned():
		r.IsBlocked = a.Blocked()
		return r, tx.extendRequest(r)
	}
	return r, tx.QueueAt(jobExpireRequest, r.ID, r.ExpiresAt)
}

// extendRequest makes a pending request last for at least linkExtension from now.
func (tx Tx) extendRequest(r *collection.Request) error {
	r.ExpiresAt, r.UpdatedAt = max(r.ExpiresAt, tx.Now.Add(linkExtension)), tx.Now
	if err := tx.Store.UpdateRequest(r); err != nil {
		return err
	}
	return tx.QueueAt(jobExpireRequest, r.ID, r.ExpiresAt)
}

// unblockRequest lets a blocked request run out again, after the payer has had time to complete it. A block is
// taken to be mended when a new checkout begins, or the merchant resends the request or gives new credentials.
func (tx Tx) unblockRequest(r *collection.Request) error {
	if !r.IsBlocked || r.Status != collection.RequestPending {
		return nil
	}
	r.IsBlocked = false
	return tx.extendRequest(r)
}

func (tx Tx) unblockAllRequests() error {
	ids, err := tx.Store.BlockedRequestIDs()
	for i := 0; i < len(ids) && err == nil; i++ {
		var r *collection.Request
		if r, _, err = tx.lockRequest(ids[i]); err == nil {
			err = tx.unblockRequest(r)
		}
	}
	return err
}

package collecting

import (
	"cmp"

	"github.com/payplanhq/payplan/internal/id"
	"github.com/payplanhq/payplan/internal/mail"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/event"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/store"
)

// CreateRequest asks a schedule's payer for a payment method.
func (tx Tx) CreateRequest(scheduleID string, in collection.RequestInput) (*collection.Request, error) {
	c, err := tx.LockSchedule(scheduleID)
	if err != nil {
		return nil, err
	}
	s := c.Schedule
	pending, err := tx.Store.PendingRequest(scheduleID)
	if pending != nil {
		const detail = "payment request %s is still pending; cancel it first, or mail it again"
		err = collection.RequestExists.Errorf(detail, pending.ID)
	}
	r, draftErr := tx.DraftRequest(s, in)
	if err = rules.Join(err, draftErr); err != nil {
		return nil, err
	}
	if err := tx.svc.RequestDrafted(tx.Tx, r, s); err != nil {
		return nil, err
	}
	return r, tx.OpenRequest(r, s)
}

// DraftRequest checks a request and fills it in. It exists once OpenRequest has stored it.
func (tx Tx) DraftRequest(s *schedule.Schedule, in collection.RequestInput) (*collection.Request, error) {
	account, err := tx.ProviderAccount()
	if err == nil && account.Provider == "" {
		const detail = "this live organization has no payment provider; " +
			"set one with PUT /v1/organization/payment-provider"
		err = collection.ProviderNotConfigured.Errorf(detail)
	}
	if err == nil && !collects(account.Provider, s.Currency) {
		const detail = "payplan does not collect %s through Stripe, whose units for it are unclear; " +
			"take the money another way, and record it"
		err = collection.NoUsableMethod.Errorf(detail, s.Currency)
	}
	r, newErr := collection.NewRequest(in, s, tx.Now)
	if err = rules.Join(err, newErr); err != nil {
		return nil, err
	}
	r.ID = id.New("prq")
	r.Merchant, r.Title = tx.Actor.Org.Name, cmp.Or(s.Title, collection.DefaultTitle)
	r.StoredToken = tx.svc.newToken(r.ID)
	return r, nil
}

// OpenRequest stores a drafted request, sets its expiry and mails it.
func (tx Tx) OpenRequest(r *collection.Request, s *schedule.Schedule) error {
	if err := tx.storeRequest(r); err != nil {
		return err
	}
	tx.Emit("payment_request.created", requestData(r))
	if err := tx.svc.RequestOpened(tx.Tx, s); err != nil || !r.SendEmail {
		return err
	}
	return tx.mailRequest(r, s)
}

func (tx Tx) storeRequest(r *collection.Request) error {
	if err := tx.Store.InsertRequest(r); err != nil {
		return err
	}
	return tx.QueueAt(jobExpireRequest, r.ID, r.ExpiresAt)
}

func requestData(r *collection.Request) event.Data {
	return event.Data{ID: r.ID, ScheduleID: r.ScheduleID, Status: string(r.Status)}
}

// Request returns a payment request.
func (tx Tx) Request(id string) (*collection.Request, error) {
	return tx.Store.Request(id)
}

// Requests lists the payment requests that the actor reaches.
func (tx Tx) Requests(page store.Page, by store.RequestFilter) (store.List[collection.Request], error) {
	if by.ScheduleID != "" {
		if err := tx.Store.RequireSchedule(by.ScheduleID); err != nil {
			return store.List[collection.Request]{}, err
		}
	}
	return tx.Store.Requests(page, by)
}

// lockRequest locks a request's schedule, and returns both as they are under the lock.
func (tx Tx) lockRequest(id string) (*collection.Request, *schedule.Change, error) {
	r, err := tx.Request(id)
	if err != nil {
		return nil, nil, err
	}
	c, err := tx.LockSchedule(r.ScheduleID)
	if err != nil {
		return nil, nil, err
	}
	r, err = tx.Request(id)
	return r, c, err
}

// ResendRequest mails a pending request again.
func (tx Tx) ResendRequest(id string) (*collection.Request, error) {
	r, c, err := tx.lockRequest(id)
	if err != nil {
		return nil, err
	}
	if err := r.RequireOpen(tx.Now); err != nil {
		return nil, err
	}
	if c.Payer.Email == "" {
		const detail = "the payer of schedule %s has no email address; pass the link on yourself"
		return nil, collection.PayerEmailRequired.Errorf(detail, c.ID)
	}
	return r, cmp.Or(tx.unblockRequest(r), tx.mailRequest(r, c.Schedule))
}

// CancelRequest ends a pending request, and with it a plan that was waiting for it.
func (tx Tx) CancelRequest(id string) (*collection.Request, error) {
	r, c, err := tx.lockRequest(id)
	if err != nil {
		return nil, err
	}
	if r.Status != collection.RequestPending {
		return nil, r.RequireOpen(tx.Now)
	}
	return r, tx.abandonRequest(r, c, collection.RequestCanceled, "The payment request was canceled")
}

// expireRequest ends a request whose time is up, unless the merchant's fault keeps the payer from completing it.
// If the payer has begun to pay, the provider is asked first, and only the attempt's failure brings this job back.
func (tx Tx) expireRequest(id string) error {
	r, c, err := tx.lockRequest(id)
	if err != nil {
		return err
	}
	if job, err := tx.Store.Job(jobExpireRequest, id); job == nil || job.DueAt > tx.Now {
		return err // it has ended, or been given more time, since the job was taken
	}
	a, err := tx.checkoutOf(r, c.Schedule)
	switch {
	case err != nil:
		return err
	case r.Status != collection.RequestPending:
		return tx.FinishJob(jobExpireRequest, id)
	case a != nil:
		return cmp.Or(tx.FinishJob(jobExpireRequest, id), tx.queueAttempt(a, 0))
	case r.IsBlocked:
		return tx.extendRequest(r)
	}
	err = tx.abandonRequest(r, c, collection.RequestExpired, "The payment request expired")
	if err != nil || !r.WasMailed || c.Status != schedule.Canceled {
		return err
	}
	return tx.MailPayer(c.Schedule, mail.Plan.Expired)
}

// abandonRequest ends a request, and cancels a plan that was waiting for it and has received nothing.
func (tx Tx) abandonRequest(
	r *collection.Request, c *schedule.Change, status collection.RequestStatus, reason string,
) error {
	if err := tx.endRequest(r, status); err != nil {
		return err
	}
	if !c.OnHold {
		return tx.recheckAttempt(c.Schedule)
	}
	if c.Received == 0 {
		if err := c.Cancel(reason, false); err != nil {
			return err
		}
	}
	return tx.SaveSchedule(c)
}

var requestEvents = map[collection.RequestStatus]event.Type{
	collection.RequestCompleted: "payment_request.completed",
	collection.RequestCanceled:  "payment_request.canceled",
	collection.RequestExpired:   "payment_request.expired",
}

func (tx Tx) endRequest(r *collection.Request, status collection.RequestStatus) error {
	r.Status, r.UpdatedAt = status, tx.Now
	if !r.MadeByPayer() {
		tx.Emit(requestEvents[status], requestData(r))
	}
	if err := tx.Store.UpdateRequest(r); err != nil {
		return err
	}
	return tx.FinishJob(jobExpireRequest, r.ID)
}

// withdrawRequest cancels the pending request, if any, of a schedule that is no longer open.
func (tx Tx) withdrawRequest(scheduleID string) error {
	r, err := tx.Store.PendingRequest(scheduleID)
	if r == nil {
		return err
	}
	return tx.endRequest(r, collection.RequestCanceled)
}

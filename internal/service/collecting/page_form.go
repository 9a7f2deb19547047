package collecting

import (
	"cmp"
	"time"

	"github.com/payplanhq/payplan/internal/id"
	"github.com/payplanhq/payplan/internal/provider/sandbox"
	"github.com/payplanhq/payplan/internal/rules/access"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/payer"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service"
)

// payersRequestLifetime is how long a checkout from the lasting page may hold off automatic collection.
const payersRequestLifetime = time.Hour

// submitForm does what the payer pressed, and returns what the provider is to be asked next, if anything.
func (tx Tx) submitForm(token string, form payer.Form) (next attemptCheck, err error) {
	link, err := tx.followLink(token)
	switch {
	case err != nil || link.Ended:
		return next, err
	case link.ViewOnly:
		return next, access.ReadOnlyKey.Errorf("This link only shows the plan. Nothing has been charged.")
	}
	if err := tx.RequireNoHold(); err != nil {
		return next, err
	}
	switch {
	case link.Request != nil && form.Action == payer.CompleteRequest && link.Request.IsOpen(tx.Now):
		return tx.checkOut(link, link.Request, form)
	case link.Request != nil || form.Action == payer.CompleteRequest:
		return next, nil // the form is from a page that the link no longer shows
	case form.Action == payer.StopCollection:
		return next, tx.stopCollection(tx.BeginChange(link.Schedule))
	}
	r, err := tx.draftPayersRequest(link, form)
	if r == nil {
		return next, err
	}
	return tx.checkOut(link, r, form)
}

// stopCollection withdraws the payer's consent, also for a method that is still being saved.
func (tx Tx) stopCollection(c *schedule.Change) error {
	if err := tx.withdrawPayersRequest(c.Schedule); err != nil {
		return err
	}
	c.SuspendCollection()
	return tx.SaveSchedule(c)
}

// draftPayersRequest returns the request that a press on the lasting page amounts to, or nil if nothing is
// left to pay there.
func (tx Tx) draftPayersRequest(link *Link, form payer.Form) (*collection.Request, error) {
	s := link.Schedule
	if collection.FirstCharge(s, s.Today(tx.Now)).Amount == 0 {
		return nil, nil
	}
	return tx.newPayersRequest(s, link.ID, form)
}

// newPayersRequest returns the unstored request that stands for a press of a button, behind the link with the id.
func (tx Tx) newPayersRequest(s *schedule.Schedule, linkID string, form payer.Form) (*collection.Request, error) {
	head, err := tx.letterhead(s)
	r := &collection.Request{
		ID: id.New("prq"), ScheduleID: s.ID, PartyID: s.PartyID, LinkID: linkID,
		Status: collection.RequestPending, Type: collection.TypePayment, Methods: head.Methods,
		Merchant: head.Merchant, Title: cmp.Or(head.Title, collection.DefaultTitle),
		PaysOff: form.Action == payer.PayOff, PaysOnce: !form.KeepsMethod || form.Action == payer.PayOff,
		ExpiresAt: tx.Now.Add(payersRequestLifetime), CreatedAt: tx.Now, UpdatedAt: tx.Now,
	}
	if form.Action == payer.SaveMethod {
		r.Type, r.PaysOnce = collection.TypePaymentMethod, false
	}
	r.StoredToken = tx.svc.newToken(r.ID) // never given out
	return r, err
}

// checkOut begins the request's checkout, or finds the one that is open for the same thing. An open checkout
// for anything else is closed first.
func (tx Tx) checkOut(link *Link, r *collection.Request, form payer.Form) (next attemptCheck, err error) {
	c := tx.BeginChange(link.Schedule)
	a, itsRequest, err := tx.attemptAndRequestInFlight(c.Schedule)
	switch {
	case err != nil:
		return next, err
	case a != nil && a.RequestID == r.ID && !a.IsOpenCheckout():
		return next, nil // the page says that it is processing
	case a != nil && !a.IsOpenCheckout():
		return next, collection.CheckNothingInFlight(c.Schedule)
	}
	providerName, err := tx.providerFor(c.Currency)
	if err != nil {
		return next, err
	}
	chargeable := chargeableBy(providerName, c.Currency)
	if err := r.CheckShown(form.Shown, c.Schedule, tx.Now, chargeable); err != nil {
		return next, err
	}
	if a != nil {
		asked := Chargeable(a.Provider, r.ChargeNow(c.Schedule, tx.Now).Amount, a.Currency)
		isSame := itsRequest.AsksTheSameAs(r) && a.Method == form.Method && a.Amount == asked
		next.AttemptID, next.closeCheckout = a.ID, !isSame || a.IsStale(itsRequest, c.Schedule, tx.Now)
		return next, nil
	}
	if providerName == "" {
		const detail = "This plan cannot be paid online. Nothing has been charged."
		return next, collection.ProviderNotConfigured.Errorf(detail)
	}
	if r.MadeByPayer() {
		if err := tx.storeRequest(r); err != nil {
			return next, err
		}
	}
	if providerName == schedule.Sandbox {
		return next, tx.payInSandbox(r, c, form.Method, sandbox.Outcome(form.Outcome))
	}
	if err := cmp.Or(tx.RequireResumed(), tx.prepareReturnURL(link, r, providerName)); err != nil {
		return next, err
	}
	if a, err = tx.beginCheckout(r, c, providerName, form.Method); err != nil {
		return next, err
	}
	// PayLink calls the provider next. The job takes over if the server stops before that is done.
	if err := tx.queueAttempt(a, service.Lease); err != nil {
		return next, err
	}
	next.AttemptID = a.ID
	return next, tx.SaveSchedule(c)
}

// withdrawPayersRequest cancels what the payer has begun on the lasting page. A checkout that is still open
// is closed. Money that is on its way is recorded when it comes, but its method is not kept.
func (tx Tx) withdrawPayersRequest(s *schedule.Schedule) error {
	_, r, err := tx.attemptAndRequestInFlight(s)
	if r == nil || !r.MadeByPayer() || r.Status != collection.RequestPending {
		return err
	}
	if err := tx.endRequest(r, collection.RequestCanceled); err != nil {
		return err
	}
	return tx.recheckAttempt(s)
}

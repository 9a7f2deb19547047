package handlers

import (
	"context"
	"time"

	"github.com/go-chi/chi/v5"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/payer"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service/collecting"
	"github.com/payplanhq/payplan/internal/web/pay"
)

func (s *server) mountPayPage(router chi.Router) {
	var extraCheckoutURLs []string
	if s.Collecting.StripeAPIURL != "" {
		extraCheckoutURLs = append(extraCheckoutURLs, s.Collecting.StripeAPIURL)
	}
	router.Handle("/pay/*", pay.New(payPageBackend{s.Collecting}, s.Log, extraCheckoutURLs...))
}

// payPageBackend implements pay.Backend.
type payPageBackend struct{ *collecting.Service }

func (p payPageBackend) Pay(ctx context.Context, token string, form payer.Form) (string, error) {
	return p.PayLink(ctx, token, form)
}

func (p payPageBackend) Returned(ctx context.Context, token string) error {
	return p.LinkReturned(ctx, token)
}

func (p payPageBackend) View(ctx context.Context, token string) (pay.View, error) {
	page, err := p.Page(ctx, token)
	if err != nil {
		return pay.View{}, err
	}
	s := page.Schedule
	view := pay.View{
		State:        linkState(page),
		ViewOnly:     page.ViewOnly,
		Sandbox:      page.Provider == schedule.Sandbox,
		Merchant:     page.Merchant,
		SupportEmail: page.SupportEmail,
		Title:        page.Title,
		Schedule:     s,
		Entries:      page.Entries,
		Today:        s.Today(page.Now),
		Methods:      page.Methods,
		Ask:          page.Ask,
	}
	// The page names what the provider will really take.
	chargeable := func(charge schedule.Charge) schedule.Charge {
		charge.Amount = collecting.Chargeable(page.Provider, charge.Amount, s.Currency)
		return charge
	}
	view.Taken = chargeable(collection.FirstCharge(s, view.Today))
	view.Payoff = chargeable(collection.PayoffCharge(s, view.Today))
	if r := page.Request; r != nil {
		view.Message, view.ExpiresAt, view.Taken = r.Message, r.ExpiresAt, chargeable(r.ChargeNow(s, page.Now))
	}
	if last := page.LastAttempt; last != nil {
		showAttempt(&view, last, page.Now)
	}
	return view, nil
}

// confirmationLifetime is how long the page goes on thanking the payer for what they have just done.
const confirmationLifetime = 15 * time.Minute

// showAttempt tells the payer of the last attempt, where it still matters. The provider's words about the
// merchant's account are never shown.
func showAttempt(view *pay.View, last *collection.Attempt, now calendar.Instant) {
	s, byPayer := view.Schedule, last.BegunBy == collection.ByPayer
	isFresh := now < last.UpdatedAt.Add(confirmationLifetime)
	isStillOwed := last.Amount > 0 && collection.CollectedPart(s, last.Lines) >= last.Amount
	matters := view.State == pay.Open || byPayer && (isFresh || isStillOwed) || !byPayer && s.Collection.FailedOn != 0
	switch {
	case view.State == pay.Processing:
		view.Taken = schedule.Charge{Amount: last.Amount, Lines: last.Lines}
	case last.Status == collection.AttemptSucceeded && byPayer && isFresh:
		view.JustPaid, view.JustSavedMethod = last.Amount, last.Amount == 0
	case last.Declined() && matters:
		view.LastFailure = last.FailureMessage
	case last.Blocked() && byPayer && matters:
		view.LastFailure = pay.MerchantsFault
	case last.FailureCode == collection.AmountTooSmall && byPayer && matters:
		view.LastFailure = "The amount is too small to be paid online by itself."
	}
}

func linkState(page *collecting.Page) pay.State {
	r, last, s := page.Request, page.LastAttempt, page.Schedule
	switch {
	case page.Ended:
		return pay.Ended
	case page.IsHeld:
		return pay.Held
	case r != nil && r.Status == collection.RequestCanceled:
		return pay.Canceled
	case r == nil && s.Status.Final():
		return pay.PlanCanceled
	case r == nil && s.Status == schedule.PaidOff:
		return pay.PlanPaidOff
	case last != nil && last.InFlight() && !last.IsOpenCheckout():
		return pay.Processing
	case r == nil:
		return pay.PlanActive
	case r.IsOpen(page.Now):
		return pay.Open
	default:
		return pay.Expired
	}
}

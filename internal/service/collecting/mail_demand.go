package collecting

import (
	"github.com/payplanhq/payplan/internal/mail"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/payer"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service"
	"github.com/payplanhq/payplan/internal/store"
)

// A demand is a mail that asks for money. One function decides whether it is true and writes it, both when it is
// queued and when it has been held up, so a payer is never asked for what they have paid meanwhile.

// Demand mails the payer of a locked schedule, if the demand is true.
func (tx Tx) Demand(s *schedule.Schedule, d payer.Demand) error {
	compose, err := tx.composerOf(s, d)
	if compose == nil || err != nil {
		return err
	}
	return tx.queueMail(s, compose, &d)
}

// Rewrite writes a queued demand again from the present figures. It returns nil if the demand is no longer true.
func (s *Service) Rewrite(core *service.Tx, queued *store.Mail) (*mail.Message, error) {
	tx := s.In(core)
	sched, err := tx.Schedule(queued.ScheduleID)
	if err != nil {
		return nil, err
	}
	compose, err := tx.composerOf(sched, *queued.Demand)
	if compose == nil || err != nil {
		return nil, err
	}
	plan, _, err := tx.planForMail(sched, queued.ID)
	if err != nil {
		return nil, err
	}
	message, err := compose(plan)
	return &message, err
}

// composerOf returns what writes the demand, or nil if it is not true.
func (tx Tx) composerOf(s *schedule.Schedule, d payer.Demand) (Composer, error) {
	inFlight, err := tx.attemptInFlight(s)
	if err != nil || s.Status != schedule.Open {
		return nil, err
	}
	state, today := s.Collection, s.Today(tx.Now)
	switch d.Kind {
	case payer.DemandReminder:
		// If that day's charge has just failed, the payer has been told so. During a block the mail would lead with
		// arrears that are the merchant's fault.
		hasFailed, isBlocked := state.LastRunOn >= d.DueDate && state.FailedOn != 0, state.BlockedOn != 0
		if d.DueDate >= today && !hasFailed && !isBlocked && !inFlight.Brings(payer.TrackedFor(s, d.DueDate)) {
			return func(p mail.Plan) (mail.Message, error) { return p.Reminder(d.DueDate) }, nil
		}
	case payer.DemandOverdue:
		if s.Overdue(today) > 0 && inFlight == nil && state.BlockedOn == 0 {
			return mail.Plan.Overdue, nil
		}
	case payer.DemandRequest, payer.DemandRequestReminder:
		return tx.requestComposer(s, d)
	case payer.DemandFailure:
		if inFlight == nil || inFlight.IsOpenCheckout() {
			return tx.failureComposer(s, d)
		}
	}
	return nil, nil
}

// requestComposer asks nothing while the payer's bank is answering, and sends no reminder while the request is
// blocked. Nor does it ask for the next instalment in place of one that has been paid another way meanwhile.
func (tx Tx) requestComposer(s *schedule.Schedule, d payer.Demand) (Composer, error) {
	r, err := tx.Store.Request(d.RequestID)
	if err != nil || !r.IsOpen(tx.Now) {
		return nil, err
	}
	a, err := tx.checkoutOf(r, s)
	isReminder := d.Kind == payer.DemandRequestReminder
	if err != nil || a != nil && !a.IsOpenCheckout() || r.IsBlocked && isReminder {
		return nil, err
	}
	if r.ChargeNow(s, tx.Now).DueBy > max(s.Today(tx.Now), d.DueDate) {
		if wasPaid, err := tx.Store.HasPaymentSince(r); wasPaid || err != nil {
			return nil, err
		}
	}
	request, err := tx.requestForMail(r, s)
	if service.SecretKeyUnavailable.BrokenBy(err) {
		return nil, nil // the link cannot be read
	}
	return func(p mail.Plan) (mail.Message, error) { return p.Request(request, isReminder) }, err
}

func (tx Tx) failureComposer(s *schedule.Schedule, d payer.Demand) (Composer, error) {
	a, err := tx.Store.Attempt(d.AttemptID)
	if err != nil {
		return nil, err
	}
	isSettled := collection.CollectedPart(s, a.Lines) == 0
	if a.Amount > 0 && isSettled && tx.nothingIsDue(s) {
		return nil, nil
	}
	var pending *mail.Request
	if d.RequestID != "" {
		r, err := tx.Store.Request(d.RequestID)
		if err != nil || !r.IsOpen(tx.Now) {
			return nil, err
		}
		// If the request's link cannot be read, the payer's link serves as well.
		if request, unreadable := tx.requestForMail(r, s); unreadable == nil {
			pending = &request
		}
	}
	return func(p mail.Plan) (mail.Message, error) { return p.Failure(a.Failure, pending) }, nil
}

// mailRequest mails a request because the merchant has asked for that.
func (tx Tx) mailRequest(r *collection.Request, s *schedule.Schedule) error {
	request, err := tx.requestForMail(r, s)
	if err != nil {
		return err
	}
	demand := payer.Demand{Kind: payer.DemandRequest, RequestID: r.ID, DueDate: r.ChargeNow(s, tx.Now).DueBy}
	return tx.queueMail(s, func(p mail.Plan) (mail.Message, error) { return p.Request(request, false) }, &demand)
}

func (tx Tx) requestForMail(r *collection.Request, s *schedule.Schedule) (mail.Request, error) {
	providerName, err := tx.providerFor(s.Currency)
	if err != nil {
		return mail.Request{}, err
	}
	url, err := tx.PayURL(r)
	return mail.Request{
		Message: r.Message,
		Amount:  Chargeable(providerName, r.ChargeNow(s, tx.Now).Amount, s.Currency),
		Link:    mail.Link{URL: url, ExpiresAt: r.ExpiresAt, Zone: s.TimeZone},
	}, err
}

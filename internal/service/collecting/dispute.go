package collecting

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/payplanhq/payplan/internal/mail"
	"github.com/payplanhq/payplan/internal/provider"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service"
)

func (s *Service) followDispute(
	ctx context.Context, system service.System, p provider.Provider, disputeID string,
) error {
	dispute, err := p.Dispute(ctx, disputeID)
	if err != nil || dispute.AttemptID == "" || !dispute.Withdrawn {
		return err
	}
	// The dispute can be heard of before the payment's success.
	// Its attempt is unknown if it is another organization's, or was lost with a restored backup.
	disputed := provider.Notice{AttemptID: dispute.AttemptID, PaymentID: dispute.PaymentID}
	_, resolveErr := s.resolveAttempt(ctx, system, attemptCheck{Notice: disputed})
	if resolveErr != nil && !rules.NotFound.BrokenBy(resolveErr) {
		return resolveErr
	}
	// Refunds made at the provider are recorded first, or the dispute would leave nothing of the payment for them.
	if err := s.followRefunds(ctx, system, p, dispute.PaymentID); err != nil {
		return err
	}
	return system.Write(ctx, func(tx *service.Tx) error {
		payment, err := tx.Store.PaymentByProviderID(dispute.PaymentID)
		if err != nil {
			return err
		}
		if payment == nil {
			const detail = "dispute %s is of payment %s, which has not succeeded yet"
			return cmp.Or(resolveErr, fmt.Errorf(detail, dispute.ID, dispute.PaymentID))
		}
		return s.In(tx).changeDisputedCharge(dispute.PaymentID, func(charge *disputedCharge) error {
			return charge.record(dispute)
		})
	})
}

// disputedCharge is one of the provider's payments, with its schedule locked. Its money stands in the first of
// payments, and in any that brought it back from a dispute. One payment can have several disputes.
type disputedCharge struct {
	Tx
	change   *schedule.Change
	payments []*schedule.Payment
	disputes []collection.Dispute
}

// changeDisputedCharge lets fn work on the charge, and stores the result.
func (tx Tx) changeDisputedCharge(providerPaymentID string, fn func(*disputedCharge) error) (err error) {
	charge := &disputedCharge{Tx: tx}
	if charge.payments, err = tx.lockPaymentsOfCharge(providerPaymentID); err != nil {
		return err
	}
	if charge.disputes, err = tx.Store.DisputesOf(charge.payments[0].ID); err != nil {
		return err
	}
	_, err = tx.ChangeSchedule(charge.payments[0].ScheduleID, func(c *schedule.Change) error {
		charge.change = c
		err := fn(charge)
		for i := 0; i < len(charge.payments) && err == nil; i++ {
			err = tx.Store.UpdatePayment(charge.payments[i])
		}
		for i := 0; i < len(charge.disputes) && err == nil; i++ {
			err = tx.Store.PutDispute(&charge.disputes[i])
		}
		return err
	})
	return err
}

// record reverses the disputed money the first time, and returns it the first time that the dispute is heard to
// be won.
func (charge *disputedCharge) record(dispute provider.Dispute) error {
	i := slices.IndexFunc(charge.disputes, func(d collection.Dispute) bool { return d.ID == dispute.ID })
	if i < 0 {
		i = len(charge.disputes)
		charge.disputes = append(charge.disputes, collection.Dispute{
			ID:                dispute.ID,
			PaymentID:         charge.payments[0].ID,
			ProviderPaymentID: dispute.PaymentID,
			Amount:            dispute.Amount,
			Unreversed:        dispute.Amount,
			ReversedOn:        charge.change.Today(charge.Now),
			CreatedAt:         charge.Now,
		})
		if err := charge.open(&charge.disputes[i], dispute.Won); err != nil {
			return err
		}
	}
	if !dispute.Won || charge.disputes[i].Won {
		return nil
	}
	return charge.win(&charge.disputes[i])
}

// open takes the disputed money off the schedule, and tells the merchant and the payer.
func (charge *disputedCharge) open(d *collection.Dispute, isWon bool) error {
	c, wasCollecting := charge.change, charge.change.Collection.Status == schedule.CollectionActive
	c.SuspendCollection()
	if err := charge.reverse(d); err != nil {
		return err
	}
	data := service.PaymentData(c, charge.payments[0], d.Amount)
	data.DisputeID, data.Unreversed = d.ID, c.Currency.Format(d.Unreversed)
	charge.Emit("payment.disputed", data)
	switch returned := d.Amount - d.Unreversed; {
	case c.Status == schedule.Open && !isWon && returned > 0:
		compose := func(p mail.Plan) (mail.Message, error) { return p.PaymentReturned(returned) }
		return charge.MailPayer(c.Schedule, compose)
	case c.Status == schedule.Open && wasCollecting && c.Before.Status == schedule.Open:
		return charge.MailPayer(c.Schedule, mail.Plan.StoppedByDispute)
	}
	return nil // the payer has nothing to put right
}

// reverse reverses as much of the claim as is left of the charge.
func (charge *disputedCharge) reverse(d *collection.Dispute) error {
	for _, p := range charge.payments {
		if amount := min(d.Unreversed, p.Left()); amount > 0 {
			d.Unreversed -= amount
			reversal := schedule.Reversal{Amount: amount, Reason: "Dispute " + d.ID}
			if err := charge.Reverse(charge.change, p, reversal); err != nil {
				return err
			}
		}
	}
	return nil
}

// win records, as a new payment, what the dispute took, less what another dispute still holds.
func (charge *disputedCharge) win(won *collection.Dispute) error {
	first := charge.payments[0]
	reversed := first.Reversed
	for _, back := range charge.payments[1:] {
		reversed += back.Reversed - back.Amount
	}
	amount := won.Win(reversed, charge.disputes)
	if amount == 0 {
		return nil
	}
	returned := &schedule.Payment{Amount: amount, Provider: first.Provider, ProviderPaymentID: won.ID}
	returned.StartedOn = won.ReversedOn // lifts the late fees that the reversal caused
	for _, a := range first.Allocations {
		returned.ChargedLines = append(returned.ChargedLines, a.Line)
	}
	return charge.Pay(charge.change, returned)
}

// Voiding refuses to bring back money that a dispute has taken. The dispute reversed only what was left of the payment.
func (s *Service) Voiding(tx *service.Tx, _ *schedule.Change, e *schedule.Entry) error {
	if e.Type != schedule.EntryReversal && e.Type != schedule.EntryRefund {
		return nil
	}
	disputes, err := tx.Store.DisputesOf(e.PaymentID)
	if i := slices.IndexFunc(disputes, func(d collection.Dispute) bool { return !d.Won && d.Unreversed > 0 }); i >= 0 {
		return schedule.NotVoidable(e, "the provider has since taken that money back, in dispute "+disputes[i].ID)
	}
	return err
}

// reverseUnreversed is for when a refund has failed. A dispute may have taken the money that the refund had
// reserved, and that part can now be reversed.
func (charge *disputedCharge) reverseUnreversed() (err error) {
	for i := 0; i < len(charge.disputes) && err == nil; i++ {
		if !charge.disputes[i].Won {
			err = charge.reverse(&charge.disputes[i])
		}
	}
	return err
}

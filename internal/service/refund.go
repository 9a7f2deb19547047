package service

import (
	"cmp"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/id"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/event"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/store"
)

// CreateRefund sends back part of a payment. One that the provider took goes back through it, and is
// only reserved until the provider has answered. r gives Effect and the optional LineNumber, Reason,
// RefundedOn and RecordOnly, and is filled in. If the refund has been made at the provider already, r becomes that one.
func (tx *Tx) CreateRefund(paymentID, amount string, r *schedule.Refund) error {
	r.ID, r.StartedAt = id.New("ref"), calendar.Now()
	_, err := tx.ChangePayment(paymentID, func(c *schedule.Change, p *schedule.Payment) (err error) {
		if r.Amount, err = rules.ParsePositiveAmount("/amount", amount, c.Currency); err != nil {
			return err
		}
		if paired, err := tx.enterAdopted(c, p, r); paired || err != nil {
			return err
		}
		return tx.sendRefund(c, p, r)
	})
	return err
}

func (tx *Tx) sendRefund(c *schedule.Change, p *schedule.Payment, r *schedule.Refund) error {
	if err := c.ReserveRefund(p, r); err != nil {
		return err
	}
	if p.Provider == "" || r.RecordOnly {
		tx.CompleteRefund(c, p, r)
		return tx.Store.InsertRefund(r)
	}
	tx.Emit("refund.pending", RefundData(r))
	if err := tx.svc.Hooks.RefundReserved(tx, p, r); err != nil {
		return err
	}
	return tx.Store.InsertRefund(r)
}

// RefundCreditBalance gives back an amount of the caller's part of a schedule's credit balance, or all of it if that
// is empty. like gives the optional Reason, RefundedOn and RecordOnly of the refunds.
func (tx *Tx) RefundCreditBalance(scheduleID, amount string, like schedule.Refund) (made []schedule.Refund, err error) {
	_, err = tx.ChangeSchedule(scheduleID, func(c *schedule.Change) (err error) {
		if amount != "" {
			if like.Amount, err = rules.ParsePositiveAmount("/amount", amount, c.Currency); err != nil {
				return err
			}
		}
		var payments []*schedule.Payment
		payments, made, err = c.GiveBack(like)
		for i := 0; i < len(made) && err == nil; i++ {
			made[i].ID, made[i].StartedAt = id.New("ref"), calendar.Now()
			err = cmp.Or(tx.sendRefund(c, payments[i], &made[i]), tx.Store.UpdatePayment(payments[i]))
		}
		return err
	})
	return made, err
}

// UpdateRefund changes what a refund was for. A nil field stays.
func (tx *Tx) UpdateRefund(id string, effect *schedule.RefundEffect, lineNumber *int) (*schedule.Refund, error) {
	shown, err := tx.Refund(id)
	if err != nil {
		return nil, err
	}
	_, err = tx.ChangePayment(shown.PaymentID, func(c *schedule.Change, p *schedule.Payment) error {
		r := c.History().Refund(id) // as it is under the lock, and with its reason
		if err := c.Repurpose(p, r, effect, lineNumber); err != nil {
			return err
		}
		return tx.Store.UpdateRefund(r)
	})
	if err != nil {
		return nil, err
	}
	return tx.Refund(id)
}

func (tx *Tx) enterAdopted(c *schedule.Change, p *schedule.Payment, r *schedule.Refund) (paired bool, err error) {
	if p.Provider == "" || tx.Actor.Key.LandlordID != "" { // a landlord's key is refused such a payment
		return false, nil
	}
	r.APIKeyID = tx.Actor.Key.ID
	adopted, err := collection.EnterAdopted(c, p, r, tx.Now)
	if adopted == nil {
		return false, err
	}
	*r = *adopted
	return true, tx.Store.UpdateRefund(r)
}

// CompleteRefund moves the money of a pending refund. The caller stores the change, the payment and the refund.
func (tx *Tx) CompleteRefund(c *schedule.Change, p *schedule.Payment, r *schedule.Refund) {
	c.CompleteRefund(p, r)
	data := PaymentData(c, p, r.Amount)
	data.RefundID = r.ID
	tx.Emit("payment.refunded", data)
}

// RefundData describes a refund in an event.
func RefundData(r *schedule.Refund) event.Data {
	return event.Data{
		ID:          r.ID,
		PaymentID:   r.PaymentID,
		ScheduleID:  r.ScheduleID,
		Currency:    string(r.Currency),
		Amount:      r.Currency.Format(r.Amount),
		FailureCode: r.FailureCode,
	}
}

// Refund returns a refund.
func (tx *Tx) Refund(id string) (*schedule.Refund, error) {
	return tx.Store.Refund(id)
}

// Refunds lists the refunds that the actor reaches.
func (tx *Tx) Refunds(page store.Page, by store.RefundFilter) (list store.List[schedule.Refund], err error) {
	if by.PaymentID != "" {
		p, err := tx.Payment(by.PaymentID)
		if err != nil {
			return list, err
		}
		by.ScheduleID = p.ScheduleID
	} else if by.ScheduleID != "" {
		if err := tx.Store.RequireSchedule(by.ScheduleID); err != nil {
			return list, err
		}
	}
	return tx.Store.Refunds(page, by)
}

package service

import (
	"github.com/payplanhq/payplan/internal/id"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/event"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/store"
)

// RecordPayment records money received. p gives the optional Reference, ReceivedOn, Payee, HeldBy and
// Allocation, and is filled in.
func (tx *Tx) RecordPayment(scheduleID, amount string, p *schedule.Payment) error {
	_, err := tx.ChangeSchedule(scheduleID, func(c *schedule.Change) (err error) {
		p.Amount, err = rules.ParsePositiveAmount("/amount", amount, c.Currency)
		if err = rules.Join(err, tx.checkReference(scheduleID, p.Reference)); err != nil {
			return err
		}
		return tx.Pay(c, p)
	})
	return err
}

func (tx *Tx) checkReference(scheduleID, reference string) error {
	if reference == "" {
		return nil
	}
	existing, err := tx.Store.PaymentByReference(scheduleID, reference)
	if existing != nil {
		const detail = "payment %s already has the reference %q; if this is other money, give it another"
		return schedule.PaymentReferenceExists.At("/reference", detail, existing.ID, reference)
	}
	return err
}

// Pay is how all money comes in: it applies p, whose Amount is set, and stores it. The caller saves the change.
func (tx *Tx) Pay(c *schedule.Change, p *schedule.Payment) error {
	if err := Receive(c, p); err != nil {
		return err
	}
	schedule.Settle(c)
	return tx.StorePayments(c, p)
}

// Receive is the first step of Pay, for one of several payments. The caller then settles and stores them together.
func Receive(c *schedule.Change, p *schedule.Payment) error {
	p.ID = id.New("pay")
	return c.Receive(p)
}

// StorePayments is the last step of Pay.
func (tx *Tx) StorePayments(c *schedule.Change, payments ...*schedule.Payment) error {
	rows := make([]schedule.Payment, len(payments))
	for i, p := range payments {
		rows[i] = *p
		tx.Emit("payment.recorded", PaymentData(c, p, p.Amount))
	}
	return tx.Store.InsertPayments(rows...)
}

// PaymentData describes in an event the money that moved on a payment.
func PaymentData(c *schedule.Change, p *schedule.Payment, moved money.Amount) event.Data {
	return event.Data{
		ID: p.ID, ScheduleID: c.ID, Currency: string(c.Currency), Amount: c.Currency.Format(moved),
		Outstanding: c.Currency.Format(c.Outstanding()), Reference: p.Reference,
	}
}

// Payment returns a payment.
func (tx *Tx) Payment(id string) (*schedule.Payment, error) {
	return tx.Store.Payment(id)
}

// Payments lists the payments that the actor reaches.
func (tx *Tx) Payments(page store.Page, by store.PaymentFilter) (store.List[schedule.Payment], error) {
	if by.ScheduleID != "" {
		if err := tx.Store.RequireSchedule(by.ScheduleID); err != nil {
			return store.List[schedule.Payment]{}, err
		}
	}
	return tx.Store.Payments(page, by)
}

// ChangePayment is ChangeSchedule for a refund or a reversal, and stores the payment too. The payment is read again
// under the schedule's lock, so that two refunds cannot both see it whole.
func (tx *Tx) ChangePayment(
	paymentID string, fn func(*schedule.Change, *schedule.Payment) error,
) (*schedule.Payment, error) {
	p, err := tx.Payment(paymentID)
	if err != nil {
		return nil, err
	}
	_, err = tx.ChangeSchedule(p.ScheduleID, func(c *schedule.Change) (err error) {
		if p, err = tx.Store.Payment(paymentID); err != nil {
			return err
		}
		if err = fn(c, p); err != nil {
			return err
		}
		return tx.Store.UpdatePayment(p)
	})
	return p, err
}

// ReversePayment records a bounce or chargeback of the amount or, when that is empty, of all that
// is left of the payment. r gives the optional On and Reason.
func (tx *Tx) ReversePayment(paymentID, amount string, r schedule.Reversal) (*schedule.Payment, error) {
	return tx.ChangePayment(paymentID, func(c *schedule.Change, p *schedule.Payment) (err error) {
		if amount != "" {
			if r.Amount, err = rules.ParsePositiveAmount("/amount", amount, c.Currency); err != nil {
				return err
			}
		}
		return tx.Reverse(c, p, r)
	})
}

// Reverse takes back part or all of a payment. The caller stores the change and the payment.
func (tx *Tx) Reverse(c *schedule.Change, p *schedule.Payment, r schedule.Reversal) error {
	before := p.Reversed
	if err := c.Reverse(p, r); err != nil {
		return err
	}
	tx.Emit("payment.reversed", PaymentData(c, p, p.Reversed-before))
	return nil
}

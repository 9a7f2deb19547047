package renting

import (
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/amend"
	"github.com/payplanhq/payplan/internal/rules/rent"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service"
	"github.com/payplanhq/payplan/internal/store"
)

// AmendBooking changes a booking's move-out date or rent, and amends its schedule by the difference.
func (tx Tx) AmendBooking(
	id string, amendment rent.Amendment, consent schedule.Consent,
) (*rent.Booking, *schedule.Schedule, error) {
	if err := amendment.Check(); err != nil {
		return nil, nil, err
	}
	b, err := tx.Store.Booking(id, store.ForUpdate)
	if err != nil {
		return nil, nil, err
	}
	s, err := tx.ChangeSchedule(b.ScheduleID, func(c *schedule.Change) error {
		if err := tx.recoverPricing(b, c); err != nil {
			return err
		}
		repricing, err := b.Amend(amendment)
		if err != nil {
			return err
		}
		return amend.Reprice(c, repricing, consent)
	})
	if err != nil {
		return nil, nil, err
	}
	return b, s, tx.saveBooking(b)
}

// recoverPricing gives a booking that did not keep its pricing that of its plan.
func (tx Tx) recoverPricing(b *rent.Booking, c *schedule.Change) error {
	if b.Pricing != nil {
		return nil
	}
	plan, err := tx.Store.FindPaymentPlan(b.PaymentPlanID, store.NoLock)
	if plan != nil {
		plan.Charges, err = tx.Store.AllPlanCharges(plan.ID)
	}
	if err != nil {
		return err
	}
	return b.RecoverPricing(plan, c.Schedule, c.OpeningLines())
}

// UpdateBooking corrects a booking's guest, and the payer of its schedule with them.
func (tx Tx) UpdateBooking(id string, guest schedule.PayerPatch) (*rent.Booking, error) {
	b, err := tx.Store.Booking(id, store.ForUpdate)
	if err != nil {
		return nil, err
	}
	rules.Patch(&b.GuestName, guest.Name)
	rules.Patch(&b.GuestEmail, guest.Email)
	if _, err := tx.UpdateSchedule(b.ScheduleID, schedule.Patch{Payer: guest}); err != nil {
		return nil, err
	}
	return b, tx.saveBooking(b)
}

func (tx Tx) saveBooking(b *rent.Booking) error {
	tx.Emit("booking.updated", bookingData(b))
	return tx.Store.UpdateBooking(b)
}

// Erase removes a person from their bookings, and their guarantors with them.
func Erase(tx *service.Tx, e *service.Erasure) error {
	bookings, err := tx.Store.LockBookingsOf(e.Email, e.SourceIDs(schedule.SourceBooking))
	for i := 0; i < len(bookings) && err == nil; i++ {
		b := &bookings[i]
		if !e.IsOf(schedule.Payer{Name: b.GuestName, Email: b.GuestEmail}) {
			continue // someone else paid for this guest
		}
		b.GuestName, b.GuestEmail, b.GuarantorName, b.GuarantorCountry = service.ErasedName, service.ErasedEmail, "", ""
		e.ScheduleIDs = append(e.ScheduleIDs, b.ScheduleID)
		err = In(tx).saveBooking(b)
	}
	return err
}

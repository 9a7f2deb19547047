package service

import (
	"cmp"

	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/access"
	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/store"
)

// CreateCredit lowers what a schedule owes, on one line unless lineNumber is zero, and
// returns the entry that records it.
func (tx *Tx) CreateCredit(scheduleID, amount string, lineNumber int, reason string) (*schedule.Entry, error) {
	var entry *schedule.Entry
	_, err := tx.ChangeSchedule(scheduleID, func(c *schedule.Change) error {
		credit, err := rules.ParsePositiveAmount("/amount", amount, c.Currency)
		if err != nil {
			return err
		}
		entry, err = c.Credit(credit, lineNumber, reason)
		return err
	})
	return entry, err
}

// Entry returns one of a schedule's entries, which must be of the type unless that is empty.
func (tx *Tx) Entry(scheduleID, id string, only schedule.EntryType) (*schedule.Entry, error) {
	return tx.Store.Entry(scheduleID, id, only)
}

// Entries lists a schedule's entries.
func (tx *Tx) Entries(page store.Page, scheduleID string, by store.EntryFilter) (store.List[schedule.Entry], error) {
	return tx.Store.Entries(page, scheduleID, by)
}

// VoidEntry says that one of a schedule's entries was a mistake.
func (tx *Tx) VoidEntry(scheduleID, entryID, reason string) (*schedule.Schedule, error) {
	return tx.ChangeSchedule(scheduleID, func(c *schedule.Change) error { return tx.Void(c, entryID, reason) })
}

// Void voids an entry, and stores the payments and refunds that this alters. The caller saves the change.
func (tx *Tx) Void(c *schedule.Change, entryID, reason string) error {
	entry := c.Entry(entryID)
	if entry == nil {
		const detail = "there is no entry %.80q; a payment or a refund names its own in entryId"
		return cmp.Or(tx.failure, rules.NotFound.Errorf(detail, entryID))
	}
	if landlordID := tx.Actor.Key.LandlordID; landlordID != "" {
		if isOwn, err := tx.Store.IsKeyOfLandlord(entry.APIKeyID, landlordID); !isOwn {
			const detail = "a landlord's key voids only what a key of that landlord recorded"
			return cmp.Or(err, access.OutOfScope.Errorf(detail))
		}
	}
	err := c.Void(entry, reason)
	if err == nil && entry.Type == schedule.EntryCharge {
		c.Reference, c.PaymentReference = "", bank.NewReference()
	}
	for i := 0; i < len(c.Payments) && err == nil; i++ {
		err = tx.Store.UpdatePayment(c.Payments[i])
	}
	for i := 0; i < len(c.Refunds) && err == nil; i++ {
		err = tx.Store.UpdateRefund(c.Refunds[i])
	}
	for i := 0; i < len(tx.svc.Hooks.Voiding) && err == nil; i++ {
		err = tx.svc.Hooks.Voiding[i](tx, c, entry)
	}
	return err
}

package service

import (
	"github.com/payplanhq/payplan/internal/rules/custom"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// DraftRunning begins a new schedule that has a past, and applies its payments. It stores nothing.
func (tx *Tx) DraftRunning(plan custom.Running) (*schedule.Change, error) {
	terms, lines, payments := plan.Plan(tx.Actor.Org.TimeZone, tx.Now)
	c, err := tx.DraftSchedule(terms, lines)
	for i := 0; i < len(payments) && err == nil; i++ {
		err = Receive(c, &payments[i])
	}
	if err == nil {
		schedule.Settle(c)
	}
	return c, err
}

// SaveRunning stores what DraftRunning returned.
func (tx *Tx) SaveRunning(c *schedule.Change) error {
	if err := tx.SaveSchedule(c); err != nil {
		return err
	}
	return tx.StorePayments(c, c.Payments...)
}

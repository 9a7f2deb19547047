package service

import (
	"context"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules/access"
	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/event"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// Hooks is how the packages below the core take part in its transactions. The hooks of a list run
// in order, inside the transaction, and an error from any of them rolls it back.
type Hooks struct {
	// ScheduleDue runs when time alone has made something due on a schedule, before late fees are
	// charged. The core saves the change afterwards.
	ScheduleDue []ScheduleHook
	// ScheduleSaved runs after every change to a schedule has been stored.
	ScheduleSaved []ScheduleHook
	// CardAccount locks and returns the rest of the account of some agreements, whose changes have been begun.
	CardAccount func(tx *Tx, begun []*schedule.Change) (schedule.Account, error)
	// Voiding runs when the rules have voided an entry, before the change is saved. It refuses a void that its own
	// records contradict, or brings them into line.
	Voiding []func(*Tx, *schedule.Change, *schedule.Entry) error
	// RefundReserved must arrange for a refund to go back through the provider that took the payment.
	RefundReserved func(*Tx, *schedule.Payment, *schedule.Refund) error
	// Resuming runs when a hold has ended and before the organization's work goes on. It is outside any
	// transaction, so that it can ask the provider what the database has missed.
	Resuming func(ctx context.Context, system System, heldSince calendar.Instant) error
	// EventsEmitted runs once, at the end of a transaction that has emitted events.
	EventsEmitted []func(*Tx, []event.Event) error
	// FindParty holds, for each kind of party, how to find the one with an id.
	FindParty map[access.Scope]func(tx *Tx, id string) (Party, error)
	// Erasing runs first in an erasure. Each hook erases the person from its own records, and adds the
	// schedules that came from those. Erased runs last, when all the schedules are known.
	Erasing, Erased []func(*Tx, *Erasure) error
}

// Party is a landlord or an enterprise, as far as the core needs to know it.
type Party struct {
	ID          string
	TimeZone    calendar.Zone // empty if it has none of its own
	BankAccount bank.Account  // likewise
}

// ScheduleHook is told of a change to a schedule, which the transaction has locked.
type ScheduleHook func(*Tx, *schedule.Change) error

func (tx *Tx) runHooks(hooks []ScheduleHook, c *schedule.Change) error {
	for _, hook := range hooks {
		if err := hook(tx, c); err != nil {
			return err
		}
	}
	return nil
}

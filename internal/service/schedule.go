package service

import (
	"cmp"
	"strings"

	"github.com/payplanhq/payplan/internal/id"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/access"
	"github.com/payplanhq/payplan/internal/rules/amend"
	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/custom"
	"github.com/payplanhq/payplan/internal/rules/report"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/rules/series"
	"github.com/payplanhq/payplan/internal/store"
)

// CreateSchedule makes a schedule with no area behind it.
func (tx *Tx) CreateSchedule(in custom.Input) (*schedule.Schedule, error) {
	c, err := tx.draftCustom(in)
	if err != nil {
		return nil, err
	}
	return c.Schedule, tx.SaveSchedule(c)
}

// PreviewSchedule returns what CreateSchedule would, and stores nothing.
func (tx *Tx) PreviewSchedule(in custom.Input) (*schedule.Schedule, error) {
	c, err := tx.draftCustom(in)
	if err != nil {
		return nil, err
	}
	return c.Schedule, nil
}

func (tx *Tx) draftCustom(in custom.Input) (*schedule.Change, error) {
	landlord, landlordErr := tx.optionalParty(access.ScopeLandlord, in.LandlordID)
	enterprise, enterpriseErr := tx.optionalParty(access.ScopeEnterprise, in.EnterpriseID)
	if err := rules.Join(landlordErr, enterpriseErr); err != nil {
		return nil, err
	}
	in.LandlordID, in.EnterpriseID = landlord.ID, enterprise.ID
	in.TimeZone = tx.ZoneOrDefault(cmp.Or(in.TimeZone, enterprise.TimeZone))
	terms, lines, err := in.Plan(tx.Now)
	if err != nil {
		return nil, err
	}
	return tx.DraftSchedule(terms, lines)
}

func (tx *Tx) optionalParty(scope access.Scope, id string) (Party, error) {
	party, err := tx.Party(scope, id)
	return party, rules.WithPointer("/"+string(scope)+"Id", err)
}

// Party returns a landlord or an enterprise. The empty id gives the zero Party.
func (tx *Tx) Party(scope access.Scope, id string) (Party, error) {
	if id == "" {
		return Party{}, nil
	}
	return tx.svc.Hooks.FindParty[scope](tx, id)
}

// DraftSchedule begins a new schedule, which exists once it is saved.
func (tx *Tx) DraftSchedule(terms schedule.Terms, lines []schedule.Line) (c *schedule.Change, err error) {
	if terms.PaymentReference, err = tx.freePaymentReference(terms.PaymentReference, ""); err != nil {
		return nil, err
	}
	return schedule.New(id.New("sch"), terms, lines, tx.env())
}

// freePaymentReference checks the reference that the caller chose or, if they chose none, draws one. That needs
// no check: if it is taken, the unique index refuses it, and the transaction is run again and draws another.
func (tx *Tx) freePaymentReference(chosen, scheduleID string) (string, error) {
	const pointer = "/paymentReference"
	if chosen == "" {
		return bank.NewReference(), nil
	}
	reference, err := bank.ParseReference(pointer, chosen)
	if err != nil {
		return "", err
	}
	key := bank.ReferenceKey(reference)
	holders, err := tx.Store.SchedulesByReferenceKey(key)
	if err == nil && len(holders) > 0 && holders[key] != scheduleID {
		const detail = "another schedule has the payment reference %q; choose another, or leave it out"
		err = bank.ReferenceTaken.At(pointer, detail, reference)
	}
	return reference, err
}

// Schedule returns a schedule.
func (tx *Tx) Schedule(id string) (*schedule.Schedule, error) {
	return tx.Store.Schedule(id, store.NoLock)
}

// OnlySchedule is Schedule for a read-only transaction that reads nothing afterwards, which saves PostgreSQL a
// round trip and a seventh of the request's cost. A later read fails, and never sees another snapshot.
func (tx *Tx) OnlySchedule(id string) (*schedule.Schedule, error) {
	tx.Store.EndAfterNextRead()
	return tx.Schedule(id)
}

// Schedules lists the schedules that the actor reaches.
func (tx *Tx) Schedules(page store.Page, by store.ScheduleFilter) (store.List[schedule.Schedule], error) {
	return tx.Store.Schedules(page, by)
}

// ScheduleSummaries lists the schedules that the actor reaches, newest first and without their lines.
func (tx *Tx) ScheduleSummaries(page store.Page, by store.ScheduleFilter) (store.List[report.Summary], error) {
	return tx.Store.ScheduleSummaries(page, by, tx.Now)
}

// UpdateSchedule changes a schedule's payer or labels, and corrects its terms.
func (tx *Tx) UpdateSchedule(id string, patch schedule.Patch) (*schedule.Schedule, error) {
	return tx.ChangeSchedule(id, func(c *schedule.Change) error {
		if patch.PaymentReference != nil {
			reference, err := tx.freePaymentReference(*patch.PaymentReference, id)
			if patch.PaymentReference = &reference; err != nil {
				return err
			}
		}
		if terms := &patch.Terms; terms.LandlordID != nil && tx.Actor.Key.PartyID() == "" {
			landlord, err := tx.optionalParty(access.ScopeLandlord, *terms.LandlordID)
			if terms.LandlordID = &landlord.ID; err != nil {
				return err
			}
		}
		return c.Patch(patch)
	})
}

// Readdress gives a corrected email address to those of the schedules that have the old one. It is for closed
// schedules, which keep their payer otherwise, but whose links have been mailed and whose receipts still are.
func (tx *Tx) Readdress(scheduleIDs []string, was, address string) error {
	if was == "" || strings.EqualFold(was, address) || len(scheduleIDs) == 0 {
		return nil
	}
	found, err := tx.Store.SchedulesByID(scheduleIDs, store.ForUpdate)
	for i := 0; i < len(found) && err == nil; i++ {
		if strings.EqualFold(found[i].Payer.Email, was) {
			c := tx.BeginChange(&found[i])
			c.Payer.Email = address
			err = tx.SaveSchedule(c)
		}
	}
	return err
}

// AmendSchedule adds and changes lines.
func (tx *Tx) AmendSchedule(id string, amendment amend.Request) (*schedule.Schedule, error) {
	return tx.ChangeSchedule(id, func(c *schedule.Change) error { return amend.Lines(c, amendment) })
}

// Reschedule moves what is outstanding to new dates.
func (tx *Tx) Reschedule(id string, dates series.Series, consent schedule.Consent) (*schedule.Schedule, error) {
	return tx.ChangeSchedule(id, func(c *schedule.Change) error { return amend.Reschedule(c, dates, consent) })
}

// CancelSchedule withdraws what is outstanding and, with creditPaid, frees what was paid.
func (tx *Tx) CancelSchedule(id, reason string, creditPaid bool) (*schedule.Schedule, error) {
	return tx.ChangeSchedule(id, func(c *schedule.Change) error { return c.Cancel(reason, creditPaid) })
}

// WriteOffSchedule gives up what is outstanding as lost.
func (tx *Tx) WriteOffSchedule(id, reason string) (*schedule.Schedule, error) {
	return tx.ChangeSchedule(id, func(c *schedule.Change) error { return c.WriteOff(reason) })
}

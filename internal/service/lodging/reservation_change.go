package lodging

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/amend"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/rules/stay"
	"github.com/payplanhq/payplan/internal/service"
	"github.com/payplanhq/payplan/internal/store"
)

// ReservationAmendment is a reservation's new price, and any new dates. A zero date stays.
type ReservationAmendment struct {
	schedule.Consent
	Total              string
	StartDate, EndDate calendar.Date
}

// AmendReservation changes a reservation, and amends its current plan's schedule by the difference. The
// schedule that it returns is nil when there is no such plan.
func (tx Tx) AmendReservation(id string, a ReservationAmendment) (*stay.Reservation, *schedule.Schedule, error) {
	r, err := tx.reservation(id, store.ForUpdate)
	if err != nil {
		return nil, nil, err
	}
	before := *r
	r.StartDate, r.EndDate = cmp.Or(a.StartDate, r.StartDate), cmp.Or(a.EndDate, r.EndDate)
	r.Total, err = rules.ParsePositiveAmount("/total", a.Total, r.Currency)
	if err = rules.Join(err, stay.ReservationRules.Evaluate(r)); err != nil {
		return nil, nil, err
	}
	proposal, err := tx.proposalFor(r)
	if err != nil {
		return nil, nil, err
	}
	var amended *schedule.Schedule
	if plan := proposal.Current; plan != nil {
		amended, err = tx.ChangeSchedule(plan.ScheduleID, func(c *schedule.Change) error {
			proposal.StartMonth, proposal.Today = plan.StartMonth, c.Today(plan.CreatedAt)
			return amend.Reprice(c, proposal.Repricing(&before, c.OpeningLines()), a.Consent)
		})
		if err != nil {
			return nil, nil, err
		}
	}
	return r, amended, tx.saveReservation(r)
}

// carryOver keeps a reservation's current plan in step with a canceled one. The current plan was made for what
// the canceled one had left unpaid, so a payment that bounces there later is owed here, and one that turns out to
// have come in time is not.
//
// It takes no lock on the reservation. A new plan locks the canceled schedule, so it either is made already or
// waits for this change.
func (tx Tx) carryOver(canceled *schedule.Change) error {
	amount := stay.Dropped(canceled.Schedule) - stay.Dropped(&canceled.Before)
	if amount == 0 {
		return nil
	}
	plan, err := tx.Store.ReservationPlan(canceled.SourceID)
	if err != nil {
		return err
	}
	current, _, err := tx.currentAndEarlierPlans(plan.ReservationID)
	if current == nil || err != nil {
		return err
	}
	_, err = tx.ChangeSchedule(current.ScheduleID, func(c *schedule.Change) error {
		if c.Status.Final() {
			return nil // it was canceled while its lock was awaited
		}
		return amend.CarryOver(c, amount, "Carried over from schedule "+canceled.ID)
	})
	return err
}

// Voiding refuses a void on a plan that has been replaced, since its successor was made for what it left unpaid. A new
// plan locks the canceled schedule, so it either is made already or waits for this change.
func (s *Service) Voiding(tx *service.Tx, c *schedule.Change, e *schedule.Entry) error {
	if c.SourceType != schedule.SourceReservationPlan || !c.Before.Status.Final() {
		return nil
	}
	plan, err := tx.Store.ReservationPlan(c.SourceID)
	if err != nil {
		return err
	}
	plans, err := tx.Store.PlansOfReservation(plan.ReservationID)
	if i := slices.IndexFunc(plans, func(p stay.Plan) bool { return p.ID > plan.ID || p.IsCurrent() }); i >= 0 {
		return schedule.NotVoidable(e, "its plan has been replaced by plan "+plans[i].ID)
	}
	return err
}

// Erase removes a person from their reservations.
func (s *Service) Erase(tx *service.Tx, e *service.Erasure) error {
	var ids []string
	for _, planID := range e.SourceIDs(schedule.SourceReservationPlan) {
		plan, err := tx.Store.ReservationPlan(planID)
		if err != nil {
			return err
		}
		ids = append(ids, plan.ReservationID)
	}
	reservations, err := tx.Store.LockReservationsOf(e.Email, ids)
	for i := 0; i < len(reservations) && err == nil; i++ {
		if e.IsOf(reservations[i].Customer) {
			err = s.In(tx).eraseCustomer(&reservations[i], e)
		}
	}
	return err
}

func (tx Tx) eraseCustomer(r *stay.Reservation, e *service.Erasure) error {
	plans, err := tx.Store.PlansOfReservation(r.ID)
	if err != nil {
		return err
	}
	for _, plan := range plans {
		e.ScheduleIDs = append(e.ScheduleIDs, plan.ScheduleID)
	}
	r.Customer = schedule.Payer{Name: service.ErasedName}
	return tx.saveReservation(r)
}

package lodging

import (
	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/id"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/event"
	"github.com/payplanhq/payplan/internal/rules/latefee"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/rules/stay"
	"github.com/payplanhq/payplan/internal/service"
	"github.com/payplanhq/payplan/internal/store"
)

// ReservationPlanInput is a request for a reservation's plan.
type ReservationPlanInput struct {
	ReservationID string
	// EnterpriseID, if given, must be the reservation's.
	EnterpriseID string
	Name         string
	StartMonth   calendar.Date
	Request      collection.RequestInput
	LateFee      *latefee.Input
}

// ReservationPlan is a plan with the payment request that starts it.
type ReservationPlan struct {
	*stay.Plan
	Request *collection.Request
}

// CreateReservationPlan splits a reservation by month and asks its guest for a payment method.
func (tx Tx) CreateReservationPlan(in ReservationPlanInput) (ReservationPlan, error) {
	r, err := tx.reservation(in.ReservationID, store.ForUpdate)
	if err != nil {
		return ReservationPlan{}, err
	}
	if in.EnterpriseID != "" && in.EnterpriseID != r.EnterpriseID {
		return ReservationPlan{}, rules.NotFound.Errorf("enterprise %.80q has no reservation %s", in.EnterpriseID, r.ID)
	}
	e, err := tx.Store.Enterprise(r.EnterpriseID, store.NoLock)
	if err != nil {
		return ReservationPlan{}, err
	}
	plan := &stay.Plan{
		ID:            id.New("rsp"),
		ReservationID: r.ID,
		EnterpriseID:  e.ID,
		Name:          in.Name,
		StartMonth:    in.StartMonth,
		Status:        stay.PlanPending,
		CreatedAt:     tx.Now,
		UpdatedAt:     tx.Now,
	}
	c, err := tx.draftPlanSchedule(plan, r, e, in.LateFee)
	if err != nil {
		return ReservationPlan{}, err
	}
	request, err := tx.collecting.DraftRequest(c.Schedule, in.Request)
	if err != nil {
		return ReservationPlan{}, err
	}
	request.Merchant, request.Title = e.Name, plan.Name
	plan.ScheduleID, plan.RequestID = c.ID, request.ID
	tx.Emit("reservation_plan.created", reservationPlanData(plan))
	if err := tx.SaveSchedule(c); err != nil {
		return ReservationPlan{}, err
	}
	if err := tx.collecting.OpenRequest(request, c.Schedule); err != nil {
		return ReservationPlan{}, err
	}
	return ReservationPlan{plan, request}, tx.Store.InsertReservationPlan(plan)
}

// draftPlanSchedule returns the plan's unsaved schedule. It starts on hold, to wait for the guest's payment method.
func (tx Tx) draftPlanSchedule(
	plan *stay.Plan, r *stay.Reservation, e *stay.Enterprise, lateFee *latefee.Input,
) (*schedule.Change, error) {
	proposal, err := tx.proposalFor(r)
	if err != nil {
		return nil, err
	}
	proposal.StartMonth, proposal.Today = plan.StartMonth, e.TimeZone.DateAt(tx.Now)
	terms := schedule.Terms{
		SourceType: schedule.SourceReservationPlan,
		SourceID:   plan.ID,
		PartyID:    e.ID,
		Currency:   r.Currency,
		TimeZone:   e.TimeZone,
		Payer:      r.Customer,
		Title:      plan.Name,
	}
	lines, linesErr := proposal.Lines()
	terms.LateFee, err = lateFee.Parse(r.Currency)
	if err = rules.Join(linesErr, err); err != nil {
		return nil, err
	}
	c, err := tx.DraftSchedule(terms, lines)
	if err == nil {
		c.WaitForPayer()
	}
	return c, err
}

// proposalFor returns a proposal with the reservation's plans loaded. The caller adds its dates.
func (tx Tx) proposalFor(r *stay.Reservation) (stay.Proposal, error) {
	current, earlierIDs, err := tx.currentAndEarlierPlans(r.ID)
	proposal := stay.Proposal{Reservation: r, Current: current}
	if err != nil || len(earlierIDs) == 0 {
		return proposal, err
	}
	if proposal.Earlier, err = tx.Store.SchedulesByID(earlierIDs, store.ForShare); err != nil {
		return proposal, err
	}
	proposal.Histories, err = tx.Store.Histories(earlierIDs...)
	return proposal, err
}

// currentAndEarlierPlans returns a reservation's current plan, or nil, and the schedules of its earlier ones.
func (tx Tx) currentAndEarlierPlans(reservationID string) (current *stay.Plan, earlierScheduleIDs []string, err error) {
	plans, err := tx.Store.PlansOfReservation(reservationID)
	for i := range plans {
		if plans[i].IsCurrent() {
			current = &plans[i]
		} else {
			earlierScheduleIDs = append(earlierScheduleIDs, plans[i].ScheduleID)
		}
	}
	return current, earlierScheduleIDs, err
}

// CopyPlanHeading gives a later request on a plan's schedule the merchant and title of its first.
func (s *Service) CopyPlanHeading(tx *service.Tx, r *collection.Request, sched *schedule.Schedule) error {
	if sched.SourceType != schedule.SourceReservationPlan {
		return nil
	}
	plan, err := s.In(tx).ReservationPlan(sched.SourceID)
	if err == nil {
		r.Merchant, r.Title = plan.Request.Merchant, plan.Request.Title
	}
	return err
}

// ReservationPlan returns a plan.
func (tx Tx) ReservationPlan(id string) (found ReservationPlan, err error) {
	if found.Plan, err = tx.Store.ReservationPlan(id); err != nil {
		return found, err
	}
	found.Request, err = tx.Store.Request(found.RequestID)
	return found, err
}

// ReservationPlans lists the plans that the actor reaches.
func (tx Tx) ReservationPlans(page store.Page, by store.ReservationPlanFilter) (store.List[ReservationPlan], error) {
	var list store.List[ReservationPlan]
	plans, err := tx.Store.ReservationPlans(page, by)
	if err != nil {
		return list, err
	}
	ids := make([]string, len(plans.Items))
	for i, plan := range plans.Items {
		ids[i] = plan.RequestID
	}
	requests, err := tx.Store.RequestsByID(ids)
	if err != nil {
		return list, err
	}
	var withRequests []ReservationPlan
	for i, plan := range plans.Items {
		withRequests = append(withRequests, ReservationPlan{&plans.Items[i], new(requests[plan.RequestID])})
	}
	return store.WithItems(plans, withRequests), nil
}

// CancelReservationPlan cancels a plan's schedule. That in turn cancels the plan and its pending request.
func (tx Tx) CancelReservationPlan(id, reason string) (ReservationPlan, error) {
	plan, err := tx.ReservationPlan(id)
	if err != nil {
		return plan, err
	}
	if _, err := tx.CancelSchedule(plan.ScheduleID, reason, false); err != nil {
		return plan, err
	}
	return tx.ReservationPlan(id)
}

var reservationPlanEvents = map[stay.PlanStatus]event.Type{
	stay.PlanActive:    "reservation_plan.activated",
	stay.PlanCompleted: "reservation_plan.completed",
	stay.PlanCanceled:  "reservation_plan.canceled",
	stay.PlanExpired:   "reservation_plan.expired",
}

// ScheduleSaved gives the plan behind a schedule, if there is one, the status that follows from it. If the plan has
// been replaced, it passes on any change in what is unpaid.
func (s *Service) ScheduleSaved(tx *service.Tx, c *schedule.Change) error {
	if c.SourceType != schedule.SourceReservationPlan {
		return nil
	}
	if !c.StageChanged() {
		return s.In(tx).carryOver(c)
	}
	plan, err := s.In(tx).ReservationPlan(c.SourceID)
	if err != nil {
		return err
	}
	plan.Status, plan.UpdatedAt = stay.StatusOf(c.Schedule, plan.Request.Status == collection.RequestExpired), tx.Now
	if what, ok := reservationPlanEvents[plan.Status]; ok { // a void can have it pending again
		tx.Emit(what, reservationPlanData(plan.Plan))
	}
	return tx.Store.UpdateReservationPlan(plan.Plan)
}

func reservationPlanData(p *stay.Plan) event.Data {
	return event.Data{ID: p.ID, ReservationID: p.ReservationID, ScheduleID: p.ScheduleID, Status: string(p.Status)}
}

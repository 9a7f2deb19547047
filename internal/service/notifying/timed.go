package notifying

import (
	"context"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules/payer"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service"
	"github.com/payplanhq/payplan/internal/store"
)

// A schedule's job is due at its next timed notice, and that due time is also the record of what has gone:
// a run sends the notices from then up to now, and moves the job past now, all under the schedule's lock.
// So each notice goes once, and none goes for a moment before the job was queued.
const jobSendNotices store.JobKind = "send_notices"

// Jobs returns the kinds of job that this package runs.
func (s *Service) Jobs() []service.JobKind {
	run := func(ctx context.Context, system service.System, scheduleID string) error {
		return system.Write(ctx, func(tx *service.Tx) error { return s.In(tx).sendTimedNotices(scheduleID) })
	}
	return []service.JobKind{{Name: jobSendNotices, Run: run, GiveUpAfter: service.NeverGiveUp}}
}

// RequestOpened plans the reminder of a new payment request.
func (s *Service) RequestOpened(tx *service.Tx, sched *schedule.Schedule) error {
	settings, err := tx.Store.Settings()
	if err != nil {
		return err
	}
	return s.In(tx).planNotices(sched, settings.Notices)
}

func (tx Tx) timetable(s *schedule.Schedule, notices payer.Notices) (payer.Timetable, error) {
	pending, err := tx.Store.PendingRequest(s.ID)
	return payer.Timetable{Notices: notices, Schedule: s, Request: pending}, err
}

// planNotices brings the schedule's job forward if need be. One that is now too early finds nothing to send.
func (tx Tx) planNotices(s *schedule.Schedule, notices payer.Notices) error {
	if !notices.AreTimed() || s.Status != schedule.Open {
		return nil
	}
	timetable, err := tx.timetable(s, notices)
	next := timetable.Next(tx.Now)
	if err != nil || next == 0 {
		return err
	}
	job, err := tx.Store.Job(jobSendNotices, s.ID)
	if err != nil || job != nil && job.DueAt <= next {
		return err
	}
	return tx.QueueAt(jobSendNotices, s.ID, next)
}

func (tx Tx) sendTimedNotices(scheduleID string) error {
	s, err := tx.Store.Schedule(scheduleID, store.ForUpdate)
	if err != nil {
		return err
	}
	job, err := tx.Store.Job(jobSendNotices, scheduleID)
	if job == nil || job.DueAt > tx.Now {
		return err // another worker has run it
	}
	settings, err := tx.Settings()
	if err != nil {
		return err
	}
	timetable, err := tx.timetable(s, settings.Notices)
	if err != nil {
		return err
	}
	for _, notice := range timetable.Due(job.DueAt, tx.Now) {
		switch notice.Kind {
		case payer.DueSoon:
			err = tx.remind(s, notice.About)
		case payer.Overdue:
			err = tx.collecting.Demand(s, payer.Demand{Kind: payer.DemandOverdue})
		case payer.RequestExpiring:
			demand := payer.Demand{Kind: payer.DemandRequestReminder, RequestID: timetable.Request.ID}
			err = tx.collecting.Demand(s, demand)
		}
		if err != nil {
			return err
		}
	}
	if next := timetable.Next(tx.Now); next != 0 {
		return tx.QueueAt(jobSendNotices, scheduleID, next)
	}
	return tx.FinishJob(jobSendNotices, scheduleID)
}

// remind announces a due date, unless the money for it is on its way.
func (tx Tx) remind(s *schedule.Schedule, dueDate calendar.Date) error {
	owed := payer.TrackedFor(s, dueDate)
	if id := s.Collection.AttemptID; id != "" {
		if a, err := tx.Store.Attempt(id); err != nil || a.Brings(owed) {
			return err
		}
	}
	data := service.ScheduleData(s)
	data.DueDate, data.Amount = dueDate, s.Currency.Format(owed.Amount)
	tx.Emit("schedule.due_soon", data)
	return tx.collecting.Demand(s, payer.Demand{Kind: payer.DemandReminder, DueDate: dueDate})
}

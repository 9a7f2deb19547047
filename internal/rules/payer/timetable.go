package payer

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// noticeHour is the hour of the schedule's day at which timed notices go.
const noticeHour = 9

// NoticeKind says what a timed notice is about.
type NoticeKind int

// The kinds of timed notice.
const (
	DueSoon NoticeKind = iota
	Overdue
	RequestExpiring
)

// Notice is a mail that the calendar brings.
type Notice struct {
	Kind NoticeKind
	// About is the due date, or the day on which the request expires.
	About  calendar.Date
	GoesOn calendar.Date
}

// Timetable works out the timed notices of one schedule as it stands.
type Timetable struct {
	Notices  Notices
	Schedule *schedule.Schedule
	// Request is the schedule's pending payment request, or nil.
	Request *collection.Request
}

// all returns every notice, past or to come, in the order in which they go.
func (t Timetable) all() []Notice {
	var notices []Notice
	add := func(kind NoticeKind, about calendar.Date, offsets []int, sign int) {
		for _, days := range offsets {
			notices = append(notices, Notice{Kind: kind, About: about, GoesOn: about.AddDays(sign * days)})
		}
	}
	for _, date := range UnpaidDates(t.Schedule) {
		add(DueSoon, date, t.Notices.DaysBeforeDue, -1)
		add(Overdue, date, t.Notices.DaysAfterDue, +1)
	}
	if t.Request != nil {
		add(RequestExpiring, t.Schedule.Today(t.Request.ExpiresAt), t.Notices.DaysBeforeDue, -1)
	}
	slices.SortStableFunc(notices, func(a, b Notice) int { return cmp.Compare(a.GoesOn, b.GoesOn) })
	return notices
}

// nextNoticeDay returns the first day whose notice hour is later than the instant.
func (t Timetable) nextNoticeDay(after calendar.Instant) calendar.Date {
	today := t.Schedule.Today(after)
	if after < t.Schedule.TimeZone.HourOf(today, noticeHour) {
		return today
	}
	return today + 1
}

// Next is when the first notice after now goes. It is zero when there is none.
func (t Timetable) Next(now calendar.Instant) calendar.Instant {
	firstDay := t.nextNoticeDay(now)
	for _, notice := range t.all() {
		if notice.GoesOn >= firstDay {
			return t.Schedule.TimeZone.HourOf(notice.GoesOn, noticeHour)
		}
	}
	return 0
}

// Due returns the notices whose moment came from the instant up to now. If the worker was held up, it leaves
// out those that a later one repeats or that time has overtaken. One overdue notice covers all arrears.
func (t Timetable) Due(from, now calendar.Instant) []Notice {
	firstDay, nextDay, today := t.nextNoticeDay(from-1), t.nextNoticeDay(now), t.Schedule.Today(now)
	var due []Notice
	for _, notice := range t.all() {
		repeats := func(other Notice) bool {
			return other.Kind == notice.Kind && (notice.Kind == Overdue || other.About == notice.About)
		}
		isOvertaken := notice.Kind != Overdue && notice.About < today
		if notice.GoesOn >= firstDay && notice.GoesOn < nextDay && !isOvertaken {
			due = append(slices.DeleteFunc(due, repeats), notice)
		}
	}
	return due
}

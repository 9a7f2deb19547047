package stay

import (
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/amend"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// PlanStatus is where a plan is in its life.
type PlanStatus string

// The statuses of a plan. After PlanCanceled or PlanExpired the reservation may have a new one.
const (
	PlanPending   PlanStatus = "PENDING"
	PlanActive    PlanStatus = "ACTIVE"
	PlanCompleted PlanStatus = "COMPLETED"
	PlanCanceled  PlanStatus = "CANCELED"
	PlanExpired   PlanStatus = "EXPIRED"
)

// Plan is a reservation paid month by month.
type Plan struct {
	ID            string
	ReservationID string
	EnterpriseID  string
	Name          string
	StartMonth    calendar.Date // its first day; zero when none was asked for
	Status        PlanStatus
	ScheduleID    string
	RequestID     string // the payment request that starts it
	CreatedAt     calendar.Instant
	UpdatedAt     calendar.Instant
}

// IsCurrent reports whether the plan keeps the reservation from having another.
func (p *Plan) IsCurrent() bool { return p.Status != PlanCanceled && p.Status != PlanExpired }

// StatusOf derives a plan's status from its schedule, and from whether its payment request expired.
func StatusOf(s *schedule.Schedule, requestExpired bool) PlanStatus {
	switch {
	case s.Status.Final() && requestExpired:
		return PlanExpired
	case s.Status.Final():
		return PlanCanceled
	case s.Status == schedule.PaidOff:
		return PlanCompleted
	case s.OnHold:
		return PlanPending
	default:
		return PlanActive
	}
}

// Proposal holds everything that decides the lines of a new plan.
type Proposal struct {
	Reservation *Reservation
	StartMonth  calendar.Date
	Today       calendar.Date
	Current     *Plan                       // the reservation's current plan, if any
	Earlier     []schedule.Schedule         // the schedules of its canceled and expired plans
	Histories   map[string]schedule.History // of those, by schedule id
}

var planRules = rules.Set[Proposal]{
	{Rule: PlanExists, Test: func(p Proposal, report rules.Report) {
		if p.Current != nil {
			const detail = "reservation %s already has plan %s, which is %s"
			report("", detail, p.Reservation.ID, p.Current.ID, p.Current.Status)
		}
	}},
	{Rule: StartMonthNotInFuture, Test: func(p Proposal, report rules.Report) {
		if p.StartMonth != 0 && p.StartMonth <= p.Today {
			const detail = "%.7s is not in the future: today is %s; give a later month or leave it out"
			report("/startMonth", detail, p.StartMonth, p.Today)
		}
	}},
	{Rule: StartMonthOutsideReservation, Test: func(p Proposal, report rules.Report) {
		first, last := p.Reservation.StartDate.StartOfMonth(), p.Reservation.lastMonth()
		holdsNoNight := p.StartMonth < first || p.StartMonth > last
		if p.StartMonth != 0 && holdsNoNight {
			const detail = "%.7s holds no night of the reservation; give a month from %.7s to %.7s"
			report("/startMonth", detail, p.StartMonth, first, last)
		}
	}},
	{Rule: NoFuturePayment, Test: func(p Proposal, report rules.Report) {
		r := p.Reservation
		if lastDue := max(r.StartDate, r.lastMonth()); p.StartMonth == 0 && lastDue <= p.Today {
			report("", "the reservation's last payment falls due on %s, which is not after today, %s", lastDue, p.Today)
		} else if settled := p.settled(); settled >= r.Total {
			const detail = "%s was paid, credited or written off under earlier plans, which covers the total"
			report("", detail, r.Currency.Describe(settled))
		}
	}},
}

func (r *Reservation) lastMonth() calendar.Date { return (r.EndDate - 1).StartOfMonth() }

// settled is the principal paid or credited under earlier plans, other than by canceling them,
// and not refunded since.
func (p Proposal) settled() money.Amount {
	var sum money.Amount
	for _, s := range p.Earlier {
		sum -= returnedAfterClosing(&s, p.Histories[s.ID]) + Dropped(&s)
		for _, l := range s.Lines {
			if l.Kind == schedule.KindPrincipal {
				sum += l.Paid + l.Credited
			}
		}
	}
	return sum
}

// returnedAfterClosing is the principal that refunds have sent back since the schedule was canceled or written off,
// or are now sending back. Its lines still show it as paid or credited.
func returnedAfterClosing(s *schedule.Schedule, h schedule.History) money.Amount {
	var returned, pending, paid money.Amount
	isClosed := false
	for _, entry := range h.Standing() {
		if isClosed = isClosed || entry.Type.IsFinal(); isClosed && entry.Type == schedule.EntryRefund {
			for _, m := range h.Refund(entry.RefundID).Forgave {
				if m.Kind == schedule.KindPrincipal {
					returned += m.Credited
				}
			}
		}
	}
	for _, p := range h.Payments {
		pending += p.RefundPending
	}
	for _, l := range s.Lines {
		if l.Kind == schedule.KindPrincipal {
			paid += l.Paid
		}
	}
	return returned + min(max(pending-s.CreditBalance, 0), paid)
}

// Dropped is the principal that is unpaid on a plan's schedule because it was canceled. The next plan asks for it.
func Dropped(s *schedule.Schedule) (sum money.Amount) {
	for _, l := range s.Lines {
		if l.Kind == schedule.KindPrincipal && s.Status == schedule.Canceled {
			sum += l.Forgone
		}
	}
	return sum
}

// Lines splits the total over calendar months by nights. What is already settled comes off the
// earliest months, and the months before collection begins are added to its first line.
func (p Proposal) Lines() ([]schedule.Line, error) {
	if err := planRules.Evaluate(p); err != nil {
		return nil, err
	}
	return p.split(p.Reservation, p.settled()), nil
}

// Repricing returns the lines of the reservation as it was and as it is now, for the plan that was made
// on p.Today with the opening lines. Where the dates leave no due date, the whole price falls on its first.
func (p Proposal) Repricing(before *Reservation, opening []schedule.Line) amend.Prices {
	var firstDue calendar.Date
	for _, l := range opening {
		firstDue = calendar.Earliest(firstDue, l.DueDate)
	}
	settled := min(p.settled(), before.Total, p.Reservation.Total)
	linesOf := func(r *Reservation) []schedule.Line {
		if lines := p.split(r, settled); lines != nil {
			return lines
		}
		whole := schedule.Line{Kind: schedule.KindPrincipal, Payee: schedule.PayeePlatform, DueDate: firstDue}
		whole.Description, whole.Amount = "Whole stay", r.Total-settled
		return []schedule.Line{whole}
	}
	return amend.Prices{Old: linesOf(before), New: linesOf(p.Reservation)}
}

// split returns nil when no due date comes after p.Today and in or after the start month.
func (p Proposal) split(r *Reservation, settled money.Amount) []schedule.Line {
	dueDates, nights := r.months()
	first := slices.IndexFunc(dueDates, func(due calendar.Date) bool { return due > p.Today && due >= p.StartMonth })
	if first < 0 {
		return nil
	}
	lines := make([]schedule.Line, len(dueDates))
	for i, part := range money.SplitWeighted(r.Total, nights) {
		alreadySettled := min(part, settled)
		settled -= alreadySettled
		line := &lines[max(i, first)]
		if line.Amount == 0 {
			line.Description = monthName(dueDates[i])
		} else if i == first {
			line.Description += " to " + monthName(dueDates[i])
		}
		line.Kind, line.Payee, line.DueDate = schedule.KindPrincipal, schedule.PayeePlatform, dueDates[max(i, first)]
		line.Amount += part - alreadySettled
	}
	return schedule.Arrange(lines)
}

// months returns, for each calendar month with a night in it, the due date and the nights.
func (r *Reservation) months() (dueDates []calendar.Date, nights []int64) {
	for from := r.StartDate; from < r.EndDate; {
		until := min(from.AddMonthsOnDay(1, 1), r.EndDate)
		dueDates, nights = append(dueDates, from), append(nights, int64(until-from))
		from = until
	}
	return dueDates, nights
}

func monthName(d calendar.Date) string { return d.Time().Format("January 2006") }

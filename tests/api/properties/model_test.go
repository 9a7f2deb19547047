package properties_test

import (
	"slices"
	"time"

	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

// This file is the oracle: a schedule lived one day at a time, with each NEXT payment applied on
// the day it arrives. It takes only the opening lines and the late fee's terms from the product.

// receipt is money that arrives on a day. The model knows only the allocation NEXT.
type receipt struct {
	On         day
	Amount     int64
	Payee      string
	Allocation string
}

type modelLine struct {
	due               day
	payee             string
	amount, owed      int64
	external, lateFee bool
	// earnedOn is, on an agreement's fee, the first day of its period.
	earnedOn day
}

// model is a schedule on the day that it is made.
type model struct {
	lines     []modelLine
	lateFee   int64
	graceDays day
	// isAgreement caps a late fee at what was due on its date.
	isAgreement bool
}

func dayOf(date string) day {
	first, _ := time.Parse(time.DateOnly, RentToday)
	parsed, _ := time.Parse(time.DateOnly, date)
	return day(parsed.Sub(first) / (24 * time.Hour))
}

func newModel(opened *apitest.Response) model {
	m := model{lateFee: Pence(opened.JSON("lateFee.amount")), graceDays: day(opened.JSON("lateFee.graceDays").Int())}
	m.isAgreement = opened.Str("source.type") == "INSTALLMENT_AGREEMENT"
	var periodBegins day
	for _, line := range opened.JSON("lines").Array() {
		amount := Pence(line.Get("amount"))
		l := modelLine{due: dayOf(line.Get("dueDate").Str), payee: line.Get("payee").Str, amount: amount, owed: amount, external: line.Get("status").Str == "EXTERNAL"}
		if m.isAgreement && line.Get("kind").Str == "FEE" {
			l.earnedOn, periodBegins = periodBegins, l.due+1
		}
		m.lines = append(m.lines, l)
	}
	return m
}

// standingOn lives the schedule through the end of a day. It keeps a second set of books in which
// no late fee exists, and a date is fined only if it is short in those too.
func (m model) standingOn(look day, receipts []receipt) Standing {
	books, feeless := slices.Clone(m.lines), slices.Clone(m.lines)
	var fees []string
	for today := day(0); today <= look; today++ {
		if payee := missedPayee(feeless, today-m.graceDays-1); payee != "" && missedPayee(books, today-m.graceDays-1) != "" {
			fee := m.feeFor(today - m.graceDays - 1)
			books = append(books, modelLine{due: today, payee: payee, amount: fee, owed: fee, lateFee: true})
			fees = append(fees, DescribeFee(today.String(), payee, fee))
		}
		for _, r := range receipts {
			if r.On != today {
				continue
			}
			fillModel(books, r)
			fillModel(feeless, r)
			if modelPayoff(books, today) == 0 {
				books = nil // what was left is waived
			}
			if modelPayoff(feeless, today) == 0 {
				feeless = nil // but for the late fees it would be paid off, so no later date is short
			}
		}
	}
	want := Standing{Status: "PAID_OFF", Payoff: modelPayoff(books, look), LateFees: fees}
	for _, l := range books {
		want.Status = "OPEN"
		want.Outstanding += l.owed
		if l.due < look && !l.external {
			want.Overdue += l.owed
		}
	}
	return want
}

func (m model) feeFor(date day) int64 {
	var due int64
	for _, l := range m.lines {
		if l.due == date {
			due += l.amount
		}
	}
	if m.isAgreement {
		return min(m.lateFee, due)
	}
	return m.lateFee
}

// missedPayee is who is owed the fee for a due date, or empty if that date is covered.
func missedPayee(lines []modelLine, due day) (payee string) {
	for _, l := range lines {
		if l.due == due && l.owed > 0 && !l.external && !l.lateFee && payee != "PLATFORM" {
			payee = l.payee
		}
	}
	return payee
}

// fillModel pays the named payee's lines, then other lines, then external ones; within each, what
// is due, then late fees, then what lies ahead.
func fillModel(lines []modelLine, r receipt) {
	for turn := range 9 {
		for i := range lines {
			if l := &lines[i]; turnOf(*l, r) == turn {
				part := min(r.Amount, l.owed)
				l.owed, r.Amount = l.owed-part, r.Amount-part
			}
		}
	}
}

func turnOf(l modelLine, r receipt) int {
	const never = -1
	var turn int
	switch {
	case l.payee == r.Payee:
	case !l.external:
		turn = 3
	case r.Payee == "PLATFORM":
		return never
	default:
		turn = 6
	}
	switch {
	case l.due > r.On:
		return turn + 2
	case l.lateFee:
		return turn + 1
	default:
		return turn
	}
}

// modelPayoff is all that is owed, less the fees of periods that have not begun.
func modelPayoff(lines []modelLine, on day) int64 {
	var payoff int64
	for _, l := range lines {
		payoff += l.owed
		if l.earnedOn > on {
			payoff -= l.amount
		}
	}
	return max(payoff, 0)
}

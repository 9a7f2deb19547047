package pay

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/payer"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// row is a line of the plan, or an event of its history.
type row struct {
	Date        calendar.Date
	Description string
	Amount      string
	Note        string // goes under the amount
	Badge, Tone string
}

// Rows lists the plan's lines.
func (p page) Rows() []row {
	rows := make([]row, len(p.Schedule.Lines))
	for i := range rows {
		line := &p.Schedule.Lines[i]
		rows[i] = row{Date: line.DueDate, Description: payer.NameOf(line), Amount: p.Money(line.Amount)}
		if left := line.Outstanding(); left > 0 && left < line.Amount {
			rows[i].Note = p.Money(left) + " left"
		}
		rows[i].Badge, rows[i].Tone = p.badge(line)
	}
	return rows
}

// badge says the one thing that matters most about a line, if anything does.
func (p page) badge(line *schedule.Line) (text, tone string) {
	status, isCollected := p.Schedule.LineStatus(line, p.Today), p.Schedule.Collects(line)
	isCharged := slices.Contains(p.Taken.Lines, line.Number)
	switch {
	case status == schedule.LineSettled && line.Credited == 0:
		return "Paid", "good"
	case status == schedule.LineSettled && line.Paid == 0:
		return "Not owed", "void"
	case status == schedule.LineSettled:
		return "Settled", "good"
	case isCharged && p.State == Open:
		return "Pay now", "now"
	case isCharged && p.State == Processing:
		return "Processing", "wait"
	case !isCollected && status == schedule.LineOverdue:
		return "Overdue, pay separately", "bad"
	case !isCollected:
		return "Pay separately", "plain"
	case status == schedule.LineOverdue:
		return "Overdue", "bad"
	case status == schedule.LineDue:
		return "Due", "wait"
	}
	return "", ""
}

// entryLabels names each type of entry for the payer. The others only move money between lines.
var entryLabels = map[schedule.EntryType]string{
	schedule.EntryCharge:           "Plan started",
	schedule.EntryPayment:          "Payment received",
	schedule.EntryRefund:           "Refund sent to you",
	schedule.EntryReversal:         "Payment reversed",
	schedule.EntryCredit:           "Credit given",
	schedule.EntryReschedule:       "Payments rescheduled",
	schedule.EntryAmendment:        "Plan changed",
	schedule.EntryCancellation:     "Canceled, and no longer owed",
	schedule.EntryWriteOff:         "Plan closed",
	schedule.EntryLateFee:          "Late fee added",
	schedule.EntryLateFeeCredit:    "Late fee removed",
	schedule.EntryFeeWaiver:        "Fees waived for paying early",
	schedule.EntryFeeReinstatement: "Waived fees owed again",
}

// History lists what has happened, by the day on which it counts and newest first.
func (p page) History() []row {
	var rows []row
	for _, entry := range slices.Backward(p.Entries) {
		r := row{Date: entry.EffectiveOn, Description: entryLabels[entry.Type], Amount: p.Money(entry.Amount)}
		if entry.Type == schedule.EntryAmendment || entry.Type == schedule.EntryReschedule {
			net := entry.Net()
			r.Amount, r.Note = p.difference(net.Amount - net.Credited)
		}
		if forgiven := entry.Net().Forgiven(); entry.Type == schedule.EntryReallocation && forgiven != 0 {
			r.Description = entryLabels[schedule.EntryAmendment]
			r.Amount, r.Note = p.difference(-forgiven)
		}
		if entry.Type == schedule.EntryCharge && p.Schedule.Lines[0].DueDate < entry.EffectiveOn {
			r.Description = "Plan recorded" // it began earlier, and may have payments from before this day
		}
		if next := len(rows) - 1; entry.Type == schedule.EntryCredit && next >= 0 &&
			rows[next].Description == entryLabels[schedule.EntryFeeWaiver] {
			rows[next].Description = "Later fees waived" // this credit caused it, and no payment
		}
		if r.Description != "" {
			rows = append(rows, r)
		}
	}
	slices.SortStableFunc(rows, func(a, b row) int { return cmp.Compare(b.Date, a.Date) })
	return rows
}

// difference words what a change did to the price.
func (p page) difference(by money.Amount) (amount, note string) {
	switch {
	case by > 0:
		return p.Money(by), "more in total"
	case by < 0:
		return p.Money(-by), "less in total"
	}
	return "", "same total"
}

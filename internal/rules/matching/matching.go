// Package matching decides which schedule a bank transaction pays, and guesses where it cannot decide.
package matching

import (
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// duplicateDays is how far apart two records of the same money may be dated.
const duplicateDays = 3

// Account is a schedule with the money that it has received.
type Account struct {
	*schedule.Schedule
	Payments []schedule.Payment
	Matches
	// OtherReadings are the statements that read the file at hand with other parameters.
	OtherReadings []string
}

// Matches holds a schedule's matches by payment.
type Matches map[string][]bank.Match

// With adds to the matches, and returns them.
func (all Matches) With(more []bank.Match) Matches {
	if all == nil {
		all = Matches{}
	}
	for _, m := range more {
		all[m.PaymentID] = append(all[m.PaymentID], m)
	}
	return all
}

// ReasonToHold returns why a transaction needs a person's review, judging by the transaction alone. It is empty for
// a credit that quotes one schedule.
func ReasonToHold(t *bank.Transaction) bank.Reason {
	switch {
	case t.Direction == bank.Debit || t.IsReturn:
		return bank.PossibleReturn
	case len(t.QuotedScheduleIDs) == 0:
		return bank.NoReference
	case len(t.QuotedScheduleIDs) > 1:
		return bank.SeveralReferences
	}
	return ""
}

// ReasonNotToPay returns why a credit that quotes the schedule needs a person's review. It is empty if the credit
// can be recorded as a payment.
func (a Account) ReasonNotToPay(credit *bank.Transaction, now calendar.Instant) bank.Reason {
	switch {
	case credit.Currency != a.Currency:
		return bank.CurrencyMismatch
	case a.mayHaveRecorded(credit) || a.mayHaveImported(credit):
		return bank.PossibleDuplicate
	case a.Status != schedule.Open:
		return bank.ScheduleNotOpen
	case credit.BookedOn > a.Today(now):
		return bank.BookedInFuture
	}
	return ""
}

// mayHaveRecorded reports whether the credit may already have been a payment here, whole or in part. One that
// was since reversed counts too: whatever made a person reverse it holds for this copy as well.
func (a Account) mayHaveRecorded(credit *bank.Transaction) bool {
	isReread := func(m bank.Match) bool {
		return m.Effect == bank.Made && m.Amount == credit.Amount && slices.Contains(a.OtherReadings, m.StatementID)
	}
	isOfItsAmount := func(m bank.Match) bool { return m.Effect != bank.Reversed && m.Amount == credit.Amount }
	for i := range a.Payments {
		p := &a.Payments[i]
		isAlike := a.mayBeSameMoney(p, credit) && (p.Amount == credit.Amount || a.hasMatch(p, isOfItsAmount))
		if isAlike || len(a.OtherReadings) > 0 && a.hasMatch(p, isReread) {
			return true
		}
	}
	return false
}

// mayBeSameMoney reports whether the payment could be the credit, recorded earlier by hand or from another source:
// it is dated within duplicateDays, and no credit from the same source stands for it. What a provider took is other
// money, since it does not reach the bank one payment at a time.
func (a Account) mayBeSameMoney(p *schedule.Payment, credit *bank.Transaction) bool {
	return daysApart(p, credit) <= duplicateDays && p.Provider == "" && !a.HasCreditFrom(p, credit.Source())
}

func daysApart(p *schedule.Payment, t *bank.Transaction) calendar.Date {
	return max(p.ReceivedOn-t.BookedOn, t.BookedOn-p.ReceivedOn)
}

// SameMoneyAs returns the payment, nearest in date, that the credit could be linked to, or nil. One that was
// reversed by hand is left out, but one that a debit returned did arrive.
func (a Account) SameMoneyAs(credit *bank.Transaction) (nearest *schedule.Payment) {
	for i := range a.Payments {
		p := &a.Payments[i]
		hasArrived := p.Reversed < p.Amount && p.VoidedAt == 0 || a.HasEffect(p, bank.Reversed)
		isNearer := nearest == nil || daysApart(p, credit) < daysApart(nearest, credit)
		if p.Amount == credit.Amount && hasArrived && isNearer && a.mayBeSameMoney(p, credit) {
			nearest = p
		}
	}
	return nearest
}

func (all Matches) hasMatch(p *schedule.Payment, chosen func(bank.Match) bool) bool {
	return slices.ContainsFunc(all[p.ID], chosen)
}

// HasEffect reports whether a match has had the effect on the payment.
func (all Matches) HasEffect(p *schedule.Payment, effect bank.Effect) bool {
	return all.hasMatch(p, func(m bank.Match) bool { return m.Effect == effect })
}

// HasCreditFrom reports whether a credit from the source already stands for the payment.
func (all Matches) HasCreditFrom(p *schedule.Payment, source string) bool {
	return all.hasMatch(p, func(m bank.Match) bool { return m.Source == source && m.Effect != bank.Reversed })
}

// mayHaveImported reports whether the spreadsheet that the schedule came from could count the credit.
func (a Account) mayHaveImported(credit *bank.Transaction) bool {
	isImported := func(p schedule.Payment) bool { return p.ImportedLine != 0 }
	return credit.BookedOn < a.Today(a.CreatedAt) && slices.ContainsFunc(a.Payments, isImported)
}

// ReturnedBy returns the payment that a debit most likely takes back, or nil: the latest of the same amount before
// it, or else the latest that is large enough. If that payment has already been refunded or reversed by the debit's
// amount, the debit is on record, so the result is nil rather than an older payment.
func (a Account) ReturnedBy(debit *bank.Transaction) (likeliest *schedule.Payment) {
	var wasExact, isOnRecord bool
	for i := range a.Payments {
		p := &a.Payments[i]
		if p.Currency != debit.Currency || p.Provider != "" || p.ReceivedOn > debit.BookedOn {
			continue
		}
		hasGoneBack := a.returnedOtherThanBy(p, debit.Source()) == debit.Amount
		if a.HasEffect(p, bank.Undone) || p.Left() < debit.Amount && !hasGoneBack {
			continue
		}
		isExact := p.Amount == debit.Amount || hasGoneBack
		if likeliest == nil || isExact && !wasExact || isExact == wasExact && p.ReceivedOn >= likeliest.ReceivedOn {
			likeliest, wasExact, isOnRecord = p, isExact, hasGoneBack
		}
	}
	if isOnRecord {
		return nil
	}
	return likeliest
}

// returnedOtherThanBy is how much of the payment was refunded or reversed other than by debits from the source.
func (a Account) returnedOtherThanBy(p *schedule.Payment, source string) money.Amount {
	returned := p.Amount - p.Left()
	for _, m := range a.Matches[p.ID] {
		if m.Effect == bank.Reversed && m.Source == source {
			returned -= m.Amount
		}
	}
	return returned
}

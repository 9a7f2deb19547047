package credit

import (
	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/latefee"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// AgreementStatus is the status of an agreement's schedule, in a card programme's words.
type AgreementStatus string

// The statuses of an agreement.
const (
	AgreementOpen       AgreementStatus = "OPEN"
	AgreementPaidOff    AgreementStatus = "PAID_OFF"
	AgreementChargedOff AgreementStatus = "CHARGED_OFF"
	AgreementReversed   AgreementStatus = "REVERSED"
)

var agreementStatuses = map[schedule.Status]AgreementStatus{
	schedule.Open: AgreementOpen, schedule.PaidOff: AgreementPaidOff,
	schedule.WrittenOff: AgreementChargedOff, schedule.Canceled: AgreementReversed,
}

// Agreement is an offer that was taken.
type Agreement struct {
	ID            string
	AccountID     string
	TransactionID string
	PlanID        string
	ScheduleID    string
	ActivatedOn   calendar.Date
	Quote         Quote
	Status        AgreementStatus
	StatusHistory []StatusChange // oldest first
	CreatedAt     calendar.Instant
}

// StatusChange is one step in an agreement's life. It is stored as JSON.
type StatusChange struct {
	From AgreementStatus  `json:"from"`
	To   AgreementStatus  `json:"to"`
	At   calendar.Instant `json:"at"`
}

// AgreementDetails is an agreement with what it was made from, and its schedule as that stands now.
type AgreementDetails struct {
	Agreement
	Plan        Plan
	Transaction Transaction
	Schedule    schedule.Schedule
}

// Follow records that the agreement's schedule has moved to a new status.
func (a *Agreement) Follow(status schedule.Status, now calendar.Instant) {
	next := agreementStatuses[status]
	a.StatusHistory = append(a.StatusHistory, StatusChange{From: a.Status, To: next, At: now})
	a.Status = next
}

// Agree takes the plan's offer, and returns the agreement with the terms of its schedule.
// The expected total cost, if not nil, must be the offer's.
func (c *Candidate) Agree(
	id string, plan *Plan, expected *Money, now calendar.Instant,
) (Agreement, schedule.Terms, error) {
	read := amountReader{currency: c.Account.Currency}
	quote, err := c.quote(plan)
	principal, fees := quote.Totals()
	total := principal + fees
	expectedTotal := read.orDefault("/expectedTotalCost", expected, total)
	if err := rules.Join(err, read.violations.Err()); err != nil {
		return Agreement{}, schedule.Terms{}, err
	}
	if expectedTotal != total {
		const detail = "the total cost is now %s, not %s; show the new offer and ask again"
		return Agreement{}, schedule.Terms{}, rules.QuoteChanged.At("/expectedTotalCost", detail,
			read.currency.Describe(total), read.currency.Describe(expectedTotal))
	}
	agreement := Agreement{
		ID:            id,
		AccountID:     c.Account.ID,
		TransactionID: c.Transaction.ID,
		PlanID:        plan.ID,
		ActivatedOn:   c.Today,
		Quote:         quote,
		Status:        AgreementOpen,
		CreatedAt:     now,
	}
	return agreement, schedule.Terms{
		SourceType: schedule.SourceInstallmentAgreement,
		SourceID:   agreement.ID,
		Currency:   c.Account.Currency,
		TimeZone:   c.Account.TimeZone,
		Payer:      schedule.Payer{Name: c.Account.Name, Email: c.Account.Email},
		Reference:  c.Transaction.Reference,
		LateFee:    latefee.Terms{Amount: quote.LateFee, GraceDays: quote.GraceDays},
	}, nil
}

package bank

import (
	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
)

// The rules of matching by hand.
var (
	AlreadyMatched = rules.Define("BANK_TRANSACTION_MATCHED", rules.Conflict,
		"The bank transaction is matched already.")
	MatchDoesNotFit = rules.Define("MATCH_DOES_NOT_FIT", rules.Unprocessable,
		"The parts or the payment do not agree with the bank transaction's amount, currency or direction.")
	PaymentAlreadyMatched = rules.Define("PAYMENT_ALREADY_MATCHED", rules.Conflict,
		"Another credit of the same account and format stands for the payment, so this one is other money.")
	MatchCannotBeUndone = rules.Define("MATCH_CANNOT_BE_UNDONE", rules.Conflict,
		"The match made a payment of which money has since gone back, or what it recorded cannot be voided.")
)

// Status is whether a transaction has been dealt with.
type Status string

// The statuses.
const (
	Matched   Status = "MATCHED"
	Unmatched Status = "UNMATCHED"
	Ignored   Status = "IGNORED"
)

// Reason is why a transaction waits for a person.
type Reason string

// The reasons.
const (
	NoReference       Reason = "NO_REFERENCE"
	SeveralReferences Reason = "SEVERAL_REFERENCES"
	CurrencyMismatch  Reason = "CURRENCY_MISMATCH"
	ScheduleNotOpen   Reason = "SCHEDULE_NOT_OPEN"
	PossibleDuplicate Reason = "POSSIBLE_DUPLICATE"
	PossibleReturn    Reason = "POSSIBLE_RETURN"
	BookedInFuture    Reason = "BOOKED_IN_FUTURE"
	AmountTooLarge    Reason = "AMOUNT_TOO_LARGE"
	UnmatchedByHand   Reason = "UNMATCHED_BY_HAND"
)

// Transaction is a booking that is stored: a credit, or a debit that may undo a payment.
type Transaction struct {
	ID          string
	StatementID string
	Identity    string
	Format      Format
	Booking
	// QuotedScheduleIDs are the schedules whose payment references the text held when it was uploaded.
	QuotedScheduleIDs []string

	Status    Status
	Reason    Reason // empty unless it is Unmatched
	CreatedAt calendar.Instant
	UpdatedAt calendar.Instant
}

// Source names the account and the format. Within one source, two transactions are never the same money.
func (t *Transaction) Source() string { return string(t.Format) + " " + compact(t.Account) }

// IsStored reports whether the transaction concerns schedules. Other debits are the merchant's own business.
func (t *Transaction) IsStored() bool {
	return t.Direction == Credit || t.IsReturn || len(t.QuotedScheduleIDs) > 0
}

// Mark gives the transaction a status, with the reason if that is Unmatched.
func (t *Transaction) Mark(status Status, reason Reason, now calendar.Instant) {
	t.Status, t.Reason, t.UpdatedAt = status, reason, now
}

// RequireNotMatched refuses a transaction that is matched.
func (t *Transaction) RequireNotMatched() error {
	if t.Status == Matched {
		return AlreadyMatched.Errorf("bank transaction %s is matched already; unmatch it first", t.ID)
	}
	return nil
}

// Effect is what a match did to a payment.
type Effect string

// The effects.
const (
	Made     Effect = "MADE"
	Linked   Effect = "LINKED"
	Reversed Effect = "REVERSED"
	// Undone is a match that made its payment and has since been unmatched. It is kept because the same credit
	// in another download must not pay that schedule again.
	Undone Effect = "UNDONE"
)

// Match ties a transaction to one payment.
type Match struct {
	TransactionID, PaymentID, ScheduleID string
	Effect                               Effect

	// These are the transaction's. Its Amount is more than the payment's if it was split.
	StatementID, Source string
	Amount              money.Amount
}

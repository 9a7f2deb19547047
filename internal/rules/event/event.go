// Package event describes committed changes to the systems that follow payplan.
package event

import "github.com/payplanhq/payplan/internal/calendar"

// Type names what happened: "payment.recorded". The OpenAPI document lists them all.
type Type string

// Event is one change. Its JSON is the body of a webhook.
type Event struct {
	Seq       int64            `json:"-"` // the order of the list; the store assigns it
	ID        string           `json:"id"`
	Type      Type             `json:"type"`
	CreatedAt calendar.Instant `json:"createdAt"`
	Data      Data             `json:"data"`
}

// Data names the resource and carries the few facts that a receiver acts on. It is kept small so
// that it holds no secret or personal data, and a late delivery cannot pass for the present state.
type Data struct {
	ID            string        `json:"id"`
	ScheduleID    string        `json:"scheduleId,omitempty"`
	PaymentID     string        `json:"paymentId,omitempty"`
	RefundID      string        `json:"refundId,omitempty"`
	EntryID       string        `json:"entryId,omitempty"`
	ReservationID string        `json:"reservationId,omitempty"`
	AccountID     string        `json:"financialAccountId,omitempty"`
	Status        string        `json:"status,omitempty"`
	Currency      string        `json:"currency,omitempty"`
	Amount        string        `json:"amount,omitempty"`
	Outstanding   string        `json:"outstanding,omitempty"`
	DueDate       calendar.Date `json:"dueDate,omitempty"`
	Reference     string        `json:"reference,omitempty"`
	SourceType    string        `json:"sourceType,omitempty"`
	SourceID      string        `json:"sourceId,omitempty"`
	FailureCode   string        `json:"failureCode,omitempty"`
	DisputeID     string        `json:"disputeId,omitempty"`
	Unreversed    string        `json:"unreversedAmount,omitempty"`
}

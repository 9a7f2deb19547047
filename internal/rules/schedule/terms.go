package schedule

import (
	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/latefee"
	"github.com/payplanhq/payplan/internal/rules/search"
)

// SourceType names the area that a schedule came from.
type SourceType string

// The sources of a schedule.
const (
	SourceCustom               SourceType = "CUSTOM"
	SourceBooking              SourceType = "BOOKING"
	SourceReservationPlan      SourceType = "RESERVATION_PLAN"
	SourceInstallmentAgreement SourceType = "INSTALLMENT_AGREEMENT"
)

// LandlordLines says what becomes of the lines that are owed to a landlord.
type LandlordLines string

// The ways of handling a landlord's lines.
const (
	LandlordLinesExternal  LandlordLines = "EXTERNAL"  // paid off the platform: never overdue
	LandlordLinesTracked   LandlordLines = "TRACKED"   // can fall overdue; the landlord records payments
	LandlordLinesCollected LandlordLines = "COLLECTED" // tracked, and collected automatically
)

// Payer is who owes a schedule. Either field may be empty.
type Payer struct {
	Name  string
	Email string
}

// PayerPatch is a change to a payer. A nil field stays.
type PayerPatch struct{ Name, Email *string }

// Patch makes the change.
func (p *Payer) Patch(patch PayerPatch) {
	rules.Patch(&p.Name, patch.Name)
	rules.Patch(&p.Email, patch.Email)
}

// Terms are what an area decides about a schedule besides its lines. Only those that Patch names
// ever change.
type Terms struct {
	SourceType    SourceType
	SourceID      string // empty for a custom schedule
	PartyID       string // the landlord or enterprise whose keys reach the schedule, if any
	Currency      money.Currency
	TimeZone      calendar.Zone
	Payer         Payer
	Title         string // the plan's name as the payer sees it
	Reference     string // the merchant's own label, never shown as a heading
	Metadata      map[string]string
	LateFee       latefee.Terms
	LandlordLines LandlordLines // empty unless the party is a landlord
	// PaymentReference is what the payer quotes on a bank transfer.
	PaymentReference string
}

// hasFixedTerms reports whether the amounts were disclosed as the cost of credit, and so cannot change.
func (t *Terms) hasFixedTerms() bool { return t.SourceType == SourceInstallmentAgreement }

// waivesUnearnedFees reports whether paying off early saves the fees of periods not yet begun.
func (t *Terms) waivesUnearnedFees() bool { return t.SourceType == SourceInstallmentAgreement }

// sharesLateFees reports whether the schedule earns one late fee for a date together with others: its card account's.
func (t *Terms) sharesLateFees() bool { return t.SourceType == SourceInstallmentAgreement }

// LandlordID is the schedule's party if that is a landlord.
func (t *Terms) LandlordID() string {
	if t.LandlordLines == "" {
		return ""
	}
	return t.PartyID
}

// EnterpriseID is the schedule's party if that is an enterprise.
func (t *Terms) EnterpriseID() string {
	if t.LandlordLines != "" {
		return ""
	}
	return t.PartyID
}

// SearchFields are what the schedule is found by.
func (t *Terms) SearchFields() search.Fields {
	return search.Fields{Name: t.Payer.Name, Email: t.Payer.Email, Reference: t.Reference}
}

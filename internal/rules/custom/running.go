package custom

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/latefee"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// Running is a plan that began elsewhere, as a spreadsheet gives it. Its JSON is a stored format.
type Running struct {
	Reference        string         `json:"reference"`
	Currency         money.Currency `json:"currency"`
	Title            string         `json:"title,omitempty"`
	PayerName        string         `json:"payerName,omitempty"`
	PayerEmail       string         `json:"payerEmail,omitempty"`
	PaymentReference string         `json:"paymentReference,omitempty"`
	LandlordID       string         `json:"landlordId,omitempty"`
	LateFee          money.Amount   `json:"lateFee,omitempty"`
	GraceDays        int            `json:"graceDays,omitempty"`
	Lines            []RunningLine  `json:"lines"` // in the file's order

	// The first rows that give these two, for the faults that only the database shows.
	PaymentReferenceRow int `json:"-"`
	LandlordRow         int `json:"-"`
}

// RunningLine is one row of the spreadsheet.
type RunningLine struct {
	Row         int           `json:"-"`
	DueDate     calendar.Date `json:"dueDate"`
	Amount      money.Amount  `json:"amount"`
	Kind        schedule.Kind `json:"kind,omitempty"` // PRINCIPAL if empty
	Description string        `json:"description,omitempty"`
	Paid        money.Amount  `json:"paid,omitempty"`
	PaidOn      calendar.Date `json:"paidOn,omitzero"` // zero if the row does not say
}

// Plan returns the terms and the lines, and what has been paid on each. The payments have no id yet.
func (r Running) Plan(zone calendar.Zone, now calendar.Instant) (schedule.Terms, []schedule.Line, []schedule.Payment) {
	terms := schedule.Terms{
		SourceType:       schedule.SourceCustom,
		PartyID:          r.LandlordID,
		Currency:         r.Currency,
		TimeZone:         zone,
		Payer:            schedule.Payer{Name: r.PayerName, Email: r.PayerEmail},
		Title:            r.Title,
		Reference:        r.Reference,
		LateFee:          latefee.Terms{Amount: r.LateFee, GraceDays: r.GraceDays},
		PaymentReference: r.PaymentReference,
	}
	if r.LandlordID != "" {
		terms.LandlordLines = schedule.LandlordLinesTracked
	}
	lines := make([]schedule.Line, len(r.Lines))
	for i, in := range r.Lines {
		kind := cmp.Or(in.Kind, schedule.KindPrincipal)
		lines[i] = schedule.Line{
			Number: i, Kind: kind, Description: cmp.Or(in.Description, schedule.DefaultDescriptions[kind]),
			DueDate: in.DueDate, Payee: terms.DefaultPayee(), Amount: in.Amount,
		}
	}
	schedule.Sort(lines) // until schedule.Arrange, a line's number is its place in r.Lines
	var payments []schedule.Payment
	for i := range lines {
		if in := r.Lines[lines[i].Number]; in.Paid > 0 {
			receivedOn := cmp.Or(in.PaidOn, min(in.DueDate, zone.DateAt(now)))
			payments = append(payments, schedule.Payment{Amount: in.Paid, ReceivedOn: receivedOn, ImportedLine: i + 1})
		}
	}
	slices.SortStableFunc(payments, func(a, b schedule.Payment) int { return cmp.Compare(a.ReceivedOn, b.ReceivedOn) })
	return terms, schedule.Arrange(lines), payments
}

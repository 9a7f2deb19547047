package schedule

import (
	"cmp"
	"fmt"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules"
)

// LineInput is a new line as a request gives it. All but DueDate and Amount may be empty.
type LineInput struct {
	DueDate     calendar.Date
	Amount      string
	Kind        Kind
	Description string
	Payee       Payee
}

// DefaultDescriptions describe the lines that are given with none.
var DefaultDescriptions = map[Kind]string{KindPrincipal: "Instalment", KindFee: "Fee", KindDeposit: "Deposit"}

// ParseLines reads the list of new lines at a pointer, and keeps their order.
func (t *Terms) ParseLines(pointer string, inputs []LineInput) ([]Line, error) {
	if len(inputs) > MaxLines {
		return nil, TooManyLines.At(pointer, "there are %d lines and a schedule has at most %d", len(inputs), MaxLines)
	}
	lines, errs := make([]Line, len(inputs)), make([]error, len(inputs))
	for i, in := range inputs {
		at, kind := fmt.Sprintf("%s/%d", pointer, i), cmp.Or(in.Kind, KindPrincipal)
		lines[i] = Line{
			Kind:        kind,
			Description: cmp.Or(in.Description, DefaultDescriptions[kind]),
			DueDate:     in.DueDate,
			Payee:       cmp.Or(in.Payee, t.DefaultPayee()),
		}
		lines[i].Amount, errs[i] = rules.ParsePositiveAmount(at+"/amount", in.Amount, t.Currency)
		if errs[i] == nil && in.Payee == PayeeLandlord && t.LandlordID() == "" {
			errs[i] = LandlordRequired.At(at+"/payee", "the schedule has no landlord to owe this line to; use PLATFORM")
		}
		errs[i] = rules.Join(errs[i], rules.CheckDate(at+"/dueDate", in.DueDate))
	}
	return lines, rules.Join(errs...)
}

// DefaultPayee is who a line is owed to unless it says otherwise.
func (t *Terms) DefaultPayee() Payee {
	if t.LandlordID() != "" {
		return PayeeLandlord
	}
	return PayeePlatform
}

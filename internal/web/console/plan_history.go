package console

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/payplanhq/payplan/api"
	"github.com/payplanhq/payplan/internal/calendar"
)

// happening is an entry in plain words.
type happening struct {
	Date                 calendar.Date
	What, Detail, Reason string
	// Change is the difference that it made to the balance, and Balance what was owed after it, less what was held.
	Change, Balance string
}

var entryNames = map[api.EntryType]string{
	api.EntryTypeCHARGE:               "Plan started",
	api.EntryTypePAYMENT:              "Payment received",
	api.EntryTypeREFUND:               "Refund made",
	api.EntryTypeREVERSAL:             "Payment bounced or was taken back",
	api.EntryTypeCREDIT:               "Credit given",
	api.EntryTypeRESCHEDULE:           "Payments rescheduled",
	api.EntryTypeAMENDMENT:            "Plan amended",
	api.EntryTypeCANCELLATION:         "Canceled",
	api.EntryTypeWRITEOFF:             "Written off",
	api.EntryTypeLATEFEE:              "Late fee charged",
	api.EntryTypeLATEFEECREDIT:        "Late fee removed, as it was not earned",
	api.EntryTypeFEEWAIVER:            "Later fees waived",
	api.EntryTypeFEEREINSTATEMENT:     "Waived fees owed again",
	api.EntryTypeCREDITBALANCEAPPLIED: "Money held for the payer was used",
	api.EntryTypeVOID:                 "A mistake was voided",
	api.EntryTypeREALLOCATION:         "Money was moved between lines",
}

// history lists the entries by the day on which they count, newest first.
func (p plan) history(entries []api.Entry) []happening {
	slices.SortStableFunc(entries, func(a, b api.Entry) int { return cmp.Compare(a.EffectiveOn, b.EffectiveOn) })
	var balance decimal.Decimal
	history := make([]happening, len(entries))
	for i, entry := range entries {
		change := exact(entry.CreditBalanceChange).Neg()
		for _, l := range entry.Lines {
			change = change.Add(exact(l.AmountChange)).Sub(exact(l.PaidChange)).Sub(exact(l.CreditedChange))
		}
		balance = balance.Add(change)
		history[i] = happening{
			Date: entry.EffectiveOn, What: entryNames[entry.Type], Detail: p.detailOf(entry),
			Reason: entry.Reason.GetOrEmpty(), Change: p.signed(change), Balance: displayExact(p.Currency, balance),
		}
		isOneLateFee := len(entry.Lines) == 1 && entry.Lines[0].Kind == api.LineKindLATEFEE
		if entry.Type == api.EntryTypeCREDIT && isOneLateFee {
			history[i].What, history[i].Detail = "Late fee waived", ""
		}
		if entry.VoidedAt.GetOrEmpty() != 0 {
			history[i].What, history[i].Detail = history[i].What+" (voided)", ""
		}
	}
	slices.Reverse(history)
	return history
}

func (p plan) signed(change decimal.Decimal) string {
	if change.IsPositive() {
		return "+" + displayExact(p.Currency, change)
	}
	return displayExact(p.Currency, change)
}

func (p plan) detailOf(entry api.Entry) string {
	switch entry.Type {
	case api.EntryTypeLATEFEE:
		return p.line(entry.Lines[0].LineNumber).Why()
	case api.EntryTypePAYMENT:
		return strings.TrimSpace(p.linesOf("It paid", entry) + " " + p.heldBy(entry))
	case api.EntryTypeCREDIT:
		return strings.TrimSpace(p.linesOf("It came off", entry) + " " + p.heldBy(entry))
	case api.EntryTypeREFUND:
		return p.Money(entry.Amount) + " went back to the payer."
	case api.EntryTypeREVERSAL:
		return p.linesOf("Owed again:", entry)
	case api.EntryTypeAMENDMENT:
		return p.linesOf("It changed", entry)
	case api.EntryTypeCREDITBALANCEAPPLIED:
		return p.linesOf(p.Money(entry.Amount)+" went to", entry)
	}
	return ""
}

// linesOf names the lines that an entry touched, after an opening phrase. It is empty if there are none.
func (p plan) linesOf(opening string, entry api.Entry) string {
	var numbers []int
	for _, l := range entry.Lines {
		numbers = append(numbers, l.LineNumber)
	}
	switch numbers = slices.Compact(numbers); len(numbers) {
	case 0:
		return ""
	case 1:
		return fmt.Sprintf("%s %s.", opening, p.line(numbers[0]).Name())
	case 2:
		return fmt.Sprintf("%s %s and %s.", opening, p.line(numbers[0]).Name(), p.line(numbers[1]).Name())
	}
	return fmt.Sprintf("%s %s and %s.", opening, p.line(numbers[0]).Name(), count(len(numbers)-1, "other line"))
}

func (p plan) heldBy(entry api.Entry) string {
	if !isPositive(entry.CreditBalanceChange) {
		return ""
	}
	return p.Money(entry.CreditBalanceChange) + " was held for the payer."
}

package pay

import (
	"cmp"
	"strings"
	"unicode"

	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/books"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// page puts a View into the words that the templates print.
type page struct {
	View
	Refusal string
}

// Money prints an amount in the plan's currency.
func (p page) Money(amount money.Amount) string { return p.Schedule.Currency.Display(amount) }

// Figure prints an amount as a form carries it.
func (p page) Figure(amount money.Amount) string { return p.Schedule.Currency.Format(amount) }

// Heading is the plan's name.
func (p page) Heading() string { return cmp.Or(p.Title, collection.DefaultTitle) }

// Initial is the letter that stands in for the merchant's logo.
func (p page) Initial() string {
	for _, r := range p.Merchant {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return strings.ToUpper(string(r))
		}
	}
	return ""
}

// Expiry prints the end of the link in the schedule's zone.
func (p page) Expiry() string { return p.Schedule.TimeZone.Display(p.ExpiresAt) }

// IsRequest reports whether the page is a payment request's, and not the lasting one.
func (p page) IsRequest() bool { return p.ExpiresAt != 0 }

// TakesPayment reports whether the lasting page has buttons that pay.
func (p page) TakesPayment() bool {
	return p.State == PlanActive && p.CanPayOnline && !p.ViewOnly && p.Taken.Amount > 0
}

// ShowsMethod reports whether the lasting page has a part about automatic payments.
func (p page) ShowsMethod() bool {
	isRunning := p.State == PlanActive || p.State == Processing && !p.IsRequest()
	return isRunning && p.Payoff.Amount > 0 && (p.SavedMethod != "" || p.TakesPayment())
}

// HasStopped reports whether the plan was collected automatically and no longer is.
func (p page) HasStopped() bool { return p.Schedule.Collection.Status == schedule.CollectionSuspended }

// FoldsPayment reports whether the buttons that pay are put away, so that a payer who has just paid, or who
// need not, is not led to pay ahead.
func (p page) FoldsPayment() bool {
	if p.AtOnce > 0 || p.Failure() != "" {
		return false
	}
	return p.JustPaid > 0 || p.SavedMethod != "" || p.ToMerchant() == 0
}

// Failure says why the last payment did not go through, unless the page has later news.
func (p page) Failure() string {
	switch {
	case p.Refusal != "" || p.JustPaid > 0 || p.JustSavedMethod:
		return ""
	case p.LastFailure == "" && p.Schedule.Collection.BlockedOn != 0:
		return MerchantsFault
	}
	return p.LastFailure
}

// CollectionAfter is the first automatic charge that would follow a request's own.
func (p page) CollectionAfter() (next books.DatedAmount) {
	next.On, next.Amount = collection.NextAfter(p.Schedule, p.Taken, p.Today)
	return next
}

// Waivable is what paying off today would save.
func (p page) Waivable() money.Amount { return p.Schedule.Outstanding() - p.Schedule.Payoff(p.Today) }

// Payable is the part of the total that has not been credited.
func (p page) Payable() money.Amount { return p.Schedule.Total() - p.Schedule.Credited() }

// HasSeparateLines reports whether something is owed that is not collected here.
func (p page) HasSeparateLines() bool {
	for i := range p.Schedule.Lines {
		if line := &p.Schedule.Lines[i]; !p.Schedule.Collects(line) && line.Outstanding() > 0 {
			return true
		}
	}
	return false
}

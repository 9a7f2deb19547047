package mail

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/payer"
)

// This file has the mail that asks for money. Every sum in it is the Ask's, or that of a payment request.

// Request is a payment request as its mail describes it.
type Request struct {
	Message string       // the merchant's own words
	Amount  money.Amount // zero when the link only saves a method
	Link    Link
}

// asking begins a letter that leads with what the payer is asked for, as their page does.
func (p Plan) asking(headline, opening string) letter {
	l := letter{
		Heading:     p.Heading,
		Headline:    headline,
		Opening:     opening,
		AmountLabel: "To pay now",
		Amount:      p.money(p.Ask.Amount),
		Action:      "See your plan",
		Tables:      []table{p.lines("What it is for", payer.LinesNumbered(p.Schedule, p.Ask.Lines))},
	}
	switch since := p.Ask.OverdueSince; {
	case !p.Ask.IsDue || p.Ask.Overdue == 0 && p.Ask.DueBy == p.Today:
		l.AmountLabel = "Due on " + p.Ask.DueBy.Display()
	case p.Ask.Overdue >= p.Ask.Amount:
		l.Reason = "Overdue since " + since.Display() + "."
	case p.Ask.Overdue > 0:
		l.Reason = "Of this, " + p.money(p.Ask.Overdue) + " is overdue since " + since.Display() + "."
	}
	if p.Ask.LateFees > 0 {
		l.Reason += " The amount includes " + p.money(p.Ask.LateFees) + " in late fees."
	}
	return l
}

// Reminder announces a due date. If something else has to be paid first, it leads with that.
func (p Plan) Reminder(dueDate calendar.Date) (Message, error) {
	l := p.asking("Payment due on "+dueDate.Display(), "This is a reminder from %s about your next payment for %s.")
	if dueDate > p.Ask.DueBy {
		const later = " That comes first. Another %s is due on %s."
		l.Reason += fmt.Sprintf(later, p.money(payer.TrackedFor(p.Schedule, dueDate).Amount), dueDate.Display())
	}
	p.sayHowToPay(&l)
	return l.compose()
}

// Overdue says what is late, and what that has cost or may cost.
func (p Plan) Overdue() (Message, error) {
	l := p.asking("Your payment is overdue",
		"%s has not received a payment for %s. If you have just paid, thank you, and please ignore this.")
	p.sayHowToPay(&l)
	if p.Ask.LateFees == 0 {
		l.Next += " " + p.Schedule.LateFee.Describe(p.Schedule.Currency)
	}
	return l.compose()
}

// sayHowToPay adds the ways in which the payer can pay, and the next automatic charge.
func (p Plan) sayHowToPay(l *letter) {
	ask, next := p.Ask, p.Ask.NextCharge
	isAutomatic := ask.IsAutomatic() && ask.ToMerchant() > 0
	hasTransfer := false
	for _, t := range ask.Transfers {
		if t.ToLandlord || !isAutomatic {
			l.Tables, hasTransfer = append(l.Tables, transferTable(t)), true
		}
	}
	switch online := ask.CanPayOnline && ask.ToMerchant() > 0; {
	case isAutomatic && ask.ToLandlord > 0:
		const split = "%s will be charged to your %s on that day. You pay the other %s to your landlord."
		l.Next = fmt.Sprintf(split, p.money(next.Amount), ask.SavedMethod, p.money(ask.ToLandlord))
	case isAutomatic:
		const charged = "%s will be charged automatically to your %s on %s. You do not need to do anything."
		l.Next = fmt.Sprintf(charged, p.money(next.Amount), ask.SavedMethod, next.On.Display())
	case online && ask.ToLandlord > 0:
		const split = "You can pay %s of it online. You pay the other %s to your landlord."
		l.Action, l.Next = "Pay now", fmt.Sprintf(split, p.money(ask.ToMerchant()), p.money(ask.ToLandlord))
	case online && hasTransfer:
		l.Action, l.Next = "Pay now", "You can pay online, or by bank transfer with the details below."
	case online:
		l.Action, l.Next = "Pay now", "You can pay online."
	case ask.ToLandlord > 0 && ask.ToMerchant() > 0:
		const split = "You pay %s of it to %s, and the other %s to your landlord."
		l.Next = fmt.Sprintf(split, p.money(ask.ToMerchant()), p.Merchant, p.money(ask.ToLandlord))
	case hasTransfer:
		l.Next = "Please pay by bank transfer, with the details below."
	case ask.ToLandlord > 0:
		l.Next = "Please pay your landlord as agreed, and quote " + p.Schedule.PaymentReference + "."
	default:
		l.Next = "Please pay as agreed with " + p.Merchant + ", and quote " + p.Schedule.PaymentReference + "."
	}
	if !isAutomatic {
		l.Next += p.laterCharge()
	}
}

// laterCharge is the sentence that follows a request to pay by hand, if the saved method will be charged too.
func (p Plan) laterCharge() string {
	switch {
	case p.Ask.NextCharge.Amount == 0:
		return ""
	case p.Ask.AtOnce > 0:
		return " Otherwise we will charge " + p.nextCharge() + "."
	default:
		return " Apart from that, we will charge " + p.nextCharge() + "."
	}
}

func (p Plan) nextCharge() string {
	next := p.Ask.NextCharge
	return p.money(next.Amount) + " to your " + p.Ask.SavedMethod + " on " + next.On.Display()
}

func transferTable(t payer.Transfer) table {
	details := table{Title: t.Heading()}
	for _, field := range t.Fields() {
		details.Rows = append(details.Rows, row{Label: field.Name, Value: field.Value})
	}
	return details
}

// Request carries the link of a payment request. isReminder marks the copy that goes shortly before it expires.
func (p Plan) Request(request Request, isReminder bool) (Message, error) {
	l := letter{
		Heading:  p.Heading,
		Headline: "Set up your payments",
		Opening:  "%s asks you to save a payment method for %s. Your payments are then collected on their due dates.",
		Quote:    strings.TrimSpace(request.Message),
		Action:   "Save a payment method",
		Link:     request.Link,
	}
	if request.Amount > 0 {
		l.Headline = "Payment request"
		l.Opening = "%s asks you to make a payment for %s. You can see the whole schedule before you pay."
		l.AmountLabel, l.Amount = "To pay now", p.money(request.Amount)
		l.Action = "Review and pay"
	} else if p.Ask.AtOnce > 0 {
		l.AmountLabel, l.Amount = "Collected as soon as you save a method", p.money(p.Ask.AtOnce)
	}
	if isReminder {
		l.Headline = "Your payment link expires soon"
	}
	return l.compose()
}

// Failure tells the payer that an attempt failed, and what happens next. pending is the request that they were
// completing, or nil.
func (p Plan) Failure(failure collection.Failure, pending *Request) (Message, error) {
	l := p.asking("Your payment did not go through", "%s could not collect your payment for %s.")
	l.Action, l.Tables = "Pay now", nil
	if p.Ask.IsDue {
		l.AmountLabel = "Still to pay"
	}
	if p.Ask.ToLandlord > 0 {
		l.Reason += " You pay " + p.money(p.Ask.ToLandlord) + " of it to your landlord."
	}
	if pending != nil {
		l.Link, l.AmountLabel, l.Amount, l.Reason = pending.Link, "Still to pay", "", ""
		if due := cmp.Or(pending.Amount, p.Ask.AtOnce); due > 0 {
			l.Amount = p.money(due)
		}
	}
	l.Reason = failure.FailureMessage + " " + l.Reason
	switch next := p.Ask.NextCharge; {
	case pending != nil || failure.FailureKind == collection.PayerMustAct && next.Amount == 0:
		l.Action = "Update your payment method"
		l.Next = "Please confirm your payment method, or choose another, to carry on with your plan."
	case next.Amount > 0:
		const retry = "We will try again on %s, and charge %s to your %s. " +
			"Please make sure that the money is available by then, or pay now in another way."
		l.Next = fmt.Sprintf(retry, next.On.Display(), p.money(next.Amount), p.Ask.SavedMethod)
	default:
		l.Next = "We will not try again. Please pay in another way, or contact " + p.Merchant + "."
	}
	return l.compose()
}

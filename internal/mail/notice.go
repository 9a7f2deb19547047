package mail

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/payer"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// maxListedLines keeps the mail about a long plan short. The payer's page has every line.
const maxListedLines = 60

// Plan is a schedule as the notices describe it. Each of its exported methods composes one notice.
type Plan struct {
	Heading
	Schedule *schedule.Schedule
	Today    calendar.Date
	Ask      payer.Ask
}

func (p Plan) money(amount money.Amount) string { return p.Schedule.Currency.Display(amount) }

// Receipt confirms a payment or a refund.
func (p Plan) Receipt(entry schedule.Entry) (Message, error) {
	l := letter{
		Heading:     p.Heading,
		Headline:    "Payment received",
		Opening:     "Thank you. %s has received your payment for %s.",
		AmountLabel: "Amount paid",
		Amount:      p.money(entry.Amount),
		Next:        p.outlook(),
		Action:      "See your plan",
	}
	number := entry.PaymentID
	if entry.Type == schedule.EntryRefund {
		l.Headline, l.AmountLabel, number = "Your refund", "Amount refunded", entry.RefundID
		l.Opening = "%s has sent you a refund for %s. It can take a few days to reach your account."
	}
	l.Tables = []table{{Title: "Receipt", Rows: []row{
		{Label: "Date", Value: entry.EffectiveOn.Display()},
		{Label: "Receipt number", Value: number},
		{Label: "Left to pay", Value: p.money(p.Schedule.Outstanding())},
	}}}
	return l.compose()
}

// outlook says what the payer has to do next.
func (p Plan) outlook() string {
	switch ask := p.Ask; {
	case p.Schedule.Status == schedule.PaidOff:
		return "Your plan is paid in full."
	case ask.IsDue:
		return p.money(ask.Amount) + " is due now."
	case ask.Amount > 0:
		return "Your next payment is " + p.money(ask.Amount) + ", due on " + ask.DueBy.Display() + "."
	}
	return ""
}

// Authorization is the payer's copy of the plan, and of what they agreed to in saving a method.
func (p Plan) Authorization() (Message, error) {
	const agreed = "On %s you allowed %s to charge your %s for each payment below as it falls due. " +
		"You can change the method or stop automatic payments at any time on your plan's page. %s"
	s := p.Schedule
	var collected []schedule.Line
	for _, line := range p.openLines() {
		if s.Collects(&line) {
			collected = append(collected, line)
		}
	}
	return letter{
		Heading:  p.Heading,
		Headline: "Automatic payments are set up",
		Opening:  "%s will collect your payments for %s automatically. Please keep this message.",
		Next:     fmt.Sprintf(agreed, p.Today.Display(), p.Merchant, p.Ask.SavedMethod, s.LateFee.Describe(s.Currency)),
		Action:   "See your plan",
		Tables:   []table{p.lines("Your payments", collected)},
	}.compose()
}

// Changed shows the plan after a reschedule or an amendment.
func (p Plan) Changed() (Message, error) {
	return p.newPlan("Your plan has changed", "%s has changed the payments for %s.")
}

// ChangedLateFee is Changed when the late fee is no longer the one that the payer was told of.
func (p Plan) ChangedLateFee() (Message, error) {
	fee := cmp.Or(p.Schedule.LateFee.Describe(p.Schedule.Currency), "There is no late fee.")
	return p.newPlan("Your plan has changed", "%s has changed the terms of %s.", "For due dates after today: "+fee)
}

// LeftToPayLandlord shows the plan once the saved method no longer pays the landlord's lines.
func (p Plan) LeftToPayLandlord() (Message, error) {
	const next = "What you owe your landlord is no longer taken automatically. Please pay your landlord directly."
	return p.newPlan("How you pay has changed", "%s has changed how you pay for %s.", next)
}

// Reopened shows the plan after a reversal or a refund has left more to be charged.
func (p Plan) Reopened() (Message, error) {
	return p.newPlan("A payment has gone back", "A payment to %s for %s has gone back, so that sum is owed again.")
}

func (p Plan) newPlan(headline, opening string, next ...string) (Message, error) {
	next = append(next, p.outlook())
	if p.Ask.NextCharge.Amount > 0 {
		next = append(next, "Payments are charged to your "+p.Ask.SavedMethod+" as they fall due. "+
			"Next we will charge "+p.money(p.Ask.NextCharge.Amount)+" on "+p.Ask.NextCharge.On.Display()+". "+
			"You can stop automatic payments on your plan's page.")
	}
	if balance := p.Schedule.CreditBalance; balance > 0 {
		next = append(next, "You have paid "+p.money(balance)+" more than the plan now asks.")
	}
	return letter{
		Heading:     p.Heading,
		Headline:    headline,
		Opening:     opening,
		AmountLabel: "Left to pay",
		Amount:      p.money(p.Schedule.Outstanding()),
		Next:        strings.Join(next, " "),
		Action:      "See your plan",
		Tables:      []table{p.lines("Your payments from now on", p.openLines())},
	}.compose()
}

// Expired tells the payer that their plan was canceled, because its payment request ran out.
func (p Plan) Expired() (Message, error) {
	p.PlanURL = ""
	return letter{
		Heading:  p.Heading,
		Headline: "Your payment plan has expired",
		Opening:  "The link that %s sent you for %s ran out before it was used, so the payment plan is canceled.",
		Next:     "Nothing has been charged. To arrange another way to pay, please contact " + p.Merchant + ".",
	}.compose()
}

func (p Plan) openLines() (open []schedule.Line) {
	for _, line := range p.Schedule.Lines {
		if line.Outstanding() > 0 {
			open = append(open, line)
		}
	}
	return open
}

func (p Plan) lines(title string, lines []schedule.Line) table {
	t := table{Title: title}
	for _, line := range lines[:min(len(lines), maxListedLines)] {
		owed := p.money(line.Outstanding())
		t.Rows = append(t.Rows, row{Label: line.DueDate.Display(), Note: payer.NameOf(&line), Value: owed})
	}
	if more := len(lines) - maxListedLines; more > 0 {
		t.Rows = append(t.Rows, row{Label: "Later payments", Note: "on your plan's page", Value: fmt.Sprint(more)})
	}
	return t
}

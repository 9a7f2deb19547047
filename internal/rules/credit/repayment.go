package credit

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// The ways in which a repayment is refused.
var (
	RepaymentExceedsBalance = rules.Define("REPAYMENT_EXCEEDS_BALANCE", rules.Unprocessable,
		"A repayment is more than is outstanding on the account's open agreements.")
	RepaymentReferenceExists = rules.Define("REPAYMENT_REFERENCE_EXISTS", rules.Conflict,
		"The account already has a repayment with that reference.")
)

// Repayment is one sum from a cardholder, recorded as a payment on each agreement that it reaches.
type Repayment struct {
	ID         string
	AccountID  string
	Amount     money.Amount
	Currency   money.Currency
	Reference  string
	PaymentIDs []string
	Payments   []schedule.Payment // those that PaymentIDs name, as they stand now
	VoidedAt   calendar.Instant   // set once all of them are void
	CreatedAt  calendar.Instant
}

// Debt is what one agreement is owed, for a repayment that arrived on a day.
type Debt struct {
	// Lines and Payoff are as they stand today.
	Lines      []schedule.Line
	Payoff     money.Amount
	ReceivedOn calendar.Date
	// OnReceipt is what the agreement needed on ReceivedOn; nil when that is today.
	OnReceipt *schedule.Owing
}

// NewRepayment returns a repayment and each debt's share of it, which may be zero.
// The debts come oldest agreement first, which settles ties of due date.
func (a *Account) NewRepayment(
	id string, sum Money, reference string, debts []Debt, now calendar.Instant,
) (Repayment, []money.Amount, error) {
	read := amountReader{currency: a.Currency}
	amount := read.positive("/amount", sum)
	if err := read.violations.Err(); err != nil {
		return Repayment{}, nil, err
	}
	shares, left := allocate(amount, debts)
	if left > 0 {
		var payoff money.Amount
		for _, debt := range debts {
			payoff += debt.Payoff
		}
		const detail = "%s is more than the %s outstanding; %s closes every open agreement"
		return Repayment{}, nil, RepaymentExceedsBalance.At("/amount", detail,
			a.Currency.Describe(amount), a.Currency.Describe(amount-left), a.Currency.Describe(payoff))
	}
	repayment := Repayment{
		ID:        id,
		AccountID: a.ID,
		Amount:    amount,
		Currency:  a.Currency,
		Reference: reference,
		CreatedAt: now,
	}
	return repayment, shares, nil
}

// claim is something that one debt asks of a repayment.
type claim struct {
	debt     int
	priority schedule.Priority
	due      calendar.Date
	// upTo is the share that the debt has once the claim is met.
	upTo money.Amount
}

// priorityInTime comes before every line's priority. Money that is recorded late goes first to the dates that it
// would have saved from a late fee.
const priorityInTime = schedule.PriorityDue - 1

// allocate shares the amount among the debts, and returns what is left over. It meets claims by priority and
// then by due date. No debt gets more than its payoff until every debt has had its own, so that money is not
// spent on a fee that closing the agreement would waive.
func allocate(amount money.Amount, debts []Debt) (shares []money.Amount, left money.Amount) {
	var claims []claim
	for i, debt := range debts {
		claims = append(claims, debt.claims(i)...)
	}
	slices.SortStableFunc(claims, inPayingOrder)

	shares, left = make([]money.Amount, len(debts)), amount
	raise := func(debt int, upTo money.Amount) {
		part := min(max(upTo-shares[debt], 0), left)
		shares[debt] += part
		left -= part
	}
	for _, c := range claims {
		raise(c.debt, c.upTo)
	}
	for i, debt := range debts {
		// An agreement that needed nothing when the money came, such as one made since, had no claim above.
		if debt.OnReceipt != nil && debt.OnReceipt.Payoff == 0 {
			raise(i, debt.Payoff)
		}
	}
	for i, debt := range debts {
		raise(i, (&schedule.Schedule{Lines: debt.Lines}).Outstanding())
	}
	return shares, left
}

func inPayingOrder(a, b claim) int {
	return cmp.Or(cmp.Compare(a.priority, b.priority), cmp.Compare(a.due, b.due))
}

func (d Debt) claims(position int) []claim {
	claims := make([]claim, len(d.Lines))
	for i, line := range d.Lines {
		claims[i] = claim{position, line.Priority(d.ReceivedOn), line.DueDate, line.Outstanding()}
		if line.Kind == schedule.KindLateFee && line.DueDate > d.ReceivedOn {
			claims[i].due = calendar.MaxDate // charged since the money came, which may yet lift it
		}
	}
	slices.SortStableFunc(claims, inPayingOrder)
	var running money.Amount
	for i := range claims {
		running += claims[i].upTo
		claims[i].upTo = min(running, d.Payoff)
	}
	if d.OnReceipt == nil {
		return claims
	}
	for _, arrears := range d.OnReceipt.Arrears {
		claims = append(claims, claim{position, priorityInTime, arrears.On, arrears.Amount})
	}
	for i := range claims {
		claims[i].upTo = min(claims[i].upTo, d.OnReceipt.Payoff)
	}
	return claims
}

package payer

import (
	"cmp"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/books"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// Ask is what a payer is asked for at one moment: how much, by when, to whom, and whether it will be charged. The
// page, every mail and the console show it, and work out no sum of their own.
type Ask struct {
	// Standing counts money that is on its way as paid.
	Standing
	// Transfers has one for the organization's part and one for the landlord's. Either is left out if that part
	// is zero, or there is no account in the schedule's currency.
	Transfers    []Transfer
	CanPayOnline bool
	// AtOnce is what a method would be charged as soon as it was saved.
	AtOnce money.Amount
	// SavedMethod names what is charged automatically, and NextCharge is when and for how much. Both are zero
	// while nothing is.
	SavedMethod string
	NextCharge  books.DatedAmount
}

// Transfer is a way to pay a part of an Ask by bank.
type Transfer struct {
	bank.Transfer
	ToLandlord bool
}

// Facts is all that decides an Ask.
type Facts struct {
	Schedule *schedule.Schedule
	History  schedule.HistoryLoader
	Now      calendar.Instant
	// InFlight is the schedule's attempt in flight, and Saved the request whose method is charged. Either may be nil.
	InFlight *collection.Attempt
	Saved    *collection.Request
	// Either account may be nil.
	OwnAccount, LandlordsAccount *bank.Account
	// Chargeable returns as much of a sum as the provider's units can express. It is nil with no provider.
	Chargeable func(money.Amount) money.Amount
}

// Ask returns what the payer is asked for.
func (f Facts) Ask() Ask {
	s, today := f.Schedule, f.Schedule.Today(f.Now)
	if f.InFlight != nil {
		s = s.AssumingPaid(f.InFlight.OnItsWay(), f.Now)
	}
	ask := Ask{Standing: StandingOn(s, today), CanPayOnline: f.Chargeable != nil}
	addTransfer := func(account *bank.Account, amount money.Amount, toLandlord bool) {
		if account != nil && account.Currency == s.Currency && amount > 0 {
			details := bank.Transfer{Account: *account, Amount: amount, Reference: s.PaymentReference}
			ask.Transfers = append(ask.Transfers, Transfer{Transfer: details, ToLandlord: toLandlord})
		}
	}
	addTransfer(f.OwnAccount, ask.ToMerchant(), false)
	addTransfer(f.LandlordsAccount, ask.ToLandlord, true)
	if !ask.CanPayOnline {
		return ask
	}
	ask.AtOnce = f.Chargeable(s.ChargeOn(today).Amount)
	if f.Saved != nil {
		ask.SavedMethod = cmp.Or(f.Saved.SavedMethodLabel, "saved payment method")
		next := s.NextCharge(f.Now, f.History)
		if next.Amount = f.Chargeable(next.Amount); next.Amount > 0 {
			ask.NextCharge = next
		}
	}
	return ask
}

// ToMerchant is the part of the amount that the payer pays to the organization.
func (a Ask) ToMerchant() money.Amount { return a.Amount - a.ToLandlord }

// IsAutomatic reports whether the saved method will pay the organization's part in time, so that the payer need
// not.
func (a Ask) IsAutomatic() bool { return a.SavedMethod != "" && a.AtOnce == 0 }

// Heading names the transfer for the payer.
func (t Transfer) Heading() string {
	if t.ToLandlord {
		return "Pay your landlord by bank transfer"
	}
	return "Pay by bank transfer"
}

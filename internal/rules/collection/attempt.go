package collection

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// AttemptStatus is how far an attempt has come.
type AttemptStatus string

// The statuses of an attempt.
const (
	AttemptPending    AttemptStatus = "PENDING" // not sent, not answered, or waiting for the payer
	AttemptProcessing AttemptStatus = "PROCESSING"
	AttemptSucceeded  AttemptStatus = "SUCCEEDED"
	AttemptFailed     AttemptStatus = "FAILED"
)

// Trigger is what began an attempt.
type Trigger string

// The triggers.
const (
	ByPayer    Trigger = "PAYER"    // on the page: a checkout, which also saves the method
	BySchedule Trigger = "SCHEDULE" // a due date or a retry
)

// Failure is why a provider did not take the money.
type Failure struct {
	// FailureKind is empty where nobody refused anything, as when the payer left a checkout.
	FailureKind FailureKind
	// FailureCode is short and stable ("card_declined"), and DeclineCode is the bank's reason, if it gave one.
	FailureCode string
	DeclineCode string
	// FailureMessage is fit to show the payer, unless the merchant must act.
	FailureMessage    string
	ProviderRequestID string
}

// The FailureCodes that have no kind.
const (
	CheckoutAbandoned = "checkout_abandoned" // the payer did not complete it
	ChargeWithdrawn   = "charge_withdrawn"   // the money came another way
	AttemptAbandoned  = "abandoned"          // the merchant gave up waiting for the outcome
	AmountTooSmall    = "amount_too_small"   // the sum is carried into the next charge
)

// Declined reports whether the payer's bank refused to pay.
func (f Failure) Declined() bool { return f.FailureKind != "" && !f.Blocked() }

// Blocked reports whether only the merchant can mend the failure.
func (f Failure) Blocked() bool { return f.FailureKind == MerchantMustAct }

// Attempt is one try at taking money. Its ID is the provider's idempotency key, and it is committed
// before the provider hears of it.
type Attempt struct {
	ID         string
	ScheduleID string
	RequestID  string
	PartyID    string
	BegunBy    Trigger
	Status     AttemptStatus
	Provider   schedule.ProviderName
	Method     Method // what the payer chose; empty when the schedule began it
	Currency   money.Currency
	Amount     money.Amount // zero when only a method is saved
	Lines      []int

	CheckoutID        string
	ProviderPaymentID string
	PaymentID         string
	Failure
	// OpenTries counts the calls to charge that were begun and not turned away. While it is zero, the
	// attempt cannot have taken money.
	OpenTries int

	StartedAt calendar.Instant // real time, for the provider
	CreatedAt calendar.Instant
	UpdatedAt calendar.Instant
}

// InFlight reports whether the attempt has yet to succeed or fail.
func (a *Attempt) InFlight() bool { return a.Status == AttemptPending || a.Status == AttemptProcessing }

// IsAbandoned reports whether the attempt was failed without the provider's word, so that its money may
// still arrive.
func (a *Attempt) IsAbandoned() bool { return a.FailureCode == AttemptAbandoned }

// CannotHaveCharged reports whether it is certain, without asking the provider, that no money has moved. A
// checkout's page reaches the payer only after its id is stored.
func (a *Attempt) CannotHaveCharged() bool {
	return a.OpenTries == 0 && a.CheckoutID == "" && a.ProviderPaymentID == ""
}

// IsOpenCheckout reports whether the attempt is waiting for the payer.
func (a *Attempt) IsOpenCheckout() bool { return a.BegunBy == ByPayer && a.Status == AttemptPending }

// IsStale reports whether an open checkout should be closed: its request has ended or has a new link, or other
// money has arrived and it would take more than is now asked, or pay for other lines than the payer saw.
func (a *Attempt) IsStale(r *Request, s *schedule.Schedule, now calendar.Instant) bool {
	if !a.IsOpenCheckout() {
		return false
	}
	asked := r.ChargeNow(s, now)
	linesArePaid := a.Amount > 0 && !slices.ContainsFunc(asked.Lines, a.isFor)
	hasNewLink := r.UpdatedAt > a.CreatedAt // nothing else changes a pending request during its checkout
	return !r.IsOpen(now) || hasNewLink || a.Amount > asked.Amount || linesArePaid
}

// OnItsWay is the money that an attempt in flight will bring unless it fails. A checkout that is only open
// promises none.
func (a *Attempt) OnItsWay() schedule.Charge {
	if a.IsOpenCheckout() {
		return schedule.Charge{}
	}
	return schedule.Charge{Amount: a.Amount, Lines: a.Lines}
}

// Brings reports whether every line of the charge is on its way. The attempt is the one in flight, or nil.
func (a *Attempt) Brings(charge schedule.Charge) bool {
	isLeftOut := func(line int) bool { return a == nil || a.IsOpenCheckout() || !a.isFor(line) }
	return !slices.ContainsFunc(charge.Lines, isLeftOut)
}

func (a *Attempt) isFor(line int) bool { return slices.Contains(a.Lines, line) }

// CheckCheckout refuses a payer's try with the method. Its details are shown to the payer.
func (r *Request) CheckCheckout(s *schedule.Schedule, method Method, now calendar.Instant) error {
	if err := r.RequireOpen(now); err != nil {
		return err
	}
	if !slices.Contains(r.Methods, method) {
		const detail = "%s is not offered here; choose one of %s"
		return MethodNotOffered.At("/paymentMethod", detail, method, rules.List(r.Methods))
	}
	return CheckNothingInFlight(s)
}

// CheckNothingInFlight refuses a payer's try while another attempt may be taking the same money.
func CheckNothingInFlight(s *schedule.Schedule) error {
	if s.Collection.AttemptID != "" {
		return InFlight.Errorf("Another payment on this plan is still being processed. Try again when it has finished.")
	}
	return nil
}

// Shown is the charge that the payer's page showed. A field is empty if the form did not carry it.
type Shown struct {
	Amount string
	DueBy  calendar.Date
	// AtOnce is what it said would be charged as soon as a method was saved. If it said nothing, that is zero.
	AtOnce string
	// Soon is all that its schedule had falling due by SoonBy.
	Soon   string
	SoonBy calendar.Date
	// Received is all the money that the schedule had received.
	Received string
}

// CheckShown refuses to take more than the payer was shown, or to take it for a later instalment. A request that
// only saves a method takes nothing itself, but that method is then charged for what is due. chargeable is as much
// of a sum as the provider can take.
func (r *Request) CheckShown(
	shown Shown, s *schedule.Schedule, now calendar.Instant, chargeable func(money.Amount) money.Amount,
) error {
	if shown.Received != "" && shown.Received != s.Currency.Format(s.Received) {
		return rules.QuoteChanged.Errorf("A payment has arrived since you opened this page, so nothing more was taken.")
	}
	charge := r.ChargeNow(s, now)
	if r.Type == TypePaymentMethod && shown != (Shown{}) {
		charge.Amount, shown.Amount = s.ChargeOn(s.Today(now)).Amount, cmp.Or(shown.AtOnce, "0")
	}
	charge.Amount = chargeable(charge.Amount)
	agreed, err := s.Currency.Parse(shown.Amount)
	if hasAmount := err == nil; !hasAmount {
		return nil
	}
	if charge.Amount > agreed {
		const detail = "The amount due has changed to %s since you opened this page. Nothing has been charged."
		return rules.QuoteChanged.Errorf(detail, s.Currency.Display(charge.Amount))
	}
	isStale := charge.DueBy > shown.DueBy
	// The notice rule does not guard a schedule until it has a method, so the payer must have seen what is coming.
	if soon, err := s.Currency.Parse(shown.Soon); err == nil && !r.PaysOnce {
		isStale = isStale || s.ChargeOn(shown.SoonBy).Amount > soon
	}
	if isStale {
		const detail = "Your plan has changed since you opened this page, and nothing has been charged. " +
			"This is how it stands now."
		return rules.QuoteChanged.Errorf(detail)
	}
	return nil
}

// IsCheckoutInFlight reports whether the payer began the attempt and it has yet to succeed or fail.
func (a *Attempt) IsCheckoutInFlight() bool { return a.BegunBy == ByPayer && a.InFlight() }

// Package collection holds payment requests, which get a method from the payer, and the attempts
// to charge it. When to charge, and how much, is the schedule's to say.
package collection

import (
	"slices"
	"time"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// Method is a way to pay, spelled as the API spells it.
type Method string

// The payment methods. AllMethods stands, in a request's input, for every one.
const (
	PaymentCard     Method = "PaymentCard"
	ApplePay        Method = "ApplePay"
	GooglePay       Method = "GooglePay"
	Ideal           Method = "Ideal"
	SepaDirectDebit Method = "SepaDirectDebit"
	AllMethods      Method = "All"
)

// RequestType says whether completing a request also takes money.
type RequestType string

// The types of request.
const (
	TypePayment       RequestType = "Payment"
	TypePaymentMethod RequestType = "PaymentMethod"
)

// RequestStatus is how a request stands.
type RequestStatus string

// The statuses of a request. All but RequestPending are final.
const (
	RequestPending   RequestStatus = "PENDING"
	RequestCompleted RequestStatus = "COMPLETED"
	RequestCanceled  RequestStatus = "CANCELED"
	RequestExpired   RequestStatus = "EXPIRED"
)

const (
	day             = 24 * time.Hour
	defaultLifetime = 7 * day
)

// Request is a link on which the payer of a schedule gives a payment method.
type Request struct {
	ID         string
	ScheduleID string
	PartyID    string
	StoredToken
	Status    RequestStatus
	Type      RequestType
	Methods   []Method
	Merchant  string // who asks
	Title     string
	Message   string
	Note      string // never reaches the payer
	SendEmail bool
	// WasMailed is set once payplan has mailed the link, whatever SendEmail says.
	WasMailed bool
	// LinkEnded is set when the link may no longer show the plan, whatever the status.
	LinkEnded bool
	ExpiresAt calendar.Instant
	// IsBlocked is set while the merchant's fault keeps the payer from completing it. It does not expire meanwhile.
	IsBlocked bool

	// LinkID is set on a request that the payer made by pressing a button on the lasting page behind that
	// link. It lives for one attempt, and the merchant is not told of it.
	LinkID string
	// PaysOff takes all that is left. PaysOnce keeps no method, and leaves automatic collection as it is.
	PaysOff, PaysOnce bool

	// AttemptID is the attempt that completed the request, and saved the method with its provider.
	AttemptID   string
	Provider    schedule.ProviderName
	SavedMethod string
	// SavedMethodLabel names the method for the payer; empty if the provider did not say.
	SavedMethodLabel string

	CreatedAt calendar.Instant
	UpdatedAt calendar.Instant
}

// RequestInput is the paymentRequest fields of a body.
type RequestInput struct {
	// Pointer is where in the body they stand.
	Pointer    string
	Methods    []Method
	Type       RequestType
	Message    string
	Note       string
	OffsetDays int   // zero for the default expiry
	SendEmail  *bool // nil sends the mail if the payer has an address
}

// proposal is a request that has yet to be checked, with the facts that its rules need.
type proposal struct {
	RequestInput
	schedule *schedule.Schedule
	today    calendar.Date
}

var requestRules = rules.Set[proposal]{
	{Rule: schedule.NotOpen, Test: checkScheduleOpen},
	{Rule: NoUsableMethod, Test: checkUsableMethod},
	{Rule: NothingToCollect, Test: checkSomethingToCollect},
	{Rule: PayerEmailRequired, Test: checkPayerEmail},
}

func checkScheduleOpen(p proposal, report rules.Report) {
	if p.schedule.Status != schedule.Open {
		report("", "schedule %s is %s; only an OPEN schedule can ask for payment", p.schedule.ID, p.schedule.Status)
	}
}

func checkUsableMethod(p proposal, report rules.Report) {
	if len(usableMethods(p.Methods, p.schedule.Currency)) == 0 {
		const detail = "Ideal and SepaDirectDebit are for EUR and this plan is in %s; add PaymentCard"
		report(p.Pointer+"/paymentMethods", detail, p.schedule.Currency)
	}
}

func checkSomethingToCollect(p proposal, report rules.Report) {
	if p.schedule.Status == schedule.Open && FirstCharge(p.schedule, p.today).Amount == 0 {
		report("", "all that is outstanding is owed to the landlord, and the booking's landlordLines is not COLLECTED")
	}
}

func checkPayerEmail(p proposal, report rules.Report) {
	asksForEmail := p.SendEmail != nil && *p.SendEmail
	if asksForEmail && p.schedule.Payer.Email == "" {
		const detail = "the payer has no email address; set sendEmail to false and pass the link on yourself"
		report(p.Pointer+"/sendEmail", detail)
	}
}

// NewRequest makes a pending request on the schedule. The caller adds its id, token and heading.
func NewRequest(in RequestInput, s *schedule.Schedule, now calendar.Instant) (*Request, error) {
	if err := requestRules.Evaluate(proposal{in, s, s.Today(now)}); err != nil {
		return nil, err
	}
	return &Request{
		ScheduleID: s.ID,
		PartyID:    s.PartyID,
		Status:     RequestPending,
		Type:       in.Type,
		Methods:    usableMethods(in.Methods, s.Currency),
		Message:    in.Message,
		Note:       in.Note,
		SendEmail:  s.Payer.Email != "" && (in.SendEmail == nil || *in.SendEmail),
		ExpiresAt:  expiry(in.OffsetDays, s, now),
		CreatedAt:  now,
		UpdatedAt:  now,
	}, nil
}

// usableMethods returns, once each and in the order asked, the methods that work in the currency.
func usableMethods(asked []Method, currency money.Currency) []Method {
	if slices.Contains(asked, AllMethods) {
		asked = []Method{PaymentCard, ApplePay, GooglePay, Ideal, SepaDirectDebit}
	}
	var methods []Method
	for _, m := range asked {
		euroOnly := m == Ideal || m == SepaDirectDebit
		if (currency == "EUR" || !euroOnly) && !slices.Contains(methods, m) {
			methods = append(methods, m)
		}
	}
	return methods
}

// expiry returns when a new request ends: after offsetDays if that is given. Otherwise it ends after a
// week or, if that is sooner, just before the next due date, whose collection needs the saved method.
func expiry(offsetDays int, s *schedule.Schedule, now calendar.Instant) calendar.Instant {
	if offsetDays > 0 {
		return now.Add(time.Duration(offsetDays) * day)
	}
	expires := now.Add(defaultLifetime)
	if first := s.DueDateAfter(s.Today(now.Add(time.Second))); first != 0 {
		return min(expires, s.TimeZone.StartOf(first).Add(-time.Second))
	}
	return expires
}

// MadeByPayer reports whether the payer made the request, on their lasting page.
func (r *Request) MadeByPayer() bool { return r.LinkID != "" }

// AsksTheSameAs reports whether a checkout for one request would serve for the other.
func (r *Request) AsksTheSameAs(other *Request) bool {
	if !r.MadeByPayer() {
		return r.ID == other.ID
	}
	sameChoice := r.Type == other.Type && r.PaysOff == other.PaysOff && r.PaysOnce == other.PaysOnce
	return sameChoice && r.LinkID == other.LinkID
}

// IsOpen reports whether the payer can still begin to pay. It is false from the moment of expiry,
// whether or not the worker has noticed.
func (r *Request) IsOpen(now calendar.Instant) bool {
	return r.Status == RequestPending && now < r.ExpiresAt
}

// RequireOpen refuses a request that is not open.
func (r *Request) RequireOpen(now calendar.Instant) error {
	switch {
	case r.Status != RequestPending:
		return RequestNotPending.Errorf("payment request %s is %s; make a new one", r.ID, r.Status)
	case !r.IsOpen(now):
		return RequestNotPending.Errorf("payment request %s expired at %s; make a new one", r.ID, r.ExpiresAt)
	}
	return nil
}

// ChargeNow is what completing the request today takes.
func (r *Request) ChargeNow(s *schedule.Schedule, now calendar.Instant) schedule.Charge {
	switch {
	case r.Type == TypePaymentMethod:
		return schedule.Charge{}
	case r.PaysOff:
		return PayoffCharge(s, s.Today(now))
	default:
		return FirstCharge(s, s.Today(now))
	}
}

// DefaultTitle heads a plan that has no name.
const DefaultTitle = "Payment plan"

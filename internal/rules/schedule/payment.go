package schedule

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
)

// ProviderName says who took a payment. It is empty for money recorded through the API.
type ProviderName string

// The providers.
const (
	Sandbox ProviderName = "SANDBOX"
	Stripe  ProviderName = "STRIPE"
)

// AllocationRule says where the part of a payment beyond what is due goes.
type AllocationRule string

// The allocation rules.
const (
	AllocateNext   AllocationRule = "NEXT"
	AllocateLast   AllocationRule = "LAST"
	AllocateSpread AllocationRule = "SPREAD"
)

// maxReceived keeps a schedule's running sums far inside an int64, however often it is overpaid.
const maxReceived = 1000 * money.Max

// Payment is money received on a schedule.
type Payment struct {
	ID         string
	ScheduleID string
	PartyID    string // the schedule's party on ReceivedOn
	EntryID    string
	Currency   money.Currency
	Amount     money.Amount

	Refunded      money.Amount
	Reversed      money.Amount
	RefundPending money.Amount

	Reference  string
	ReceivedOn calendar.Date
	// StartedOn is the day on which the provider was asked for the money; zero when it was not.
	StartedOn   calendar.Date
	Payee       Payee // empty when the payment names none
	Allocation  AllocationRule
	Allocations []Allocation
	// ChargedLines are the lines that the provider charged for. They are filled first.
	ChargedLines []int

	// HeldBy holds all of the money. If it is empty, the payment was split by where it landed when it was recorded.
	// Direct is the landlord's part either way, unless a credit on the platform's bank statement IsLinked to it.
	HeldBy   Payee
	Direct   money.Amount
	IsLinked bool

	// ByBank marks money that a bank statement showed. It is the platform's, but the payer chose no payee.
	ByBank bool
	// ImportedLine is the line on which a spreadsheet said that the money stood; zero for any other payment.
	ImportedLine int

	Provider          ProviderName
	ProviderPaymentID string

	VoidedAt  calendar.Instant
	CreatedAt calendar.Instant
	UpdatedAt calendar.Instant
}

// Allocation is the part of a payment that went to a line. Its JSON is a stored format.
type Allocation struct {
	Line   int          `json:"line"`
	Amount money.Amount `json:"amount"`
}

// Left is what can still be refunded or reversed.
func (p *Payment) Left() money.Amount {
	if p.VoidedAt != 0 {
		return 0
	}
	return p.Amount - p.Refunded - p.Reversed - p.RefundPending
}

// DirectPart is how much of the payment the landlord holds.
func (p *Payment) DirectPart() money.Amount {
	if p.IsLinked {
		return 0
	}
	return p.Direct
}

// SoleHolder is who holds all of the payment. It is empty if each has a part.
func (p *Payment) SoleHolder() Payee {
	switch p.DirectPart() {
	case 0:
		return PayeePlatform
	case p.Amount:
		return PayeeLandlord
	}
	return ""
}

// holder is who is known to hold the payment, wherever it lands.
func (p *Payment) holder() Payee {
	if p.IsLinked {
		return PayeePlatform
	}
	return p.HeldBy
}

// CountsFrom is the day by which late fees and the payoff judge the payment. A payer is not to blame
// for the days that a bank debit takes, so a collected payment counts from when it was begun.
func (p *Payment) CountsFrom() calendar.Date { return calendar.Earliest(p.ReceivedOn, p.StartedOn) }

// Receive adds the payment p, whose ID and Amount are set. Settle then fills in the rest of it, for any number of
// payments at once.
func (c *Change) Receive(p *Payment) error {
	c.convert()
	if err := cmp.Or(c.checkLandlordsReceipt(p), c.admit(p)); err != nil {
		return err
	}
	if p.HeldBy == "" && c.waiting > 0 && c.hasLineOf(PayeePlatform) {
		Settle(c) // its split is measured against the lines as the earlier payments leave them
	}
	c.Payments, c.waiting = append(c.Payments, p), c.waiting+p.Amount
	p.EntryID = c.add(Entry{Type: EntryPayment, PaymentID: p.ID, Amount: p.Amount, EffectiveOn: p.ReceivedOn})
	c.review.from = min(c.review.from, p.CountsFrom())
	mayLift := func(l Line) bool { return l.LateFor != 0 && l.GraceEnd >= p.CountsFrom() }
	if c.overdueCheck() != 0 || p.CountsFrom() < c.today && slices.ContainsFunc(c.Lines, mayLift) {
		c.review.isDue = !c.IsNew()
	}
	if p.HeldBy != PayeePlatform {
		c.split(p)
	}
	return nil
}

// MayBePaidOff reports whether the payments that wait to be settled could close the schedule.
func (c *Change) MayBePaidOff() bool {
	return c.waiting > 0 && c.waiting >= c.sum(func(l *Line) money.Amount {
		if l.Kind == KindLateFee || l.Kind == KindFee && c.waivesUnearnedFees() {
			return -l.Paid // it may be lifted or waived, which frees what was paid on it
		}
		return l.Outstanding()
	})
}

// split decides, once, how much of a payment the landlord holds: all but what recording it adds to the platform's
// lines.
func (c *Change) split(p *Payment) {
	if p.Direct = p.Amount; p.HeldBy == PayeeLandlord || !c.hasLineOf(PayeePlatform) {
		return
	}
	if !c.hasLineOf(PayeeLandlord) && p.Payee != PayeeLandlord {
		p.HeldBy, p.Direct = PayeePlatform, 0
		return
	}
	paidToPlatform := func(l *Line) money.Amount {
		if l.Payee == PayeePlatform {
			return l.Paid
		}
		return 0
	}
	added := c.walkFacts().result().sum(paidToPlatform) - c.sum(paidToPlatform)
	p.Direct = p.Amount - min(max(added, 0), p.Amount)
}

func (s *Schedule) hasLineOf(payee Payee) bool {
	return slices.ContainsFunc(s.Lines, func(l Line) bool { return l.Payee == payee })
}

func (s *Schedule) hasDirectOnPlatformLines() bool {
	return s.LandlordLines != "" &&
		slices.ContainsFunc(s.Lines, func(l Line) bool { return l.Direct > 0 && l.Payee == PayeePlatform })
}

// Link says whether a credit on the platform's bank statement stands for the payment, which the platform then holds.
func (c *Change) Link(p *Payment, isLinked bool) {
	if p.IsLinked == isLinked || p.HeldBy == PayeePlatform {
		return
	}
	c.convert()
	c.load()
	c.putRight(func() {
		p.IsLinked, p.UpdatedAt = isLinked, c.env.Now
		touch(&c.Payments, p)
	})
}

// allocationsOf returns where a payment's entry put its money. The entry of a payment that was recorded
// late may also move other money between lines, which is left out.
func allocationsOf(entry *Entry) []Allocation {
	allocations, left := []Allocation{}, entry.Net().Paid
	for _, m := range entry.Movements {
		if part := min(m.Paid, left); part > 0 {
			allocations = append(allocations, Allocation{Line: m.Line, Amount: part})
			left -= part
		}
	}
	return allocations
}

// admit gives a payment its defaults and checks it.
func (c *Change) admit(p *Payment) error {
	p.ScheduleID, p.Currency, p.CreatedAt, p.UpdatedAt = c.ID, c.Currency, c.env.Now, c.env.Now
	p.ReceivedOn, p.Allocation = cmp.Or(p.ReceivedOn, c.today), cmp.Or(p.Allocation, AllocateNext)
	// What a provider has taken is recorded all the same.
	if c.Status == Canceled && p.Provider == "" && c.History().isVoid() {
		return AlreadyVoid.Errorf("schedule %s is void; record the payment on the one that replaced it", c.ID)
	}
	terms := c.correctable()
	if p.ReceivedOn < c.today {
		c.load()
		terms = c.stored.termsOn(c.Schedule, p.ReceivedOn)
	}
	found := rules.Of(rules.CheckDate("/receivedOn", p.ReceivedOn))
	if p.HeldBy == PayeeLandlord && terms.LandlordLines == "" {
		const detail = "the schedule had no landlord on %s to hold this; use PLATFORM"
		found.Add(LandlordRequired, "/heldBy", detail, p.ReceivedOn)
	}
	mayBeDirect := terms.LandlordLines == LandlordLinesTracked || terms.LandlordLines == LandlordLinesExternal
	if p.PartyID = terms.PartyID; !mayBeDirect || p.Payee == PayeePlatform || p.Provider != "" {
		p.HeldBy = cmp.Or(p.HeldBy, PayeePlatform)
	}
	if p.ReceivedOn > c.today {
		const detail = "%s is after today, %s in %s; record money once it has arrived"
		found.Add(ReceivedOnInFuture, "/receivedOn", detail, p.ReceivedOn, c.today, c.TimeZone)
	}
	if c.Received+c.waiting+p.Amount > maxReceived {
		const detail = "the schedule's receipts would pass %s"
		found.Add(rules.AmountTooLarge, "/amount", detail, c.Currency.Describe(maxReceived))
	}
	return found.Err()
}

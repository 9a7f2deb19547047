package rent

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/latefee"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// The rules of a booking, beyond those of its quote.
var (
	PropertyNotPublished = rules.Define("PROPERTY_NOT_PUBLISHED", rules.Unprocessable,
		"Only a published property can be booked.")
	OptionNotOffered = rules.Define("OPTION_NOT_OFFERED", rules.Unprocessable,
		"The tier for the tenancy's length does not allow the option.")
	GuarantorRequired = rules.Define("GUARANTOR_REQUIRED", rules.Unprocessable,
		"The tier requires a guarantor for instalments, and the booking has none.")
	GuarantorCountryMismatch = rules.Define("GUARANTOR_COUNTRY_MISMATCH", rules.Unprocessable,
		"The guarantor is not in the country that the tier requires.")
)

// Booking records a quote that a guest accepted, as it has since been amended. The money is on its schedule.
type Booking struct {
	ID            string
	LandlordID    string
	PropertyID    string
	PaymentPlanID string // the plan may since have been changed or deleted
	ScheduleID    string
	Tenancy
	// Pricing is nil on a booking from the first release that has not been amended.
	Pricing          *Pricing
	PaymentOption    Option
	Currency         money.Currency
	RentTotal        money.Amount
	Total            money.Amount
	DueNow           money.Amount
	GuestName        string
	GuestEmail       string
	GuarantorName    string // empty when there is no guarantor
	GuarantorCountry CountryCode
	LandlordLines    schedule.LandlordLines
	Reference        string
	CreatedAt        calendar.Instant
}

// BookingInput is a booking as a request gives it. Optional text is empty when absent.
type BookingInput struct {
	TenancyInput
	Option           Option
	Guest            schedule.Payer
	GuarantorName    string
	GuarantorCountry string
	ExpectedTotal    string
	LateFee          *latefee.Input
	LandlordLines    schedule.LandlordLines
	Reference        string
	PaymentReference string
}

// Order is a booking and what its schedule is to be made from.
type Order struct {
	Booking *Booking
	Terms   schedule.Terms
	Lines   []schedule.Line
}

// proposedBooking is a booking that is yet to be checked against its quote.
type proposedBooking struct {
	quote *Quote
	*Booking
	expectedTotal *money.Amount
}

func (b proposedBooking) needsGuarantor() bool {
	return b.quote.requiresGuarantor(b.PaymentOption) && slices.Contains(b.quote.options(), b.PaymentOption)
}

var bookingRules = rules.Set[proposedBooking]{
	{Rule: OptionNotOffered, Test: func(b proposedBooking, report rules.Report) {
		if offered := b.quote.options(); !slices.Contains(offered, b.PaymentOption) {
			const detail = "%s is not offered for a tenancy of this length; choose from %s"
			report("/option", detail, b.PaymentOption, rules.List(offered))
		}
	}},
	{Rule: GuarantorRequired, Test: func(b proposedBooking, report rules.Report) {
		if b.needsGuarantor() && b.GuarantorName == "" {
			report("/guarantor", "%s needs a guarantor for a tenancy of this length; give one", b.PaymentOption)
		}
	}},
	{Rule: GuarantorCountryMismatch, Test: func(b proposedBooking, report rules.Report) {
		want := b.quote.Tier.Country
		inWrongCountry := b.GuarantorName != "" && want != "" && b.GuarantorCountry != want
		if b.needsGuarantor() && inWrongCountry {
			const detail = "the guarantor's country is %s; the plan needs a guarantor in %s"
			report("/guarantor/country", detail, cmp.Or(b.GuarantorCountry, "not given"), want)
		}
	}},
	{Rule: rules.QuoteChanged, Test: func(b proposedBooking, report rules.Report) {
		if b.expectedTotal != nil && *b.expectedTotal != b.Total {
			const detail = "the total is %s, not %s; show the guest a new quote"
			report("/expectedTotal", detail, b.Currency.Describe(b.Total), b.Currency.Format(*b.expectedTotal))
		}
	}},
}

// Book accepts the quote that the tenancy would get now. The booking has no ScheduleID yet.
func (l Listing) Book(id string, in BookingInput) (Order, error) {
	currency := l.Property.Currency
	quote, quoteErr := l.Quote(in.TenancyInput)
	country, countryErr := parseOptionalCountry("/guarantor/country", in.GuarantorCountry)
	lateFee, lateFeeErr := in.LateFee.Parse(currency)
	expectedTotal, totalErr := parseExpectedTotal(in.ExpectedTotal, currency)
	if err := rules.Join(quoteErr, countryErr, lateFeeErr, totalErr); err != nil {
		return Order{}, rules.Join(l.checkPublished(), err)
	}
	offer := quote.Offer(in.Option)
	b := &Booking{
		ID:               id,
		LandlordID:       l.Property.LandlordID,
		PropertyID:       l.Property.ID,
		PaymentPlanID:    l.Plan.ID,
		Tenancy:          quote.Tenancy,
		Pricing:          quote.pricing(in.Option),
		PaymentOption:    in.Option,
		Currency:         currency,
		RentTotal:        quote.RentTotal,
		Total:            quote.Total,
		DueNow:           offer.DueNow,
		GuestName:        in.Guest.Name,
		GuestEmail:       in.Guest.Email,
		GuarantorName:    in.GuarantorName,
		GuarantorCountry: country,
		LandlordLines:    cmp.Or(in.LandlordLines, schedule.LandlordLinesExternal),
		Reference:        in.Reference,
		CreatedAt:        l.Now,
	}
	terms := schedule.Terms{
		SourceType:    schedule.SourceBooking,
		SourceID:      b.ID,
		PartyID:       b.LandlordID,
		Currency:      currency,
		TimeZone:      l.Property.TimeZone,
		Payer:         in.Guest,
		Reference:     b.Reference,
		LateFee:       lateFee,
		LandlordLines: b.LandlordLines,

		PaymentReference: in.PaymentReference,
	}
	err := rules.Join(l.checkPublished(), bookingRules.Evaluate(proposedBooking{quote, b, expectedTotal}))
	return Order{Booking: b, Terms: terms, Lines: offer.Lines}, err
}

func (l Listing) checkPublished() error {
	if p := l.Property; p.Status != PropertyPublished {
		return PropertyNotPublished.At("/propertyId", "property %s is %s; set its status to PUBLISHED", p.ID, p.Status)
	}
	return nil
}

func parseExpectedTotal(text string, currency money.Currency) (*money.Amount, error) {
	if text == "" {
		return nil, nil
	}
	total, err := rules.ParseAmount("/expectedTotal", text, currency)
	return &total, err
}

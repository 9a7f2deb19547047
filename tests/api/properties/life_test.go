package properties_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/payplanhq/payplan/internal/testing/apitest"
	"github.com/payplanhq/payplan/internal/testing/seeded"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

// day counts from rentToday, on which every random schedule is made.
type day int

func (d day) String() string { return DaysAfter(RentToday, int(d)) }

// terms are a drawn kind of schedule in a new organization.
type terms struct {
	org           *apitest.Client
	landlord      *apitest.Client // nil except on a booking
	landlordLines string
	// open makes a schedule and returns its path. Calling it again makes a twin.
	open func() string
}

// kind draws the terms of one kind of schedule.
type kind func(t *rapid.T, org *apitest.Client) terms

var (
	bookingKinds = map[string]kind{"external": bookingTerms("EXTERNAL"), "tracked": bookingTerms("TRACKED")}
	everyKind    = map[string]kind{
		"custom": customTerms, "agreement": agreementTerms, "external": bookingKinds["external"], "tracked": bookingKinds["tracked"],
	}
)

// checkKinds checks a property on random terms of each kind.
func checkKinds(t *testing.T, kinds map[string]kind, property func(*rapid.T, terms)) {
	t.Parallel()
	for _, name := range slices.Sorted(maps.Keys(kinds)) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			app := apitest.Start(t)
			seeded.Check(t, func(t *rapid.T) { property(t, kinds[name](t, app.NewOrg().For(t).SetClock(RentToday))) })
		})
	}
}

func drawLateFee(t *rapid.T) (amount, graceDays int) {
	return rapid.SampledFrom([]int{1500, 700, 1, 9999}).Draw(t, "late fee"), rapid.SampledFrom([]int{3, 5, 0, 10}).Draw(t, "grace")
}

func drawLateFeeField(t *rapid.T) string {
	amount, graceDays := drawLateFee(t)
	return fmt.Sprintf(`"lateFee": {"amount": %q, "graceDays": %d}`, Pounds(int64(amount)), graceDays)
}

// drawPence favours sums that people owe over the tiny ones that rapid prefers.
func drawPence(t *rapid.T, label string, least, most int64) int64 {
	return rapid.OneOf(rapid.Map(rapid.Int64Range(1, 10), func(tenths int64) int64 { return most * tenths / 10 }),
		rapid.Int64Range(least, most)).Draw(t, label)
}

func customTerms(t *rapid.T, org *apitest.Client) terms {
	body := fmt.Sprintf(`{"currency": "GBP", "total": %q, "count": %d, "firstDueDate": "2025-05-31", "interval": {"unit": %q}, %s}`,
		Pounds(drawPence(t, "total", 12, 50000)), rapid.SampledFrom([]int{3, 4, 6, 2, 12, 1}).Draw(t, "count"),
		rapid.SampledFrom([]string{"MONTH", "WEEK"}).Draw(t, "unit"), drawLateFeeField(t))
	return terms{org: org, open: func() string { return org.Post("/v1/schedules", body).Created().Location() }}
}

func agreementTerms(t *rapid.T, org *apitest.Client) terms {
	lateFee, graceDays := drawLateFee(t)
	periods, periodFee := rapid.SampledFrom([]int{6, 3, 4, 2}).Draw(t, "periods"), int(drawPence(t, "period fee", 1, 1000))
	principal := int(drawPence(t, "principal", 100, 60000))
	// Twins have an account each, since the agreements of one account share their late fees.
	open := func() string { return NewCardholder(org, periods, periodFee, lateFee, graceDays).Borrow(principal) }
	return terms{org: org, open: open}
}

// bookingTerms owe both payees on the day of booking, and the landlord in each of four months after.
func bookingTerms(landlordLines string) kind {
	return func(t *rapid.T, org *apitest.Client) terms {
		l := NewRentLandlord(org, "ALLOWED")
		property, plan := l.Listing(RentOnline, RentTier(0, "null", RentFull+`, "rentalInstallments": true, "payNowAmount": 2, "monthly": true, "requireGuarantor": false`))
		l.Charge(plan, "deposits", "FIXED_AMOUNT", Pounds(drawPence(t, "deposit", 1, 10000))).Created()
		body := fmt.Sprintf(`{"propertyId": %q, "moveInDate": "2025-06-01", "moveOutDate": "2025-10-01", "rent": %q, "option": "MONTHLY",
			"landlordLines": %q, %s, %s}`, property, Pounds(drawPence(t, "rent", 100, 4000)), landlordLines, RentGuest, drawLateFeeField(t))
		open := func() string { return "/v1/schedules/" + org.Post("/v1/bookings", body).Created().Str("scheduleId") }
		return terms{org: org, landlord: l.Client, landlordLines: landlordLines, open: open}
	}
}

// machine does random things to one schedule, and keeps its own count of the cash.
type machine struct {
	terms
	schedule string
	today    day
	// actor sends the action under way: the organization's key or the landlord's.
	actor *apitest.Client
	// seen is the schedule as the last action left it.
	seen *apitest.Response

	held     int64 // received - refunded - reversed, in pence
	payments []*recordedPayment
	final    string // CANCELED or WRITTEN_OFF, once it is
	// forgiven is the part of a written-off schedule's credited sum that can never be recovered.
	// A backdated payment may add up to mayBeLifted to it, by lifting fees that were written off.
	// It may also take off up to mayBeUnforgiven, since a refund that it would have covered forgives less.
	forgiven, mayBeLifted, mayBeUnforgiven int64
	refunded                               int64
	collecting                             bool
	retired, numbers                       map[int64]bool
}

type recordedPayment struct {
	path       string
	receivedOn day
	left       int64
	heldBy     string
}

// action is one step of the machine. It sends its request with m.actor, returns early if
// m.outOfReach says so, and states what must then hold beyond the invariants of m.check.
type action func(m *machine, t *rapid.T)

// actions are all that can happen to a schedule. A new one needs only its line here: it is then
// tried on every kind of schedule, with the landlord's key too.
var actions = map[string]action{
	"pay": (*machine).pay, "refund": (*machine).refund, "refund a line": (*machine).refundLine, "reverse": (*machine).reverse,
	"credit": (*machine).credit, "reschedule": (*machine).reschedule, "close": (*machine).close,
	"amend": (*machine).amend,
}

// live runs the actions in a random order as time passes, and checks the invariants after each.
func live(t *rapid.T, drawn terms, actions map[string]action) {
	m := &machine{terms: drawn, schedule: drawn.open(), actor: drawn.org, retired: map[int64]bool{}}
	steps := map[string]func(*rapid.T){"": m.check, "wait": m.wait}
	for name, act := range actions {
		steps[name] = func(t *rapid.T) {
			if m.landlord != nil && rapid.Bool().Draw(t, "by the landlord") {
				m.asLandlord(t, act)
			} else {
				act(m, t)
			}
		}
	}
	if m.landlord != nil {
		steps["start collecting"] = m.startCollecting
	}
	t.Repeat(steps)
}

func TestRandomLivesKeepTheInvariants(t *testing.T) {
	checkKinds(t, everyKind, func(t *rapid.T, drawn terms) { live(t, drawn, actions) })
}

// Every life checks this, but one that only pays and reschedules tries it far more often.
func TestNoRescheduleRaisesThatDaysPayoff(t *testing.T) {
	checkKinds(t, map[string]kind{"agreement": agreementTerms}, func(t *rapid.T, drawn terms) {
		live(t, drawn, map[string]action{"pay": actions["pay"], "reschedule": actions["reschedule"]})
	})
}

// Every booking's life checks this too. Here more money comes and goes.
func TestNoActionOfALandlordsKeyChangesAnythingOfThePlatforms(t *testing.T) {
	checkKinds(t, bookingKinds, func(t *rapid.T, drawn terms) {
		live(t, drawn, map[string]action{"pay": actions["pay"], "refund": actions["refund"], "reverse": actions["reverse"]})
	})
}

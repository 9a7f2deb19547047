package demo

import (
	"fmt"
	"strings"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/provider/sandbox"
	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/custom"
	"github.com/payplanhq/payplan/internal/rules/latefee"
	"github.com/payplanhq/payplan/internal/rules/rent"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service/collecting"
	"github.com/payplanhq/payplan/internal/service/renting"
	"github.com/payplanhq/payplan/internal/store"
)

const (
	historyCurrency = "EUR"
	graceDays       = 5
)

// tenancy is a monthly plan with a past.
type tenancy struct {
	payer, home, rent string
	// The first rent fell due daysAgo, and the first monthsPaid were paid on time.
	daysAgo, months, monthsPaid int
	landlord                    string
	// card is the sandbox's outcome for a card that the payer saves today. It is empty if they pay by transfer.
	card sandbox.Outcome
	// sequel is what else happened, after the last payment.
	sequel func(tx collecting.Tx, last *schedule.Payment) error
}

const harbour, orchard = "Sample Harbour Homes", "Sample Orchard Rooms"

var tenancies = []tenancy{
	{
		payer: "Ada Sample", home: "flat 1", rent: "1150.00", daysAgo: 170, months: 18, monthsPaid: 6,
		landlord: harbour, card: sandbox.Succeed,
	},
	{
		payer: "Bruno Example", home: "flat 2", rent: "980.00", daysAgo: 135, months: 12, monthsPaid: 1,
		landlord: harbour,
	},
	{
		payer: "Chloé Specimen", home: "room 3", rent: "640.00", daysAgo: 104, months: 10, monthsPaid: 2,
		landlord: orchard,
	},
	{
		payer: "Dev Placeholder", home: "room 4", rent: "720.00", daysAgo: 95, months: 9, monthsPaid: 3,
		landlord: orchard, card: sandbox.SucceedThenExpire,
	},
	{
		payer: "Emil Testcase", home: "flat 5", rent: "1240.00", daysAgo: 64, months: 15, monthsPaid: 2,
		landlord: harbour, card: sandbox.SucceedThenBlock,
	},
	{
		payer: "Farah Mockup", home: "studio 6", rent: "890.00", daysAgo: 80, months: 12, monthsPaid: 3,
		card: sandbox.Succeed, sequel: creditRepair,
	},
	{
		payer: "Goran Dummy", home: "studio 7", rent: "810.00", daysAgo: 50, months: 8, monthsPaid: 2,
		sequel: bounce,
	},
	{
		payer: "Hana Fictional", home: "room 8", rent: "590.00", daysAgo: 110, months: 3, monthsPaid: 3,
		landlord: orchard, sequel: refundLastWeek,
	},
	{
		payer: "Ivo Madeup", home: "room 9", rent: "560.00", daysAgo: 100, months: 3, monthsPaid: 2,
		sequel: writeOff,
	},
	{
		payer: "Kai Pretend", home: "room 11", rent: "610.00", daysAgo: 75, months: 3, monthsPaid: 3,
		sequel: overpay,
	},
	{
		payer: "June Standin", home: "studio 10", rent: "930.00", daysAgo: 33, months: 14, monthsPaid: 1,
	},
}

func creditRepair(tx collecting.Tx, last *schedule.Payment) error {
	_, err := tx.CreateCredit(last.ScheduleID, "120.00", 0, "No hot water for a week")
	return err
}

func bounce(tx collecting.Tx, last *schedule.Payment) error {
	_, err := tx.ReversePayment(last.ID, "", schedule.Reversal{Reason: "Returned by the bank"})
	return err
}

func refundLastWeek(tx collecting.Tx, last *schedule.Payment) error {
	refund := &schedule.Refund{Effect: schedule.EffectCredit, Reason: "Left a week early"}
	return tx.CreateRefund(last.ID, "140.00", refund)
}

func overpay(tx collecting.Tx, last *schedule.Payment) error {
	return tx.RecordPayment(last.ScheduleID, "61.00", &schedule.Payment{})
}

func writeOff(tx collecting.Tx, last *schedule.Payment) error {
	_, err := tx.WriteOffSchedule(last.ScheduleID, "Moved abroad, and cannot be reached")
	return err
}

// paymentReference is also the plan's own reference, by which a later start finds it.
func (t tenancy) paymentReference() string {
	return "SAMPLE-" + strings.ToUpper(strings.ReplaceAll(t.home, " ", "-"))
}

// historySample lives through the past months of the tenancies, so that the reports have something to show.
func historySample(tx collecting.Tx) error {
	found, err := tx.Schedules(store.Page{First: 1}, store.ScheduleFilter{Reference: tenancies[0].paymentReference()})
	if err != nil || len(found.Items) > 0 {
		return err
	}
	landlordIDs := map[string]string{}
	for _, name := range []string{harbour, orchard} {
		landlord, err := renting.In(tx.Tx).CreateLandlord(name, rent.AccessAllowed, bank.Account{})
		if err != nil {
			return err
		}
		landlordIDs[name] = landlord.ID
	}
	for _, t := range tenancies {
		id, err := t.live(tx, landlordIDs[t.landlord])
		if err == nil && t.card != "" {
			err = saveCard(tx, id, t.card)
		}
		if err != nil {
			return fmt.Errorf("the plan of %s: %w", t.payer, err)
		}
	}
	return nil
}

func (t tenancy) plan(firstDue calendar.Date, landlordID string) custom.Input {
	_, lastName, _ := strings.Cut(strings.ToLower(t.payer), " ")
	plan := custom.Input{
		Currency: historyCurrency, Title: "Rent for " + t.home, LandlordID: landlordID,
		Reference: t.paymentReference(), PaymentReference: t.paymentReference(),
		Payer:   schedule.Payer{Name: t.payer, Email: lastName + "@example.com"},
		LateFee: &latefee.Input{Amount: new("25.00"), GraceDays: graceDays},
	}
	if landlordID != "" {
		plan.LandlordLines = schedule.LandlordLinesCollected
	}
	for month := range t.months {
		due := firstDue.AddMonths(month)
		description := "Rent for " + due.Time().Format("January 2006")
		plan.Lines = append(plan.Lines, schedule.LineInput{DueDate: due, Amount: t.rent, Description: description})
	}
	return plan
}

// live makes the plan and all that has happened to it. It turns the transaction's own clock back to do so, since
// the test clock would stay stopped afterwards.
func (t tenancy) live(tx collecting.Tx, landlordID string) (scheduleID string, err error) {
	now, zone := tx.Now, tx.Actor.Org.TimeZone
	defer func() { tx.Now = now }()
	goTo := func(day calendar.Date) { tx.Now = min(zone.HourOf(day, 9), now) }

	plan := t.plan(zone.DateAt(now).AddDays(-t.daysAgo), landlordID)
	goTo(plan.Lines[0].DueDate.AddDays(-7))
	s, err := tx.CreateSchedule(plan)
	if err != nil {
		return "", err
	}
	var last schedule.Payment
	for _, line := range plan.Lines[:t.monthsPaid] {
		goTo(line.DueDate)
		last = schedule.Payment{}
		if err := tx.RecordPayment(s.ID, t.rent, &last); err != nil {
			return "", err
		}
	}
	for _, line := range plan.Lines[t.monthsPaid:] {
		if goTo(line.DueDate.AddDays(graceDays + 1)); tx.Now == now {
			break
		}
		if _, err := tx.ChangeSchedule(s.ID, chargeLateFees); err != nil {
			return "", err
		}
	}
	if t.sequel == nil {
		return s.ID, nil
	}
	goTo(zone.DateAt(now).AddDays(-12))
	return s.ID, t.sequel(tx, &last)
}

func chargeLateFees(c *schedule.Change) error {
	c.ChargeLateFees()
	return nil
}

// saveCard starts automatic collection. The worker then charges what is due, with the outcome.
func saveCard(tx collecting.Tx, scheduleID string, outcome sandbox.Outcome) error {
	request, err := tx.CreateRequest(scheduleID, collection.RequestInput{
		Methods: []collection.Method{collection.PaymentCard}, Type: collection.TypePaymentMethod,
		Message: "Save a card for your rent.", SendEmail: new(false),
	})
	if err == nil {
		_, err = tx.Simulate(request.ID, "", outcome)
	}
	return err
}

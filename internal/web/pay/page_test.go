package pay_test

import (
	"net/http"
	"testing"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/latefee"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/web/pay"
)

func TestPageShowsEachState(t *testing.T) {
	open, active := openView, func() pay.View { return completedView(pay.PlanActive) }
	for name, c := range map[string]struct {
		view   func() pay.View
		change func(*pay.View)
		texts  []string
	}{
		"sandbox": {open, func(*pay.View) {}, []string{
			"Example Aparthotel", "Winter stay", "Sample Guest", "Thank you for booking", "Pay €504.24", "Then €889.83", "€266.95", "€3,500.00",
			"14 Oct 2027 at 23:59", "Sandbox", `value="PaymentCard" required checked`, `value="Ideal" required>`, `value="SUCCEED" checked`,
			"!Apple Pay", "!History", "!<script", "!" + token,
		}},
		"live":        {open, func(v *pay.View) { v.Sandbox = false }, []string{"Pay €504.24", "!Sandbox", `!name="outcome"`}},
		"method only": {open, func(v *pay.View) { v.Taken = schedule.Charge{} }, []string{"Nothing to pay now", "Save payment method", "!Pay €"}},
		"declined":    {open, func(v *pay.View) { v.LastFailure = "Your card was declined." }, []string{`role="alert"`, "was declined.", "<form"}},
		"yen":         {open, func(v *pay.View) { v.Schedule.Currency = "JPY" }, []string{"Pay ¥50,424"}},
		"late fee":    {open, func(v *pay.View) { v.Schedule.LateFee = latefee.Terms{Amount: 1500, GraceDays: 5} }, []string{"€15.00", "more than 5 days late"}},
		"processing":  {open, func(v *pay.View) { v.State = pay.Processing }, []string{"€504.24 is processing", "!<form"}},
		"active": {active, func(*pay.View) {}, []string{
			"Your plan is active", "Next payment", "1 Nov 2027", "8 Oct 2027", "Payment received", "Visa ending 4242",
			"Pay €889.83 early", "Pay everything off: €2,995.76", "Stop automatic payments", "!For staff only",
		}},
		"retrying": {active, func(v *pay.View) { v.LastFailure = "No funds." }, []string{"No funds.", "Next payment"}},
		"suspended": {active, func(v *pay.View) { v.Schedule.Collection.Status, v.SavedMethod = schedule.CollectionSuspended, "" }, []string{
			"payments have stopped", "Set up automatic payments", "!We will charge",
		}},
		"overdue":       {active, func(v *pay.View) { v.Today = calendar.NewDate(2027, 11, 3) }, []string{"Unpaid since", "Pay €889.83 now", "!Your plan is active"}},
		"no provider":   {active, func(v *pay.View) { v.CanPayOnline, v.SavedMethod = false, "" }, []string{"RF324829103756", "!<form"}},
		"view only":     {active, func(v *pay.View) { v.ViewOnly = true }, []string{"only shows the plan", "!<form"}},
		"paid off":      {active, func(v *pay.View) { v.State = pay.PlanPaidOff }, []string{"paid in full", "History", "!<form", "!Next payment"}},
		"plan canceled": {active, func(v *pay.View) { v.State, v.Schedule.Status = pay.PlanCanceled, schedule.Canceled }, []string{"plan was canceled", "History", "!<form", "!Next payment"}},
		"blocked": {active, func(v *pay.View) {
			v.Today = calendar.NewDate(2027, 11, 3)
			v.Schedule.Collection.BlockedOn = v.Today
		}, []string{"The fault is on our side", "!You do not need to do anything"}},
		"recorded after it began": {active, func(v *pay.View) {
			v.Entries[0].Type, v.Entries[0].EffectiveOn = schedule.EntryCharge, calendar.NewDate(2027, 10, 20)
		}, []string{"Plan recorded", "!Plan started"}},
		"fees waived by a payoff": {active, func(v *pay.View) {
			v.Entries = []schedule.Entry{{Type: schedule.EntryPayment}, {Type: schedule.EntryFeeWaiver}}
		}, []string{"Fees waived for paying early"}},
		"fees waived by a credit": {active, func(v *pay.View) {
			v.Entries = []schedule.Entry{{Type: schedule.EntryCredit}, {Type: schedule.EntryCreditBalanceApplied}, {Type: schedule.EntryFeeWaiver}}
		}, []string{"Later fees waived", "!paying early"}},
		"lifted late fee": {active, func(v *pay.View) {
			fee := &v.Schedule.Lines[4]
			fee.Kind, fee.Description, fee.Credited = schedule.KindLateFee, "Late fee for 2027-11-01", fee.Amount
		}, []string{"Late fee for 1 Nov 2027"}},
		"landlord without an account": {active, func(v *pay.View) {
			v.Schedule.LandlordLines, v.Schedule.Lines[1].Payee = schedule.LandlordLinesTracked, schedule.PayeeLandlord
		}, []string{"You pay it to your landlord", "payment details, contact", "!You do not need to do anything"}},
		"mixed lines": {active, func(v *pay.View) {
			lines := v.Schedule.Lines
			v.Today, lines[1].Paid = calendar.NewDate(2027, 11, 3), 80000
			v.Schedule.LandlordLines, lines[2].Payee = schedule.LandlordLinesExternal, schedule.PayeeLandlord
			lines[3].Credited = 91949
			lines[4].Description, lines[4].Kind = "", schedule.KindDeposit
		}, []string{">Paid</span>", ">Overdue<", "€89.83 left", ">Pay separately<", "not collected here", ">Not owed<", "Deposit"}},
	} {
		t.Run(name, func(t *testing.T) {
			b := &backend{view: c.view()}
			c.change(&b.view)
			expect(t, b.get(t), http.StatusOK, c.texts...)
			if len(b.calls) > 0 {
				t.Errorf("a GET called %v", b.calls)
			}
		})
	}
}

func TestEndedLinkShowsNothingOfThePlan(t *testing.T) {
	for state, text := range map[pay.State]string{pay.Expired: "has expired", pay.Canceled: "was canceled", pay.Ended: "has ended"} {
		b := &backend{view: completedView(state), callErr: rules.InvalidField.Errorf("the request of Sample Guest has ended")}
		texts := []string{text, "Example Aparthotel", "!€", "!Guest", "!Winter", "!<form"}
		expect(t, b.get(t), http.StatusGone, texts...)
		expect(t, b.post(t, "paymentMethod=PaymentCard"), http.StatusGone, texts...)
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const hostile = `"></title><script>alert(1)</script>{{.}}`
	for _, state := range []pay.State{pay.Open, pay.PlanActive} {
		v := completedView(state)
		v.Merchant, v.Title, v.Message, v.Schedule.Payer.Name, v.LastFailure = hostile, hostile, hostile, hostile, hostile
		v.Schedule.Lines[0].Description, v.SavedMethod, v.SupportEmail = hostile, hostile, hostile
		b := &backend{view: v, callErr: rules.InvalidField.Errorf("%s", hostile)}
		texts := []string{"!<script", `!"></title>`, "&lt;script&gt;alert(1)&lt;/script&gt;{{.}}"}
		expect(t, b.get(t), http.StatusOK, texts...)
		expect(t, b.post(t, "paymentMethod=PaymentCard"), http.StatusBadRequest, texts...)
	}
}

package properties_test

import (
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/payplanhq/payplan/internal/testing/apitest"
	"github.com/payplanhq/payplan/internal/testing/seeded"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

// auditor looks at the reports after each step of a life, and remembers what they said.
type auditor struct {
	// said holds what the receivables and the landlords' report gave for a day, when it was today or later on.
	said    map[day]string
	entries int
}

func reportsOn(c *apitest.Client, d day) string {
	c.T.Helper()
	return ReceivablesOn(c, d.String()).JSON("items").Raw +
		PeriodReport(c, "landlords", "2000-01-01", d.String()).JSON("items").Raw
}

func (a *auditor) audit(m *machine, t *rapid.T) {
	entries := m.org.All(m.schedule + "/entries?first=100")
	for _, entry := range entries[a.entries:] {
		maps.DeleteFunc(a.said, func(d day, _ string) bool { return d.String() >= entry.Get("effectiveOn").Str })
	}
	a.entries = len(entries)
	if days := slices.Sorted(maps.Keys(a.said)); len(days) > 0 {
		d := rapid.SampledFrom(days).Draw(t, "day seen before")
		apitest.Equal(t, "the reports of "+d.String(), reportsOn(m.org, d), a.said[d])
	}
	past := m.today - day(rapid.IntRange(1, 45).Draw(t, "days ago"))
	a.said[m.today], a.said[past] = reportsOn(m.org, m.today), reportsOn(m.org, past)

	ExpectBooksAgree(m.org, (past - 10).String(), past.String(), m.today.String())
	expectTodaysBooks(m)
}

// expectTodaysBooks compares the reports with the schedule's lines, and with the machine's count of the cash.
func expectTodaysBooks(m *machine) {
	s, today := m.org.Get(m.schedule).OK(), m.today.String()
	var owed, overdue, paidOutside, paidToLandlord, owedToLandlord int64
	for _, line := range s.JSON("lines").Array() {
		paid, outstanding, isLandlords := Figure(line, "paid"), Figure(line, "outstanding"), line.Get("payee").Str == "LANDLORD"
		if isLandlords && m.landlordLines == "EXTERNAL" {
			paidOutside, outstanding = paidOutside+paid, 0
		}
		if isLandlords {
			paidToLandlord, owedToLandlord = paidToLandlord+paid, owedToLandlord+outstanding
		}
		if owed += outstanding; line.Get("status").Str == "OVERDUE" {
			overdue += outstanding
		}
	}
	live := m.org.Get("/v1/reports/receivables").OK()
	ReceivablesOn(m.org, today).Has(live.Body)
	item := live.JSON("items.0")
	apitest.Equal(m.org.T, "total, not yet due, and held",
		[]int64{Figure(item, "total"), Figure(item, "notYetDue"), Figure(item, "held")},
		[]int64{owed, owed - overdue, Pence(s.JSON("creditBalance"))})

	item = PeriodReport(m.org, "landlords", "2000-01-01", today).JSON("items.0")
	apitest.Equal(m.org.T, "paid and owed to the landlord",
		[]int64{max(Figure(item, "collected"), 0) + max(Figure(item, "paidDirectly"), 0), Figure(item, "outstanding")},
		[]int64{paidToLandlord, owedToLandlord})

	item = PeriodReport(m.org, "activity", "2000-01-01", today).JSON("items.0")
	cash := Figure(item, "received") - Figure(item, "refunded") - Figure(item, "reversed")
	apitest.Equal(m.org.T, "cash", cash, m.held-paidOutside)
}

func TestRandomLivesKeepTheBooks(t *testing.T) {
	checkKinds(t, everyKind, func(t *rapid.T, drawn terms) {
		a, audited := &auditor{said: map[day]string{}}, map[string]action{}
		for name, act := range actions {
			audited[name] = func(m *machine, t *rapid.T) {
				act(m, t)
				a.audit(m, t)
			}
		}
		live(t, drawn, audited)
	})
}

func TestMoneyRecordedLateAndInAnyOrderLeavesTheSameBooks(t *testing.T) {
	t.Parallel()
	app := apitest.Start(t)
	seeded.Check(t, func(t *rapid.T) {
		const lastDay = 130
		onTime, late := app.NewOrg().For(t).SetClock(RentToday), app.NewOrg().For(t).SetClock(RentToday)
		lateFee := rapid.SampledFrom([]string{LateFee, ""}).Draw(t, "late fee")
		first, second := ThreeHundred(onTime, day(20).String(), lateFee), ThreeHundred(late, day(20).String(), lateFee)
		type cheque struct{ receivedOn, bouncedOn day }
		cheques := rapid.SliceOfN(rapid.Custom(func(t *rapid.T) cheque {
			on := day(rapid.IntRange(0, 100).Draw(t, "received on"))
			return cheque{on, on + rapid.SampledFrom([]day{lastDay + 1, lastDay + 1, 0, 9, 30}).Draw(t, "bounced after")}
		}), 1, 5).Draw(t, "cheques")

		var agenda []appointment
		for _, c := range cheques {
			amount := Pounds(drawPence(t, "amount", 1, 20000))
			enter := func(org *apitest.Client, schedule string, paidOn, reversedOn day) {
				var payment string
				agenda = append(agenda, appointment{paidOn, func() {
					payment = RecordReceived(org.SetClock(paidOn.String()), schedule, amount, c.receivedOn.String())
				}})
				if c.bouncedOn <= lastDay {
					agenda = append(agenda, appointment{reversedOn, func() {
						org.SetClock(reversedOn.String()).Post(payment+"/reversal", `{"reversedOn": %q}`, c.bouncedOn).OK()
					}})
				}
			}
			paidOn := day(rapid.IntRange(int(c.receivedOn), lastDay).Draw(t, "payment entered on"))
			reversedOn := rapid.IntRange(int(max(paidOn, min(c.bouncedOn, lastDay))), lastDay).Draw(t, "bounce entered on")
			enter(onTime, first, c.receivedOn, c.bouncedOn)
			enter(late, second, paidOn, day(reversedOn))
		}
		slices.SortStableFunc(agenda, func(a, b appointment) int { return int(a.on - b.on) })
		for _, next := range agenda {
			next.do()
		}
		onTime.SetClock(day(lastDay).String())
		late.SetClock(day(lastDay).String())
		for d := day(0); d <= lastDay; d += 10 {
			apitest.Equal(t, "the reports of "+d.String(), reportsOn(late, d), reportsOn(onTime, d))
		}
	})
}

package properties_test

import (
	"fmt"
	"slices"

	"pgregory.net/rapid"

	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

func (m *machine) wait(t *rapid.T) {
	m.today += day(rapid.IntRange(1, 45).Draw(t, "days"))
	m.org.SetClock(m.today.String())
}

// startCollecting saves a card that always declines, which gives the platform dates of collection
// and brings in no money behind the machine's back.
func (m *machine) startCollecting(t *rapid.T) {
	if m.collecting || !slices.ContainsFunc(m.seen.Strs(`lines.#(payee=="PLATFORM")#.outstanding`), func(owed string) bool { return owed != "0.00" }) {
		t.Skip("there is nothing new to collect")
	}
	m.collecting = true
	StartCollecting(m.org, m.schedule, "SUCCEED_THEN_DECLINE")
}

// asLandlord runs an action with the landlord's key, which must change nothing of the platform's.
func (m *machine) asLandlord(t *rapid.T, act action) {
	before := PlatformsSide(m.org, m.schedule)
	m.actor = m.landlord
	defer func() { m.actor = m.org }()
	act(m, t)
	if after := PlatformsSide(m.org, m.schedule); !slices.Equal(after, before) {
		t.Fatalf("the landlord's key changed the platform's side\nfrom %v\nto   %v", before, after)
	}
}

// outOfReach reports whether the landlord's key was refused, in which case nothing may have changed.
func (m *machine) outOfReach(answer *apitest.Response) bool {
	if m.actor != m.landlord || answer.Status != 403 {
		return false
	}
	m.expectNoChange()
	return true
}

func (m *machine) expectNoChange() { m.org.Get(m.schedule).Has(m.seen.Body) }

// creditedSince is how much the schedule's credited sum has risen in the action under way.
func (m *machine) creditedSince() int64 {
	return Pence(m.org.Get(m.schedule).JSON("credited")) - Pence(m.seen.JSON("credited"))
}

func payeeField(payee string) string {
	if payee == "" {
		return ""
	}
	return fmt.Sprintf(`, "payee": %q`, payee)
}

func (m *machine) pay(t *rapid.T) {
	amount, receivedOn, payee := drawPence(t, "amount", 1, 20000), m.today-day(rapid.IntRange(0, 20).Draw(t, "days ago")), ""
	if m.landlord != nil {
		payee = rapid.SampledFrom([]string{"PLATFORM", "", "LANDLORD"}).Draw(t, "payee")
	}
	answer := m.actor.Post(m.schedule+"/payments", `{"amount": %q, "allocation": %q, "receivedOn": %q %s}`, Pounds(amount),
		rapid.SampledFrom([]string{"NEXT", "LAST", "SPREAD"}).Draw(t, "rule"), receivedOn, payeeField(payee))
	if m.outOfReach(answer) {
		return
	}
	m.payments = append(m.payments, &recordedPayment{answer.Created().Location(), receivedOn, amount, answer.Str("heldBy")})
	m.held += amount
	if m.final == "WRITTEN_OFF" && receivedOn < m.today {
		m.mayBeLifted, m.mayBeUnforgiven = 0, m.refunded
		for _, amount := range m.seen.JSON(`lines.#(kind%"*FEE")#.amount`).Array() {
			m.mayBeLifted += Pence(amount)
		}
	}
}

// drawReturn picks a payment, and a sum that is now and then more than is left of it.
func (m *machine) drawReturn(t *rapid.T) (payment *recordedPayment, amount int64) {
	if len(m.payments) == 0 {
		t.Skip("there is no payment")
	}
	payment = m.payments[rapid.IntRange(0, len(m.payments)-1).Draw(t, "payment")]
	return payment, rapid.OneOf(rapid.Just(max(payment.left, 1)), rapid.Int64Range(1, payment.left+2)).Draw(t, "amount")
}

// sentBack judges the answer to a refund or reversal, and reports whether the money went.
func (m *machine) sentBack(answer *apitest.Response, success int, payment *recordedPayment, amount int64) bool {
	if m.outOfReach(answer) {
		return false
	}
	if amount > payment.left {
		apitest.Equal(m.org.T, "refused", answer.Status == 409 || answer.Status == 422, true)
		m.expectNoChange()
		return false
	}
	answer.Is(success)
	payment.left -= amount
	m.held -= amount
	if success == 201 {
		m.refunded += amount
	}
	return true
}

func (m *machine) refund(t *rapid.T) {
	payment, amount := m.drawReturn(t)
	effect := rapid.SampledFrom([]string{"CREDIT", "REOPEN"}).Draw(t, "effect")
	answer := m.actor.Post(payment.path+"/refunds", `{"amount": %q, "effect": %q}`, Pounds(amount), effect)
	if m.sentBack(answer, 201, payment, amount) && effect == "CREDIT" && m.final == "WRITTEN_OFF" {
		m.forgiven += m.creditedSince()
	}
}

func (m *machine) refundLine(t *rapid.T) {
	payment, amount := m.drawReturn(t)
	lines := m.seen.JSON("lines").Array()
	line := lines[rapid.IntRange(0, len(lines)-1).Draw(t, "line")]
	paid, number := Pence(line.Get("paid")), line.Get("number").Int()
	if payment.heldBy == "PLATFORM" && m.landlordLines == "EXTERNAL" && line.Get("payee").Str == "LANDLORD" {
		paid = 0 // none of it is the platform's money
	}
	amount = min(amount, max(paid+rapid.Int64Range(0, 1).Draw(t, "too much"), 1))
	answer := m.actor.Post(payment.path+"/refunds", `{"amount": %q, "lineNumber": %d}`, Pounds(amount), number)
	if amount > paid && amount <= payment.left {
		if !m.outOfReach(answer) {
			answer.Refused(422, "REFUND_EXCEEDS_LINE")
		}
	} else if m.sentBack(answer, 201, payment, amount) {
		m.forgiven += amount
		m.org.Get(m.schedule).Lists(fmt.Sprintf("lines.#(number==%d).credited", number), Pounds(Pence(line.Get("credited"))+amount))
	}
}

func (m *machine) reverse(t *rapid.T) {
	payment, amount := m.drawReturn(t)
	reversedOn := m.today - day(rapid.IntRange(0, int(m.today-payment.receivedOn)).Draw(t, "days ago"))
	m.sentBack(m.actor.Post(payment.path+"/reversal", `{"amount": %q, "reversedOn": %q}`, Pounds(amount), reversedOn), 200, payment, amount)
}

func (m *machine) credit(t *rapid.T) {
	amount, credited := drawPence(t, "amount", 1, 8000), Pence(m.seen.JSON("credited"))
	answer := m.actor.Post(m.schedule+"/credits", `{"amount": %q, "reason": "r"}`, Pounds(amount))
	if m.outOfReach(answer) {
		return
	}
	// What was written off is credited already, so a credit takes its place before it adds anything.
	var leastWrittenOff, mostWrittenOff int64
	if m.final == "WRITTEN_OFF" {
		mostWrittenOff = credited - m.forgiven + m.mayBeUnforgiven
		leastWrittenOff = max(credited-m.forgiven-m.mayBeLifted, 0)
	}
	room := Pence(m.seen.JSON("total")) - credited
	if amount > room+mostWrittenOff || amount > room+leastWrittenOff && answer.Status != 201 {
		answer.Refused(422, "CREDIT_EXCEEDS_TOTAL")
		return
	}
	answer.Created()
	m.forgiven += amount

	least, most := max(amount-mostWrittenOff, 0), max(amount-leastWrittenOff, 0)
	if m.actor == m.landlord {
		most = amount // it cannot use what was written off on the platform's lines
	}
	if owesNoPrincipal := m.org.Get(m.schedule).JSON(`lines.#(kind=="PRINCIPAL")#|#(outstanding!="0.00")#|#`).Int() == 0; owesNoPrincipal {
		most += Pence(m.seen.JSON("outstanding")) - Pence(m.seen.JSON("payoffAmount")) // an agreement's later fees are waived
	}
	if rise := m.creditedSince(); rise < least || rise > most {
		t.Fatalf("a credit of %d raised the credited sum by %d, want %d to %d", amount, rise, least, most)
	}
}

func (m *machine) reschedule(t *rapid.T) {
	answer := m.actor.Post(m.schedule+"/reschedule", `{"firstDueDate": %q, "count": %d, "interval": {"unit": "WEEK"}}`,
		m.today+day(rapid.IntRange(0, 40).Draw(t, "start")), rapid.IntRange(1, 8).Draw(t, "count"))
	if m.outOfReach(answer) {
		return
	}
	if m.seen.Str("status") != "OPEN" {
		answer.Refused(409, "SCHEDULE_NOT_OPEN")
	}
	after := m.org.Get(m.schedule)
	if Pence(after.JSON("payoffAmount")) > Pence(m.seen.JSON("payoffAmount")) {
		t.Fatalf("a reschedule raised the payoff from %s to %s", m.seen.Str("payoffAmount"), after.Str("payoffAmount"))
	}
	after.Has(`{"total": %q, "paid": %q, "outstanding": %q}`, m.seen.Str("total"), m.seen.Str("paid"), m.seen.Str("outstanding"))
}

func (m *machine) close(t *rapid.T) {
	how, ok := map[int]string{7: "/cancel", 8: "/write-off", 9: "/write-off"}[rapid.IntRange(0, 9).Draw(t, "how")]
	if !ok || m.seen.Str("status") != "OPEN" {
		return
	}
	if answer := m.actor.Post(m.schedule+how, ""); !m.outOfReach(answer) {
		m.final, m.forgiven = answer.OK().Str("status"), Pence(m.seen.JSON("credited"))
	}
}

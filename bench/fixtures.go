package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"sync/atomic"
	"time"

	"github.com/tidwall/gjson"
)

// year is far enough ahead that nothing falls due during a run.
var year = time.Now().Year() + 2

func createSchedule(reference int) request {
	const terms = `{"currency": "GBP", "total": "400.00", "count": 6, "firstDueDate": "%d-02-01",
		"interval": {"unit": "MONTH", "count": 1}, "reference": "order-%d"}`
	return request{method: "POST", path: "/v1/schedules", idempotent: true, body: fmt.Sprintf(terms, year, reference)}
}

// scheduleSet is the schedules that a run reads and pays.
type scheduleSet struct{ ids []string }

func (s *scheduleSet) create(ctx context.Context, p *process, size int) error {
	s.ids = make([]string, size)
	return p.forEach(ctx, size, func(c *client, i int) error {
		created, err := c.do(createSchedule(i))
		s.ids[i] = gjson.GetBytes(created, "id").String()
		return err
	})
}

func (s *scheduleSet) randomPath() string { return "/v1/schedules/" + s.ids[rand.IntN(len(s.ids))] }

func (s *scheduleSet) readAny() request { return request{method: "GET", path: s.randomPath()} }

func (s *scheduleSet) payAny() request {
	return request{method: "POST", path: s.randomPath() + "/payments", body: `{"amount": "1.00"}`, idempotent: true}
}

// scenarios returns the create, pay and read scenarios, in that order.
func (s *scheduleSet) scenarios(p *process) []*scenario {
	var created atomic.Int64
	createAnother := func() request { return createSchedule(len(s.ids) + int(created.Add(1))) }
	return []*scenario{
		{name: "create a schedule", server: p, next: createAnother},
		{name: "record a payment", server: p, next: s.payAny},
		{name: "get a schedule", server: p, next: s.readAny},
	}
}

// script sends requests one after another. After an error it sends no more, and err holds the error.
type script struct {
	server *process
	err    error
}

func (s *script) send(method, path, body string, args ...any) gjson.Result {
	var answer []byte
	if s.err == nil {
		answer, s.err = s.server.call(request{method: method, path: path, body: fmt.Sprintf(body, args...)})
	}
	return gjson.ParseBytes(answer)
}

func (s *script) create(path, body string, args ...any) string {
	return s.send("POST", path, body, args...).Get("id").String()
}

// The bodies of the requests that set up a rent quote.
const (
	propertyBody = `{"landlordId": %q, "name": "House", "country": "GB", "bookingJourney": "BOOK"}`
	rentPlanBody = `{"landlordId": %q, "paymentPlanName": "Plan", "paymentCurrency": "GBP",
		"effectiveFromDate": %q, "effectiveEndDate": "9999-12-31", "appliedProperties": [{"propertyId": %q}]}`
	tiersBody = `{"rentPaymentOptions": [
		{"fromTenancyStart": 0, "toTenancyEnd": 18, "fullPayment": true},
		{"fromTenancyStart": 18, "fullPayment": true, "rentalInstallments": true, "payNowAmount": 4,
			"allAtOnce": true, "quarterly": true, "requireGuarantor": true}]}`
	chargeBody = `{"depositOrFeeName": %q, "amountType": %q, "amount": %q, "currency": "GBP"}`
)

// rentQuote prepares a 44-week quote with three options and a fee on every line.
func (s *script) rentQuote() request {
	landlord := s.create("/v1/landlords", `{"name": "Landlord", "paymentAccess": "DENIED"}`)
	property := s.create("/v1/properties", propertyBody, landlord)
	today := time.Now().UTC().Format(time.DateOnly)
	plan := "/v1/payment-plans/" + s.create("/v1/payment-plans", rentPlanBody, landlord, today, property)
	s.send("PUT", plan+"/instalments", tiersBody)
	s.create(plan+"/fees", chargeBody, "Utilities", "PER_BILLING_CYCLE", "5")
	s.create(plan+"/deposits", chargeBody, "Deposit", "FIXED_AMOUNT", "250")

	moveIn := time.Date(year, time.September, 6, 0, 0, 0, 0, time.UTC)
	moveOut := moveIn.AddDate(0, 0, 44*7)
	const tenancy = `{"moveInDate": %q, "moveOutDate": %q, "rent": "185.00"}`
	body := fmt.Sprintf(tenancy, moveIn.Format(time.DateOnly), moveOut.Format(time.DateOnly))
	return request{method: "POST", path: "/v1/properties/" + property + "/quotes", body: body}
}

// The bodies of the requests that set up card offers.
const (
	purchasePlanBody    = `{"name": "Purchases", "creditPlanTemplateId": %q}`
	installmentPlanBody = `{"name": "Plan", "creditPlanTemplateId": %q, "numberOfInstallmentPeriods": %d, "fee": %s}`
	feeScheduleBody     = `{"feeConfigurations": [
		{"feeActivityType": "INSTALLMENT_FEE", "feeAmount": {"feeAmount": {"value": 1000, "currencyCode": "USD"}}}]}`
	accountBody  = `{"cardProductId": %q, "name": "Holder", "creditLimit": {"value": 500000, "currencyCode": "USD"}}`
	purchaseBody = `{"type": "CLEARING", "approvedAmount": {"value": 40000, "currencyCode": "USD"}}`
)

// cardProduct is a product with an active purchase plan.
type cardProduct struct {
	*script
	id, path string
}

func (s *script) cardProduct() cardProduct {
	id := s.create("/v1/card-products", `{"name": "Card", "currencyCode": "USD"}`)
	p := cardProduct{s, id, "/v1/card-products/" + id}
	p.activate(p.create(p.path+"/purchase-credit-plans", purchasePlanBody, p.template("PURCHASE")))
	return p
}

func (p cardProduct) template(balanceType string) string {
	return p.send("GET", p.path+"/credit-plan-templates?balanceType="+balanceType, "").Get("items.0.id").String()
}

func (p cardProduct) activate(plan string) { p.send("POST", "/v1/credit-plans/"+plan+"/activate", "") }

// addFees makes a fee schedule, and returns it as a plan's fee.
func (p cardProduct) addFees(body string) string {
	return fmt.Sprintf(`{"scheduleId": %q}`, p.create(p.path+"/fee-schedules", "%s", body))
}

// addPlan returns the id of a new, active instalment plan.
func (p cardProduct) addPlan(periods int, fee string) string {
	plan := p.create(p.path+"/installment-credit-plans", installmentPlanBody, p.template("INSTALLMENT"), periods, fee)
	p.activate(plan)
	return plan
}

// cardOffers prepares offers of 3, 6 and 9 periods on a 400.00 purchase, on an account with a
// credit limit. Fees make an offer dearer to serve: the server solves for its APR and its APRC, and
// the answer carries the fee schedule.
func (s *script) cardOffers(withFees bool) request {
	product, fee := s.cardProduct(), "null"
	if withFees {
		fee = product.addFees(feeScheduleBody)
	}
	for _, periods := range []int{3, 6, 9} {
		product.addPlan(periods, fee)
	}
	account := s.create("/v1/financial-accounts", accountBody, product.id)
	purchase := s.create("/v1/financial-accounts/"+account+"/transaction-events", purchaseBody)
	return request{method: "GET", path: "/v1/transaction-events/" + purchase + "/installment-offers"}
}

func always(r request) func() request { return func() request { return r } }

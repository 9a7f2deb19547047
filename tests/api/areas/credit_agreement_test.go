package areas_test

import (
	"fmt"
	"path"
	"testing"

	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

// creditSnapshot is the JSON of an agreement with a status, and the principal, fees and number of
// instalments that are paid and that are left.
func creditSnapshot(status string, paid, left [3]int) string {
	return fmt.Sprintf(`{"status": %q, "snapshot": {
		"installmentPaymentsCompleted": {"principalBalancePaid": %s, "feesPaid": %s, "numberOfInstallmentsCompleted": %d},
		"installmentPaymentsRemaining": {"principalBalanceRemaining": %s, "estimatedFeesRemaining": %s, "numberOfInstallmentsRemaining": %d}}}`,
		status, CreditUSD(paid[0]), CreditUSD(paid[1]), paid[2], CreditUSD(left[0]), CreditUSD(left[1]), left[2])
}

func TestCreditAgreementIsPaidMonthByMonth(t *testing.T) {
	card := CreditProgramme(NewOrg(t, "2027-01-04"))
	plan, account := card.Plan(6, card.WithFees(CreditFixedFee(1000))), card.Account(`, "email": "holder@example.com"`)
	purchase := card.Purchase(account, 40000, `, "reference": "txn-1"`)
	offer := card.Offers(purchase)
	made := card.Agree(plan, purchase, "").Created().Has(creditSnapshot("OPEN", [3]int{}, [3]int{40000, 1000, 6})).
		Has(`{"agreement": %s, "statusHistory": [], "installmentAgreementPeriodStart": "2027-01-04T12:00:00Z"}`, offer.JSON("offers.0").Raw)
	card.Get(made.Location()).OK().Has(made.Body).Lists("transactionEvent.installmentAgreementId", made.ID())
	card.Get("/v1/schedules/"+made.Str("scheduleId")).OK().Lists("lines.#.dueDate", offer.Strs("offers.0.lines.#.dueDate")...).
		Has(`{"source": {"type": "INSTALLMENT_AGREEMENT", "id": %q}, "total": "410.00", "reference": "txn-1", "payer": {"email": "holder@example.com"}}`, made.ID())

	for n := 1; n <= 5; n++ {
		card.SetClock(fmt.Sprintf("2027-%02d-04", n+1))
		card.Repay(account, 6834, "").Created().Lists("payments.#.amount", "68.34")
		card.Get(made.Location()).OK().Has(creditSnapshot("OPEN", [3]int{6667 * n, 167 * n, n}, [3]int{40000 - 6667*n, 1000 - 167*n, 6 - n}))
	}
	card.SetClock("2027-07-04")
	last := card.Repay(account, 6830, "").Created().Str("payments.0.id")
	card.Get(made.Location()).OK().Has(creditSnapshot("PAID_OFF", [3]int{40000, 1000, 6}, [3]int{})).
		Has(`{"agreement": %s, "updatedAt": "2027-07-04T12:00:00Z"}`, offer.JSON("offers.0").Raw)

	card.Post("/v1/payments/"+last+"/reversal", "").OK()
	card.Get(made.Location()).OK().Has(creditSnapshot("OPEN", [3]int{33335, 835, 5}, [3]int{6665, 165, 1}))
	card.Post("/v1/schedules/"+made.Str("scheduleId")+"/write-off", "").OK()
	card.Get(made.Location()).OK().Has(creditSnapshot("CHARGED_OFF", [3]int{33335, 835, 5}, [3]int{})).
		Lists("statusHistory.#.previousStatus", "OPEN", "PAID_OFF", "OPEN").Lists("statusHistory.#.newStatus", "PAID_OFF", "OPEN", "CHARGED_OFF")
	for _, what := range []string{"activated", "paid_off", "reopened", "charged_off"} {
		card.Get("/v1/events?type=installment_agreement."+what).OK().Lists("items.#.data.id", made.ID())
	}
}

func TestCreditEarlyPayoffWaivesLaterFees(t *testing.T) {
	card := CreditProgramme(NewOrg(t, "2027-01-04"))
	account := card.Account("")
	made := card.Agree(card.Plan(6, card.WithFees(CreditFixedFee(1000))), card.Purchase(account, 40000, ""), "").Created().Lists("snapshot.payoffAmount.value", "40167")
	card.SetClock("2027-02-05")
	card.Get(made.Location()).OK().Lists("snapshot.payoffAmount.value", "40334")
	card.Repay(account, 40334, "").Created()
	card.Get(made.Location()).OK().Has(creditSnapshot("PAID_OFF", [3]int{40000, 334, 6}, [3]int{}))
	card.Repay(account, 1, "").Refused(422, "REPAYMENT_EXCEEDS_BALANCE")
}

func TestCreditLateFeeComesFromTheFeeSchedule(t *testing.T) {
	card := CreditProgramme(NewOrg(t, "2027-01-04"))
	plan := card.Plan(2, card.WithFees(`{"feeActivityType": "LATE_PAYMENT_FEE", "graceDays": 3, "feeAmount": {"feeAmount": `+CreditUSD(700)+`}}`))
	account := card.Account("")
	made := card.Agree(plan, card.Purchase(account, 40000, ""), "").Created().
		Has(`{"agreement": {"details": {"apr": "0.0000", "totalCost": %s, "lateFee": {"amount": %s, "graceDays": 3}}}}`, CreditUSD(40000), CreditUSD(700))
	card.SetClock("2027-02-07").Get(made.Location()).OK().Has(creditSnapshot("OPEN", [3]int{}, [3]int{40000, 0, 2}))
	card.SetClock("2027-02-08").Get(made.Location()).OK().Has(creditSnapshot("OPEN", [3]int{}, [3]int{40000, 700, 2}))
	card.Repay(account, 20700, "").Created()
	card.Get(made.Location()).OK().Has(creditSnapshot("OPEN", [3]int{20000, 700, 1}, [3]int{20000, 0, 1}))
}

func TestCreditRepaymentsFillAgreementsByDueDate(t *testing.T) {
	card := CreditProgramme(NewOrg(t, "2027-01-04"))
	plan, account := card.Plan(3, card.WithFees(CreditFixedFee(300))), card.Account("")
	older := card.Agree(plan, card.Purchase(account, 30000, ""), "").Created()
	card.SetClock("2027-01-20")
	newer := card.Agree(plan, card.Purchase(account, 6000, ""), "").Created()
	card.Agree(plan, card.Purchase(card.Account(""), 9000, ""), "").Created()

	card.Repay(account, 36601, "").Refused(422, "REPAYMENT_EXCEEDS_BALANCE").Says("366.00 USD", "362.00 USD")
	card.Repay(account, 0, "").Refused(422, "AMOUNT_NOT_POSITIVE")
	card.Post(account+"/repayments", `{"amount": {"value": 1, "currencyCode": "EUR"}}`).Refused(422, "CURRENCY_MISMATCH")
	card.Repay(account, 100, "").Created().Lists("payments.#.scheduleId", older.Str("scheduleId"))
	both := card.Repay(account, 13100, `, "reference": "bank-1"`).Created().Lists("payments.#.amount", "110.00", "21.00")
	card.Get(both.Location()).OK().Has(both.Body)
	card.Repay(account, 1, `, "reference": "bank-1"`).Refused(409, "REPAYMENT_REFERENCE_EXISTS").Says(both.ID())
	card.Repay(account, 23000, "").Created().Lists("payments.#.amount", "190.00", "40.00")
	card.Get(account+"/installment-agreements").OK().Lists("items.#.id", older.ID(), newer.ID()).Lists("items.#.status", "PAID_OFF", "PAID_OFF")
	card.Get("/v1/schedules").OK().Lists("items.#.creditBalance", "0.00", "0.00", "0.00").Lists("items.#.paid", "301.00", "61.00", "0.00")
}

func TestCreditAgreementFilters(t *testing.T) {
	card := CreditProgramme(NewOrg(t, "2027-01-04"))
	plan, account := card.Plan(3, ""), card.Account(`, "creditLimit": `+CreditUSD(30000))
	var made []*apitest.Response
	for range 3 {
		made = append(made, card.Agree(plan, card.Purchase(account, 10000, ""), "").Created())
	}
	card.Post("/v1/schedules/"+made[0].Str("scheduleId")+"/cancel", "").OK()
	card.Get(made[0].Location()).OK().Has(creditSnapshot("REVERSED", [3]int{}, [3]int{}))
	first, second, list := made[0].Str("transactionEvent.id"), made[1].Str("transactionEvent.id"), account+"/installment-agreements?"
	card.Get(list+"installmentAgreementStatus=OPEN").OK().Lists("items.#.id", made[1].ID(), made[2].ID())
	card.Get(list+"transactionEventIds="+first+","+second).OK().Lists("items.#.id", made[0].ID(), made[1].ID())
	card.Get(list+"installmentAgreementStatus=OPEN&transactionEventIds="+first+"&transactionEventIds="+second).OK().Lists("items.#.id", made[1].ID())
	card.Get(list + "installmentAgreementStatus=CHARGED_OFF").OK().Has(`{"items": []}`)
	card.Get("/v1/installment-agreements?installmentAgreementStatus=REVERSED").OK().Lists("items.#.id", made[0].ID())
	card.Get("/v1/installment-agreements?financialAccountId="+made[0].Str("financialAccountId")).Lists("items.#.id", made[0].ID(), made[1].ID(), made[2].ID())
	card.Get("/v1/installment-agreements?financialAccountId=" + path.Base(card.Account(""))).Has(`{"items": []}`)
	card.Get("/v1/events?type=installment_agreement.reversed").Lists("items.#.data.financialAccountId", made[0].Str("financialAccountId"))

	// Cancelling frees the limit, but not the transaction.
	card.Agree(plan, first, "").Refused(409, "TRANSACTION_ALREADY_CONVERTED")
	card.Agree(plan, card.Purchase(account, 10000, ""), "").Created()
}

func TestCreditRepaymentPaysInstalmentsBeforeAnyLateFee(t *testing.T) {
	card := CreditProgramme(NewOrg(t, "2027-01-04"))
	plan := card.Plan(3, card.WithFees(`{"feeActivityType": "LATE_PAYMENT_FEE", "graceDays": 3, "feeAmount": {"feeAmount": `+CreditUSD(700)+`}}`))
	account := card.Account("")
	for range 2 {
		card.Agree(plan, card.Purchase(account, 30000, ""), "").Created()
	}
	card.SetClock("2027-03-04")
	card.Repay(account, 40000, "").Created().Lists("payments.#.amount", "200.00", "200.00")

	card.SetClock("2027-04-10")
	card.Repay(account, 20000, `, "receivedOn": "2027-04-11"`).Refused(422, "RECEIVED_ON_IN_FUTURE")
	card.Repay(account, 20000, `, "receivedOn": "2027-04-07"`).Created()
	card.Get("/v1/schedules").Lists("items.#.outstanding", "7.00", "0.00").Lists("items.#.credited", "7.00", "0.00")
}

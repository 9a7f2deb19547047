package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/tidwall/gjson"
)

// historyGroup is the name by which -only selects these cases. They take minutes on an earlier binary, so they run
// only when they are named.
const historyGroup = "history"

// historyCase is one request whose cost grows with what has happened before it.
type historyCase struct {
	name string // a format for the size
	// size is the smaller of the two that are measured. The other is ten times that.
	size int
	// earlierLimit is the largest size that an earlier binary is given.
	earlierLimit int
	// prepare makes a history of the size, and returns a trial for each round.
	prepare func(s *script, size, rounds int) []trial
}

// trial is a request, with the value that its answer must have at a path.
type trial struct {
	request
	path string
	want int
}

var historyCases = []historyCase{
	{"A statement of %d missed weekly rents", 104, 104, missedRents},
	{"A backdated payment before %d paid lines", 100, 1000, paidLines},
	{"A backdated repayment of %d agreements", 30, 300, missedAgreements},
}

// timeHistories times each case at two sizes, to show how its cost grows.
func timeHistories(ctx context.Context, o options) error {
	versions, cleanUp, err := o.versions(ctx)
	if err != nil {
		return err
	}
	defer cleanUp()
	fmt.Println("| Request | ms | Times the smaller | Earlier, ms | Times as fast | Load |\n|---|--:|--:|--:|--:|--:|")
	for _, c := range historyCases {
		if err := c.compare(ctx, versions); err != nil {
			return err
		}
	}
	return nil
}

// historyRun is a case at one size on one version, in an organization of its own.
type historyRun struct {
	server *process
	key    string
	trials []trial
	times  []time.Duration
}

// compare takes the sizes and the versions in turn, round after round, and prints a row for each size.
func (c historyCase) compare(ctx context.Context, versions []options) error {
	sizes, rounds := []int{c.size, 10 * c.size}, versions[0].rounds
	rows := make([][]*historyRun, len(sizes))
	for v, o := range versions {
		p, err := serve(ctx, o)
		if err != nil {
			return err
		}
		defer p.stop()
		for i, size := range sizes {
			if v > 0 && size > c.earlierLimit {
				continue
			}
			if p.key, err = createOrganization(ctx, o, "test"); err != nil {
				return err
			}
			setup := script{server: p}
			setup.setDay(0)
			rows[i] = append(rows[i], &historyRun{server: p, key: p.key, trials: c.prepare(&setup, size, rounds)})
			if err := errors.Join(setup.err, o.onPostgres(ctx, "ANALYZE")); err != nil {
				return fmt.Errorf(c.name+": %w", size, err)
			}
		}
	}
	for round := range rounds {
		for _, run := range slices.Concat(rows...) {
			if err := run.time(run.trials[round]); err != nil {
				return err
			}
		}
	}
	for i, row := range rows {
		now, growth, earlier := row[0].median(), "", " |"
		if i > 0 {
			growth = fmt.Sprintf("%.1f", now/rows[0][0].median())
		}
		if len(row) > 1 {
			earlier = fmt.Sprintf("%.1f | %.1f", row[1].median(), row[1].median()/now)
		}
		fmt.Printf("| "+c.name+" | %.1f | %s | %s | %s |\n", sizes[i], now, growth, earlier, loadAverage())
	}
	return nil
}

func (r *historyRun) time(t trial) error {
	r.server.key = r.key
	began := time.Now()
	answer, err := r.server.call(t.request)
	r.times = append(r.times, time.Since(began))
	if got := gjson.GetBytes(answer, t.path); err == nil && got.Int() != int64(t.want) {
		err = fmt.Errorf("%s: %s is %q, not %d", t.request.path, t.path, got, t.want)
	}
	return err
}

func (r *historyRun) median() float64 {
	return milliseconds(slices.Sorted(slices.Values(r.times))[len(r.times)/2])
}

// day is the date so many days after a history begins.
func day(n int) string { return time.Date(year, 1, 1+n, 0, 0, 0, 0, time.UTC).Format(time.DateOnly) }

func (s *script) setDay(n int) { s.send("PUT", "/v1/test-clock", `{"now": "%sT12:00:00Z"}`, day(n)) }

// expect stops the script unless the value at a path of what it reads is as wanted.
func (s *script) expect(route, path string, want int) {
	if got := s.send("GET", route, "").Get(path); s.err == nil && got.Int() != int64(want) {
		s.err = fmt.Errorf("%s: %s is %q, not %d", route, path, got, want)
	}
}

// rentPlan makes a schedule with a late fee. Its lines are of 66.67, and the first is due on day 1.
func (s *script) rentPlan(lines int, unit string) gjson.Result {
	const terms = `{"currency": "GBP", "total": "%d.%02d", "count": %d, "firstDueDate": %q,
		"interval": {"unit": %q}, "lateFee": {"amount": "15.00", "graceDays": 3}}`
	return s.send("POST", "/v1/schedules", terms, lines*6667/100, lines*6667%100, lines, day(1), unit)
}

// missedRents lets every rent earn its late fee. The statement then shows that each was paid on its day.
func missedRents(s *script, weeks, rounds int) (trials []trial) {
	plans := make([]gjson.Result, rounds)
	for i := range plans {
		plans[i] = s.rentPlan(weeks, "WEEK")
	}
	s.setDay(7 * weeks)
	for _, plan := range plans {
		s.expect("/v1/schedules/"+plan.Get("id").Str, "lines.#", 2*weeks)
		credits := make([]credit, weeks)
		for week := range credits {
			credits[week] = credit{day(1 + 7*week), "A Tenant", "Rent " + plan.Get("paymentReference").Str}
		}
		upload := request{method: "POST", path: "/v1/bank-statements", body: csvStatement(credits)}
		trials = append(trials, trial{upload, "matched", weeks})
	}
	return trials
}

// paidLines pays each line on its own day, and leaves a line for each round. A trial is dated on the second due date,
// so it moves every later payment on by one line.
func paidLines(s *script, lines, rounds int) []trial {
	payments := "/v1/schedules/" + s.rentPlan(lines+rounds, "DAY").Get("id").Str + "/payments"
	for line := range lines {
		s.setDay(1 + line)
		s.send("POST", payments, `{"amount": "66.67"}`)
	}
	body := fmt.Sprintf(`{"amount": "66.67", "receivedOn": %q}`, day(2))
	return slices.Repeat([]trial{{request{method: "POST", path: payments, body: body}, "allocations.#", 1}}, rounds)
}

// missedAgreements has card accounts miss their first due date, and then pay it with its late fees. Another repayment
// then turns out to have come in time.
func missedAgreements(s *script, agreements, rounds int) (trials []trial) {
	const (
		periods, instalment, lateFee, firstDueDay = 3, 400, 100, 31

		fees = `{"feeConfigurations": [{"feeActivityType": "LATE_PAYMENT_FEE", "graceDays": 3,
			"feeAmount": {"feeAmount": {"value": %d, "currencyCode": "USD"}}}]}`
		purchase  = `{"type": "CLEARING", "approvedAmount": {"value": %d, "currencyCode": "USD"}}`
		agreement = `{"creditPlanId": %q, "cardTransactionEventId": %q}`
		repayment = `{"amount": {"value": %d, "currencyCode": "USD"}, "receivedOn": %q}`
	)
	product := s.cardProduct()
	plan := product.addPlan(periods, product.addFees(fmt.Sprintf(fees, lateFee)))
	accounts := make([]string, rounds)
	for i := range accounts {
		accounts[i] = "/v1/financial-accounts/" + s.create("/v1/financial-accounts", accountBody, product.id)
		for range agreements {
			bought := s.create(accounts[i]+"/transaction-events", purchase, periods*instalment)
			s.create("/v1/installment-agreements", agreement, plan, bought)
		}
	}
	s.setDay(firstDueDay + 10)
	s.expect("/v1/schedules?first=1", "items.0.lines.#", periods+1)
	for _, account := range accounts {
		s.create(account+"/repayments", repayment, agreements*(instalment+lateFee), day(firstDueDay+10))
		body := fmt.Sprintf(repayment, agreements*instalment, day(firstDueDay))
		repay := request{method: "POST", path: account + "/repayments", body: body}
		trials = append(trials, trial{repay, "payments.#", agreements})
	}
	return trials
}

// compareNamed runs the cases of a long history if -only names them, and the everyday requests that it selects.
func compareNamed(ctx context.Context, o options) error {
	names := strings.Split(o.only, ",")
	if slices.Contains(names, historyGroup) {
		if err := timeHistories(ctx, o); err != nil || len(names) == 1 {
			return err
		}
	}
	return compareRequests(ctx, o)
}

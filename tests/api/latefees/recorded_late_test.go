package latefees_test

import (
	"testing"

	. "github.com/payplanhq/payplan/tests/api/fixture"
)

func TestMoneySentAheadOwesTheSameWheneverItIsRecorded(t *testing.T) {
	c := NewOrg(t, "2027-01-15")
	type pair struct{ prompt, late string }
	schedules := map[string]pair{}
	for _, rule := range []string{"SPREAD", "LAST"} {
		schedules[rule] = pair{ThreeHundred(c, "2027-02-01", LateFee), ThreeHundred(c, "2027-02-01", LateFee)}
	}
	const payment = `{"amount": "150", "receivedOn": "2027-01-20", "allocation": %q}`
	for rule, s := range schedules {
		c.SetClock("2027-01-20").Post(s.prompt+"/payments", payment, rule).Created()
	}
	for rule, owed := range map[string][]string{
		"SPREAD": {"50.00", "15.00", "50.00", "15.00", "50.00"}, "LAST": {"100.00", "15.00", "50.00", "15.00", "0.00"},
	} {
		c.SetClock("2027-03-10").Post(schedules[rule].late+"/payments", payment, rule).Created()
		for _, s := range []string{schedules[rule].prompt, schedules[rule].late} {
			ExpectFees(c, s, "2027-02-05", "2027-03-05").Has(`{"outstanding": "180.00"}`).Lists("lines.#.outstanding", owed...)
		}
	}
}

package corrections_test

import (
	"testing"

	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

func TestADateThatAVoidLeavesUnpaidHasItsGraceFromTheVoid(t *testing.T) {
	t.Parallel()
	for entryType, request := range map[string][2]string{
		"PAYMENT": {"/payments", `{"amount": "100"}`}, "CREDIT": {"/credits", `{"amount": "100", "lineNumber": 1, "reason": "r"}`},
		"CANCELLATION": {"/cancel", ""}, "WRITE_OFF": {"/write-off", ""},
	} {
		t.Run(entryType, func(t *testing.T) {
			c, missed := StartPlain(t)
			paid := ThreeHundred(c, "2027-02-01", LateFee)
			for _, s := range []string{missed, paid} {
				c.SetClock("2027-01-20").Post(s+request[0], request[1])
			}
			for _, s := range []string{missed, paid} {
				voidLast(c.SetClock("2027-02-20"), s, entryType).OK().Has(`{"outstanding": "300.00", "overdue": "100.00"}`)
			}
			Pay(c.SetClock("2027-02-23"), paid, "100")
			ExpectFees(c, missed)
			ExpectFees(c.SetClock("2027-02-24"), missed, "2027-02-24")
			ExpectFees(c.SetClock("2027-03-04"), paid)
			ExpectFees(c.SetClock("2027-03-05"), paid, "2027-03-05")
		})
	}
}

func TestAnotherChangeWithinAVoidsGraceFinesNobody(t *testing.T) {
	c, s := StartPlain(t)
	p := Pay(c.SetClock("2027-02-01"), s, "100")
	void(c.SetClock("2027-02-20"), entryOf(c, p)).OK()
	part := PayReceivedOn(c.SetClock("2027-02-21"), s, "10", "2027-02-02")
	c.Post(part+"/reversal", `{"amount": "5", "reversedOn": "2027-02-03"}`).OK()
	credit(c, s, "5", 3)
	ExpectFees(c, s)
	ExpectFees(c.SetClock("2027-02-24"), s, "2027-02-24")
}

func TestAFeeThatStoodBeforeAVoidStaysIfItIsStillEarned(t *testing.T) {
	c, s := ScheduleWithALateFee(t)
	void(c, entryOf(c, Pay(c, s, "115"))).OK().Has(`{"outstanding": "315.00"}`)
	void(c, entryOf(c, credit(c, s, "15", 4))).OK().Has(`{"outstanding": "315.00"}`)
	c.Post(s+"/cancel", "").OK()
	voidLast(c, s, "CANCELLATION").OK().Has(`{"outstanding": "315.00"}`)
	ExpectFees(c.SetClock("2027-02-28"), s, "2027-02-05")
}

func TestVoidingThePaymentThatLiftedAFeeFinesNobodyOnTheSpot(t *testing.T) {
	c, s := ScheduleWithALateFee(t)
	void(c, entryOf(c, PayReceivedOn(c, s, "100", "2027-02-01"))).OK().Has(`{"outstanding": "300.00"}`)
	ExpectFees(c.SetClock("2027-02-28"), s, "2027-02-14").Has(`{"outstanding": "315.00"}`)
}

func TestAVoidRaisesNoPercentageFeeOnTheSpot(t *testing.T) {
	c := NewOrg(t, "2027-01-15")
	s := ThreeHundred(c, "2027-02-01", `, "lateFee": {"percent": "10", "graceDays": 3}`)
	p := Pay(c, s, "60")
	c.SetClock("2027-02-10").Get(s).Has(`{"outstanding": "244.00"}`)
	void(c, entryOf(c, p)).OK().Has(`{"outstanding": "304.00"}`)
	apitest.Equal(t, "fees for one date", len(StandingFees(c.SetClock("2027-02-28").Get(s))), 1)
}

func TestVoidingABounceLiftsItsFeeAndFreesWhatWasPaidOnIt(t *testing.T) {
	c, s := StartPlain(t)
	p := Pay(c.SetClock("2027-02-01"), s, "100")
	c.SetClock("2027-02-10").Post(p+"/reversal", "").OK()
	Pay(c.SetClock("2027-02-20"), s, "115")
	voidLast(c, s, "REVERSAL").OK()
	ExpectFees(c, s).Has(`{"paid": "215.00", "outstanding": "85.00"}`)
}

func TestWhatAVoidReopensWaitsForTheNextCollectionAndThePayerIsTold(t *testing.T) {
	o := NewMailedOrg(t)
	s, declined := o.Owing(LateFee), ThreeHundred(o.Client, "2027-02-01", LateFee)
	StartCollecting(o.Client, s, "SUCCEED")
	StartCollecting(o.Client, declined, "SUCCEED_THEN_EXPIRE")
	wrong, alsoWrong := Pay(o.Client, s, "100"), Pay(o.Client, declined, "100")
	o.SetClock("2027-02-10")
	o.Take()
	void(o.Client, entryOf(o.Client, wrong)).OK().Has(`{"paid": "0.00", "collectionStatus": "ACTIVE", "nextCollectionDate": "2027-03-01"}`)
	void(o.Client, entryOf(o.Client, alsoWrong)).OK()
	told := o.ExpectOne("we will charge £200.00 on 1 Mar 2027")
	ExpectUnsaid(t, "gone back", told.Text)
	ExpectUnsaid(t, "Mistyped", told.Text)

	o.SetClock("2027-02-28").Get(s+"/collection-attempts").Lists("items.#", "0")
	ExpectFees(o.SetClock("2027-03-04"), declined)
	ExpectFees(o.SetClock("2027-03-05"), declined, "2027-03-05", "2027-03-05")
	ExpectFees(o.Client, s).Has(`{"paid": "200.00"}`)
}

func TestAVoidAfterTheLastDueDateChargesNothingThatDay(t *testing.T) {
	c, s := StartPlain(t)
	StartCollecting(c, s, "SUCCEED")
	wrong := Pay(c, s, "100")
	void(c.SetClock("2027-04-20"), entryOf(c, wrong)).OK().Has(`{"status": "OPEN", "outstanding": "100.00"}`)
	c.SetClock("2027-04-20T23:00:00Z").Get(s).Has(`{"paid": "200.00"}`)
	ExpectFees(c.SetClock("2027-05-10"), s).Has(`{"status": "PAID_OFF", "paid": "300.00"}`)
}

func TestAVoidSendsNoReceipt(t *testing.T) {
	o := NewNoticingOrg(t, `{"receipts": true}`)
	p := Pay(o.Client, o.Owing(""), "70")
	o.ExpectCount(1)
	void(o.Client, entryOf(o.Client, p)).OK()
	o.ExpectCount(0)
}

func TestCollectionStaysOffAfterAVoidUntilAMethodIsSavedAgain(t *testing.T) {
	t.Parallel()
	for entryType, action := range map[string]string{"CANCELLATION": "/cancel", "WRITE_OFF": "/write-off"} {
		t.Run(entryType, func(t *testing.T) {
			c, s := StartCollected(t)
			c.Post(s+action, "").OK()
			voidLast(c, s, entryType).OK().Has(`{"status": "OPEN", "outstanding": "200.00", "collectionStatus": "OFF", "nextCollectionDate": null}`)
			c.SetClock("2027-03-02").Get(s).Has(`{"paid": "100.00"}`)
			StartCollecting(c, s, "SUCCEED")
			ExpectFees(c.SetClock("2027-04-01"), s).Has(`{"status": "PAID_OFF", "paid": "300.00"}`)
		})
	}
}

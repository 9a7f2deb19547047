package schedule_test

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"github.com/payplanhq/payplan/internal/testing/seeded"
)

// newAccount draws agreements that share a card account, and so their due dates and their grace.
func newAccount(t *rapid.T) []*life {
	account := make([]*life, rapid.IntRange(2, 3).Draw(t, "agreements"))
	for i := range account {
		p := drawPlan(t, "agreement")
		if i > 0 {
			p.grace = account[0].grace
		}
		account[i] = newLife(t, fmt.Sprint("sch", i), p)
		account[i].account = account
	}
	return account
}

// oraclesFees returns the account's one fee for each date: the largest, and no more than all the agreements asked for
// on that date, as they stood when grace ended.
func oraclesFees(account []*life) figures {
	through := func(l *life, last day) *oracle { return live(l.plan, l.keyedFacts(), last, func(*oracle) {}) }
	largest, alone := map[int]term{}, map[*life]*ledger{}
	for _, l := range account {
		alone[l] = through(l, l.today()).real
		for _, line := range alone[l].lines {
			if line.kind == lateFee && l.fine > largest[line.key].amount {
				largest[line.key] = term{due: line.due, amount: l.fine}
			}
		}
	}
	fees := figures{}
	for key, earned := range largest {
		var due int64
		for _, l := range account {
			chargedOn := earned.due
			if own := alone[l].numbered(key); len(own) > 0 {
				chargedOn = own[0].due
			}
			due += through(l, chargedOn-1).feeless.askedFor(missedDay(key))
		}
		fees.add(fmt.Sprint("the fee for day ", missedDay(key)), min(earned.amount, due))
	}
	return fees
}

func TestAccountEarnsOneLateFeeForADueDate(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		account := newAccount(t)
		wait := func() {
			for range oneOf(t, "wait", 0, 1, 4, 5, 10, 16) {
				tomorrow := account[0].today() + 1
				for _, l := range account {
					l.waitUntil(tomorrow)
				}
			}
		}
		repeat(t, 16, func() {
			wait()
			l := account[rapid.IntRange(0, len(account)-1).Draw(t, "agreement")]
			l.record(l.drawFact(t, "PAYMENT", "PAYMENT", "REVERSAL"))
		})
		wait()
		fees := figures{}
		for _, l := range account {
			l.verify()
			for _, charged := range l.lateFees() {
				name := fmt.Sprint("the fee for day ", missedDay(charged.key))
				if fees[name] > 0 {
					t.Fatalf("%s is charged twice", name)
				}
				fees.add(name, charged.amount)
			}
		}
		expectSame(t, "the account's late fees", fees, oraclesFees(account))
	})
}

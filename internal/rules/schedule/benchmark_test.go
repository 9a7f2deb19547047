package schedule_test

import (
	"fmt"
	"testing"

	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// Ten times the history should cost at most fifteen times as much.
func BenchmarkBackdatedPayment(b *testing.B) {
	for _, count := range []int{100, 1000, 2000} {
		b.Run(fmt.Sprint(count, " paid lines"), func(b *testing.B) {
			p := plan{fine: 15, grace: 3}
			for i := range count {
				p.lines = append(p.lines, term{i + 1, principal, platform, day(i), 100})
			}
			l := newLife(quiet{b}, "sch", p)
			for _, t := range p.lines {
				l.waitUntil(t.due)
				l.record(fact{kind: "PAYMENT", on: t.due, amount: t.amount})
			}
			for b.Loop() {
				c := l.begin()
				if err := c.Receive(&schedule.Payment{ID: "late", Amount: 150, ReceivedOn: day(1).date()}); err != nil {
					b.Fatal(err)
				}
				schedule.Settle(c)
				if err := c.Finish(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

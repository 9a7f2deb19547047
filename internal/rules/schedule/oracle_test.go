package schedule_test

import (
	"cmp"
	"slices"
)

// The oracle is the manual's rules, lived one day at a time with plain numbers and linear scans. Its files import
// nothing of the product. This one has the facts, the walk and the late fees.

// day counts from the day on which a schedule is made.
type day int

const (
	platform, landlord = "PLATFORM", "LANDLORD"
	principal, fee     = "PRINCIPAL", "FEE"
	deposit, lateFee   = "DEPOSIT", "LATE_FEE"
)

// plan is what a schedule is made with.
type plan struct {
	lines         []term
	isAgreement   bool
	landlordLines string
	// fine is the late fee or, with a percent, the least one.
	fine, percent int64
	grace         day
}

// term is what a line asks for.
type term struct {
	// key is the line's number. A late fee's is feeKey of the date that was missed.
	key         int
	kind, payee string
	due         day
	amount      int64
}

func feeKey(missed day) int { return -1000 - int(missed) }
func missedDay(key int) day { return day(-1000 - key) }

// fact is something that was decided outside the schedule.
type fact struct {
	// kind is the type of its entry, or HOLD for a charge that was in flight from begun until it failed.
	kind           string
	id             string
	on, recordedOn day
	amount         int64
	isVoid         bool

	rule, payee, heldBy string
	begun               day   // the day on which a payment was asked for, or else on
	charged             []int // the lines that a collected payment was for
	of                  *fact // the payment that a refund or a reversal sends back
	effect              string
	line                int // the line that a refund or a credit names
	creditsPaid         bool
	edit                term // the line that an amendment or a late fee makes, or the first date of a reschedule
	count               int  // of a reschedule's dates

	// The rest are results that the design stores, and so are read from the product.
	direct  int64  // the landlord's part of a payment
	forgave []term // what a credit or a refund took off each line when it was recorded
	lines   []term // the change in each line's amount, and its date afterwards
}

func (f *fact) forgiven(key int) (sum int64) {
	for _, t := range f.forgave {
		if t.key == key {
			sum += t.amount
		}
	}
	return sum
}

func (f *fact) isMoney() bool {
	return f.kind == "PAYMENT" || f.kind == "REFUND" || f.kind == "REVERSAL"
}

// oracle is a schedule at the end of a day.
type oracle struct {
	plan
	facts []*fact
	today day
	// real has the late fees. They are judged by feeless, in which none exists.
	real, feeless *ledger
	// waiting are the fees that have been earned, and that a charge in flight holds off.
	waiting []term
}

// live walks the facts through the last day, and shows visit the end of each.
func live(p plan, facts []*fact, last day, visit func(*oracle)) *oracle {
	o := &oracle{plan: p, real: newLedger(p), feeless: newLedger(p), facts: inOrder(facts)}
	o.feeless.isFeeless = true
	for today := range last + 1 {
		o.today, o.real.today, o.feeless.today = today, today, today
		for _, earned := range o.judge() {
			o.real.charge(earned)
		}
		for _, f := range o.facts {
			if f.on == today {
				o.real.apply(f, o.bouncedAtOnce(f))
			}
		}
		visit(o)
	}
	return o
}

// inOrder returns the facts that stand by date, and then as they were recorded. Money that was recorded late goes
// first, though it cannot go back before it has come. A late fee goes before all.
func inOrder(facts []*fact) []*fact {
	facts = slices.DeleteFunc(slices.Clone(facts), func(f *fact) bool { return f.isVoid })
	turn := func(f *fact) int {
		switch {
		case f.kind == lateFee:
			return 0
		case f.isMoney() && f.recordedOn > f.on && (f.of == nil || f.of.recordedOn > f.on || f.of.on < f.on):
			return 1
		}
		return 2
	}
	slices.SortStableFunc(facts, func(a, b *fact) int { return cmp.Or(cmp.Compare(a.on, b.on), turn(a)-turn(b)) })
	return facts
}

// bouncedAtOnce is how much of a payment or a reversal came and went on one day, before the schedule was closed.
func (o *oracle) bouncedAtOnce(money *fact) (sum int64) {
	for _, f := range o.facts {
		if f.kind == "CANCELLATION" || f.kind == "WRITE_OFF" {
			break
		}
		if f.kind == "REVERSAL" && f.on == f.of.on && (f == money || f.of == money) {
			sum += f.amount
		}
	}
	return sum
}

// judge lives today without late fees, and returns those that fall due. A collected payment counts here from the
// day on which it was asked for.
func (o *oracle) judge() (earned []term) {
	o.waiting = append(o.waiting, o.missedYesterday()...)
	isInFlight := func(f *fact) bool {
		return (f.kind == "HOLD" || f.charged != nil) && f.begun < o.today && o.today <= f.on
	}
	if !slices.ContainsFunc(o.facts, isInFlight) {
		earned, o.waiting = o.waiting, nil
	}
	for _, f := range o.facts {
		if f.kind == "PAYMENT" && f.begun == o.today || f.kind != "PAYMENT" && f.kind != lateFee && f.on == o.today {
			var bounced int64
			if payment := cmp.Or(f.of, f); payment.begun == payment.on {
				bounced = o.bouncedAtOnce(f)
			}
			o.feeless.apply(f, bounced)
		}
		if f.on == o.today && isInFlight(f) {
			hasCaughtUp := func(t term) bool { return !o.feeless.isInArrears(t.payee) }
			earned, o.waiting = slices.DeleteFunc(o.waiting, hasCaughtUp), nil
		}
	}
	return earned
}

// missedYesterday returns a fee for each due date that was short when its grace ended last night.
func (o *oracle) missedYesterday() (fees []term) {
	g := o.feeless
	missed := g.where(func(l *line) bool {
		return l.owed() > 0 && l.due >= 0 && !l.isExempt && !g.isExternal(l) && max(l.due, l.graceFrom)+o.grace == o.today-1
	})
	for i, first := range missed {
		if i > 0 && missed[i-1].due == first.due {
			continue
		}
		earned, unpaid := term{key: feeKey(first.due), kind: lateFee, payee: landlord}, int64(0)
		for _, l := range missed {
			if l.due == first.due {
				if unpaid += l.owed(); l.payee == platform {
					earned.payee = platform
				}
			}
		}
		if earned.amount = max(o.fine, (unpaid*o.percent+50)/100); o.isAgreement {
			earned.amount = min(earned.amount, g.askedFor(first.due))
		}
		if earned.amount > 0 {
			fees = append(fees, earned)
		}
	}
	return fees
}

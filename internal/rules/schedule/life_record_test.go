package schedule_test

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/amend"
	"github.com/payplanhq/payplan/internal/rules/payer"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/rules/series"
)

// This file tells the product a fact, and reads back the results that the design stores with it.

func (f fact) String() string {
	text := fmt.Sprintf("%s %s of %d on day %d", f.id, f.kind, f.amount, f.on)
	switch f.kind {
	case "PAYMENT":
		return fmt.Sprintf("%s: %s, payee %q, held by %q, direct %d, begun %d for %v", text, f.rule, f.payee, f.heldBy, f.direct, f.begun, f.charged)
	case "REFUND", "REVERSAL":
		return fmt.Sprintf("%s: of %s, effect %q, line %d, forgave %v", text, f.of.id, f.effect, f.line, f.forgave)
	default:
		return fmt.Sprintf("%s: line %d, forgave %v, lines %v, credits paid %t, begun %d", text, f.line, f.forgave, f.lines, f.creditsPaid, f.begun)
	}
}

// record returns the fact as it was stored, or nil if a rule refused it.
func (l *life) record(f fact) *fact {
	f.id, f.recordedOn = cmp.Or(f.id, fmt.Sprint("f", len(l.facts))), l.today()
	first := len(l.stored.Entries)
	if !l.do(func(c *schedule.Change) error { return l.request(c, &f) }) {
		return nil
	}
	if len(l.stored.Entries) > first && f.kind != "HOLD" {
		l.readResults(&f, &l.stored.Entries[first])
	}
	l.t.Logf("%s, day %d: %s", l.s.ID, l.today(), f)
	l.facts = append(l.facts, &f)
	return &f
}

func (l *life) request(c *schedule.Change, f *fact) (err error) {
	amount, agreed := money.Amount(f.amount), schedule.Consent{PayerAgreed: true}
	switch f.kind {
	case "PAYMENT":
		if f.charged != nil {
			c.EndAttempt("attempt", f.begun.date())
		}
		err = c.Receive(l.paymentOf(f))
		schedule.Settle(c)
	case "HOLD":
		c.EndAttempt("attempt", f.begun.date())
	case "REVERSAL":
		err = c.Reverse(l.payment(f.of.id), schedule.Reversal{Amount: amount, On: f.on.date()})
	case "REFUND":
		p, r := l.payment(f.of.id), &schedule.Refund{ID: f.id, Amount: amount, RefundedOn: f.on.date(), RecordOnly: true}
		r.Effect, r.LineNumber, r.HeldBy = schedule.RefundEffect(f.effect), f.line, schedule.Payee(f.heldBy)
		if err = c.ReserveRefund(p, r); err == nil {
			c.CompleteRefund(p, r)
		}
	case "CREDIT":
		_, err = c.Credit(amount, f.line, "")
	case "AMENDMENT":
		err = amend.Lines(c, amendmentOf(f.edit, agreed))
	case "RESCHEDULE":
		err = amend.Reschedule(c, series.Series{First: f.edit.due.date(), Unit: series.Week, Every: 1, Count: f.count}, agreed)
	case "CANCELLATION":
		err = c.Cancel("", f.creditsPaid)
	case "WRITE_OFF":
		err = c.WriteOff("")
	}
	return err
}

func (l *life) paymentOf(f *fact) *schedule.Payment {
	p := &schedule.Payment{ID: f.id, Amount: money.Amount(f.amount), ReceivedOn: f.on.date(), Allocation: schedule.AllocationRule(f.rule)}
	p.Payee, p.HeldBy = schedule.Payee(f.payee), schedule.Payee(f.heldBy)
	if f.charged != nil {
		p.Provider, p.StartedOn, p.ChargedLines = schedule.Sandbox, f.begun.date(), f.charged
	}
	return p
}

func amendmentOf(t term, consent schedule.Consent) amend.Request {
	amount := money.Currency("GBP").Format(money.Amount(t.amount))
	if t.key == 0 {
		added := schedule.LineInput{DueDate: t.due.date(), Amount: amount, Kind: schedule.Kind(t.kind), Payee: schedule.Payee(t.payee)}
		return amend.Request{Consent: consent, Add: []schedule.LineInput{added}}
	}
	return amend.Request{Consent: consent, Change: []amend.LineChange{{Number: t.key, DueDate: t.due.date(), Amount: amount}}}
}

func (l *life) readResults(f *fact, e *schedule.Entry) {
	f.forgave, f.lines = nil, nil
	switch f.kind {
	case "PAYMENT":
		f.direct, f.heldBy = int64(l.payment(f.id).Direct), string(l.payment(f.id).HeldBy)
	case "REFUND":
		for _, m := range l.stored.Refunds[slices.IndexFunc(l.stored.Refunds, func(r schedule.Refund) bool { return r.ID == f.id })].Forgave {
			f.forgave = append(f.forgave, term{key: m.Line, amount: int64(m.Credited)})
		}
	case "CREDIT":
		for _, m := range e.Movements {
			f.forgave = append(f.forgave, term{key: m.Line, amount: int64(m.Forgiven())})
		}
	case "AMENDMENT", "RESCHEDULE":
		for _, m := range e.Movements {
			changed := term{m.Line, string(m.Kind), string(m.Payee), dayOf(m.DueDate), int64(m.Amount)}
			if last := len(f.lines) - 1; last >= 0 && f.lines[last].key == m.Line {
				changed.amount, f.lines = changed.amount+f.lines[last].amount, f.lines[:last]
			}
			if m.Kind != lateFee {
				f.lines = append(f.lines, changed)
			}
		}
	}
	l.entries[f.id] = e.ID
}

// recordTogether settles payments in one batch, as a bank statement does.
func (l *life) recordTogether(payments ...*fact) {
	l.do(func(c *schedule.Change) error {
		for _, f := range payments {
			if err := c.Receive(l.paymentOf(f)); err != nil {
				return err
			}
		}
		schedule.Settle(c)
		return nil
	})
}

func (l *life) startCollection() {
	l.do(func(c *schedule.Change) error {
		c.StartCollection("prq")
		return nil
	})
}

// void reports whether the fact's entry could be voided.
func (l *life) void(f *fact) bool {
	if !l.do(func(c *schedule.Change) error { return c.Void(c.Entry(l.entries[f.id]), "") }) {
		return false
	}
	l.t.Logf("%s, day %d: void %s", l.s.ID, l.today(), f.id)
	f.isVoid = true
	return true
}

// beginCharge puts a charge in flight. A HOLD ends it, or a payment that has the lines that it was charged for.
func (l *life) beginCharge() {
	l.do(func(c *schedule.Change) error {
		c.Collection.AttemptID = "attempt"
		return nil
	})
}

// keyOf is how the oracle knows a line. A lifted fee has a key that the oracle never charges, so its waiver lapses.
func keyOf(line schedule.Line) int {
	switch {
	case line.LateFor != 0:
		return feeKey(dayOf(line.LateFor))
	case line.Kind == lateFee:
		return -line.Number
	}
	return line.Number
}

// keyedFacts returns a copy of the facts that names each line by its key, and not by its number.
func (l *life) keyedFacts() (facts []*fact) {
	key := func(number int) int {
		if lines := payer.LinesNumbered(l.s, []int{number}); len(lines) > 0 {
			return keyOf(lines[0])
		}
		return number
	}
	copies := map[*fact]*fact{}
	for _, f := range l.facts {
		keyed := *f
		keyed.of, keyed.line, keyed.charged, keyed.forgave = copies[f.of], key(f.line), nil, nil
		for _, number := range f.charged {
			keyed.charged = append(keyed.charged, key(number))
		}
		for _, t := range f.forgave {
			keyed.forgave = append(keyed.forgave, term{key: key(t.key), amount: t.amount})
		}
		copies[f], facts = &keyed, append(facts, &keyed)
	}
	return facts
}

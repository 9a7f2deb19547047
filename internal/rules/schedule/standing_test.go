package schedule_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/payplanhq/payplan/internal/rules/books"
)

// figures are amounts by name, so that the product, its twin and the oracle can be compared. None is zero.
type figures map[string]int64

func (f figures) add(name string, amount int64) {
	if f[name] += amount; f[name] == 0 {
		delete(f, name)
	}
}

func (f figures) addLine(t term, paid, credited int64) {
	name := fmt.Sprintf("line %d", t.key)
	if t.kind == lateFee {
		name = fmt.Sprintf("late fee for day %d", missedDay(t.key))
	}
	name = fmt.Sprintf("%s (%s, %s, day %d)", name, t.kind, t.payee, t.due)
	f.add(name+" amount", t.amount)
	f.add(name+" paid", paid)
	f.add(name+" credited", credited)
}

// without drops the figures whose names start with any of the prefixes.
func (f figures) without(prefixes ...string) figures {
	maps.DeleteFunc(f, func(name string, _ int64) bool {
		return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(name, prefix) })
	})
	return f
}

func expectSame(t reporter, what string, got, want figures) {
	t.Helper()
	if maps.Equal(got, want) {
		return
	}
	names := maps.Clone(got)
	maps.Copy(names, want)
	var text string
	for _, name := range slices.Sorted(maps.Keys(names)) {
		if got[name] != want[name] {
			text += fmt.Sprintf("\n%s is %d but should be %d", name, got[name], want[name])
		}
	}
	t.Fatalf("%s:%s", what, text)
}

// standing is the lines and the credit balance. It leaves out what is lifted of a late fee.
func (l *life) standing() figures {
	f := figures{string(l.s.Status): 1}
	for _, line := range l.s.Lines {
		t := term{keyOf(line), string(line.Kind), string(line.Payee), dayOf(line.DueDate), int64(line.Amount - line.Lifted)}
		f.addLine(t, int64(line.Paid), int64(line.Credited-line.Lifted))
	}
	f.add("creditBalance", int64(l.s.CreditBalance))
	f.add("holder of the balance", int64(l.s.DirectBalance))
	return f
}

// books is the sum of the stored postings through a day.
func (l *life) books(through day) figures {
	f := figures{}
	for _, p := range l.postings {
		if p.Day > through.date() {
			continue
		}
		f.add("charged", int64(p.Charged))
		f.add("lateFees", int64(p.LateFees))
		f.add("credited", int64(p.Credited))
		f.add("writtenOff", int64(p.WrittenOff))
		f.add("cash received", int64(p.Received))
		f.add("cash refunded", int64(p.Refunded))
		f.add("cash reversed", int64(p.Reversed))
		f.add("net cash", int64(p.Received-p.Refunded-p.Reversed))
		f.add("held", int64(p.Held))
		f.add("holder collected", int64(p.Collected))
		f.add("holder paidDirectly", int64(p.PaidDirectly))
		f.add("paid to landlord", int64(p.Collected+p.PaidDirectly))
		f.add("owed to landlord", int64(p.OwedToLandlord))
		err := p.Dues.Each(func(due books.DatedAmount) { f.add(fmt.Sprint("due on day ", dayOf(due.On)), int64(due.Amount)) })
		if err != nil {
			l.t.Fatalf("%v", err)
		}
	}
	return f
}

func (g *ledger) standing() figures {
	f, status := figures{}, "PAID_OFF"
	for _, l := range g.lines {
		if f.addLine(l.term, l.paid(), l.credited+l.waived+l.forgone); l.owed() > 0 {
			status = "OPEN"
		}
	}
	f[map[string]string{"": status, "CANCELLATION": "CANCELED", "WRITE_OFF": "WRITTEN_OFF"}[g.closedBy]] = 1
	f.add("creditBalance", g.balance.sum())
	f.add("holder of the balance", g.balance.landlord)
	return f
}

// books is what the reports should say. Only the landlord's figures count external lines.
func (g *ledger) books() figures {
	f := figures{}
	for _, l := range g.lines {
		if l.payee == landlord {
			f.add("holder collected", l.money.platform)
			f.add("holder paidDirectly", l.money.landlord)
			f.add("paid to landlord", l.paid())
		}
		if g.isExternal(l) {
			f.add("net cash", -l.paid())
			continue
		}
		charged, forgone := "charged", "credited"
		if l.kind == lateFee {
			charged = "lateFees"
		}
		if g.closedBy == "WRITE_OFF" {
			forgone = "writtenOff"
		}
		f.add(charged, l.amount)
		f.add(forgone, l.forgone)
		f.add("credited", l.credited+l.waived)
		if f.add(fmt.Sprint("due on day ", l.due), l.owed()); l.payee == landlord {
			f.add("owed to landlord", l.owed())
		}
	}
	f.add("held", g.balance.sum())
	f.add("cash received", g.received)
	f.add("cash refunded", g.refunded)
	f.add("cash reversed", g.reversed)
	f.add("net cash", g.received-g.refunded-g.reversed)
	return f
}

// lateFees returns the late fees that stand, less what is lifted of them.
func (l *life) lateFees() (fees []term) {
	for _, line := range l.s.Lines {
		if line.Kind == lateFee && line.Lifted < line.Amount {
			fees = append(fees, term{keyOf(line), lateFee, string(line.Payee), dayOf(line.DueDate), int64(line.Amount - line.Lifted)})
		}
	}
	return fees
}

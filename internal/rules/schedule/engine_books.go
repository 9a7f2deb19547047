package schedule

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/books"
)

// bookkeeper is the part of a walk that writes down what each fact changed.
type bookkeeper struct {
	journal books.Journal
	// moved is what the present fact has changed so far. Its Received is all the cash, whichever way that went.
	moved books.Tally
	// landlords has the money that stands for each of the schedule's landlords, the present one last.
	landlords []landlordMoney
}

type landlordMoney struct {
	partyID           string
	collected, direct money.Amount
}

// count adds a line's figures to the walk's sums, times a sign of 1 or -1.
func (w *walk) count(l *walkLine, sign money.Amount) {
	owed, t := sign*l.Outstanding(), &w.moved
	switch l.Kind {
	case KindPrincipal:
		w.principalOwed += owed
	case KindFee:
		w.paidOnFees += sign * l.Paid
	}
	if l.Payee == PayeeLandlord {
		t.Collected, t.PaidDirectly = t.Collected+sign*(l.Paid-l.Direct), t.PaidDirectly+sign*l.Direct
	} else {
		w.directOnPlatformLines += sign * l.Direct
	}
	if w.IsExternal(&l.Line) || w.feeTerms != nil {
		return
	}
	charged, givenUp := &t.Charged, &t.Credited
	if isLateFee(&l.Line) {
		charged = &t.LateFees
	}
	if w.Status == WrittenOff {
		givenUp = &t.WrittenOff
	}
	*charged += sign * l.Amount
	*givenUp += sign * l.Forgone
	t.Credited, t.Received = t.Credited+sign*l.Forgiven(), t.Received+sign*l.Paid
	if l.Payee == PayeeLandlord {
		t.OwedToLandlord += owed
	}
	if owed != 0 && w.OnHold {
		t.Dues = append(t.Dues, books.DatedAmount{On: books.NotStarted, Amount: owed})
	} else if owed != 0 {
		t.Dues = append(t.Dues, books.DatedAmount{On: l.DueDate, Amount: owed})
	}
}

// recount makes a change that alters how every line is counted.
func (w *walk) recount(change func()) {
	w.countAll(-1)
	change()
	w.countAll(1)
}

func (w *walk) countAll(sign money.Amount) {
	for _, l := range w.lines {
		w.count(l, sign)
	}
}

// handOver makes a change of landlord, or of which lines are in the books. What is owed and held leaves the books of
// the old terms and enters those of the new, as a charge. What has been paid stays where it was.
func (w *walk) handOver(change func()) {
	carry := func(sign money.Amount) {
		w.countAll(sign)
		t := books.Tally{Day: w.today, PartyID: w.PartyID, Dues: w.moved.Dues}
		t.Held, t.OwedToLandlord, t.Charged = sign*w.CreditBalance, w.moved.OwedToLandlord, -sign*w.CreditBalance
		for _, due := range t.Dues {
			t.Charged += due.Amount
		}
		w.journal, w.moved = append(w.journal, t), books.Tally{}
	}
	carry(-1)
	change()
	carry(1)
}

func (w *walk) setTerms(terms Correctable) {
	w.PartyID, w.LandlordLines, w.LateFee = terms.PartyID, terms.LandlordLines, terms.LateFee
	if n := len(w.landlords); n == 0 || w.landlords[n-1].partyID != w.PartyID {
		w.landlords = append(w.landlords, landlordMoney{partyID: w.PartyID})
	}
}

// post writes down what the fact has changed.
func (w *walk) post(f *fact) {
	t := w.moved
	if w.moved = (books.Tally{}); w.feeTerms != nil {
		return
	}
	t.Day, t.PartyID = w.today, w.PartyID
	if f.kind.movesCash() {
		cash := w.cashOf(f, t.Received)
		t.Received = 0
		t.Add(cash, 1)
		if f.date < f.day { // it came before the schedule, and was held until then
			cash.Held = cash.Received - cash.Refunded - cash.Reversed
			t.Add(cash, -1)
			w.journal = append(w.journal, books.Tally{Day: f.date, PartyID: w.PartyID, Figures: cash})
		}
	}
	w.shareAmongLandlords(f, &t)
	w.journal = append(w.journal, t)
}

// cashOf says which way the cash of a fact went. Money that came and went on one day moved no line, and counts both
// ways unless the landlord took it for EXTERNAL lines.
func (w *walk) cashOf(f *fact, cash money.Amount) books.Figures {
	switch r := f.receipt; f.kind {
	case EntryRefund:
		return books.Figures{Refunded: -cash}
	case EntryReversal:
		return books.Figures{Reversed: -cash}
	default:
		undone := r.undone
		if w.LandlordLines == LandlordLinesExternal {
			undone -= r.DirectPart() - r.direct
		}
		return books.Figures{Received: cash + undone, Reversed: undone}
	}
}

// shareAmongLandlords keeps money with the landlord who was paid it. What goes back comes off the landlord of its
// payment first, and then off the latest who has any.
func (w *walk) shareAmongLandlords(f *fact, t *books.Tally) {
	if len(w.landlords) == 0 {
		return // a resumed walk only adds to the present landlord
	}
	present := &w.landlords[len(w.landlords)-1]
	takeFrom := func(l *landlordMoney) {
		back := books.Figures{Collected: min(max(t.Collected, -l.collected), 0)}
		back.PaidDirectly = min(max(t.PaidDirectly, -l.direct), 0)
		if back != (books.Figures{}) {
			l.collected, l.direct = l.collected+back.Collected, l.direct+back.PaidDirectly
			t.Add(back, -1)
			w.journal = append(w.journal, books.Tally{Day: w.today, PartyID: l.partyID, Figures: back})
		}
	}
	paidTo := cmp.Or(f.receipt, &receipt{partyID: present.partyID}).partyID
	for i := range slices.Backward(w.landlords) {
		if w.landlords[i].partyID == paidTo {
			takeFrom(&w.landlords[i])
		}
	}
	for i := range slices.Backward(w.landlords) {
		takeFrom(&w.landlords[i])
	}
	present.collected, present.direct = present.collected+t.Collected, present.direct+t.PaidDirectly
}

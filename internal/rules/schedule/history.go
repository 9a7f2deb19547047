package schedule

import (
	"cmp"
	"iter"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules/books"
)

// History is all that has been recorded on a schedule, each kind oldest first.
type History struct {
	Entries   []Entry
	Decisions []Decision
	Payments  []Payment
	Refunds   []Refund
	// MayLackMoney is set while the database is held. Payments may then be missing, so no late fee is charged.
	MayLackMoney bool
	// Postings reads the schedule's stored postings. Like the next, it may be nil where nothing will be changed.
	Postings func(stored *Schedule) []books.Posting
	// Account reads the card account of an agreement, given the changes to it that have been begun already.
	Account func(begun []*Change) Account
}

// Account is the rest of an agreement's card account.
type Account struct {
	Others []*Change
	// Repayments has the repayment of each payment that was shared out among the agreements.
	Repayments map[string]string
}

// HistoryLoader reads a schedule's stored history. A payment that is recorded on its day never calls it. If it cannot
// read, it returns nothing and sees to it that the transaction fails.
type HistoryLoader func() History

func (c *Change) load() {
	if c.loadHistory != nil {
		c.stored, c.loadHistory = c.loadHistory(), nil
	}
}

// History returns the stored history with this change's own work added.
func (c *Change) History() History {
	c.load()
	h := c.stored
	h.Entries, h.Decisions = slices.Concat(h.Entries, c.Entries), slices.Concat(h.Decisions, c.Decisions)
	h.Payments = withLatest(h.Payments, c.Payments, func(p *Payment) string { return p.ID })
	h.Refunds = withLatest(h.Refunds, c.Refunds, func(r *Refund) string { return r.ID })
	return h
}

// withLatest returns a copy of the stored records, with those that a change has touched in their present state.
func withLatest[T any](stored []T, touched []*T, idOf func(*T) string) []T {
	all, unstored := make([]T, 0, len(stored)+len(touched)), make(map[string]*T, len(touched))
	for _, record := range touched {
		unstored[idOf(record)] = record
	}
	for i := range stored {
		all = append(all, *cmp.Or(unstored[idOf(&stored[i])], &stored[i]))
		delete(unstored, idOf(&stored[i]))
	}
	for _, record := range touched {
		if unstored[idOf(record)] == record {
			all = append(all, *record)
		}
	}
	return all
}

// touch notes a record that a change makes or alters.
func touch[T any](touched *[]*T, record *T) {
	if !slices.Contains(*touched, record) {
		*touched = append(*touched, record)
	}
}

// touched returns the payment with the id, which the change has touched.
func (c *Change) touched(id string) *Payment {
	return c.Payments[slices.IndexFunc(c.Payments, func(p *Payment) bool { return p.ID == id })]
}

func (h History) payment(id string) *Payment {
	return &h.Payments[slices.IndexFunc(h.Payments, func(p Payment) bool { return p.ID == id })]
}

// Refund returns the refund with the id, which must be among them.
func (h History) Refund(id string) *Refund {
	return &h.Refunds[slices.IndexFunc(h.Refunds, func(r Refund) bool { return r.ID == id })]
}

// opening is the entry that made the schedule.
func (h History) opening() *Entry {
	for i := range h.Entries {
		if h.Entries[i].Type == EntryCharge {
			return &h.Entries[i]
		}
	}
	return &Entry{}
}

// voided holds the ids of the entries that are void.
func (h History) voided() map[string]bool {
	ids := map[string]bool{}
	for i := range h.Entries {
		if id := h.Entries[i].Voids; id != "" {
			ids[id] = true
		}
	}
	return ids
}

func (h History) isVoid() bool { return h.voided()[h.opening().ID] }

// decided yields the entries that are facts and still stand. Of a schedule that is void, those are only the entry
// that says so, and any cash.
func (h History) decided() iter.Seq[*Entry] {
	voided, opening := h.voided(), h.opening().ID
	return func(yield func(*Entry) bool) {
		closing := "" // a closed schedule gives up whatever becomes owed, in further entries that are not facts
		for i := range h.Entries {
			e, isFact := &h.Entries[i], !voided[opening]
			switch e.Type {
			case EntryPayment, EntryRefund, EntryReversal:
				isFact = true
			case EntryCharge, EntryCredit, EntryReschedule, EntryAmendment:
				isFact = isFact && e.RefundID == "" // with one, it shows that the refund's effect was changed
			case EntryCancellation, EntryWriteOff:
				isFact, closing = isFact && closing == "", cmp.Or(closing, e.ID)
			case EntryVoid:
				if isFact = e.Voids == opening; e.Voids == closing {
					closing = ""
				}
			default:
				isFact = false
			}
			if isFact && !voided[e.ID] && !yield(e) {
				return
			}
		}
	}
}

// Standing returns the entries that the payer is shown, which leaves out each mistake and the entry that voids it.
func (h History) Standing() []Entry {
	voided, isMistakenlyClosed := h.voided(), false
	return slices.DeleteFunc(slices.Clone(h.Entries), func(e Entry) bool {
		if e.Type.IsFinal() || e.Type == EntryVoid { // more may have been given up while it was closed
			isMistakenlyClosed = e.Type.IsFinal() && (isMistakenlyClosed || voided[e.ID])
		}
		return e.Type == EntryVoid || voided[e.ID] || e.Type.IsFinal() && isMistakenlyClosed
	})
}

// termsOn returns the terms at the start of a day.
func (h History) termsOn(s *Schedule, day calendar.Date) Correctable {
	for _, d := range h.Decisions {
		if d.Type == factTerms && d.Day >= day {
			return *d.Was
		}
	}
	return s.correctable()
}

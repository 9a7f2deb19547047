// Package books holds what reports add up: the changes that each schedule has made to the books, day by day.
package books

import (
	"cmp"
	"errors"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
)

// Version is the version of the step that gives a schedule its first postings, if a release stored it with none.
const Version = 2

// NotStarted is the due date under which a posting puts what a plan on hold owes, since that does not age.
const NotStarted calendar.Date = 0

// Posting is what changed in a schedule's books on one day. The sum of its postings through a day is how the
// schedule stood at the end of that day, so reports add up postings and never read entries. They are only ever
// appended: a change adds the difference between the engine's new result and its old one, day by day.
type Posting struct {
	Day calendar.Date
	// PartyID is whose books it is in. It is empty, and not NULL, for none, because it is part of the key.
	PartyID string
	Figures
	Dues Dues
}

// Figures are the changes that a posting makes, apart from those by due date. Only Collected and PaidDirectly count
// EXTERNAL lines.
type Figures struct {
	Charged, LateFees, Credited, WrittenOff money.Amount
	Received, Refunded, Reversed            money.Amount
	// Held is money that stands on no line.
	Held money.Amount
	// Collected and PaidDirectly are the money on the landlord's lines, by who holds it.
	Collected, PaidDirectly money.Amount
	OwedToLandlord          money.Amount
}

func (f *Figures) fields() [11]*money.Amount {
	return [...]*money.Amount{
		&f.Charged, &f.LateFees, &f.Credited, &f.WrittenOff, &f.Received, &f.Refunded, &f.Reversed,
		&f.Held, &f.Collected, &f.PaidDirectly, &f.OwedToLandlord,
	}
}

// Add adds the other figures, times a sign of 1 or -1.
func (f *Figures) Add(other Figures, sign money.Amount) {
	theirs := other.fields()
	for i, figure := range f.fields() {
		*figure += sign * *theirs[i]
	}
}

// Tally is a posting in the making.
type Tally struct {
	Day     calendar.Date
	PartyID string
	Figures
	Dues []DatedAmount
}

// Journal is tallies in any order, of which a day may have several.
type Journal []Tally

// JournalOf reads stored postings.
func JournalOf(postings []Posting) (j Journal, err error) {
	for _, p := range postings {
		t := Tally{Day: p.Day, PartyID: p.PartyID, Figures: p.Figures}
		err = errors.Join(err, p.Dues.Each(func(due DatedAmount) { t.Dues = append(t.Dues, due) }))
		j = append(j, t)
	}
	return j, err
}

// Less returns the postings that turn the other journal into this one: one for each day and party, in order.
func (j Journal) Less(other Journal) (postings []Posting) {
	type term struct {
		*Tally
		sign money.Amount
	}
	terms := make([]term, 0, len(j)+len(other))
	for i := range j {
		terms = append(terms, term{&j[i], 1})
	}
	for i := range other {
		terms = append(terms, term{&other[i], -1})
	}
	compare := func(a, b term) int { return cmp.Or(int(a.Day-b.Day), cmp.Compare(a.PartyID, b.PartyID)) }
	slices.SortFunc(terms, compare)
	var dues []DatedAmount
	for i := 0; i < len(terms); dues = dues[:0] {
		first := terms[i]
		p := Posting{Day: first.Day, PartyID: first.PartyID}
		for ; i < len(terms) && compare(terms[i], first) == 0; i++ {
			p.Add(terms[i].Figures, terms[i].sign)
			for _, due := range terms[i].Dues {
				dues = append(dues, DatedAmount{due.On, terms[i].sign * due.Amount})
			}
		}
		if p.Dues = DuesOf(dues); p.Dues != "" || p.Figures != (Figures{}) {
			postings = append(postings, p)
		}
	}
	return postings
}

// From returns the journal with all that is earlier than a day brought forward to it. Late fees are brought forward
// net of credits, since earlier releases kept a fee that was never earned as a charge and a credit.
func (j Journal) From(day calendar.Date) Journal {
	j = slices.Clone(j)
	for i := range j {
		if t := &j[i]; t.Day < day {
			t.Day, t.Credited, t.LateFees = day, t.Credited-t.LateFees, 0
		}
	}
	return j
}

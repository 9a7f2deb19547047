package schedule

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
)

// BooksVersion is the version of the step that gives a schedule its first postings, if a release stored it with none.
const BooksVersion = 2

// NotStarted is the due date under which a posting puts what a plan on hold owes, since that does not age.
const NotStarted calendar.Date = 0

// notConverted is the KeptThrough of a schedule whose lines, too, are still as an earlier release left them.
const notConverted = calendar.MaxDate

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

// add adds the other figures, times a sign of 1 or -1.
func (f *Figures) add(other Figures, sign money.Amount) {
	theirs := other.fields()
	for i, figure := range f.fields() {
		*figure += sign * *theirs[i]
	}
}

// tally is a posting in the making.
type tally struct {
	day     calendar.Date
	partyID string
	Figures
	dues []DatedAmount
}

// journal is tallies in any order, of which a day may have several.
type journal []tally

func journalOf(postings []Posting) (j journal, err error) {
	for _, p := range postings {
		t := tally{day: p.Day, partyID: p.PartyID, Figures: p.Figures}
		err = errors.Join(err, p.Dues.Each(func(due DatedAmount) { t.dues = append(t.dues, due) }))
		j = append(j, t)
	}
	return j, err
}

// less returns the postings that turn the other journal into this one: one for each day and party, in order.
func (j journal) less(other journal) (postings []Posting) {
	type term struct {
		*tally
		sign money.Amount
	}
	terms := make([]term, 0, len(j)+len(other))
	for i := range j {
		terms = append(terms, term{&j[i], 1})
	}
	for i := range other {
		terms = append(terms, term{&other[i], -1})
	}
	compare := func(a, b term) int { return cmp.Or(int(a.day-b.day), cmp.Compare(a.partyID, b.partyID)) }
	slices.SortFunc(terms, compare)
	var dues []DatedAmount
	for i := 0; i < len(terms); dues = dues[:0] {
		first := terms[i]
		p := Posting{Day: first.day, PartyID: first.partyID}
		for ; i < len(terms) && compare(terms[i], first) == 0; i++ {
			p.add(terms[i].Figures, terms[i].sign)
			for _, due := range terms[i].dues {
				dues = append(dues, DatedAmount{due.On, terms[i].sign * due.Amount})
			}
		}
		if p.Dues = duesOf(dues); p.Dues != "" || p.Figures != (Figures{}) {
			postings = append(postings, p)
		}
	}
	return postings
}

// from returns the journal with all that is earlier than a day brought forward to it. Late fees are brought forward
// net of credits, since earlier releases kept a fee that was never earned as a charge and a credit.
func (j journal) from(day calendar.Date) journal {
	j = slices.Clone(j)
	for i := range j {
		if t := &j[i]; t.day < day {
			t.day, t.Credited, t.LateFees = day, t.Credited-t.LateFees, 0
		}
	}
	return j
}

// Postings returns what a finished change adds to the books.
func (c *Change) Postings() []Posting { return c.postings }

// closeBooks works out the change's postings. Days that an earlier release wrote stay as they are until a change bears
// on them. From the first such day on, the books then become the engine's.
func (c *Change) closeBooks() error {
	var before journal
	if c.isWalked && !c.IsNew() {
		before = c.Before.run(c.stored, asCharged, c.today).journal
	}
	c.postings = c.journal.less(before)
	first := c.today
	if len(c.postings) > 0 {
		first = min(first, c.postings[0].Day)
	}
	if !c.isWalked || first > c.Before.KeptThrough {
		return nil
	}
	stored, err := journalOf(c.stored.Postings(&c.Before))
	c.postings, c.KeptThrough = c.journal.from(first).less(stored.from(first)), first-1
	return err
}

// FirstPostings returns the books of a schedule that was stored with none. They are the engine's, and on the day of
// the last change they come to the stored lines.
func (s *Schedule) FirstPostings(h History) []Posting {
	w, stored := s.run(h, asCharged, calendar.MaxDate), s.resume()
	last := slices.Max(s.PostingDays(h))
	for _, l := range stored.lines {
		if walked := w.line(l.Number); walked != nil && l.Payee == PayeeLandlord {
			l.Direct = min(walked.Direct, l.Paid)
		}
	}
	stored.countAll(1)
	w.countAll(-1)
	rest := tally{day: last, partyID: s.PartyID, Figures: stored.moved.Figures}
	rest.add(w.moved.Figures, 1)
	rest.Held, rest.dues = s.CreditBalance-w.CreditBalance, append(stored.moved.dues, w.moved.dues...)
	rest.Received += rest.Held
	return append(w.journal, rest).less(nil)
}

// PostingDays returns, in order, every day on which the schedule can have a posting.
func (s *Schedule) PostingDays(h History) []calendar.Date {
	days := []calendar.Date{max(s.HoldEndedOn, h.opening().EffectiveOn)}
	for i := range h.Entries {
		days = append(days, h.Entries[i].EffectiveOn, s.Today(h.Entries[i].CreatedAt))
	}
	for _, d := range h.Decisions {
		days = append(days, d.Day)
	}
	for _, l := range s.where(isLateFee) {
		days = append(days, l.DueDate)
	}
	if s.KeptThrough != 0 && s.KeptThrough != notConverted {
		days = append(days, s.KeptThrough+1)
	}
	slices.Sort(days)
	return slices.Compact(days)
}

// Parties returns every party whose books the schedule has been in.
func (s *Schedule) Parties(h History) []string {
	parties := []string{s.PartyID}
	for _, d := range h.Decisions {
		if d.Type == factTerms && !slices.Contains(parties, d.Was.PartyID) {
			parties = append(parties, d.Was.PartyID)
		}
	}
	return parties
}

// verifyBooks returns an error for each day on which the stored postings are not the engine's. Those that an earlier
// release wrote need only add up to the same.
func (s *Schedule) verifyBooks(postings []Posting, w *walk) error {
	stored, err := journalOf(postings)
	errs, expected := []error{err}, w.journal
	if s.KeptThrough == notConverted {
		lines := s.resume()
		lines.countAll(1)
		expected = journal{{partyID: s.PartyID, Figures: Figures{Held: s.CreditBalance}, dues: lines.moved.dues}}
		for i := range stored {
			stored[i].Figures = Figures{Held: stored[i].Held}
		}
	}
	for _, p := range stored.from(s.KeptThrough + 1).less(expected.from(s.KeptThrough + 1)) {
		const detail = "the postings of %s exceed what the facts give by %+v, and by due date %q"
		errs = append(errs, fmt.Errorf(detail, p.Day, p.Figures, p.Dues))
	}
	return errors.Join(errs...)
}

package schedule

import (
	"errors"
	"fmt"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules/books"
)

// notConverted is the KeptThrough of a schedule whose lines, too, are still as an earlier release left them.
const notConverted = calendar.MaxDate

// Postings returns what a finished change adds to the books.
func (c *Change) Postings() []books.Posting { return c.postings }

// closeBooks works out the change's postings. Days that an earlier release wrote stay as they are until a change bears
// on them. From the first such day on, the books then become the engine's.
func (c *Change) closeBooks() error {
	var before books.Journal
	if c.isWalked && !c.IsNew() {
		before = c.Before.run(c.stored, asCharged, c.today).journal
	}
	c.postings = c.journal.Less(before)
	first := c.today
	if len(c.postings) > 0 {
		first = min(first, c.postings[0].Day)
	}
	if !c.isWalked || first > c.Before.KeptThrough {
		return nil
	}
	stored, err := books.JournalOf(c.stored.Postings(&c.Before))
	c.postings, c.KeptThrough = c.journal.From(first).Less(stored.From(first)), first-1
	return err
}

// FirstPostings returns the books of a schedule that was stored with none. They are the engine's, and on the day of
// the last change they come to the stored lines.
func (s *Schedule) FirstPostings(h History) []books.Posting {
	w, stored := s.run(h, asCharged, calendar.MaxDate), s.resume()
	last := slices.Max(s.PostingDays(h))
	for _, l := range stored.lines {
		if walked := w.line(l.Number); walked != nil && l.Payee == PayeeLandlord {
			l.Direct = min(walked.Direct, l.Paid)
		}
	}
	stored.countAll(1)
	w.countAll(-1)
	rest := books.Tally{Day: last, PartyID: s.PartyID, Figures: stored.moved.Figures}
	rest.Add(w.moved.Figures, 1)
	rest.Held, rest.Dues = s.CreditBalance-w.CreditBalance, slices.Concat(stored.moved.Dues, w.moved.Dues)
	rest.Received += rest.Held
	return append(w.journal, rest).Less(nil)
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
	for _, l := range s.Where(isLateFee) {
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
func (s *Schedule) verifyBooks(postings []books.Posting, w *walk) error {
	stored, err := books.JournalOf(postings)
	errs, expected := []error{err}, w.journal
	if s.KeptThrough == notConverted {
		lines := s.resume()
		lines.countAll(1)
		expected = books.Journal{{PartyID: s.PartyID, Dues: lines.moved.Dues}}
		expected[0].Held = s.CreditBalance
		for i := range stored {
			stored[i].Figures = books.Figures{Held: stored[i].Held}
		}
	}
	for _, p := range stored.From(s.KeptThrough + 1).Less(expected.From(s.KeptThrough + 1)) {
		const detail = "the postings of %s exceed what the facts give by %+v, and by due date %q"
		errs = append(errs, fmt.Errorf(detail, p.Day, p.Figures, p.Dues))
	}
	return errors.Join(errs...)
}

// OpenDues is what is outstanding on a schedule, without EXTERNAL lines. It is stored with the schedule, so
// that a report need not read the lines.
type OpenDues struct {
	Collectible books.Dues // on the lines that a saved method would be charged for
	Tracked     books.Dues // on the lines that a landlord tracks
}

// OpenDues returns what is outstanding now.
func (s *Schedule) OpenDues() OpenDues {
	var collectible, tracked []books.DatedAmount
	for i := range s.Lines {
		switch l := &s.Lines[i]; {
		case s.Collects(l):
			collectible = append(collectible, books.DatedAmount{On: l.DueDate, Amount: l.Outstanding()})
		case !s.IsExternal(l):
			tracked = append(tracked, books.DatedAmount{On: l.DueDate, Amount: l.Outstanding()})
		}
	}
	return OpenDues{Collectible: books.DuesOf(collectible), Tracked: books.DuesOf(tracked)}
}

package banking

import (
	"maps"
	"slices"

	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/matching"
	"github.com/payplanhq/payplan/internal/rules/payer"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/store"
)

// suggester guesses where the unmatched transactions of one page belong. Suggestions are made when they are
// read, so an upload does not pay for them and they are never out of date.
type suggester struct {
	Tx
	// owing holds, for each amount on the page, schedules that may expect it.
	owing map[money.Currency]map[money.Amount][]string
}

func (tx Tx) newSuggester(page []bank.Transaction) (s suggester, err error) {
	amounts := map[money.Currency][]money.Amount{}
	for _, t := range page {
		if t.Status == bank.Unmatched && t.Direction == bank.Credit && !slices.Contains(amounts[t.Currency], t.Amount) {
			amounts[t.Currency] = append(amounts[t.Currency], t.Amount)
		}
	}
	s = suggester{Tx: tx, owing: map[money.Currency]map[money.Amount][]string{}}
	today := tx.Today()
	for currency := range amounts {
		if s.owing[currency], err = tx.Store.OpenSchedulesOwing(amounts[currency], currency, today); err != nil {
			break
		}
	}
	return s, err
}

// candidates holds schedules by id, with the clues that are certain so far.
type candidates map[string]matching.Clues

func (c candidates) add(ids []string, clues matching.Clues) {
	for _, id := range ids {
		c[id] |= clues
	}
}

func (s suggester) suggest(t *bank.Transaction) ([]matching.Suggestion, error) {
	found, err := s.findCandidates(t)
	if err != nil || len(found) == 0 {
		return nil, err
	}
	schedules, err := s.Store.SchedulesByID(slices.Collect(maps.Keys(found)), store.NoLock)
	suggestions := make([]matching.Suggestion, len(schedules))
	for i := 0; i < len(schedules) && err == nil; i++ {
		suggestions[i], err = s.addScheduleClues(t, &schedules[i], found[schedules[i].ID])
	}
	return matching.Best(suggestions), err
}

func (s suggester) findCandidates(t *bank.Transaction) (candidates, error) {
	found := candidates{}
	found.add(t.QuotedScheduleIDs, matching.ByReference)
	if t.CounterpartyAccount != "" {
		ids, err := s.Store.SchedulesPaidFrom(t.CounterpartyAccount)
		if err != nil {
			return nil, err
		}
		found.add(ids, matching.ByAccount)
	}
	named, err := s.Store.SchedulesNamed(matching.NameWords(t))
	if err != nil {
		return nil, err
	}
	found.add(named, 0)
	if t.Direction == bank.Debit {
		ids, err := s.Store.SchedulesPaidAmount(t.Amount)
		found.add(ids, 0)
		return found, err
	}
	found.add(s.owing[t.Currency][t.Amount], 0)
	return found, s.addByReference(found, t.Text)
}

// addByReference adds the schedules whose references the text nearly holds, and those that it does hold but
// that were made after the upload.
func (s suggester) addByReference(found candidates, text string) error {
	keys := bank.NearKeys(text)
	if len(keys) == 0 {
		return nil
	}
	holders, err := s.Store.SchedulesByReferenceKey(keys...)
	references := bank.NewReferences()
	for key, id := range holders {
		found[id] |= matching.BySimilarReference
		references.Add(key, id)
	}
	found.add(references.QuotedIn(text), matching.ByReference)
	return err
}

// addScheduleClues adds the clues that need the schedule's own figures and payer. A suggestion that ends with no
// clue is dropped by matching.Best.
func (s suggester) addScheduleClues(
	t *bank.Transaction, sched *schedule.Schedule, clues matching.Clues,
) (suggestion matching.Suggestion, err error) {
	account, err := s.accountOf(sched)
	if err != nil {
		return suggestion, err
	}
	payment := account.SameMoneyAs(t)
	fitsAmount := payment != nil || payer.Expects(sched, t.Amount, sched.Today(s.Now))
	canTakeMoney := sched.Status == schedule.Open
	if t.Direction == bank.Debit {
		payment, canTakeMoney = account.ReturnedBy(t), false
		fitsAmount = payment != nil && payment.Amount == t.Amount
	}
	if sched.Currency != t.Currency {
		payment, canTakeMoney, fitsAmount = nil, false, false
	}
	if isQuoted := clues&matching.ByReference != 0; !isQuoted && !canTakeMoney && payment == nil {
		return suggestion, nil
	}
	suggestion = matching.Suggestion{ScheduleID: sched.ID, Clues: clues}
	if payment != nil {
		suggestion.PaymentID = payment.ID
	}
	if fitsAmount {
		suggestion.Clues |= matching.ByAmount
	}
	if matching.NamesPayer(matching.NameWords(t), sched.Payer.Name) {
		suggestion.Clues |= matching.ByName
	}
	return suggestion, nil
}

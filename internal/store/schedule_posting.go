package store

import (
	"cmp"
	"encoding/json"

	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/books"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// postingRow is a posting with the schedule's facts that reports group by.
type postingRow struct {
	Currency   money.Currency
	ScheduleID string
	Revision   int
	books.Posting
}

var postings = newTable[postingRow]("postings", "posting", `
	schedule_id, revision, day, currency, party_id, charged, late_fees, credited, written_off,
	received, refunded, reversed, held, collected, paid_directly, owed_to_landlord, dues`).ownedBy("party_id")

func (tx *Tx) insertPostings(s *schedule.Schedule, made []books.Posting) error {
	rows := make([]postingRow, len(made))
	for i := range made {
		rows[i] = postingRow{s.Currency, s.ID, s.Revision, made[i]}
	}
	return postings.insert(tx, rows...)
}

// openBooks gives their first postings to those of the schedules that have none, as the first release stored them.
// Postings that are there already stay, since reports have been made from them.
func (tx *Tx) openBooks(batch []schedule.Schedule) error {
	ids := make([]string, len(batch))
	for i := range batch {
		ids[i] = batch[i].ID
	}
	histories, err := tx.Histories(ids...)
	if err != nil {
		return err
	}
	stored, err := tx.BooksOf(batch, histories)
	for i := 0; i < len(batch) && err == nil; i++ {
		if s := &batch[i]; len(stored[s.ID].Postings) == 0 {
			err = cmp.Or(tx.insertPostings(s, s.FirstPostings(histories[s.ID])),
				scheduleRows.update(tx, rowOf(s), "collectible_dues, tracked_dues", where("id = ?", s.ID)))
		}
	}
	return err
}

// Books is what is stored about a schedule for the sake of reports.
type Books struct {
	schedule.OpenDues
	Postings []books.Posting
}

// BooksOf returns each schedule's books, by id. Postings are stored by date, so they are looked for only on the
// days that its history gives.
func (tx *Tx) BooksOf(all []schedule.Schedule, histories map[string]schedule.History) (map[string]*Books, error) {
	stored, ids, keys := map[string]*Books{}, []string{}, [][4]string{}
	for i := range all {
		s := &all[i]
		stored[s.ID], ids = &Books{}, append(ids, s.ID)
		for _, party := range s.Parties(histories[s.ID]) {
			for _, day := range s.PostingDays(histories[s.ID]) {
				keys = append(keys, [4]string{day.String(), string(s.Currency), party, s.ID})
			}
		}
	}
	list, _ := json.Marshal(keys) // strings always encode
	from := "json_each(?) k CROSS JOIN postings WHERE day = k.value ->> 0"
	if tx.postgres {
		from = "json_array_elements(CAST(? AS json)) k CROSS JOIN postings WHERE day = CAST(k.value ->> 0 AS date)"
	}
	rows, err := postings.ofAnyOwner().scan(tx, "SELECT "+postings.names+" FROM "+from+`
		AND org = ? AND currency = k.value ->> 1 AND party_id = k.value ->> 2 AND schedule_id = k.value ->> 3`,
		string(list), tx.org)
	if err != nil {
		return nil, err
	}
	for _, row := range rows {
		stored[row.ScheduleID].Postings = append(stored[row.ScheduleID].Postings, row.Posting)
	}
	from, args := schedules.fromWhere(tx, filter{}.andIn(tx, "id", ids))
	return stored, tx.each("SELECT id, collectible_dues, tracked_dues"+from, args, func(row scanner) error {
		var id string
		var dues schedule.OpenDues
		if err := row.Scan(&id, &dues.Collectible, &dues.Tracked); err != nil {
			return err
		}
		stored[id].OpenDues = dues
		return nil
	})
}

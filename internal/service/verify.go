package service

import (
	"context"
	"fmt"

	"github.com/payplanhq/payplan/internal/progress"
	"github.com/payplanhq/payplan/internal/rules/audit"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/store"
)

const verifyBatch = 200

// Verify recomputes every schedule from its entries and facts, calls mismatch for each that differs, and
// returns how many it checked. Each batch is read in one snapshot, so it can run beside a server.
func (s *Service) Verify(ctx context.Context, mismatch func(scheduleID string, cause error)) (checked int, err error) {
	ctx, end := progress.Begin(ctx, "Verifying schedules")
	defer end()
	total, err := s.DB.CountSchedules(ctx)
	if err != nil {
		return 0, err
	}
	progress.Expect(ctx, total)
	orgs, err := s.DB.Organizations(ctx)
	if err != nil {
		return 0, err
	}
	for _, org := range orgs {
		for page, more := (store.Page{First: verifyBatch}), true; more; {
			var batch verifyPage
			if err := s.DB.Read(ctx, org.Number, func(db *store.Tx) error { return batch.load(db, page) }); err != nil {
				return checked, err
			}
			for _, one := range batch.Items {
				if cause := batch.verify(&one); cause != nil {
					mismatch(one.ID, cause)
				}
			}
			checked += len(batch.Items)
			progress.Advance(ctx, len(batch.Items))
			page.After, more = batch.End, batch.HasMore
		}
	}
	return checked, nil
}

type verifyPage struct {
	store.List[schedule.Schedule]
	histories map[string]schedule.History
	books     map[string]*store.Books
}

func (v *verifyPage) load(db *store.Tx, page store.Page) (err error) {
	if v.List, err = db.Schedules(page, store.ScheduleFilter{}); err != nil {
		return err
	}
	ids := make([]string, len(v.Items))
	for i := range v.Items {
		ids[i] = v.Items[i].ID
	}
	if v.histories, err = db.Histories(ids...); err != nil {
		return err
	}
	v.books, err = db.BooksOf(v.Items, v.histories)
	return err
}

// verify checks a schedule, and then what the reports read of it.
func (v *verifyPage) verify(s *schedule.Schedule) error {
	history, stored := v.histories[s.ID], v.books[s.ID]
	if err := audit.Schedule(s, history, stored.Postings); err != nil {
		return err
	}
	if dues := s.OpenDues(); stored.OpenDues != dues {
		return fmt.Errorf("the dues are stored as %+v but the lines give %+v", stored.OpenDues, dues)
	}
	return nil
}

package store_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"golang.org/x/sync/errgroup"

	"github.com/payplanhq/payplan/internal/testing/apitest"
)

func TestAnInterruptedRebuildGoesOnAndReplicasShareIt(t *testing.T) {
	t.Parallel()
	app := apitest.Start(t)
	for range 2 { // more schedules than one step takes
		c := app.NewOrg().SetClock("2027-01-15")
		apitest.Race(10, func(int) (last *apitest.Response) {
			for range 60 {
				last = c.Post("/v1/schedules", `{"currency": "GBP", "lines": [{"dueDate": "2027-02-01", "amount": "1"}],
					"payer": {"name": "Ann Lee"}}`).Created()
			}
			return last
		})
	}
	db := app.Config.DB
	count := func(rows string) int { return apitest.QuerySQL[int](t, db, "SELECT count(*) FROM "+rows)[0] }
	setLastMetadata := func(value string) {
		apitest.ExecSQL(t, db, "UPDATE schedules SET metadata = "+value+" WHERE id = (SELECT max(id) FROM schedules)")
	}

	apitest.ExecSQL(t, db, "UPDATE derivations SET version = 0 WHERE name = 'books'")
	apitest.ExecSQL(t, db, "DELETE FROM postings")
	setLastMetadata("'[]'") // which cannot be read, so the third step fails
	err := apitest.Migrate(db)
	apitest.Equal(t, fmt.Sprint(err), strings.HasPrefix(fmt.Sprint(err), "rebuild the books: "), true)
	apitest.Equal(t, "postings of the first two steps", count("postings"), 1000)

	setLastMetadata("NULL")
	apitest.ExecSQL(t, db, "UPDATE derivations SET version = 0 WHERE name = 'search terms'")
	var replicas errgroup.Group
	for range 3 {
		replicas.Go(func() error { return apitest.Migrate(db) })
	}
	apitest.Equal(t, "opening", replicas.Wait(), nil)
	apitest.Equal(t, "postings", count("postings"), 1200)
	apitest.Equal(t, "terms", count("search_terms WHERE term IN ('ann', 'lee')"), 2400)
	apitest.Equal(t, "complete", count("derivations WHERE is_complete"), 2)
}

func TestDerivedDataOfThisVersionIsLeftAloneAndOfALaterOneRefused(t *testing.T) {
	t.Parallel()
	app := apitest.Start(t)
	app.NewOrg().Post("/v1/schedules", `{"currency": "GBP", "lines": [{"dueDate": "2999-01-01", "amount": "1"}]}`).Created()
	db := app.Config.DB
	apitest.ExecSQL(t, db, "UPDATE schedules SET search_text = 'marked'")
	sameErr := apitest.Migrate(db)
	apitest.ExecSQL(t, db, "UPDATE derivations SET version = version + 1")
	laterErr := apitest.Migrate(db)
	apitest.Equal(t, fmt.Sprint(errors.Join(sameErr, laterErr)),
		sameErr == nil && strings.Contains(fmt.Sprint(laterErr), "run the newer release"), true)
	apitest.Equal(t, "untouched", apitest.QuerySQL[string](t, db, "SELECT search_text FROM schedules"), []string{"marked"})
}

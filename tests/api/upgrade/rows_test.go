package upgrade_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

// Each case first changes the first release's database as that release would have.
func TestUpgradeGivesTheFirstReleasesRowsTodaysForm(t *testing.T) {
	t.Parallel()
	const (
		titles = `SELECT r.title FROM payment_requests r JOIN schedules s ON s.id = r.schedule_id ORDER BY s.source_type`
		kinds  = "SELECT DISTINCT coalesce(failure_kind, 'none') FROM collection_attempts"
		queue  = `INSERT INTO mails (org, id, from_name, to_address, to_name, subject, text, html)
			SELECT number, 'mail_1', 'F', '%s', 'G', 'S', 'T', 'H' FROM organizations`
		mailed = "SELECT coalesce(s.source_type, 'none') FROM mails m LEFT JOIN schedules s ON s.id = m.schedule_id WHERE m.schedule_id IS NOT NULL"
	)
	r, dump := readRelease(t, "../testdata/release-1.sql")
	for name, c := range map[string]struct {
		before, query string
		want          []string
	}{
		"a reference is no title, and a stay keeps its name": {
			"UPDATE payment_requests SET title = 'ours'", titles, []string{"Payment plan", "ours"}},
		"a decline gets a kind": {"UPDATE collection_attempts SET failure_code = 'card_declined'", kinds, []string{"TRY_LATER"}},
		"a checkout that was left has none": {
			"UPDATE collection_attempts SET failure_code = 'checkout_abandoned'", kinds, []string{"none"}},
		"a mail finds its schedule": {fmt.Sprintf(queue, "guest@example.com"), mailed, []string{"RESERVATION_PLAN"}},
		"one that cannot is kept":   {fmt.Sprintf(queue, "other@example.com"), mailed, []string{"none"}},
		"so is one that may be about either of two": {
			fmt.Sprintf(queue, "guest@example.com") + "; UPDATE schedules SET payer_email = 'guest@example.com'", mailed, []string{"none"}},
		"a failing job says why": {"UPDATE jobs SET failures = 1",
			"SELECT DISTINCT substr(last_error, 1, 28) FROM jobs WHERE failures > 0", []string{"it failed before the upgrade"}},
	} {
		t.Run(name, func(t *testing.T) {
			db := r.load(t, dump)
			apitest.ExecSQL(t, db, c.before)
			apitest.Equal(t, "opening", apitest.Migrate(db), nil)
			apitest.Equal(t, c.query, apitest.QuerySQL[string](t, db, c.query), c.want)
		})
	}
}

func TestUpgradeDatesADisputeByItsReversal(t *testing.T) {
	t.Parallel()
	r, dump := readRelease(t, "../testdata/release-2.sql")
	db := r.load(t, dump)
	const query = "SELECT reversed_on FROM disputes"
	recorded := apitest.QuerySQL[calendar.Date](t, db, query)
	apitest.ExecSQL(t, db, "UPDATE disputes SET reversed_on = NULL, created_at = '2020-01-01T00:00:00.000Z'")
	apitest.Equal(t, "opening", apitest.Migrate(db), nil)
	apitest.Equal(t, "dated", len(recorded) == 1 && recorded[0] != 0, true)
	apitest.Equal(t, "the day", apitest.QuerySQL[calendar.Date](t, db, query), recorded)
}

func TestUpgradeFreesTheDateOfALiftedFeeAndFinesOnlyALaterBounce(t *testing.T) {
	u := UpgradeHistories(t)
	const missed = `lines.#(kind=="LATE_FEE")#.missedDueDate`
	s := u.Path("lifted and reversed") // February has been owed again since the 8th
	u.Get(u.Path("lifted fee")).Lists(missed, "2027-03-01", "2027-04-01")
	u.SetClock("2027-04-20").Get(s).Lists(missed, "2027-03-01", "2027-04-01")

	payment := Pay(u.Client, s, "100")
	u.SetClock("2027-04-25").Post(payment+"/reversal", "").OK()
	u.SetClock("2027-04-28").Get(s).Lists(missed, "2027-03-01", "2027-04-01")
	u.SetClock("2027-04-29").Get(s).Lists(missed, "2027-03-01", "2027-04-01", "2027-02-01")
}

// April's fee is taken out, as if the server had been stopped before its grace ran out.
func TestUpgradeKeepsTheNextLateFeeCheckOfAScheduleWithALiftedFee(t *testing.T) {
	t.Parallel()
	db := LoadHistories(t)
	apitest.ExecSQL(t, db, "UPDATE schedule_lines SET late_for = NULL WHERE late_for = '2027-04-01'")
	apitest.Equal(t, "opening", apitest.Migrate(db), nil)
	const checks = "SELECT DISTINCT late_fee_check_on FROM schedules WHERE id IN " +
		"(SELECT schedule_id FROM entries WHERE type = 'LATE_FEE_CREDIT') AND late_fee_check_on IS NOT NULL"
	apitest.Equal(t, "the checks", fmt.Sprint(apitest.QuerySQL[calendar.Date](t, db, checks)), "[2027-04-05]")
}

// derivedRows returns all derived data, but for the postings, which a rebuild may group differently.
func derivedRows(t *testing.T, db string) []string {
	rows := apitest.QuerySQL[string](t, db, `
		SELECT id || ' ' || coalesce(search_text, '') || collectible_dues || '/' || tracked_dues FROM schedules
		UNION ALL SELECT schedule_id || ' ' || term FROM search_terms`)
	slices.Sort(rows)
	return rows
}

func TestARebuildGivesTheDerivedDataThatTheSecondReleaseStored(t *testing.T) {
	t.Parallel()
	r, dump := readRelease(t, "../testdata/release-2.sql")
	db := r.load(t, dump)
	const sums = `SELECT schedule_id || ' ' || day || ' ' || sum(charged) || ' ' || sum(received) || ' ' || sum(held)
		|| ' ' || sum(credited) || ' ' || sum(owed_to_landlord) FROM postings GROUP BY schedule_id, day
		HAVING sum(charged) <> 0 OR sum(received) <> 0 OR sum(credited) <> 0 ORDER BY 1`
	stored, posted := derivedRows(t, db), apitest.QuerySQL[string](t, db, sums)
	apitest.ExecSQL(t, db, "UPDATE schedules SET search_text = 'stale', collectible_dues = '1:1'")
	apitest.ExecSQL(t, db, "DELETE FROM postings")
	apitest.Equal(t, "opening", apitest.Migrate(db), nil)
	apitest.Equal(t, "terms and dues", derivedRows(t, db), stored)
	apitest.Equal(t, "postings", apitest.QuerySQL[string](t, db, sums), posted)
}

// Each case first changes the second release's database as that release would have.
func TestUpgradeFromTheSecondReleaseFillsInWhatItDidNotRecord(t *testing.T) {
	t.Parallel()
	const (
		collected = "UPDATE schedules SET status = 'PAID_OFF', payer_name = NULL, payer_email = NULL WHERE collection_status = 'ACTIVE'"
		pending   = "UPDATE payment_requests SET status = 'PENDING'"
		charged   = "SELECT count(*) FROM schedules WHERE collection_status = 'ACTIVE'"
	)
	r, dump := readRelease(t, "../testdata/release-2.sql")
	for name, c := range map[string]struct {
		before []string
		query  string
		want   int
	}{
		"an erased payer's method is dropped": {[]string{collected, "UPDATE payment_requests SET link_ended = TRUE"}, charged, 0},
		"a nameless payer's is kept":          {[]string{collected}, charged, 1},
		"a dispute gets its amount":           {nil, "SELECT amount FROM disputes", 10000},
		"only a request with a mail or a payer's link counts as mailed": {
			[]string{pending}, "SELECT count(*) FROM payment_requests WHERE was_mailed", 1},
		"a request whose last try was blocked is blocked": {
			[]string{pending, "UPDATE collection_attempts SET failure_kind = 'MERCHANT_MUST_ACT' WHERE status = 'SUCCEEDED'"},
			"SELECT count(*) FROM payment_requests WHERE is_blocked", 2},
		"one whose earlier try was is not": {
			[]string{pending, "UPDATE collection_attempts SET failure_kind = 'MERCHANT_MUST_ACT' WHERE status = 'FAILED'"},
			"SELECT count(*) FROM payment_requests WHERE is_blocked", 0},
		"a checkout in flight will save a method": {
			[]string{"UPDATE collection_attempts SET status = 'PROCESSING' WHERE status = 'FAILED'"},
			"SELECT count(*) FROM schedules WHERE collection_is_starting", 1},
		"the upgrade holds nothing": {nil, "SELECT count(*) FROM database_hold WHERE held_since IS NOT NULL", 0},
	} {
		t.Run(name, func(t *testing.T) {
			db := r.load(t, dump)
			for _, statement := range c.before {
				apitest.ExecSQL(t, db, statement)
			}
			apitest.Equal(t, "opening", apitest.Migrate(db), nil)
			apitest.Equal(t, c.query, apitest.QuerySQL[int](t, db, c.query), []int{c.want})
		})
	}
}

package upgrade_test

import (
	"encoding/base64"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"net/http"
	"path/filepath"
	"strings"
	"testing"

	"github.com/payplanhq/payplan/internal/provider/stripe/stripetest"
	"github.com/payplanhq/payplan/internal/secret"
	"github.com/payplanhq/payplan/internal/server"
	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

var recordRelease = flag.String("record-release", "", "record the release with this number")

// This makes the fixture of a release. Without the flag it writes nothing, and only checks that a
// fixture made now would hold every kind of resource.
//
//	make record-release RELEASE=2
func TestRecordRelease(t *testing.T) {
	t.Parallel()
	fake := stripetest.Start(t)
	r := release{SecretKey: base64.StdEncoding.EncodeToString(make([]byte, secret.KeySize)), Answers: map[string]json.RawMessage{}}
	app := apitest.Start(t, func(config *server.Config) {
		config.DB, config.SecretKey, config.StripeAPIURL, config.PublicURL = filepath.Join(t.TempDir(), "payplan.db"), r.SecretKey, fake.URL(), releaseURL
	})
	c, db := app.NewOrg(), app.Config.DB
	r.APIKey, r.IDs = c.Key, seedRelease(t, c, fake)
	r.SchemaVersion = apitest.QuerySQL[int64](t, db, "SELECT max(version_id) FROM goose_db_version")[0]
	apitest.Eventually(t, "only the clock and the daily poll have jobs", func() bool {
		return len(apitest.QuerySQL[string](t, db, "SELECT kind FROM jobs WHERE lane <> 'clock' AND kind <> 'poll_provider'")) == 0
	})
	for _, pruned := range []string{"idempotency_keys", "webhook_deliveries"} { // by real time, so they must never grow old
		apitest.ExecSQL(t, db, "UPDATE "+pruned+" SET created_at = '2999-01-01T00:00:00.000Z'")
	}
	for _, path := range releasePaths(t, c, r.IDs) {
		r.Answers[path] = json.RawMessage(c.Get(path).OK().Body)
	}
	dump := dumpSQLite(t, db)
	if *recordRelease != "" {
		answers, err := json.Marshal(r)
		answers = []byte(strings.ReplaceAll(string(answers), `"/v1/`, "\n"+`"/v1/`) + "\n") // an answer a line
		apitest.Equal(t, "writing", errors.Join(err, freezeRelease(repository, *recordRelease, []byte(dump), answers)), nil)
	}
}

// seedRelease adds some history to one of everything, and leaves a reservation plan to be collected.
func seedRelease(t *testing.T, c *apitest.Client, fake *stripetest.Server) map[string]string {
	ids := SeedEverything(c)
	SeedWebhook(t, c, ids)
	c.Post("/v1/payment-requests/"+ids["payment-requests"]+"/simulate", "").OK()
	c.With("Idempotency-Key", releaseKey).Post("/v1/schedules/"+ids["schedules"]+"/payments", releasePayment).Created()
	c.Delete("/v1/api-keys/" + ids["api-keys"]).Is(204)

	late := ThreeHundred(c, "2030-01-02", LateFee+`, "reference": "it's late", "payer": {"name": "Sample Guest", "email": "guest@example.com"}`)
	c.SetClock("2030-01-20")
	c.Post(Pay(c, late, "40")+"/reversal", `{"amount": "15"}`).OK()
	c.Post(late+"/reschedule", `{"firstDueDate": "2030-03-31", "count": 2, %s}`, Monthly).OK()
	c.Post(ThreeHundred(c, "2030-02-01", "")+"/write-off", "").OK()
	c.Post(late+"/entries/"+c.Get(Pay(c, late, "7")).Str("entryId")+"/void", `{"reason": "Mistyped"}`).OK()
	c.Patch(late, `{"lateFee": {"amount": "10"}}`).OK()
	c.Patch(SettingsPath, `{"supportEmail": "help@example.com", "bankAccounts": [%s],
		"notices": {"daysAfterDue": [7]}}`, PoundAccount).OK()
	PayerPage(c, late)

	c.Put("/v1/organization/payment-provider", `{"secretKey": %q, "webhookSecret": %q}`, stripetest.SecretKey, stripetest.WebhookSecret).OK()
	disputed := &StripeOrg{Client: c, Fake: fake, Schedule: ThreeHundred(c, "2030-02-01", ""), Webhooks: "/provider-webhooks/stripe/" + ids["stripe"]}
	_, page := disputed.Request("Payment")
	charge := fake.CompleteCheckout(Press(c, page, "PaymentCard", "").Is(303).Location(), stripetest.Succeed)
	c.Get(page + "/return").Is(303)
	disputed.Deliver(fake.Webhook("charge.dispute.created", fake.OpenDispute(charge))).Is(204)
	return ids
}

// releasePaths returns a path for each GET that answers in JSON from the database, and the entries
// of every schedule.
func releasePaths(t *testing.T, c *apitest.Client, ids map[string]string) (paths []string) {
	for _, route := range apitest.Operations() {
		// These list the program's rules, countries and operations, to which a later release may add.
		listsTheProgram := strings.HasPrefix(route.Path, "/v1/rules") || route.Path == "/v1/countries" || route.Path == "/v1/caller"
		if route.Method == http.MethodGet && NeedsKey(route) && !listsTheProgram && !strings.HasSuffix(route.Path, ".csv") {
			path, _ := ExampleRequest(t, route, ids)
			paths = append(paths, path)
		}
	}
	for _, schedule := range c.All("/v1/schedules") {
		paths = append(paths, "/v1/schedules/"+schedule.Get("id").Str+"/entries")
	}
	return append(paths, "/v1/events?first=100&after="+c.Get("/v1/events").OK().Str("pageInfo.endCursor"))
}

// dumpSQLite quotes numbers too, so that PostgreSQL can read the rows, booleans included.
func dumpSQLite(t *testing.T, db string) string {
	query := func(sql string, args ...any) []string { return apitest.QuerySQL[string](t, db, sql, args...) }
	rowsOf := func(table string) string {
		values := query(`SELECT format('quote(iif(typeof("%w") = ''integer'', CAST("%w" AS TEXT), "%w"))', name, name, name) FROM pragma_table_info(?)`, table)
		rows := query("SELECT " + strings.Join(values, " || ', ' || ") + " FROM " + table)
		if len(rows) > 0 {
			return fmt.Sprintf("INSERT INTO %s VALUES\n(%s);\n", table, strings.Join(rows, "),\n("))
		}
		// A row of the first two lives only until its job has run, and the last has one only after a hold.
		if table != "mails" && table != "import_batches" && table != "database_hold" {
			t.Errorf("seedRelease leaves the table %s empty", table)
		}
		return ""
	}
	parts := []string{"BEGIN;\n"}
	parts = append(parts, query("SELECT sql || ';' || char(10) FROM sqlite_schema WHERE name NOT LIKE 'sqlite%' ORDER BY rowid")...)
	parts = append(parts, rowsOf("goose_db_version"), rowsMarker)
	for _, table := range query("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT IN ('goose_db_version', 'sqlite_sequence') ORDER BY rowid") {
		parts = append(parts, rowsOf(table))
	}
	return strings.Join(parts, "") + "COMMIT;\n"
}

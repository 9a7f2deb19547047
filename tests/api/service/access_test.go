package service_test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/routers"

	"github.com/payplanhq/payplan/internal/testing/apitest"
	. "github.com/payplanhq/payplan/tests/api/fixture"
)

func TestEveryRouteGuardsItsOrganization(t *testing.T) {
	t.Parallel()
	app := apitest.Start(t)
	owner := app.NewOrg()
	ids := SeedEverything(owner)
	SeedWebhook(t, owner, ids)
	strangers := map[string]*apitest.Client{
		"another organization": app.NewOrg().SetClock("2030-01-01"),
		"another landlord":     owner.NewKey(`{"name": "n", "landlordId": %q}`, NewRentLandlord(owner, "ALLOWED").ID),
		"another enterprise":   owner.NewKey(`{"name": "n", "enterpriseId": %q}`, owner.Post("/v1/enterprises", `{"name": "Other", "currency": "EUR"}`).ID()),
	}
	reader := owner.NewKey(`{"name": "n", "readOnly": true}`)
	eventsBefore := len(owner.EventTypes())

	for _, route := range apitest.Operations() {
		if !NeedsKey(route) {
			continue
		}
		path, body := ExampleRequest(t, route, ids)
		app.Client("").Do(route.Method, path, body).Refused(401, "UNAUTHENTICATED")
		app.Client("pp_test_unknown").Do(route.Method, path, body).Refused(401, "UNAUTHENTICATED")

		switch answer := reader.Do(route.Method, path, body); {
		case route.Method == http.MethodGet || route.Operation.Extensions["x-read-only"] == true:
			answer.OK()
		default:
			answer.Refused(403, "READ_ONLY_KEY")
		}
		for who, stranger := range strangers {
			checkStranger(t, who, route, stranger, ids)
		}
	}
	apitest.Equal(t, "events", len(owner.EventTypes()), eventsBefore)
}

// checkStranger expects a request that names the owner's things to be refused, and any other to
// show none of them.
func checkStranger(t *testing.T, who string, route *routers.Route, stranger *apitest.Client, ids map[string]string) {
	t.Helper()
	path, body := ExampleRequest(t, route, ids)
	var owned []string
	for kind, id := range ids {
		if !slices.Contains([]string{"rules", "countries", "stripe"}, kind) {
			owned = append(owned, id)
		}
	}
	mentions := func(text string) bool {
		return slices.ContainsFunc(owned, func(id string) bool { return strings.Contains(text, id) })
	}
	if route.Operation.OperationID == "createWebhookEndpoint" && who == "another organization" {
		return // it would succeed, and its example's host is not on loopback
	}
	switch answer := stranger.Do(route.Method, path, body); {
	case !mentions(path + body):
		if mentions(answer.Body) || route.Method != http.MethodGet && who != "another organization" && answer.Status != 403 {
			t.Errorf("%s: %s %s gives %d: %.300s", who, route.Method, path, answer.Status, answer.Body)
		}
	case who == "another organization":
		answer.Is(404)
	default:
		answer.Is(403)
	}
}

func TestEveryExampleWorks(t *testing.T) {
	t.Parallel()
	app := apitest.Start(t)
	unpublish := func(c *apitest.Client, ids map[string]string) {
		c.Patch("/v1/properties/"+ids["properties"], `{"status": "UNPUBLISHED"}`).OK()
	}
	preparations := map[string]func(*apitest.Client, map[string]string){
		"unbindPropertiesToPaymentPlan": unpublish,
		"setTestClock":                  func(c *apitest.Client, _ map[string]string) { c.Key = app.NewOrg().Key },
		"createCardProductPurchaseCreditPlan": func(c *apitest.Client, ids map[string]string) {
			ids["credit-plan-templates"] = c.Get("/v1/card-products/" + ids["card-products"] + "/credit-plan-templates?balanceType=PURCHASE").Str("items.0.id")
		},
		"refundCreditBalance": func(c *apitest.Client, ids map[string]string) {
			PayTo(c, "/v1/schedules/"+ids["schedules"], "PLATFORM", "100000")
		},
		"activateInstallmentAgreementForTransactionEvent": func(c *apitest.Client, ids map[string]string) {
			c.Post("/v1/credit-plans/"+ids["credit-plans"]+"/activate", "").OK()
		},
	}
	for _, route := range apitest.Operations() {
		if route.Operation.RequestBody == nil || route.Operation.OperationID == "receiveStripeWebhook" {
			continue
		}
		t.Run(route.Operation.OperationID, func(t *testing.T) {
			c := app.NewOrg().For(t)
			ids := SeedEverything(c)
			if strings.Contains(route.Path, "webhook-endpoints/") {
				SeedWebhook(t, c, ids)
			}
			if prepare := preparations[route.Operation.OperationID]; prepare != nil {
				prepare(c, ids)
			}
			ids["client-token"] = c.Get("/v1/organization").Str("clientToken")
			path, body := ExampleRequest(t, route, ids)
			// No event follows, so nothing is ever sent to the webhook example's host.
			if answer := c.Do(route.Method, path, strings.Replace(body, "pp_test_EXAMPLE", c.Key, 1)); answer.Status >= 300 {
				t.Errorf("%s %s %s: %d %s", route.Method, path, body, answer.Status, answer.Body)
			}
		})
	}
}

func TestLandlordsKeyReadsOnlyTheReasonsThatItsLandlordGave(t *testing.T) {
	l := StartRent(t)
	colleague := l.Org.NewKey(`{"name": "Another", "landlordId": %q}`, l.ID)
	s := ThreeHundred(l.Org, "2025-01-01", fmt.Sprintf(`, "landlordId": %q, "metadata": {"note": "of the agent"}`, l.ID))
	payment := Pay(l.Client, s, "100")
	paths := []string{s, "/v1/schedules", s + "/entries", s + "/credits", payment + "/refunds", "/v1/reports/entries.csv"}
	for reason, c := range map[string]*apitest.Client{"of the agent": l.Org, "of the landlord": colleague} {
		credit := c.Post(s+"/credits", `{"amount": "1", "reason": %q}`, reason).Created()
		refund := c.Post(payment+"/refunds", `{"amount": "1", "reason": %q}`, reason).Created()
		paths = append(paths, credit.Location(), s+"/entries/"+credit.ID(), refund.Location())
	}
	var seen, seenByAgent string
	for _, path := range paths {
		seen, seenByAgent = seen+l.Get(path).OK().Body, seenByAgent+l.Org.Get(path).OK().Body
	}
	seen += l.Post(s+"/amend", `{"reason": "r", "change": [{"lineNumber": 3, "description": "d"}]}`).OK().Body
	// Each reason is twice in the entries and the export, once in each other list, and in three resources.
	apitest.Equal(t, "the landlord's, to the landlord", strings.Count(seen, "of the landlord"), 9)
	apitest.Equal(t, "the agent's, to the landlord", strings.Count(seen, "of the agent"), 0)
	apitest.Equal(t, "the agent's, to the agent", strings.Count(seenByAgent, "of the agent"), 9+2)
}

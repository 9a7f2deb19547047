package mail

import (
	"strings"
	"testing"
	"time"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/books"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/payer"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

var (
	heading = Heading{ID: "mail_1", Merchant: "Example Hotel", PayerName: "Sample Guest", PayerEmail: "guest@example.com", Title: "Winter stay"}
	link    = Link{
		URL:       "https://pay.example.com/behind/a/long/prefix/pay/" + strings.Repeat("t", 43),
		ExpiresAt: calendar.At(time.Date(2027, 7, 31, 21, 59, 59, 0, time.UTC)),
		Zone:      "Europe/Amsterdam",
	}
)

// owing is a plan on which the amount has fallen due.
func owing(amount money.Amount, currency money.Currency) Plan {
	s := &schedule.Schedule{Terms: schedule.Terms{Currency: currency}}
	standing := payer.Standing{Charge: schedule.Charge{Amount: amount}, IsDue: true}
	return Plan{Heading: heading, Schedule: s, Ask: payer.Ask{Standing: standing}}
}

func TestComposedMail(t *testing.T) {
	must := func(message Message, err error) Message {
		if err != nil {
			t.Fatal(err)
		}
		return message
	}
	retried := owing(10000, "JPY")
	retried.Ask.NextCharge = books.DatedAmount{On: calendar.NewDate(2027, 8, 4), Amount: 10000}
	for name, c := range map[string]struct {
		message       Message
		link          string
		says, notSays string
	}{
		"payment": {
			must(owing(0, "EUR").Request(Request{Message: "See you soon", Amount: 231356, Link: link}, false)),
			link.URL, "Sample Guest|Example Hotel|Winter stay|See you soon|€2,313.56|31 Jul 2027 at 23:59 (Europe/Amsterdam)", "Reason",
		},
		"method only": {
			must(owing(0, "EUR").Request(Request{Link: link}, false)),
			link.URL, "Save a payment method", "€",
		},
		"retry": {
			must(retried.Failure(collection.Failure{FailureMessage: "Your card was declined."}, nil)),
			"", "¥10,000|Your card was declined.|try again on 4 Aug 2027", "link",
		},
		"new link": {
			must(owing(500, "GBP").Failure(collection.Failure{}, &Request{Amount: 500, Link: link})),
			link.URL, "£5.00|Update your payment method", "try again",
		},
		"stopped": {
			must(owing(500, "GBP").Failure(collection.Failure{}, nil)),
			"", "We will not try again. Please pay in another way, or contact Example Hotel", "link",
		},
	} {
		got := throughOutbox(t, c.message)
		if got.Link() != c.link || strings.Contains(got.HTML, `href="`+link.URL+`"`) != (c.link != "") {
			t.Errorf("%s: link %q, want %q in both parts", name, got.Link(), c.link)
		}
		for _, part := range []string{got.Text, got.HTML} {
			for want := range strings.SplitSeq(c.says, "|") {
				if !strings.Contains(part, want) {
					t.Errorf("%s: no %q in\n%s", name, want, part)
				}
			}
			if strings.Contains(part, c.notSays) {
				t.Errorf("%s: %q in\n%s", name, c.notSays, part)
			}
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const hostile = "\"<script>x</script>\\ %s {{.ID}}\r\nBcc: other@example.com"
	plan := owing(100, "EUR")
	plan.Heading = Heading{ID: "mail_1", Merchant: hostile, PayerName: hostile, PayerEmail: "guest@example.com", Title: hostile}
	message, err := plan.Request(Request{Message: hostile, Amount: 100, Link: link}, false)
	if err != nil {
		t.Fatal(err)
	}
	message.Subject, message.ToName = hostile, hostile
	got := throughOutbox(t, message)
	flat := strings.ReplaceAll(hostile, "\r\n", " ")
	if got.Header.Get("Bcc") != "" || got.Subject != flat || got.From.Name != flat || got.To.Name != flat || got.To.Address != "guest@example.com" {
		t.Errorf("headers %q", got.Header)
	}
	if strings.Contains(got.HTML, "<script") || !strings.Contains(got.HTML, "&lt;script&gt;") {
		t.Errorf("HTML part:\n%s", got.HTML)
	}
	if !strings.Contains(got.Text, flat+" asks you to make a payment for “"+flat+"”.") {
		t.Errorf("text part:\n%s", got.Text)
	}
}

package stripe

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/payplanhq/payplan/internal/rules/collection"
)

// codesOfNoKind end no attempt, or are nobody's fault.
var codesOfNoKind = []string{"amount_too_small", "idempotency_key_in_use", "lock_timeout", "rate_limit"}

func readText(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func firstGroups(pattern, text string) (groups []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		groups = append(groups, match[1])
	}
	return groups
}

// The SDK has constants and no list of them, so the test reads its source. A newer SDK fails it until its
// new codes are classified.
func TestEveryCodeOfTheSDKIsClassified(t *testing.T) {
	folder, err := exec.CommandContext(t.Context(), "go", "list", "-f", "{{.Dir}}", "github.com/stripe/stripe-go/v85").Output()
	if err != nil {
		t.Fatal(err)
	}
	for typeName, file := range map[string]string{"ErrorCode": "error.go", "DeclineCode": "error.go", "ChargeOutcomeAdviceCode": "charge.go"} {
		codes := firstGroups(`\s`+typeName+` = "(\w+)"`, readText(t, filepath.Join(strings.TrimSpace(string(folder)), file)))
		if len(codes) == 0 {
			t.Errorf("the SDK's %s has no constant of the type %s", file, typeName)
		}
		for _, code := range codes {
			if hasKind := kindOfCode(code) != ""; hasKind == slices.Contains(codesOfNoKind, code) {
				t.Errorf("the %s %s has the kind %q", typeName, code, kindOfCode(code))
			}
		}
	}
}

func TestEverySEPAFailureCodeIsClassified(t *testing.T) {
	for kind, codes := range map[collection.FailureKind]string{
		collection.TryLater: "generic_could_not_process insufficient_funds refer_to_customer",
		collection.PayerMustAct: `account_closed authorization_revoked bank_account_restricted branch_does_not_exist
			debit_authorization_not_match debit_disputed debit_not_authorized incorrect_account_holder_name
			invalid_account_number recipient_deceased`,
	} {
		for code := range strings.FieldsSeq(codes) {
			if got := kindOfCode(code); got != kind {
				t.Errorf("%s has the kind %q, want %s", code, got, kind)
			}
		}
	}
}

func TestNoCodeHasTwoKinds(t *testing.T) {
	seen := map[string]bool{}
	for _, codes := range codesByKind {
		for _, code := range codes {
			if seen[code] {
				t.Errorf("%s is in the table twice", code)
			}
			seen[code] = true
		}
	}
}

func TestTheManualShowsTheSameTable(t *testing.T) {
	manual := readText(t, "../../../docs/reference/stripe-codes.md")
	for kind, codes := range codesByKind {
		row := "| `" + string(kind) + "` | `" + strings.Join(codes, "`, `") + "` |\n"
		if !strings.Contains(manual, row) {
			t.Errorf("docs/reference/stripe-codes.md lacks this row:\n%s", row)
		}
	}
	if rows := firstGroups("(?m)^\\| `([A-Z_]+)` \\|", manual); len(rows) != len(codesByKind) {
		t.Errorf("docs/reference/stripe-codes.md has the rows %q", rows)
	}
}

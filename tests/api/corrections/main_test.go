// Package corrections_test tests putting mistakes right: voids, who holds a payment, refunds, and wrong terms.
package corrections_test

import (
	"testing"

	. "github.com/payplanhq/payplan/tests/api/fixture"
)

func TestMain(m *testing.M) { Main(m) }

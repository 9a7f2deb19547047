package collection

import (
	"strings"
	"time"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/access"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// Account is an organization's credentials with a provider.
type Account struct {
	Provider            schedule.ProviderName
	SealedSecretKey     string
	SealedWebhookSecret string
	// WatchedFrom is when an upgrade began to look for refunds and disputes by itself, in real time. Earlier
	// ones may have been dealt with by hand, so they are left alone. It is zero on a newer account.
	WatchedFrom calendar.Instant
	UpdatedAt   calendar.Instant
}

// Watches reports whether something that the provider dates to the second is late enough to be looked for.
func (a *Account) Watches(createdAt time.Time) bool {
	return a.WatchedFrom == 0 || createdAt.Unix() >= a.WatchedFrom.Time().Unix()
}

// WatchedSince returns the start of a look back to the instant.
func (a *Account) WatchedSince(earliest calendar.Instant) time.Time {
	return max(earliest, a.WatchedFrom).Time()
}

// StripeKeys is a Stripe account's credentials as they are given to an organization.
type StripeKeys struct {
	Mode          access.Mode
	SecretKey     string
	WebhookSecret string
}

// StripeKeyRules check the form of Stripe credentials. Their details never repeat a secret.
var StripeKeyRules = rules.Set[StripeKeys]{
	{Rule: InvalidProviderKey, Test: checkSecretKey},
	{Rule: InvalidProviderKey, Test: checkWebhookSecret},
}

func checkSecretKey(k StripeKeys, report rules.Report) {
	switch {
	case !strings.HasPrefix(k.SecretKey, "sk_") && !strings.HasPrefix(k.SecretKey, "rk_"):
		report("/secretKey", "a Stripe secret key starts with sk_, and a restricted one with rk_")
	case k.Mode == access.Test && strings.HasPrefix(k.SecretKey[2:], "_live_"):
		report("/secretKey", "this is a live key, and moving the test clock would charge real money; "+
			"use a test key or a live organization")
	case k.Mode == access.Live && strings.HasPrefix(k.SecretKey[2:], "_test_"):
		report("/secretKey", "this is a test key, and test cards would settle real debts; "+
			"use a live key or a test organization")
	}
}

func checkWebhookSecret(k StripeKeys, report rules.Report) {
	if !strings.HasPrefix(k.WebhookSecret, "whsec_") {
		report("/webhookSecret", "a Stripe webhook signing secret starts with whsec_")
	}
}

// Block returns why a stored key must not be used, or nil if it may be. A key is encrypted, so no migration
// can check one that was stored before a rule was made.
func (k StripeKeys) Block() *Failure {
	var block *Failure
	checkSecretKey(k, func(_, detail string, _ ...any) {
		block = &Failure{
			FailureKind: MerchantMustAct, FailureCode: "livemode_mismatch",
			FailureMessage: "The stored Stripe key is not used: " + detail + ".",
		}
	})
	return block
}

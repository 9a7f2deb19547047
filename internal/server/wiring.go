package server

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/mail"
	"github.com/payplanhq/payplan/internal/rules/access"
	"github.com/payplanhq/payplan/internal/rules/event"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service"
	"github.com/payplanhq/payplan/internal/service/banking"
	"github.com/payplanhq/payplan/internal/service/collecting"
	"github.com/payplanhq/payplan/internal/service/importing"
	"github.com/payplanhq/payplan/internal/service/lending"
	"github.com/payplanhq/payplan/internal/service/lodging"
	"github.com/payplanhq/payplan/internal/service/mailing"
	"github.com/payplanhq/payplan/internal/service/notifying"
	"github.com/payplanhq/payplan/internal/service/renting"
	"github.com/payplanhq/payplan/internal/service/reporting"
	"github.com/payplanhq/payplan/internal/service/webhooks"
)

// services is every package of use cases, joined to the core.
type services struct {
	collecting *collecting.Service
	lodging    *lodging.Service
	mailing    *mailing.Service
	notifying  *notifying.Service
	reporting  *reporting.Service
	webhooks   *webhooks.Service
}

// wireServices is the one place where the packages below the core are told of each other.
func wireServices(core *service.Service, config Config, sender mail.Sender) services {
	mailer := &mailing.Service{
		Core: core, Sender: sender, IsForTests: config.SMTPURL == "" && config.Outbox == "", StartedAt: calendar.Now(),
	}
	deliverer := webhooks.New(core, config.AllowPrivateWebhooks)
	collector := &collecting.Service{
		Core: core, Mailing: mailer, PublicURL: config.PublicURL, StripeAPIURL: config.StripeAPIURL,
	}
	notifier := &notifying.Service{Collecting: collector}
	stays := &lodging.Service{Collecting: collector}
	collector.RequestDrafted, collector.RequestOpened = stays.CopyPlanHeading, notifier.RequestOpened
	mailer.LinkHasEnded, mailer.Rewrite = collector.LinkHasEnded, collector.Rewrite

	core.RegisterJobs(slices.Concat(
		mailer.Jobs(), deliverer.Jobs(), collector.Jobs(), notifier.Jobs(), importing.Jobs())...)
	core.Hooks = service.Hooks{
		ScheduleDue: []service.ScheduleHook{collector.ScheduleDue},
		// Collection comes first: a stay's plan takes its status from its payment request.
		ScheduleSaved: []service.ScheduleHook{
			collector.ScheduleSaved, stays.ScheduleSaved, lending.ScheduleSaved, notifier.ScheduleSaved,
		},
		Voiding: []func(*service.Tx, *schedule.Change, *schedule.Entry) error{
			collector.Voiding, banking.Voiding, stays.Voiding, lending.Voiding,
		},
		CardAccount:    lending.CardAccount,
		RefundReserved: collector.RefundReserved,
		Resuming:       collector.Resuming,
		EventsEmitted:  []func(*service.Tx, []event.Event) error{deliverer.EventsEmitted},
		FindParty: map[access.Scope]func(*service.Tx, string) (service.Party, error){
			access.ScopeLandlord:   renting.FindLandlord,
			access.ScopeEnterprise: stays.FindEnterprise,
		},
		Erasing: []func(*service.Tx, *service.Erasure) error{renting.Erase, stays.Erase, lending.Erase},
		Erased:  []func(*service.Tx, *service.Erasure) error{mailing.Erase, banking.Erase},
	}
	return services{
		collecting: collector, lodging: stays, mailing: mailer, notifying: notifier,
		reporting: reporting.New(core), webhooks: deliverer,
	}
}

// sealLinks encrypts the links that stand in the clear, in their own rows and in queued mail.
func (s services) sealLinks(ctx context.Context) error {
	if err := errors.Join(s.collecting.SealTokens(ctx), s.mailing.SealQueued(ctx)); err != nil {
		return fmt.Errorf("encrypt the stored links: %w", err)
	}
	return nil
}

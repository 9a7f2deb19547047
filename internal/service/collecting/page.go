package collecting

import (
	"cmp"
	"context"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/rules/access"
	"github.com/payplanhq/payplan/internal/rules/collection"
	"github.com/payplanhq/payplan/internal/rules/payer"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service"
)

// Letterhead is who asks for a schedule's money, and under what name.
type Letterhead struct {
	Merchant     string
	SupportEmail string
	Title        string // empty for a plan that has no name
	// Methods are those that the merchant last offered, or else cards alone.
	Methods []collection.Method
}

// Page is all that stands behind a link at one moment.
type Page struct {
	*Link
	Letterhead
	Ask payer.Ask
	// Provider is empty when the schedule cannot be paid online.
	Provider schedule.ProviderName
	// IsHeld is set while the database is held, and so may not know what the payer has paid.
	IsHeld  bool
	Now     calendar.Instant
	Entries []schedule.Entry
	// LastAttempt is the latest under Link.Request or, on the lasting page, of the schedule. It may be nil.
	LastAttempt *collection.Attempt

	org access.Organization
}

// Page returns what a link shows. It changes nothing.
func (s *Service) Page(ctx context.Context, token string) (page *Page, err error) {
	org, err := s.linkOwner(ctx, token)
	if err != nil {
		return nil, err
	}
	err = s.Core.SystemFor(org).Read(ctx, func(tx *service.Tx) (err error) {
		page, err = s.In(tx).page(token)
		return err
	})
	return page, err
}

func (tx Tx) page(token string) (*Page, error) {
	link, err := tx.followLink(token)
	if err != nil {
		return nil, err
	}
	page, s := &Page{Link: link, Now: tx.Now, org: tx.Actor.Org}, link.Schedule
	if page.Letterhead, err = tx.letterhead(s); err != nil {
		return nil, err
	}
	hold, err := tx.Hold()
	if page.IsHeld = hold.IsOn(); err != nil {
		return nil, err
	}
	if page.Ask, err = tx.Ask(s); err != nil {
		return nil, err
	}
	if page.Provider, err = tx.providerFor(s.Currency); err != nil {
		return nil, err
	}
	histories, err := tx.Store.Histories(s.ID)
	if err != nil {
		return nil, err
	}
	page.Entries = histories[s.ID].Standing()
	page.LastAttempt, err = tx.Store.LastAttempt(s.ID, cmp.Or(link.Request, &collection.Request{}).ID)
	return page, err
}

func (tx Tx) letterhead(s *schedule.Schedule) (Letterhead, error) {
	settings, err := tx.Store.Settings()
	if err != nil {
		return Letterhead{}, err
	}
	head := Letterhead{
		Merchant:     tx.Actor.Org.Name,
		SupportEmail: settings.SupportEmail,
		Title:        s.Title,
		Methods:      []collection.Method{collection.PaymentCard},
	}
	last, err := tx.Store.LastRequest(s.ID)
	if last != nil {
		head.Merchant, head.Methods = last.Merchant, last.Methods
		if s.SourceType == schedule.SourceReservationPlan { // a stay with no title goes by its plan's name
			head.Title = cmp.Or(s.Title, last.Title)
		}
	}
	return head, err
}

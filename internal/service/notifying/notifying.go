// Package notifying tells payers what is coming, what is late, what was received and what has changed, as
// far as the organization's settings ask for it.
package notifying

import (
	"time"

	"github.com/payplanhq/payplan/internal/mail"
	"github.com/payplanhq/payplan/internal/rules/payer"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service"
	"github.com/payplanhq/payplan/internal/service/collecting"
)

// Service sends the notices of any schedule.
type Service struct{ Collecting *collecting.Service }

// Tx is a transaction of the core, with this package's use cases added.
type Tx struct {
	*service.Tx
	collecting collecting.Tx
}

// In returns this package's use cases inside the transaction.
func (s *Service) In(tx *service.Tx) Tx { return Tx{Tx: tx, collecting: s.Collecting.In(tx)} }

// Settings returns the organization's settings.
func (tx Tx) Settings() (payer.Settings, error) { return tx.Store.Settings() }

// UpdateSettings changes the settings. New days for notices apply to every open schedule from now on.
func (tx Tx) UpdateSettings(patch payer.SettingsPatch) (*payer.Settings, error) {
	settings, err := tx.Store.LockSettings()
	if err != nil {
		return nil, err
	}
	was := settings.Notices
	if err := settings.Patch(patch); err != nil {
		return nil, err
	}
	if settings.Notices.HasDaysBeyond(was) {
		if err := tx.QueueOnOpenSchedules(jobSendNotices, tx.Now.Add(time.Millisecond)); err != nil {
			return nil, err
		}
	}
	return settings, tx.Store.UpdateSettings(settings)
}

// ScheduleSaved sends the notices that a change brings, and plans the next timed one.
func (s *Service) ScheduleSaved(core *service.Tx, c *schedule.Change) error {
	tx := s.In(core)
	settings, err := tx.Settings()
	if err != nil {
		return err
	}
	for _, compose := range noticesOf(c, settings.Notices) {
		if err := tx.collecting.MailPayer(c.Schedule, compose); err != nil {
			return err
		}
	}
	return tx.planNotices(c.Schedule, settings.Notices)
}

func noticesOf(c *schedule.Change, wanted payer.Notices) (notices []collecting.Composer) {
	if c.IsNew() {
		return nil // its payments, if it has any, are imported history
	}
	isChanged := c.IsAmended && len(c.Entries) > 0 // a new description alone writes no entry
	hasGoneBack := false
	for _, entry := range c.Entries {
		isChanged = isChanged || entry.Type == schedule.EntryReschedule
		hasGoneBack = hasGoneBack || entry.Type == schedule.EntryRefund || entry.Type == schedule.EntryReversal
		if wanted.Receipts && (entry.Type == schedule.EntryPayment || entry.Type == schedule.EntryRefund) {
			notices = append(notices, func(p mail.Plan) (mail.Message, error) { return p.Receipt(entry) })
		}
	}
	hasNewMethod := c.Collection.RequestID != c.Before.Collection.RequestID
	if wanted.Receipts && hasNewMethod && c.Status == schedule.Open {
		notices = append(notices, mail.Plan.Authorization)
	}
	if c.StopsCollectingLines() {
		notices = append(notices, mail.Plan.LeftToPayLandlord)
	}
	switch {
	case c.CollectsMore && hasGoneBack:
		notices = append(notices, mail.Plan.Reopened)
	case c.CollectsMore || wanted.Changes && (isChanged || c.LateFee != c.Before.LateFee):
		notices = append(notices, noticeOfChange(c))
	}
	return notices
}

func noticeOfChange(c *schedule.Change) collecting.Composer {
	if c.LateFee != c.Before.LateFee {
		return mail.Plan.ChangedLateFee
	}
	return mail.Plan.Changed
}

package schedule

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/access"
)

// This file is all that a landlord's key may not do, and the engine knows nothing of it. Such a key moves money only
// on LANDLORD lines, and only money that the landlord holds. An operation that chooses lines chooses among those.
// CheckLandlordScope then judges the result, so that no operation can forget the limit.

func (c *Change) byLandlord() bool { return c.env.By.Scope() == access.ScopeLandlord }

// side is whose money the key gives back.
func (c *Change) side() Payee {
	if c.byLandlord() {
		return PayeeLandlord
	}
	return PayeePlatform
}

// MetadataFor is the metadata that a key may read. A landlord's key writes none, and so reads none.
func (t *Terms) MetadataFor(key access.Key) map[string]string {
	if key.Scope() == access.ScopeLandlord {
		return nil
	}
	return t.Metadata
}

// MayMove reports whether the key may choose the line.
func (c *Change) MayMove(l *Line) bool { return !c.byLandlord() || l.Payee == PayeeLandlord }

// movablePayee is whose lines the key may choose.
func (c *Change) movablePayee() Payee {
	if c.byLandlord() {
		return PayeeLandlord
	}
	return anyPayee
}

// CheckLandlordScope refuses what the change has done so far, if the key may not do that.
func (c *Change) CheckLandlordScope() error {
	if !c.byLandlord() || c.IsNew() {
		return nil
	}
	if c.LandlordLines == LandlordLinesCollected {
		const detail = "the lines of schedule %s are collected automatically, " +
			"so a landlord's key cannot move money on it"
		return access.OutOfScope.Errorf(detail, c.ID)
	}
	isLandlords := func(l Line) bool { return l.Payee == PayeeLandlord }
	if !slices.ContainsFunc(c.Lines, isLandlords) && !slices.ContainsFunc(c.Before.Lines, isLandlords) {
		const detail = "schedule %s has no LANDLORD line, so a landlord's key cannot move money on it"
		return access.OutOfScope.Errorf(detail, c.ID)
	}
	// Giving a schedule up, and its credit balance, concern whoever else it owes as well.
	shared := slices.ContainsFunc(c.Lines, func(l Line) bool { return l.Payee != PayeeLandlord })
	if shared && c.Status.Final() != c.Before.Status.Final() {
		const detail = "schedule %s also has lines owed to the platform, so a landlord's key cannot end it; " +
			"credit the LANDLORD lines instead"
		return access.OutOfScope.Errorf(detail, c.ID)
	}
	was := cmp.Or(c.converted, &c.Before)
	collected := func(l *Line) money.Amount { return l.Paid - l.Direct }
	movesBalance := c.balanceOf(PayeePlatform) != was.balanceOf(PayeePlatform) ||
		c.sum(collected) != was.sum(collected) ||
		shared && !c.isGivingBack && c.DirectBalance != was.DirectBalance
	movesOthers := slices.ContainsFunc(c.Entries[c.conversion:], func(e Entry) bool {
		return slices.ContainsFunc(e.Movements, func(m Movement) bool { return m.Payee != PayeeLandlord })
	})
	if movesOthers || movesBalance {
		const detail = "this would move money beyond the LANDLORD lines of schedule %s, " +
			"and a landlord's key moves only those"
		return access.OutOfScope.Errorf(detail, c.ID)
	}
	for _, p := range c.Payments {
		if err := c.checkLandlordsPayment(p); err != nil {
			return err
		}
	}
	return nil
}

// checkLandlordsReceipt makes a payment that a landlord's key records the landlord's, and refuses one that is not.
func (c *Change) checkLandlordsReceipt(p *Payment) error {
	switch {
	case !c.byLandlord():
	case p.Payee == PayeePlatform:
		return access.OutOfScope.At("/payee", "a landlord's key records only payments to LANDLORD")
	case p.HeldBy == PayeePlatform:
		return access.OutOfScope.At("/heldBy", "a landlord's key records only money that LANDLORD holds")
	default:
		p.Payee, p.HeldBy = PayeeLandlord, PayeeLandlord
	}
	return nil
}

// checkLandlordsPayment refuses a landlord's key a payment of which the platform or an earlier landlord holds any part.
func (c *Change) checkLandlordsPayment(p *Payment) error {
	switch {
	case !c.byLandlord():
	case p.Provider != "":
		const detail = "payment %s was taken by the provider; only an organization's key can send it back"
		return access.OutOfScope.Errorf(detail, p.ID)
	case p.PartyID != c.PartyID:
		const detail = "on %s the schedule was not this landlord's; only an organization's key can move that money"
		return access.OutOfScope.Errorf(detail, p.ReceivedOn)
	case p.DirectPart() < p.Amount && !c.isGivingBack:
		const detail = "payment %s was made to the platform; only an organization's key can send it back"
		return access.OutOfScope.Errorf(detail, p.ID)
	}
	return nil
}

// checkLandlordsRefund refuses a landlord's key a refund that names a line and would reach the
// platform's money on it.
func (c *Change) checkLandlordsRefund(l *Line, amount money.Amount) error {
	if c.byLandlord() && (!c.MayMove(l) || l.Paid > l.Direct && amount > l.Direct) {
		const detail = "line %d holds the platform's money; only an organization's key can send that back"
		return access.OutOfScope.At("/lineNumber", detail, l.Number)
	}
	return nil
}

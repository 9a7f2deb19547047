package schedule

import (
	"cmp"
	"slices"

	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/access"
	"github.com/payplanhq/payplan/internal/rules/latefee"
)

// Correctable are the terms of a custom schedule that can be put right. Their JSON is a stored format.
type Correctable struct {
	PartyID       string        `json:"partyId,omitempty"`
	LandlordLines LandlordLines `json:"landlordLines,omitempty"`
	LateFee       latefee.Terms `json:"lateFee,omitzero"`
}

func (t *Terms) correctable() Correctable { return Correctable{t.PartyID, t.LandlordLines, t.LateFee} }

// Correction is a change to those terms. A nil or empty field stays, and an empty LandlordID removes the landlord.
type Correction struct {
	LandlordID    *string
	LandlordLines LandlordLines
	LateFee       *latefee.Input
	ClearLateFee  bool
	PayerAgreed   bool
}

// ErrLinesNeedLandlord refuses landlordLines on a schedule that has no landlord.
var ErrLinesNeedLandlord = LandlordRequired.At("/landlordLines",
	"landlordLines needs a landlord; give landlordId, or leave it out")

// correct changes the terms from today. A first landlord takes over the lines, as if it had been named when the
// schedule was made, and the platform takes them back from one that is removed.
func (c *Change) correct(in Correction) error {
	if in == (Correction{PayerAgreed: in.PayerAgreed}) {
		return nil
	}
	if c.env.By.PartyID() != "" {
		return access.OutOfScope.Errorf("only an organization's key can change landlordId, landlordLines or lateFee")
	}
	c.convert()
	was := c.correctable()
	now, err := c.corrected(in)
	if err != nil || now == was {
		return err
	}
	c.load()
	c.PartyID, c.LandlordLines, c.LateFee = now.PartyID, now.LandlordLines, now.LateFee
	if (was.LandlordLines == "") != (now.LandlordLines == "") {
		for _, l := range c.Where(func(l *Line) bool { return !isLateFee(l) }) {
			l.Payee = c.DefaultPayee()
		}
		c.add(Entry{Type: EntryAmendment, Movements: difference(c.entered, c.Lines)})
	}
	c.decide(Decision{Type: factTerms, Was: &was, Now: &now})
	c.payerAgreed, c.mayAskMore, c.needsWalk, c.review.isDue = in.PayerAgreed, true, true, true
	c.CollectsMore = c.mayBeCharged() && now.LateFee != was.LateFee && now.LateFee != latefee.Terms{}
	Settle(c)
	c.replanCollection()
	return nil
}

func (c *Change) corrected(in Correction) (now Correctable, err error) {
	now, landlordID := c.correctable(), c.LandlordID()
	rules.Patch(&landlordID, in.LandlordID)
	switch {
	case c.SourceType != SourceCustom:
		return now, NotCustom.Errorf("schedule %s has the source %s, whose terms it keeps", c.ID, c.SourceType)
	case landlordID != "" && c.EnterpriseID() != "":
		return now, HasTwoParties.At("/landlordId", "the schedule belongs to an enterprise, so it can have no landlord")
	case landlordID != "":
		now.PartyID, now.LandlordLines = landlordID, cmp.Or(in.LandlordLines, now.LandlordLines, LandlordLinesTracked)
	case in.LandlordLines != "":
		return now, ErrLinesNeedLandlord
	case c.hasLandlordsMoney():
		const detail = "payments or late fees stand for landlord %s; void them, or name another landlord"
		return now, LandlordHasMoney.At("/landlordId", detail, c.PartyID)
	default:
		now.PartyID, now.LandlordLines = c.EnterpriseID(), ""
	}
	if in.LateFee != nil || in.ClearLateFee {
		now.LateFee, err = in.LateFee.Parse(c.Currency)
	}
	return now, err
}

// hasLandlordsMoney reports whether a late fee stands for a landlord, or money that was paid in a landlord's time.
func (c *Change) hasLandlordsMoney() bool {
	wasPaid := slices.ContainsFunc(c.History().Payments, func(p Payment) bool {
		return p.PartyID != "" && p.Left()+p.RefundPending > 0
	})
	return c.DirectBalance > 0 || slices.ContainsFunc(c.Lines, func(l Line) bool {
		return l.Direct > 0 || l.Payee == PayeeLandlord && (wasPaid && l.Paid > 0 || l.LateFor != 0)
	})
}

// StopsCollectingLines reports whether corrected terms leave the payer to pay lines that their saved method would have.
func (c *Change) StopsCollectingLines() bool {
	return c.IsCorrected() && c.Before.mayBeCharged() && len(c.ToCollect()) < len(c.Before.ToCollect())
}

// IsCorrected reports whether the change has altered anything that a Correction can.
func (c *Change) IsCorrected() bool { return !c.IsNew() && c.correctable() != c.Before.correctable() }

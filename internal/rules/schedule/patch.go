package schedule

import (
	"maps"
	"strings"
	"unicode/utf8"

	"github.com/payplanhq/payplan/internal/rules"
)

const (
	maxMetadataPairs = 20
	maxMetadataName  = 255
)

// Patch is a change to how a schedule is labelled, or to its terms. A nil field stays.
type Patch struct {
	Payer            PayerPatch
	Title, Reference *string
	// PaymentReference has been checked, and is free.
	PaymentReference *string
	// Metadata holds the pairs to set; a nil value removes its pair. ClearMetadata removes them all.
	Metadata      map[string]*string
	ClearMetadata bool
	Terms         Correction
}

// Patch makes the change.
func (c *Change) Patch(patch Patch) error {
	if (patch.Reference != nil || patch.PaymentReference != nil) && c.Status == Canceled && c.History().isVoid() {
		return AlreadyVoid.Errorf("schedule %s is void, so give the reference to the one that replaced it", c.ID)
	}
	c.Payer.Patch(patch.Payer)
	rules.Patch(&c.Title, patch.Title)
	rules.Patch(&c.Reference, patch.Reference)
	rules.Patch(&c.PaymentReference, patch.PaymentReference)
	metadata := map[string]string{}
	if !patch.ClearMetadata {
		maps.Copy(metadata, c.Metadata)
	}
	for name, value := range patch.Metadata {
		if value == nil {
			delete(metadata, name)
		} else {
			metadata[name] = *value
		}
	}
	c.Metadata = metadata
	return rules.Join(CheckMetadata(metadata), c.correct(patch.Terms))
}

// IsRelabelled reports whether the change has altered anything that a Patch can, apart from the terms.
func (c *Change) IsRelabelled() bool {
	was := &c.Before
	sameLabels := c.Title == was.Title && c.Reference == was.Reference && maps.Equal(c.Metadata, was.Metadata)
	return c.Payer != was.Payer || c.PaymentReference != was.PaymentReference || !sameLabels
}

// CheckMetadata refuses too many pairs, or a name that is empty or too long.
func CheckMetadata(metadata map[string]string) error {
	if len(metadata) > maxMetadataPairs {
		const detail = "the schedule would have %d pairs and the most is %d; remove some with null"
		return rules.InvalidField.At("/metadata", detail, len(metadata), maxMetadataPairs)
	}
	for name := range metadata {
		if length := utf8.RuneCountInString(name); length == 0 || length > maxMetadataName {
			return rules.InvalidField.At("/metadata", "a name must have 1 to %d characters", maxMetadataName)
		}
	}
	return nil
}

// ErasePayer forgets who the payer was, and their saved method. It refuses while either side owes the other.
func (c *Change) ErasePayer() error {
	switch {
	case c.Status == Open:
		const detail = "schedule %s is still open; erase the payer once it is paid off, canceled or written off"
		return PayerHasOpenSchedule.At("/email", detail, c.ID)
	case c.CreditBalance > 0:
		const detail = "schedule %s holds %s of the payer's; refund it, and then erase them"
		return PayerHasMoneyHeld.At("/email", detail, c.ID, c.Currency.Describe(c.CreditBalance))
	case c.Collection.AttemptID != "":
		const detail = "collection attempt %s may yet bring money to schedule %s; erase the payer once it has ended"
		return PayerHasMoneyHeld.At("/email", detail, c.Collection.AttemptID, c.ID)
	}
	c.Payer, c.PayerErased, c.Collection = Payer{}, true, Collection{Status: CollectionOff}
	return nil
}

// LostPayerAddress reports whether the payer had an email address that is now another, or gone.
func (c *Change) LostPayerAddress() bool {
	was := c.Before.Payer.Email
	return was != "" && !strings.EqualFold(was, c.Payer.Email)
}

package schedule

import "slices"

// Entry returns one of the schedule's entries, or nil.
func (c *Change) Entry(id string) *Entry {
	entries := c.History().Entries
	if i := slices.IndexFunc(entries, func(e Entry) bool { return e.ID == id }); i >= 0 {
		return &entries[i]
	}
	return nil
}

// CashEntriesOf returns a payment's entry, and those of its refunds and reversals, as far as they still stand.
func (c *Change) CashEntriesOf(paymentID string) []*Entry {
	standing := slices.Collect(c.History().decided())
	return slices.DeleteFunc(standing, func(e *Entry) bool { return e.PaymentID != paymentID })
}

// Void says that an entry was a mistake. The schedule then stands as if it had never been recorded. The payments and
// refunds that this alters are in c.Payments and c.Refunds.
func (c *Change) Void(e *Entry, reason string) error {
	c.convert()
	h := c.History()
	if cause := c.whyNotVoidable(e, h); cause != "" {
		return NotVoidable(e, cause)
	}
	c.putRight(func() {
		c.void(e, reason, h)
		for other := range h.decided() {
			if e.Type == EntryCharge && other.Type == EntryPayment { // what its import brought
				c.void(other, reason, h)
				c.Entries[len(c.Entries)-1].CreditBalance = -other.Amount
			}
		}
	})
	return nil
}

// NotVoidable is the error for an entry that cannot be voided, for the cause.
func NotVoidable(e *Entry, cause string) error {
	return EntryNotVoidable.Errorf("%s entry %s cannot be voided: %s", e.Type, e.ID, cause)
}

// void adds the fact. Its entry counts on the day of the mistake, which it cancels out.
func (c *Change) void(e *Entry, reason string, h History) {
	void := Entry{Type: EntryVoid, Voids: e.ID, Amount: e.Amount, Reason: reason, EffectiveOn: e.EffectiveOn}
	void.PaymentID, void.RefundID = e.PaymentID, e.RefundID
	c.add(void)
	if !e.Type.movesCash() {
		return
	}
	p := h.payment(e.PaymentID)
	touch(&c.Payments, p)
	switch p.UpdatedAt = c.env.Now; e.Type {
	case EntryReversal:
		p.Reversed -= e.Amount
	case EntryRefund:
		r := h.Refund(e.RefundID)
		touch(&c.Refunds, r)
		c.isGivingBack = r.HeldBy != ""
		p.Refunded, r.VoidedAt, r.UpdatedAt, r.NeedsReview = p.Refunded-e.Amount, c.env.Now, c.env.Now, false
	default:
		p.VoidedAt = c.env.Now
		if c.Received == p.Amount && c.HoldEndedOn != 0 && c.Collection.RequestID == "" {
			c.OnHold, c.HoldEndedOn = true, 0 // nothing else has started the plan
		}
	}
}

// whyNotVoidable returns why the entry cannot be voided, or nothing if it can.
func (c *Change) whyNotVoidable(e *Entry, h History) string {
	standing := slices.Collect(h.decided())
	switch {
	case h.voided()[e.ID]:
		return "it is void already"
	case e.Type == EntryLateFee:
		return "a late fee follows from the payments; record the payment that was in time, or credit the fee's line"
	case e.Type == EntryAmendment || e.Type == EntryReschedule:
		return "to put a change of lines right, amend the schedule again"
	case e.Type == EntryVoid:
		return "record again what it voided"
	case !slices.ContainsFunc(standing, func(other *Entry) bool { return other.ID == e.ID }):
		return "it follows from other entries; void the one that was the mistake"
	case e.Type == EntryCharge:
		return c.whyScheduleIsNotVoidable(standing, h)
	case e.Type.movesCash():
		return whyCashIsNotVoidable(e, standing, h)
	}
	return ""
}

func whyCashIsNotVoidable(e *Entry, standing []*Entry, h History) string {
	const byProvider = "the provider moved that money, so it is no mistake of yours"
	p := h.payment(e.PaymentID)
	switch e.Type {
	case EntryRefund:
		if r := h.Refund(e.RefundID); p.Provider != "" && !r.RecordOnly || r.ProviderRefundID != "" {
			return byProvider + "; to change what it was for, use PATCH /v1/refunds/" + r.ID
		}
	case EntryReversal:
		if e.APIKeyID == "" && p.Provider != "" {
			return byProvider
		}
	default:
		cameBackAsIt := func(r Refund) bool { return r.ReturnPaymentID == p.ID }
		if p.Provider != "" || slices.ContainsFunc(h.Refunds, cameBackAsIt) {
			return byProvider + "; refund it instead"
		}
		for _, other := range standing {
			if other.PaymentID == p.ID && other.ID != e.ID {
				return "its " + string(other.Type) + " entry " + other.ID + " still stands; void that first"
			}
		}
	}
	return ""
}

func (c *Change) whyScheduleIsNotVoidable(standing []*Entry, h History) string {
	if c.SourceType != SourceCustom {
		return "only a custom or an imported schedule can be voided whole; cancel this one"
	}
	if c.Collection.AttemptID != "" {
		return "collection attempt " + c.Collection.AttemptID + " is in flight"
	}
	for _, e := range standing {
		if e.Type.movesCash() && (e.Type != EntryPayment || h.payment(e.PaymentID).ImportedLine == 0) {
			return "money has moved on the schedule, in entry " + e.ID + "; void that first, or cancel the schedule"
		}
	}
	return ""
}

// putRight settles a correction of what was recorded. It charges and fines nobody on the spot: what it leaves unpaid
// waits for the next collection, and has its grace from today. After a void it has its grace from that collection.
func (c *Change) putRight(correct func()) {
	before := c.LinesByNumber()
	correct()
	c.needsWalk, c.review.isDue, c.review.isCorrection, c.mayAskMore = true, true, true, true
	Settle(c)
	c.deferCollection(before)
	reopened := c.Where(func(l *Line) bool { return l.Outstanding() > new(before[l.Number]).Outstanding() })
	if len(reopened) > 0 && !c.OnHold {
		graceFrom := c.today
		isVoid := func(e Entry) bool { return e.Type == EntryVoid }
		if slices.ContainsFunc(c.Entries, isVoid) && slices.ContainsFunc(reopened, c.Collects) {
			graceFrom = max(c.today, c.plannedCollection())
		}
		c.giveGrace(ChargeFor(reopened).Lines, graceFrom)
		c.watchForLateFees()
	}
	c.review.isCorrection = false
}

package schedule

import (
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/access"
)

// Credit lowers what is owed or was written off. Any more than that comes off what was paid, and that money goes to
// the credit balance. A lineNumber other than zero confines the credit to that line. It returns the credit's entry.
func (c *Change) Credit(amount money.Amount, lineNumber int, reason string) (*Entry, error) {
	c.convert()
	chosen := func(l *Line) bool { return lineNumber == 0 || l.Number == lineNumber }
	if err := c.checkCredit(amount, lineNumber, c.Where(chosen)); err != nil {
		return nil, err
	}
	w, credited := c.resume(), map[int]money.Amount{}
	w.today = c.today
	for _, s := range w.spreadCredit(amount, func(l *Line) bool { return chosen(l) && c.MayMove(l) }) {
		credited[s.line.Number], amount = credited[s.line.Number]+s.amount, amount-s.amount
	}
	if amount > 0 {
		const detail = "the credit is %s more than the LANDLORD lines can take, and a landlord's key moves only those"
		return nil, access.OutOfScope.At("/amount", detail, c.Currency.Describe(amount))
	}
	entry := Entry{Type: EntryCredit, Reason: reason}
	if lineNumber == 0 {
		entry.SpreadOver = c.movablePayee()
	}
	for _, l := range c.Where(func(l *Line) bool { return credited[l.Number] > 0 }) {
		m := l.movement()
		m.Credited = credited[l.Number]
		entry.Movements = append(entry.Movements, m)
	}
	id := c.add(entry)
	Settle(c)
	return c.Entry(id), nil
}

func (c *Change) checkCredit(amount money.Amount, lineNumber int, chosen []*Line) error {
	if lineNumber != 0 {
		if _, err := c.namedLine(lineNumber); err != nil {
			return err
		}
	}
	var most money.Amount
	for _, l := range chosen {
		most += l.Paid + c.unpaid(l)
	}
	if amount > most {
		const detail = "%s is more than the %s that is not yet credited"
		return CreditExceedsTotal.At("/amount", detail, c.Currency.Format(amount), c.Currency.Describe(most))
	}
	return nil
}

// Cancel credits all that is outstanding and ends the schedule. With creditPaid it also frees what was paid, as when
// all the goods have come back, and so it can end a schedule that is paid off.
func (c *Change) Cancel(reason string, creditPaid bool) error {
	return c.giveUp(Entry{Type: EntryCancellation, Reason: reason, CreditsPaid: creditPaid}, "canceled")
}

// WriteOff is Cancel for a debt that is lost rather than withdrawn: it can still be recovered.
func (c *Change) WriteOff(reason string) error {
	return c.giveUp(Entry{Type: EntryWriteOff, Reason: reason}, "written off")
}

func (c *Change) giveUp(e Entry, action string) error {
	err := c.RequireOpen(action)
	switch isRefundable := c.Status == PaidOff && e.Type == EntryCancellation && c.Paid() > 0; {
	case isRefundable && !e.CreditsPaid:
		return NotOpen.Errorf("schedule %s is PAID_OFF; to cancel it and free its money, send creditPaid: true", c.ID)
	case !isRefundable && err != nil:
		return err
	}
	c.add(e)
	Settle(c)
	return nil
}

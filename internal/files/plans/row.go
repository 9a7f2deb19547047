package plans

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/files/cell"
	"github.com/payplanhq/payplan/internal/files/table"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/custom"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

// planRow is a row with the plan that it belongs to.
type planRow struct {
	*reader
	table.Row
	plan  *custom.Running
	draft *draft
}

func (r *reader) readRow(row table.Row) {
	p := planRow{reader: r, Row: row, plan: &custom.Running{}, draft: &draft{}}
	name, err := parseReference(r.at(row, reference))
	p.check(reference, err)
	place, isKnown := r.places[r.at(row, reference).Text]
	switch {
	case isKnown && err == nil:
		p.plan, p.draft = &r.Plans[place], &r.drafts[place]
		p.plan.Reference = name
	case isKnown:
		p.draft.currency = r.drafts[place].currency // for the row's other faults
	}
	if p.plan.Lines == nil {
		p.plan.Currency = cmp.Or(p.draft.currency, r.hints.Currency)
		p.plan.Lines = make([]custom.RunningLine, 0, p.draft.lines)
		if p.plan.Currency == "" && p.plan.Reference != "" && p.text(currency) == "" {
			p.check(currency, errors.New("no row of this reference gives a currency; write one, such as GBP"))
		}
	}
	p.readLine()
	p.readSchedule()
}

func (p planRow) check(f field, err error) { p.fault(p.Number, f, err) }
func (p planRow) text(f field) string      { return p.at(p.Row, f).Text }

func (p planRow) readLine() {
	line := custom.RunningLine{Row: p.Number}
	var err error
	line.DueDate, err = p.date(dueDate)
	p.check(dueDate, err)
	line.Amount, err = p.money(p.Row, amount, p.plan.Currency)
	if err == nil && line.Amount == 0 {
		err = errors.New("the amount is empty or zero; write what is due, or remove the row")
	}
	p.check(amount, err)
	line.Kind, err = parseKind(p.text(kind))
	p.check(kind, err)
	line.Description, err = parseName(p.at(p.Row, description))
	p.check(description, err)
	p.readPaid(&line)

	if len(p.plan.Lines) == schedule.MaxLines {
		const message = "%.40q has more than %d rows, which is the most lines that a schedule has"
		p.check(reference, fmt.Errorf(message, p.plan.Reference, schedule.MaxLines))
	}
	if total := p.draft.total; total <= money.Max {
		if p.draft.total += line.Amount; p.draft.total > money.Max {
			const message = "the lines of %.40q add up to more than the largest amount, %s"
			p.check(amount, fmt.Errorf(message, p.plan.Reference, p.plan.Currency.Describe(money.Max)))
		}
	}
	p.plan.Lines = append(p.plan.Lines, line)
}

func (p planRow) readPaid(line *custom.RunningLine) {
	var paidErr, err error
	line.Paid, paidErr = p.money(p.Row, paid, p.plan.Currency)
	if line.Amount > 0 && line.Paid > line.Amount {
		const message = "%s is paid, which is more than the line's %s; put the rest on another line"
		paidErr = fmt.Errorf(message, p.plan.Currency.Format(line.Paid), p.plan.Currency.Format(line.Amount))
	}
	p.check(paid, paidErr)
	if p.at(p.Row, paidOn).IsBlank() {
		return
	}
	switch line.PaidOn, err = p.date(paidOn); {
	case err != nil:
		p.check(paidOn, err)
	case line.PaidOn > p.today:
		p.check(paidOn, fmt.Errorf("%s is after today, %s; record money once it has arrived", line.PaidOn, p.today))
	case line.Paid == 0 && paidErr == nil:
		p.check(paidOn, errors.New("there is a day of payment but nothing is paid; fill in paid, or empty paidOn"))
	}
}

func (p planRow) date(f field) (calendar.Date, error) {
	if p.text(f) == "" {
		return 0, errors.New("the date is empty; write one, like 2027-01-31")
	}
	date, err := cell.ParseDate(p.at(p.Row, f))
	if err != nil {
		return 0, err
	}
	read, err := p.dates.Read(date)
	if early := rules.Of(rules.CheckDate("", read)); early != nil {
		return 0, errors.New(early[0].Detail)
	}
	return read, err
}

// money returns zero for a blank cell.
func (r *reader) money(row table.Row, f field, in money.Currency) (money.Amount, error) {
	c := r.at(row, f)
	if c.IsBlank() {
		return 0, nil
	}
	n, err := cell.ParseNumber(c)
	switch {
	case err != nil:
		return 0, err
	case (n.IsNegative || n.Flag != "") && !n.IsZero():
		return 0, fmt.Errorf("%q is negative or marked as a debit or a credit; write it without a sign", c.Text)
	case in == "":
		// The missing currency is reported already. Assuming one with three decimals lets the other checks go on.
		return r.amounts.Read(n, cmp.Or(append(n.Unit, "KWD")...))
	case !r.units[f].Allows(in):
		return 0, fmt.Errorf("the heading of this column names another currency than %s", in)
	}
	return r.amounts.Read(n, in)
}

func (p planRow) readSchedule() {
	p.readCurrency()
	setOnce(p, title, &p.plan.Title, parseName)
	setOnce(p, payerName, &p.plan.PayerName, parseName)
	setOnce(p, payerEmail, &p.plan.PayerEmail, parseEmail)
	setOnce(p, paymentReference, &p.plan.PaymentReference, p.parseFreeReference)
	setOnce(p, landlordID, &p.plan.LandlordID, parseName)
	if !p.at(p.Row, lateFee).IsBlank() {
		setOnce(p, lateFee, &p.plan.LateFee, func(cell.Cell) (money.Amount, error) {
			return p.money(p.Row, lateFee, p.plan.Currency)
		})
	}
	if !p.at(p.Row, graceDays).IsBlank() {
		setOnce(p, graceDays, &p.plan.GraceDays, parseGraceDays)
	}
}

func (p planRow) readCurrency() {
	text := p.text(currency)
	switch unit := cell.ParseUnit(text); {
	case text == "":
	case unit == nil || p.plan.Currency == "" && len(unit) > 1:
		p.check(currency, fmt.Errorf("%.20q is not an ISO 4217 currency; write its three letters, like GBP", text))
	case p.plan.Reference == "" || unit.Allows(p.plan.Currency):
	case *p.draft.rowOf(currency) == 0:
		p.check(currency, fmt.Errorf("%q is not the sign of %s; write the three letters", text, p.plan.Currency))
	default:
		p.check(currency, p.errDiffersFromEarlierRow(currency))
	}
}

// setOnce sets a field of the schedule from the row's cell, unless that is empty. Later rows may only repeat it.
func setOnce[T comparable](p planRow, f field, value *T, parse func(cell.Cell) (T, error)) {
	c := p.at(p.Row, f)
	if c.Text == "" {
		return
	}
	parsed, err := parse(c)
	switch first := p.draft.rowOf(f); {
	case err != nil:
		p.check(f, err)
		*first = cmp.Or(*first, -1)
	case *first <= 0:
		*value, *first = parsed, int32(p.Number)
	case parsed != *value:
		p.check(f, p.errDiffersFromEarlierRow(f))
	}
}

func (p planRow) errDiffersFromEarlierRow(f field) error {
	const message = "%.40q differs from the %s that row %d gives for %.40q; give it once, or the same on every row"
	return fmt.Errorf(message, p.text(f), f, *p.draft.rowOf(f), p.plan.Reference)
}

// parseFreeReference reads a payment reference that no other plan of the file has.
func (p planRow) parseFreeReference(c cell.Cell) (string, error) {
	if c.Text == p.plan.PaymentReference {
		return c.Text, nil
	}
	text, err := parsePaymentReference(c)
	if err != nil || p.plan.Reference == "" {
		return text, err
	}
	key := bank.ReferenceKey(text)
	if key == bank.ReferenceKey(p.plan.PaymentReference) {
		return p.plan.PaymentReference, nil
	}
	if row := p.references[key]; row != 0 {
		return "", fmt.Errorf("row %d gives the payment reference %q to another schedule; change one", row, text)
	}
	if p.plan.PaymentReference == "" {
		p.references[key] = p.Number
	}
	return text, nil
}

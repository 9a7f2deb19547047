// Package plans reads plans that are already running from the rows of a table. It goes over them twice: first to
// settle the date order, the decimal mark and each plan's currency, and then to read each row.
package plans

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/files/cell"
	"github.com/payplanhq/payplan/internal/files/table"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/custom"
)

const (
	maxFaults   = 100
	maxWarnings = 50

	exampleColumns = "reference:1,dueDate:2,amount:3"
)

// File is a spreadsheet of running plans that has been read.
type File struct {
	Plans    []custom.Running // in the order of their first rows
	Warnings []string
	// Faults are the first hundred, in order of row. With any, Plans is incomplete.
	Faults rules.Violations
}

type reader struct {
	File
	hints bank.Hints
	today calendar.Date

	header  table.Row
	columns [fieldCount]int       // -1 for a field that has none
	units   [fieldCount]cell.Unit // from the headings
	dates   cell.Dates
	amounts cell.Amounts
	widths  *table.Widths

	rows, firstRow, lastRow int // of those that have a date or an amount
	namesCurrency           bool

	drafts     []draft        // one for each plan
	places     map[string]int // of the plans, by reference
	references map[string]int // the rows that first give payment references, by their keys
}

// draft is what is known of a plan only while it is read.
type draft struct {
	currency money.Currency
	lines    int32
	total    money.Amount
	givenOn  [fieldCount - currency]int32 // the row that first gives each field of the schedule; -1 if only wrongly
}

// Read reads the first of the tables that has the required headings. No line may have been paid after today.
// The error is for a file that cannot be read at all, or only with more hints.
func Read(tables []table.Table, hints bank.Hints, today calendar.Date) (File, error) {
	given, err := table.ParseColumns(hints.Columns, fieldNames)
	if err != nil {
		return File{}, err
	}
	t, header, warning := table.Choose(tables, hasHeadings(len(requiredFields)))
	if header.Number == 0 {
		t, header, warning = table.Choose(tables, hasHeadings(1))
	}
	if header.Number == 0 && len(given) == 0 {
		const cause = "no row has the headings reference, dueDate and amount, with a row for each instalment below"
		return File{}, t.AskForColumns(cause, exampleColumns)
	}
	r := &reader{
		hints: hints, today: today, header: header, widths: table.NewWidths(t, header),
		places: map[string]int{}, references: map[string]int{},
	}
	r.warn(warning)
	if r.findColumns(given); len(r.Faults) > 0 {
		return r.File, nil
	}
	if err := t.Each(header.Number, r.observe); err != nil {
		return File{}, err
	}
	if err := r.settle(); err != nil {
		return File{}, err
	}
	if err := t.Each(header.Number, r.read); err != nil {
		return File{}, err
	}
	r.finish()
	return r.File, nil
}

// observe is the first pass. It leaves every fault to the second.
func (r *reader) observe(row table.Row) error {
	if r.isSummary(row) || !cell.HasDigit(r.at(row, dueDate).Text) && !cell.HasDigit(r.at(row, amount).Text) {
		return nil
	}
	if r.rows++; r.rows > bank.MaxImportRows {
		return table.ErrTooManyRows()
	}
	r.widths.Observe(row)
	for _, f := range []field{dueDate, paidOn} {
		if c := r.at(row, f); c.Text != "" {
			if date, err := cell.ParseDate(c); err == nil {
				r.dates.Observe(row.Number, date)
			}
		}
	}
	var signed money.Currency
	for _, f := range moneyFields {
		if c := r.at(row, f); c.Text != "" {
			if n, err := cell.ParseNumber(c); err == nil {
				r.amounts.Observe(row.Number, n)
				signed = cmp.Or(signed, n.Unit.Currency(), r.units[f].Currency())
			}
		}
	}
	if r.isNote(row) {
		return nil
	}
	r.firstRow, r.lastRow = cmp.Or(r.firstRow, row.Number), row.Number
	r.observeCurrency(row, signed)
	return nil
}

// observeCurrency gives a row's plan its place, and its currency: the first in its column, or else the first sign.
func (r *reader) observeCurrency(row table.Row, signed money.Currency) {
	name, stated := r.at(row, reference).Text, r.at(row, currency).Text
	place, isKnown := r.places[name]
	if !isKnown {
		place = len(r.drafts)
		r.places[name], r.drafts = place, append(r.drafts, draft{})
	}
	d := &r.drafts[place]
	if code := cell.ParseUnit(stated).Currency(); code != "" && *d.rowOf(currency) == 0 {
		d.currency, *d.rowOf(currency) = code, int32(row.Number)
	}
	d.currency, d.lines = cmp.Or(d.currency, signed), d.lines+1
	r.namesCurrency = r.namesCurrency || signed != "" || stated != "" && len(cell.ParseUnit(stated)) <= 1
}

func (d *draft) rowOf(f field) *int32 { return &d.givenOn[f-currency] }

func (r *reader) settle() error {
	if r.rows > 0 && !r.namesCurrency && r.hints.Currency == "" {
		const detail = "the file does not say its currency; add a column currency, or give it, such as currency=GBP"
		return bank.CurrencyUnclear.AtParameter("currency", detail)
	}
	r.Plans = make([]custom.Running, len(r.drafts))
	warning, err := r.dates.Settle(r.hints.DateOrder)
	r.warn(warning)
	return err
}

// isSummary reports whether a row is a total, or the header over again.
func (r *reader) isSummary(row table.Row) bool {
	if cell.HasDigit(r.at(row, dueDate).Text) {
		return false
	}
	name := r.at(row, reference).Text
	return row.Repeats(r.header) || table.LabelOf(name) != table.NoLabel || name == "" && row.Label() != table.NoLabel
}

// isNote reports whether a row is one sentence, such as "Printed on 3 May".
func (r *reader) isNote(row table.Row) bool {
	if row.Filled() != 1 {
		return false
	}
	_, dateErr := cell.ParseDate(r.at(row, dueDate))
	_, amountErr := cell.ParseNumber(r.at(row, amount))
	return dateErr != nil && amountErr != nil
}

// isOnlySums reports whether a row has nothing but money, and its amount is the sum of all lines.
func (r *reader) isOnlySums(row table.Row) bool {
	filled := 0
	for _, f := range moneyFields {
		if r.at(row, f).Text != "" {
			filled++
		}
	}
	if row.Number != r.lastRow || filled != row.Filled() || len(r.Plans) == 0 {
		return false
	}
	var total money.Sum
	for i := range r.drafts {
		total.Add(r.drafts[i].total)
	}
	sum, err := r.money(row, amount, r.Plans[0].Currency)
	return err == nil && total.Equals(sum)
}

// read is the second pass.
func (r *reader) read(row table.Row) error {
	isOutside := row.Number < r.firstRow || row.Number > r.lastRow
	isUnknownHeader := r.header.Number == 0 && row.Number < r.firstRow
	switch {
	case len(r.Faults) >= maxFaults || r.isSummary(row) || r.isOnlySums(row):
	case isUnknownHeader || isOutside && r.isNote(row):
		r.warn(fmt.Sprintf("row %d is left out, because it has no date and no amount: %s", row.Number, row))
	default:
		if err := r.widths.Check(row); err != nil {
			r.fault(row.Number, wholeRow, err)
		} else {
			r.readRow(row)
		}
	}
	return nil
}

// finish makes the checks that need all rows of a plan.
func (r *reader) finish() {
	wasCutShort := len(r.Faults) >= maxFaults
	for i := range r.Plans {
		plan, d := &r.Plans[i], &r.drafts[i]
		plan.PaymentReferenceRow, plan.LandlordRow = int(*d.rowOf(paymentReference)), int(*d.rowOf(landlordID))
		if plan.GraceDays > 0 && *d.rowOf(lateFee) == 0 && !wasCutShort {
			err := errors.New("graceDays needs a lateFee; give one on a row of this reference, or leave both empty")
			r.fault(int(*d.rowOf(graceDays)), graceDays, err)
		}
		if plan.LateFee == 0 {
			plan.GraceDays = 0
		}
	}
	r.Plans = slices.DeleteFunc(r.Plans, func(plan custom.Running) bool { return plan.Reference == "" })
	if len(r.Plans) == 0 && len(r.Faults) == 0 {
		r.fault(r.header.Number+1, wholeRow, errors.New("there are no rows to import; add one for each sum due"))
	}
	slices.SortStableFunc(r.Faults, func(a, b rules.Violation) int { return cmp.Compare(a.Row, b.Row) })
	r.Faults = r.Faults[:min(len(r.Faults), maxFaults)]
}

// fault records an error, unless it is nil.
func (r *reader) fault(row int, f field, err error) {
	if err != nil {
		r.Faults = append(r.Faults, rules.Of(bank.ImportInvalid.AtCell(row, f.String(), "%v", err))...)
	}
}

// warn adds a warning, unless it is empty or there are many.
func (r *reader) warn(warning string) {
	if warning != "" && len(r.Warnings) < maxWarnings {
		r.Warnings = append(r.Warnings, warning)
	}
}

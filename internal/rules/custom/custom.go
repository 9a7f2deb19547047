// Package custom makes the terms and lines of a plan with no area behind it, from a request or a spreadsheet.
package custom

import (
	"cmp"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/latefee"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/rules/series"
)

// The ways in which a plan is refused, beyond those of any schedule.
var (
	DownPaymentNotBelowTotal = rules.Define("DOWN_PAYMENT_NOT_BELOW_TOTAL", rules.Unprocessable,
		"The down payment leaves nothing to split.")
	TotalDoesNotMatchLines = rules.Define("TOTAL_DOES_NOT_MATCH_LINES", rules.Unprocessable,
		"A schedule is given both lines and a total, and they differ.")
)

// Input is a plan as a request gives it. Optional text is empty when absent.
// It has either Lines, or a Total to split over a Series.
type Input struct {
	Currency    money.Currency
	TimeZone    calendar.Zone
	Lines       []schedule.LineInput
	Total       string
	DownPayment string
	Series      series.Series

	Payer         schedule.Payer
	Title         string
	Reference     string
	Metadata      map[string]string
	LateFee       *latefee.Input
	LandlordID    string
	EnterpriseID  string
	LandlordLines schedule.LandlordLines

	PaymentReference string
}

// Plan works out the terms and the lines.
func (in Input) Plan(now calendar.Instant) (schedule.Terms, []schedule.Line, error) {
	terms := schedule.Terms{
		SourceType: schedule.SourceCustom,
		PartyID:    cmp.Or(in.LandlordID, in.EnterpriseID),
		Currency:   in.Currency,
		TimeZone:   in.TimeZone,
		Payer:      in.Payer,
		Title:      in.Title,
		Reference:  in.Reference,
		Metadata:   in.Metadata,

		PaymentReference: in.PaymentReference,
	}
	if in.LandlordID != "" {
		terms.LandlordLines = cmp.Or(in.LandlordLines, schedule.LandlordLinesTracked)
	}
	if err := rules.Join(in.checkShape(), schedule.CheckMetadata(in.Metadata), in.checkParty()); err != nil {
		return schedule.Terms{}, nil, err
	}
	plan := in.splitTotal
	if in.Lines != nil {
		plan = in.ownLines
	}
	lines, linesErr := plan(&terms, in.TimeZone.DateAt(now))
	lateFee, lateFeeErr := in.LateFee.Parse(in.Currency)
	if err := rules.Join(linesErr, lateFeeErr); err != nil {
		return schedule.Terms{}, nil, err
	}
	terms.LateFee = lateFee
	return terms, lines, schedule.CheckLines(lines, in.Currency)
}

// checkShape refuses a request that mixes the two ways of giving lines.
func (in Input) checkShape() error {
	var found rules.Violations
	refuse := func(field string, isGiven bool) {
		if in.Lines != nil && isGiven {
			found.Add(rules.InvalidField, "/"+field, "%s cannot be given with lines; leave one of them out", field)
		}
	}
	refuse("count", in.Series.Count != 0)
	refuse("firstDueDate", in.Series.First != 0)
	refuse("interval", in.Series.Unit != "")
	refuse("anchorDay", in.Series.AnchorDay != 0)
	refuse("downPayment", in.DownPayment != "")
	return found.Err()
}

func (in Input) checkParty() error {
	switch {
	case in.LandlordID != "" && in.EnterpriseID != "":
		const detail = "a schedule belongs to a landlord or to an enterprise; leave one out"
		return schedule.HasTwoParties.At("/enterpriseId", detail)
	case in.LandlordID == "" && in.LandlordLines != "":
		return schedule.ErrLinesNeedLandlord
	}
	return nil
}

func (in Input) splitTotal(terms *schedule.Terms, today calendar.Date) ([]schedule.Line, error) {
	total, totalErr := rules.ParsePositiveAmount("/total", in.Total, in.Currency)
	down, downErr := in.downPayment(total)
	if err := rules.Join(totalErr, downErr, in.Series.Check()); err != nil {
		return nil, err
	}
	parts, err := rules.SplitEqual("/total", total-down, in.Series.Count, in.Currency)
	if err != nil {
		return nil, err
	}
	payee := terms.DefaultPayee()
	first := schedule.Line{Kind: schedule.KindPrincipal, Description: "Down payment", Payee: payee}
	first.DueDate, first.Amount = today, down
	rest := in.Series.Lines(schedule.Line{Kind: schedule.KindPrincipal, Description: "Instalment", Payee: payee}, parts)
	return schedule.Arrange(append([]schedule.Line{first}, rest...)), nil
}

func (in Input) downPayment(total money.Amount) (money.Amount, error) {
	if in.DownPayment == "" {
		return 0, nil
	}
	down, err := rules.ParseAmount("/downPayment", in.DownPayment, in.Currency)
	if total > 0 && down >= total {
		const detail = "the down payment of %s leaves nothing of the total of %s; make it smaller"
		format := in.Currency.Format
		return 0, DownPaymentNotBelowTotal.At("/downPayment", detail, format(down), format(total))
	}
	return down, err
}

func (in Input) ownLines(terms *schedule.Terms, _ calendar.Date) ([]schedule.Line, error) {
	lines, err := terms.ParseLines("/lines", in.Lines)
	if err != nil || in.Total == "" {
		return schedule.Arrange(lines), err
	}
	total, err := rules.ParsePositiveAmount("/total", in.Total, in.Currency)
	if sum := schedule.TotalOf(lines); err == nil && sum != total {
		const detail = "total is %s but the lines add up to %s; correct one, or leave total out"
		err = TotalDoesNotMatchLines.At("/total", detail, in.Currency.Format(total), in.Currency.Format(sum))
	}
	return schedule.Arrange(lines), err
}

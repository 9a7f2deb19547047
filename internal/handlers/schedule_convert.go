package handlers

import (
	"context"

	"github.com/oapi-codegen/nullable"

	"github.com/payplanhq/payplan/api"
	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/custom"
	"github.com/payplanhq/payplan/internal/rules/latefee"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/rules/series"
)

func fromScheduleInput(in *api.ScheduleInput) custom.Input {
	payer := value(in.Payer)
	custom := custom.Input{
		Currency:      money.Currency(in.Currency),
		TimeZone:      calendar.Zone(value(in.TimeZone)),
		Total:         value(in.Total),
		DownPayment:   value(in.DownPayment),
		Series:        fromSeries(value(in.FirstDueDate), value(in.Interval), value(in.Count), in.AnchorDay),
		Payer:         schedule.Payer{Name: value(payer.Name), Email: value(payer.Email)},
		Title:         value(in.Title),
		Reference:     value(in.Reference),
		Metadata:      value(in.Metadata),
		LateFee:       fromLateFee(in.LateFee),
		LandlordID:    value(in.LandlordID),
		EnterpriseID:  value(in.EnterpriseID),
		LandlordLines: schedule.LandlordLines(value(in.LandlordLines)),

		PaymentReference: value(in.PaymentReference),
	}
	if in.Lines != nil {
		custom.Lines = each(*in.Lines, fromLineInput)
	}
	return custom
}

func fromLineInput(in *api.LineInput) schedule.LineInput {
	return schedule.LineInput{
		DueDate:     in.DueDate,
		Amount:      in.Amount,
		Kind:        schedule.Kind(value(in.Kind)),
		Description: value(in.Description),
		Payee:       schedule.Payee(value(in.Payee)),
	}
}

func fromSeries(first calendar.Date, interval api.Interval, count int, anchorDay *int) series.Series {
	return series.Series{
		First:     first,
		Unit:      series.IntervalUnit(interval.Unit),
		Every:     valueOr(interval.Count, 1),
		Count:     count,
		AnchorDay: value(anchorDay),
	}
}

func fromLateFee(in *api.LateFee) *latefee.Input {
	if in == nil {
		return nil
	}
	return &latefee.Input{
		Amount:    in.Amount,
		Percent:   in.Percent,
		Maximum:   in.Maximum,
		GraceDays: value(in.GraceDays),
	}
}

// toSchedule shows a schedule as it stands now, to the request's key.
func toSchedule(ctx context.Context, s *schedule.Schedule) api.Schedule {
	today, format := s.Today(txOf(ctx).Now), s.Currency.Format
	return api.Schedule{
		ID:                     s.ID,
		Source:                 toSource(s),
		Currency:               string(s.Currency),
		TimeZone:               string(s.TimeZone),
		Status:                 api.ScheduleStatus(s.Status),
		Total:                  format(s.Total()),
		Paid:                   format(s.Paid()),
		Credited:               format(s.Credited()),
		Outstanding:            format(s.Outstanding()),
		Overdue:                format(s.Overdue(today)),
		PayoffAmount:           format(s.Payoff(today)),
		CreditBalance:          format(s.CreditBalance),
		Lines:                  toLines(s, today),
		Payer:                  toPayer(s.Payer),
		Title:                  orNull(s.Title),
		Metadata:               toMetadata(s.MetadataFor(actorOf(ctx).Key)),
		LandlordID:             orNull(s.LandlordID()),
		EnterpriseID:           orNull(s.EnterpriseID()),
		LandlordLines:          optional(api.LandlordLines(s.LandlordLines)),
		Reference:              orNull(s.Reference),
		PaymentReference:       s.PaymentReference,
		LateFee:                nullableOf(toLateFee(s.LateFee, s.Currency)),
		CollectionStatus:       api.CollectionStatus(s.Collection.Status),
		NextCollectionDate:     orNull(s.NextCollection()),
		CollectionBlockedSince: optional(s.Collection.BlockedOn),
		CreatedAt:              s.CreatedAt,
		UpdatedAt:              s.UpdatedAt,
	}
}

func toLines(s *schedule.Schedule, today calendar.Date) []api.Line {
	format := s.Currency.Format
	return each(s.Lines, func(l *schedule.Line) api.Line {
		line := api.Line{
			Number:      l.Number,
			Kind:        api.LineKind(l.Kind),
			Description: l.Description,
			DueDate:     l.DueDate,
			Payee:       api.Payee(l.Payee),
			Amount:      format(l.Amount),
			Paid:        format(l.Paid),
			Credited:    format(l.Credited),
			Outstanding: format(l.Outstanding()),
			Status:      api.LineStatus(s.LineStatus(l, today)),
		}
		if l.LateFor != 0 {
			line.MissedDueDate, line.GraceEndedOn = new(l.LateFor), optional(l.GraceEnd)
		}
		return line
	})
}

func toSource(s *schedule.Schedule) api.Source {
	return api.Source{Type: api.SourceType(s.SourceType), ID: orNull(s.SourceID)}
}

func toPayer(p schedule.Payer) nullable.Nullable[api.Payer] {
	return orNull(api.Payer{Name: optional(p.Name), Email: optional(p.Email)})
}

// toMetadata is never nil, so no metadata is {} in JSON.
func toMetadata(metadata map[string]string) api.Metadata {
	if metadata == nil {
		return api.Metadata{}
	}
	return metadata
}

func toLateFee(fee latefee.Terms, currency money.Currency) *api.LateFee {
	if fee == (latefee.Terms{}) {
		return nil
	}
	shown := &api.LateFee{Amount: new(currency.Format(fee.Amount)), GraceDays: &fee.GraceDays}
	shown.Percent = optional(fee.Percent)
	if fee.Maximum > 0 {
		shown.Maximum = new(currency.Format(fee.Maximum))
	}
	return shown
}

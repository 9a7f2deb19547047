package handlers

import (
	"context"

	"github.com/payplanhq/payplan/api"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/rules/search"
	"github.com/payplanhq/payplan/internal/store"
)

func (*server) CreateSchedule(
	ctx context.Context, r api.CreateScheduleRequestObject,
) (api.CreateScheduleResponseObject, error) {
	tx := txOf(ctx)
	s, err := tx.CreateSchedule(fromScheduleInput(r.Body))
	if err != nil {
		return nil, err
	}
	headers := api.CreateSchedule201ResponseHeaders{Location: "/v1/schedules/" + s.ID}
	return api.CreateSchedule201JSONResponse{Body: toSchedule(ctx, s), Headers: headers}, nil
}

func (*server) PreviewSchedule(
	ctx context.Context, r api.PreviewScheduleRequestObject,
) (api.PreviewScheduleResponseObject, error) {
	tx := txOf(ctx)
	s, err := tx.PreviewSchedule(fromScheduleInput(r.Body))
	if err != nil {
		return nil, err
	}
	shown := toSchedule(ctx, s)
	return api.PreviewSchedule200JSONResponse{
		Currency: shown.Currency,
		TimeZone: shown.TimeZone,
		Total:    shown.Total,
		Lines:    shown.Lines,
	}, nil
}

func (*server) ListSchedules(
	ctx context.Context, r api.ListSchedulesRequestObject,
) (api.ListSchedulesResponseObject, error) {
	tx := txOf(ctx)
	filter := store.ScheduleFilter{
		Status:     schedule.Status(value(r.Params.Status)),
		SourceType: schedule.SourceType(value(r.Params.SourceType)),
		Reference:  value(r.Params.Reference),
		Overdue:    r.Params.Overdue,
	}
	if email := r.Params.PayerEmail; email != nil {
		filter.Search = new(search.ByEmail(*email))
	}
	list, err := tx.Schedules(pageOf(ctx), filter)
	items := each(list.Items, func(s *schedule.Schedule) api.Schedule { return toSchedule(ctx, s) })
	return api.ListSchedules200JSONResponse{Items: items, PageInfo: pageInfo(ctx, list)}, err
}

func (*server) GetSchedule(ctx context.Context, r api.GetScheduleRequestObject) (api.GetScheduleResponseObject, error) {
	tx := txOf(ctx)
	s, err := tx.OnlySchedule(r.ID)
	if err != nil {
		return nil, err
	}
	return api.GetSchedule200JSONResponse(toSchedule(ctx, s)), nil
}

func (*server) UpdateSchedule(
	ctx context.Context, r api.UpdateScheduleRequestObject,
) (api.UpdateScheduleResponseObject, error) {
	tx, payer := txOf(ctx), value(patched(r.Body.Payer))
	if r.Body.Payer.IsNull() {
		payer.Name.SetNull()
		payer.Email.SetNull()
	}
	terms := schedule.Correction{
		LandlordID:    patched(r.Body.LandlordID),
		LandlordLines: schedule.LandlordLines(value(r.Body.LandlordLines)),
		ClearLateFee:  r.Body.LateFee.IsNull(),
		PayerAgreed:   value(r.Body.PayerAgreed),
	}
	if !terms.ClearLateFee {
		terms.LateFee = fromLateFee(patched(r.Body.LateFee))
	}
	s, err := tx.UpdateSchedule(r.ID, schedule.Patch{
		Payer:         schedule.PayerPatch{Name: patched(payer.Name), Email: patched(payer.Email)},
		Title:         patched(r.Body.Title),
		Reference:     patched(r.Body.Reference),
		Metadata:      value(patched(r.Body.Metadata)),
		ClearMetadata: r.Body.Metadata.IsNull(),

		PaymentReference: patched(r.Body.PaymentReference),
		Terms:            terms,
	})
	if err != nil {
		return nil, err
	}
	return api.UpdateSchedule200JSONResponse(toSchedule(ctx, s)), nil
}

func (*server) RescheduleSchedule(
	ctx context.Context, r api.RescheduleScheduleRequestObject,
) (api.RescheduleScheduleResponseObject, error) {
	tx, in := txOf(ctx), r.Body
	consent := schedule.Consent{Reason: value(in.Reason), PayerAgreed: value(in.PayerAgreed)}
	s, err := tx.Reschedule(r.ID, fromSeries(in.FirstDueDate, in.Interval, in.Count, in.AnchorDay), consent)
	if err != nil {
		return nil, err
	}
	return api.RescheduleSchedule200JSONResponse(toSchedule(ctx, s)), nil
}

func (*server) CancelSchedule(
	ctx context.Context, r api.CancelScheduleRequestObject,
) (api.CancelScheduleResponseObject, error) {
	tx := txOf(ctx)
	s, err := tx.CancelSchedule(r.ID, value(r.Body.Reason), value(r.Body.CreditPaid))
	if err != nil {
		return nil, err
	}
	return api.CancelSchedule200JSONResponse(toSchedule(ctx, s)), nil
}

func (*server) WriteOffSchedule(
	ctx context.Context, r api.WriteOffScheduleRequestObject,
) (api.WriteOffScheduleResponseObject, error) {
	tx := txOf(ctx)
	if value(r.Body.CreditPaid) {
		const detail = "a write-off keeps what was paid; to free that too, cancel instead"
		return nil, rules.InvalidField.At("/creditPaid", detail)
	}
	s, err := tx.WriteOffSchedule(r.ID, value(r.Body.Reason))
	if err != nil {
		return nil, err
	}
	return api.WriteOffSchedule200JSONResponse(toSchedule(ctx, s)), nil
}

func (*server) GetPayoff(ctx context.Context, r api.GetPayoffRequestObject) (api.GetPayoffResponseObject, error) {
	tx := txOf(ctx)
	s, err := tx.Schedule(r.ID)
	if err != nil {
		return nil, err
	}
	on, amount, err := s.QuotePayoff(value(r.Params.On), tx.Now)
	return api.GetPayoff200JSONResponse{On: on, Amount: s.Currency.Format(amount), Currency: string(s.Currency)}, err
}

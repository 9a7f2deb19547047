package handlers

import (
	"context"

	"github.com/payplanhq/payplan/api"
	"github.com/payplanhq/payplan/internal/rules/amend"
	"github.com/payplanhq/payplan/internal/rules/schedule"
)

func (*server) AmendSchedule(
	ctx context.Context, r api.AmendScheduleRequestObject,
) (api.AmendScheduleResponseObject, error) {
	tx, in := txOf(ctx), r.Body
	s, err := tx.AmendSchedule(r.ID, amend.Request{
		Consent: schedule.Consent{Reason: in.Reason, PayerAgreed: value(in.PayerAgreed)},
		Add:     each(value(in.Add), fromLineInput),
		Change:  each(value(in.Change), fromLineChange),
	})
	if err != nil {
		return nil, err
	}
	return api.AmendSchedule200JSONResponse(toSchedule(ctx, s)), nil
}

func fromLineChange(in *api.LineChange) amend.LineChange {
	return amend.LineChange{
		Number:      in.LineNumber,
		DueDate:     value(in.DueDate),
		Amount:      value(in.Amount),
		Description: value(in.Description),
	}
}

package handlers

import (
	"context"

	"github.com/payplanhq/payplan/api"
	"github.com/payplanhq/payplan/internal/rules/event"
)

func (s *server) ListEvents(ctx context.Context, r api.ListEventsRequestObject) (api.ListEventsResponseObject, error) {
	list, err := s.Service.Events(ctx, actorOf(ctx), pageOf(ctx), event.Type(value(r.Params.Type)))
	return api.ListEvents200JSONResponse{Items: each(list.Items, toEvent), PageInfo: pageInfo(ctx, list)}, err
}

func (*server) GetEvent(ctx context.Context, r api.GetEventRequestObject) (api.GetEventResponseObject, error) {
	e, err := txOf(ctx).Event(r.ID)
	if err != nil {
		return nil, err
	}
	return api.GetEvent200JSONResponse(toEvent(e)), nil
}

func toEvent(e *event.Event) api.Event {
	d := e.Data
	return api.Event{
		ID:        e.ID,
		Type:      api.EventType(e.Type),
		CreatedAt: e.CreatedAt,
		Timestamp: e.CreatedAt,
		Data: api.EventData{
			ID:                 d.ID,
			ScheduleID:         optional(d.ScheduleID),
			Status:             optional(d.Status),
			Currency:           optional(d.Currency),
			Amount:             optional(d.Amount),
			Outstanding:        optional(d.Outstanding),
			DueDate:            optional(d.DueDate),
			Reference:          optional(d.Reference),
			PaymentID:          optional(d.PaymentID),
			RefundID:           optional(d.RefundID),
			EntryID:            optional(d.EntryID),
			ReservationID:      optional(d.ReservationID),
			FinancialAccountID: optional(d.AccountID),
			SourceType:         optional(api.SourceType(d.SourceType)),
			SourceID:           optional(d.SourceID),
			FailureCode:        optional(d.FailureCode),
			DisputeID:          optional(d.DisputeID),
			UnreversedAmount:   optional(d.Unreversed),
		},
	}
}

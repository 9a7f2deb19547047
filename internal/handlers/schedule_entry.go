package handlers

import (
	"context"

	"github.com/payplanhq/payplan/api"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/store"
)

func (*server) ListEntries(ctx context.Context, r api.ListEntriesRequestObject) (api.ListEntriesResponseObject, error) {
	filter := store.EntryFilter{Type: schedule.EntryType(value(r.Params.Type)), IncludeVoided: true}
	list, err := txOf(ctx).Entries(pageOf(ctx), r.ID, filter)
	return api.ListEntries200JSONResponse{Items: each(list.Items, toEntry), PageInfo: pageInfo(ctx, list)}, err
}

func (*server) GetEntry(ctx context.Context, r api.GetEntryRequestObject) (api.GetEntryResponseObject, error) {
	entry, err := txOf(ctx).Entry(r.ID, r.EntryID, "")
	if err != nil {
		return nil, err
	}
	return api.GetEntry200JSONResponse(toEntry(entry)), nil
}

func (*server) VoidEntry(ctx context.Context, r api.VoidEntryRequestObject) (api.VoidEntryResponseObject, error) {
	s, err := txOf(ctx).VoidEntry(r.ID, r.EntryID, r.Body.Reason)
	if err != nil {
		return nil, err
	}
	return api.VoidEntry200JSONResponse(toSchedule(ctx, s)), nil
}

func toEntry(e *schedule.Entry) api.Entry {
	format := e.Currency.Format
	return api.Entry{
		ID:         e.ID,
		ScheduleID: e.ScheduleID,
		Type:       api.EntryType(e.Type),
		Currency:   string(e.Currency),
		Amount:     format(e.Amount),
		Lines: each(e.Movements, func(m *schedule.Movement) api.EntryLine {
			return api.EntryLine{
				LineNumber:     m.Line,
				Kind:           api.LineKind(m.Kind),
				DueDate:        m.DueDate,
				Payee:          api.Payee(m.Payee),
				AmountChange:   format(m.Amount),
				PaidChange:     format(m.Paid),
				CreditedChange: format(m.Credited),
			}
		}),
		CreditBalanceChange: format(e.CreditBalance),
		PaymentID:           orNull(e.PaymentID),
		RefundID:            orNull(e.RefundID),
		Reason:              orNull(e.Reason),
		APIKeyID:            orNull(e.APIKeyID),
		EffectiveOn:         e.EffectiveOn,
		Voids:               orNull(e.Voids),
		VoidedAt:            orNull(e.VoidedAt),
		CreatedAt:           e.CreatedAt,
	}
}

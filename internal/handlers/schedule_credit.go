package handlers

import (
	"context"
	"slices"

	"github.com/payplanhq/payplan/api"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/store"
)

func (*server) CreateCredit(
	ctx context.Context, r api.CreateCreditRequestObject,
) (api.CreateCreditResponseObject, error) {
	entry, err := txOf(ctx).CreateCredit(r.ID, r.Body.Amount, value(r.Body.LineNumber), r.Body.Reason)
	if err != nil {
		return nil, err
	}
	body := toCredit(entry)
	if value(r.Params.DryRun) {
		body.ID, body.EntryID = "", new("")
		return api.CreateCredit200JSONResponse(body), nil
	}
	headers := api.CreateCredit201ResponseHeaders{Location: "/v1/schedules/" + r.ID + "/credits/" + entry.ID}
	return api.CreateCredit201JSONResponse{Body: body, Headers: headers}, nil
}

func (*server) ListCredits(ctx context.Context, r api.ListCreditsRequestObject) (api.ListCreditsResponseObject, error) {
	filter := store.EntryFilter{Type: schedule.EntryCredit, IncludeVoided: value(r.Params.IncludeVoided)}
	list, err := txOf(ctx).Entries(pageOf(ctx), r.ID, filter)
	return api.ListCredits200JSONResponse{Items: each(list.Items, toCredit), PageInfo: pageInfo(ctx, list)}, err
}

func (*server) GetCredit(ctx context.Context, r api.GetCreditRequestObject) (api.GetCreditResponseObject, error) {
	entry, err := txOf(ctx).Entry(r.ID, r.CreditID, schedule.EntryCredit)
	if err != nil {
		return nil, err
	}
	return api.GetCredit200JSONResponse(toCredit(entry)), nil
}

func toCredit(e *schedule.Entry) api.Credit {
	movesOnlyMoney := func(m schedule.Movement) bool { return m.Forgiven() == 0 }
	forgiven := slices.DeleteFunc(slices.Clone(e.Movements), movesOnlyMoney)
	return api.Credit{
		ID:         e.ID,
		ScheduleID: e.ScheduleID,
		Currency:   string(e.Currency),
		Amount:     e.Currency.Format(e.Amount),
		Reason:     e.Reason,
		Allocations: each(forgiven, func(m *schedule.Movement) api.Allocation {
			return api.Allocation{LineNumber: m.Line, Amount: e.Currency.Format(m.Forgiven())}
		}),
		EntryID:   &e.ID,
		VoidedAt:  orNull(e.VoidedAt),
		CreatedAt: e.CreatedAt,
	}
}

package handlers

import (
	"context"
	"strings"

	"github.com/payplanhq/payplan/api"
	"github.com/payplanhq/payplan/internal/rules/report"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/rules/search"
	"github.com/payplanhq/payplan/internal/store"
)

func (*server) ListScheduleSummaries(
	ctx context.Context, r api.ListScheduleSummariesRequestObject,
) (api.ListScheduleSummariesResponseObject, error) {
	filter := store.ScheduleFilter{
		Status:       schedule.Status(value(r.Params.Status)),
		LandlordID:   value(r.Params.LandlordID),
		EnterpriseID: strings.ToLower(value(r.Params.EnterpriseID)),
		Overdue:      r.Params.Overdue,
		Suspended:    r.Params.CollectionSuspended,
		Blocked:      r.Params.CollectionBlocked,
	}
	if text := r.Params.Search; text != nil {
		filter.Search = new(search.Parse(*text))
	}
	list, err := txOf(ctx).ScheduleSummaries(pageOf(ctx), filter)
	items := each(list.Items, toSummary)
	return api.ListScheduleSummaries200JSONResponse{Items: items, PageInfo: pageInfo(ctx, list)}, err
}

func toSummary(s *report.Summary) api.ScheduleSummary {
	format := s.Currency.Format
	return api.ScheduleSummary{
		ID:               s.ID,
		Source:           toSource(&s.Schedule),
		Currency:         string(s.Currency),
		Status:           api.ScheduleStatus(s.Status),
		Title:            orNull(s.Title),
		Reference:        orNull(s.Reference),
		PaymentReference: s.PaymentReference,
		Payer:            toPayer(s.Payer),
		LandlordID:       orNull(s.LandlordID()),
		EnterpriseID:     orNull(s.EnterpriseID()),
		Total:            format(s.Total),
		Paid:             format(s.Paid),
		Credited:         format(s.Credited),
		Outstanding:      format(s.Outstanding),
		Overdue:          format(s.Overdue),
		CreditBalance:    format(s.CreditBalance),
		NextDueDate:      orNull(s.NextDueDate),
		CollectionStatus: api.CollectionStatus(s.Collection.Status),
		CreatedAt:        s.CreatedAt,

		CollectionBlockedSince: optional(s.Collection.BlockedOn),
	}
}

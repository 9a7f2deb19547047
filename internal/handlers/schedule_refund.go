package handlers

import (
	"context"

	"github.com/payplanhq/payplan/api"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/store"
)

func (*server) CreateRefund(
	ctx context.Context, r api.CreateRefundRequestObject,
) (api.CreateRefundResponseObject, error) {
	refund := &schedule.Refund{
		Effect:         schedule.RefundEffect(value(r.Body.Effect)),
		LineNumber:     value(r.Body.LineNumber),
		Reason:         value(r.Body.Reason),
		RecordOnly:     value(r.Body.RecordOnly),
		AllowDuplicate: value(r.Body.AllowDuplicate),
		RefundedOn:     value(r.Body.RefundedOn),
	}
	if err := txOf(ctx).CreateRefund(r.ID, r.Body.Amount, refund); err != nil {
		return nil, err
	}
	if err := collectingTx(ctx).CheckAgainstEarlier(refund, exchangeOf(ctx).earlierRefunds); err != nil {
		return nil, err
	}
	if value(r.Params.DryRun) {
		return api.CreateRefund200JSONResponse(toDryRefund(refund)), nil
	}
	headers := api.CreateRefund201ResponseHeaders{Location: "/v1/refunds/" + refund.ID}
	return api.CreateRefund201JSONResponse{Body: toRefund(refund), Headers: headers}, nil
}

func (*server) RefundCreditBalance(
	ctx context.Context, r api.RefundCreditBalanceRequestObject,
) (api.RefundCreditBalanceResponseObject, error) {
	in := r.Body
	like := schedule.Refund{Reason: value(in.Reason), RecordOnly: value(in.RecordOnly)}
	like.RefundedOn = value(in.RefundedOn)
	made, err := txOf(ctx).RefundCreditBalance(r.ID, value(in.Amount), like)
	if value(r.Params.DryRun) {
		return api.RefundCreditBalance200JSONResponse{Items: each(made, toDryRefund)}, err
	}
	return api.RefundCreditBalance201JSONResponse{Items: each(made, toRefund)}, err
}

func (*server) UpdateRefund(
	ctx context.Context, r api.UpdateRefundRequestObject,
) (api.UpdateRefundResponseObject, error) {
	refund, err := txOf(ctx).UpdateRefund(r.ID, as[schedule.RefundEffect](r.Body.Effect), patched(r.Body.LineNumber))
	if err != nil {
		return nil, err
	}
	return api.UpdateRefund200JSONResponse(toRefund(refund)), nil
}

func (*server) ListRefunds(ctx context.Context, r api.ListRefundsRequestObject) (api.ListRefundsResponseObject, error) {
	list, err := txOf(ctx).Refunds(pageOf(ctx), store.RefundFilter{
		PaymentID: r.ID, NeedsReview: r.Params.NeedsReview, IncludeVoided: value(r.Params.IncludeVoided),
	})
	return api.ListRefunds200JSONResponse{Items: each(list.Items, toRefund), PageInfo: pageInfo(ctx, list)}, err
}

func (*server) ListAllRefunds(
	ctx context.Context, r api.ListAllRefundsRequestObject,
) (api.ListAllRefundsResponseObject, error) {
	by := r.Params
	list, err := txOf(ctx).Refunds(pageOf(ctx), store.RefundFilter{
		ScheduleID: value(by.ScheduleID), NeedsReview: by.NeedsReview, IncludeVoided: value(by.IncludeVoided),
	})
	return api.ListAllRefunds200JSONResponse{Items: each(list.Items, toRefund), PageInfo: pageInfo(ctx, list)}, err
}

func (*server) GetRefund(ctx context.Context, r api.GetRefundRequestObject) (api.GetRefundResponseObject, error) {
	refund, err := txOf(ctx).Refund(r.ID)
	if err != nil {
		return nil, err
	}
	return api.GetRefund200JSONResponse(toRefund(refund)), nil
}

// toDryRefund leaves out the ids of what a dry run would have made.
func toDryRefund(r *schedule.Refund) api.Refund {
	body := toRefund(r)
	body.ID, body.EntryID = "", orNull("")
	return body
}

func toRefund(r *schedule.Refund) api.Refund {
	return api.Refund{
		ID:               r.ID,
		PaymentID:        r.PaymentID,
		ScheduleID:       r.ScheduleID,
		Currency:         string(r.Currency),
		Amount:           r.Currency.Format(r.Amount),
		Effect:           api.RefundEffect(r.Effect),
		LineNumber:       orNull(r.LineNumber),
		Status:           api.RefundStatus(r.Status),
		Reason:           orNull(r.Reason),
		RecordOnly:       r.RecordOnly,
		Adopted:          r.Adopted,
		ProviderRefundID: orNull(r.ProviderRefundID),
		FailureCode:      orNull(r.FailureCode),
		ReturnPaymentID:  orNull(r.ReturnPaymentID),
		EntryID:          orNull(r.EntryID),
		VoidedAt:         orNull(r.VoidedAt),
		RefundedOn:       orNull(r.RefundedOn),
		NeedsReview:      &r.NeedsReview,
		CreatedAt:        r.CreatedAt,
		UpdatedAt:        r.UpdatedAt,
	}
}

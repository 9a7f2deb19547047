package handlers

import (
	"context"

	"github.com/payplanhq/payplan/api"
	"github.com/payplanhq/payplan/internal/rules/report"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/store"
)

func (*server) RecordPayment(
	ctx context.Context, r api.RecordPaymentRequestObject,
) (api.RecordPaymentResponseObject, error) {
	p := &schedule.Payment{
		Reference:  value(r.Body.Reference),
		ReceivedOn: value(r.Body.ReceivedOn),
		Payee:      schedule.Payee(value(r.Body.Payee)),
		HeldBy:     schedule.Payee(value(r.Body.HeldBy)),
		Allocation: schedule.AllocationRule(value(r.Body.Allocation)),
	}
	if err := txOf(ctx).RecordPayment(r.ID, r.Body.Amount, p); err != nil {
		return nil, err
	}
	body := toPayment(p)
	if value(r.Params.DryRun) {
		body.ID, body.EntryID = "", new("")
		return api.RecordPayment200JSONResponse(body), nil
	}
	headers := api.RecordPayment201ResponseHeaders{Location: "/v1/payments/" + p.ID}
	return api.RecordPayment201JSONResponse{Body: body, Headers: headers}, nil
}

func (*server) ListSchedulePayments(
	ctx context.Context, r api.ListSchedulePaymentsRequestObject,
) (api.ListSchedulePaymentsResponseObject, error) {
	filter := store.PaymentFilter{ScheduleID: r.ID, IncludeVoided: value(r.Params.IncludeVoided)}
	list, err := txOf(ctx).Payments(pageOf(ctx), filter)
	items := each(list.Items, toPayment)
	return api.ListSchedulePayments200JSONResponse{Items: items, PageInfo: pageInfo(ctx, list)}, err
}

func (*server) ListPayments(
	ctx context.Context, r api.ListPaymentsRequestObject,
) (api.ListPaymentsResponseObject, error) {
	filter := store.PaymentFilter{
		ScheduleID:    value(r.Params.ScheduleID),
		Reference:     value(r.Params.Reference),
		ReceivedFrom:  value(r.Params.ReceivedFrom),
		ReceivedTo:    value(r.Params.ReceivedTo),
		IncludeVoided: value(r.Params.IncludeVoided),
	}
	if err := report.CheckRange("receivedFrom", filter.ReceivedFrom, "receivedTo", filter.ReceivedTo); err != nil {
		return nil, err
	}
	list, err := txOf(ctx).Payments(pageOf(ctx), filter)
	return api.ListPayments200JSONResponse{Items: each(list.Items, toPayment), PageInfo: pageInfo(ctx, list)}, err
}

func (*server) GetPayment(ctx context.Context, r api.GetPaymentRequestObject) (api.GetPaymentResponseObject, error) {
	p, err := txOf(ctx).Payment(r.ID)
	if err != nil {
		return nil, err
	}
	return api.GetPayment200JSONResponse(toPayment(p)), nil
}

func (*server) ReversePayment(
	ctx context.Context, r api.ReversePaymentRequestObject,
) (api.ReversePaymentResponseObject, error) {
	reversal := schedule.Reversal{On: value(r.Body.ReversedOn), Reason: value(r.Body.Reason)}
	p, err := txOf(ctx).ReversePayment(r.ID, value(r.Body.Amount), reversal)
	if err != nil {
		return nil, err
	}
	return api.ReversePayment200JSONResponse(toPayment(p)), nil
}

func toPayment(p *schedule.Payment) api.Payment {
	format := p.Currency.Format
	return api.Payment{
		ID:            p.ID,
		ScheduleID:    p.ScheduleID,
		Currency:      string(p.Currency),
		Amount:        format(p.Amount),
		Refunded:      format(p.Refunded),
		Reversed:      format(p.Reversed),
		RefundPending: format(p.RefundPending),
		Reference:     orNull(p.Reference),
		ReceivedOn:    p.ReceivedOn,
		Payee:         orNull(api.PaymentPayee(p.Payee)),
		Allocation:    api.AllocationRule(p.Allocation),
		Allocations: each(p.Allocations, func(a *schedule.Allocation) api.Allocation {
			return api.Allocation{LineNumber: a.Line, Amount: format(a.Amount)}
		}),
		Provider:          orNull(api.PaymentProvider(p.Provider)),
		ProviderPaymentID: orNull(p.ProviderPaymentID),
		EntryID:           &p.EntryID,
		VoidedAt:          orNull(p.VoidedAt),
		HeldBy:            orNull(api.PaymentHeldBy(p.SoleHolder())),
		HeldByLandlord:    new(format(p.DirectPart())),
		CreatedAt:         p.CreatedAt,
		UpdatedAt:         p.UpdatedAt,
	}
}

package handlers

import (
	"context"
	"encoding/csv"
	"iter"
	"net/http"
	"time"

	"github.com/payplanhq/payplan/api"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service/reporting"
	"github.com/payplanhq/payplan/internal/store"
)

func (s *server) ExportEntries(
	ctx context.Context, r api.ExportEntriesRequestObject,
) (api.ExportEntriesResponseObject, error) {
	batches := s.Reporting.ExportEntries(ctx, actorOf(ctx), reporting.Export{
		From:            value(r.Params.From),
		To:              value(r.Params.To),
		ByEffectiveDate: value(r.Params.DateBy) == api.ExportEntriesParamsDateByEffective,
	})
	return entriesCSV{x: exchangeOf(ctx), withBOM: value(r.Params.Bom), batches: batches}, nil
}

// entriesCSV is a response that streams ledger entries, writing each batch as it is read.
type entriesCSV struct {
	x       *exchange
	withBOM bool
	batches iter.Seq2[[]store.ExportedEntry, error]
}

// entryColumns is the header row. Add a new column only at the end, because clients may read columns by
// position.
var entryColumns = []string{
	"id", "createdAt", "scheduleId", "scheduleReference", "type", "currency", "amount", "totalChange", "paidChange",
	"creditedChange", "creditBalanceChange", "paymentId", "paymentReference", "refundId", "reason", "apiKeyId",
	"effectiveOn", "landlordId", "enterpriseId", "platformChange", "landlordChange", "externalChange",
	"principalChange", "depositChange", "feeChange", "lateFeeChange", "voids",
}

func (e entriesCSV) VisitExportEntriesResponse(w http.ResponseWriter) error {
	out := csv.NewWriter(w)
	for batch, err := range e.batches {
		if err != nil {
			return err
		}
		e.x.extendWriteDeadline(time.Minute)
		if isFirstBatch := e.x.status == 0; isFirstBatch {
			if err := (csvFile{"entries", e.withBOM, [][]string{entryColumns}}).send(w); err != nil {
				return err
			}
		}
		if err := out.WriteAll(each(batch, entryRow)); err != nil {
			return err
		}
	}
	return nil
}

func entryRow(e *store.ExportedEntry) []string {
	format, net := e.Currency.Format, e.Net()
	terms := e.Terms()
	byPayee := func(payee schedule.Payee) money.Amount {
		return e.OutstandingChange(func(m schedule.Movement) bool { return m.Payee == payee })
	}
	byKind := func(kind schedule.Kind) string {
		return format(e.OutstandingChange(func(m schedule.Movement) bool { return m.Kind == kind }))
	}
	var external money.Amount
	if terms.LandlordLines == schedule.LandlordLinesExternal {
		external = byPayee(schedule.PayeeLandlord)
	}
	return []string{
		e.ID, e.CreatedAt.String(), e.ScheduleID, escapeFormula(e.ScheduleReference),
		string(e.Type), string(e.Currency),
		format(e.Amount), format(net.Amount), format(net.Paid), format(net.Credited), format(e.CreditBalance),
		e.PaymentID, escapeFormula(e.PaymentReference), e.RefundID, escapeFormula(e.Reason), e.APIKeyID,
		e.EffectiveOn.String(), terms.LandlordID(), terms.EnterpriseID(),
		format(byPayee(schedule.PayeePlatform)), format(byPayee(schedule.PayeeLandlord)), format(external),
		byKind(schedule.KindPrincipal), byKind(schedule.KindDeposit), byKind(schedule.KindFee),
		byKind(schedule.KindLateFee), e.Voids,
	}
}

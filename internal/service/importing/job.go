package importing

import (
	"context"
	"fmt"

	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/custom"
	"github.com/payplanhq/payplan/internal/service"
	"github.com/payplanhq/payplan/internal/store"
)

const jobImportSchedules store.JobKind = "import_schedules"

const (
	maxWarnings = 100
	// batchesPerRun spares most batches the commit that takes the job's lease, and still ends well within it.
	batchesPerRun = 16
)

// Jobs returns the kinds of job that this package runs.
func Jobs() []service.JobKind {
	return []service.JobKind{{Name: jobImportSchedules, Run: runImport, GiveUpAfter: service.NeverGiveUp}}
}

// runImport imports some batches, each in its own transaction, and then lets other imports have a turn.
func runImport(ctx context.Context, system service.System, importID string) error {
	for left, isDone := batchesPerRun, false; left > 0 && !isDone; left-- {
		err := system.Write(ctx, func(tx *service.Tx) (err error) {
			switch isDone, err = importBatch(tx, importID); {
			case err != nil:
				return err
			case isDone:
				return tx.FinishJob(jobImportSchedules, importID)
			case left == 1:
				return tx.QueueIn(store.ImportLane, jobImportSchedules, importID, 0)
			}
			return nil
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// importBatch makes the schedules of an import's next batch. References are not unique, so only the lock keeps
// two imports of one file from both making them.
func importBatch(tx *service.Tx, importID string) (isDone bool, err error) {
	if err := tx.Store.LockOrganization(); err != nil {
		return false, err
	}
	batch, err := tx.Store.NextImportBatch(importID)
	if batch == nil {
		return true, err
	}
	i, err := tx.Store.Import(importID)
	if err != nil {
		return false, err
	}
	plans, err := plansOf(batch)
	if err != nil {
		return false, fmt.Errorf("read batch %d of import %s: %w", batch.Number, importID, err)
	}
	fresh, err := withoutExisting(tx, plans)
	i.Skipped, i.UpdatedAt = i.Skipped+len(plans)-len(fresh), tx.Now
	for n := 0; n < len(fresh) && err == nil; n++ {
		err = importPlan(tx, i, fresh[n])
	}
	if err != nil {
		return false, err
	}
	return i.IsDone(), tx.Store.FinishImportBatch(i, batch)
}

// importPlan skips, with a warning, a plan that has become impossible since the file was checked, as when its
// payment reference has been taken.
func importPlan(tx *service.Tx, i *bank.Import, plan custom.Running) error {
	c, err := tx.DraftRunning(plan)
	if refusals := rules.Of(err); len(refusals) > 0 && refusals[0].Rule.Status < rules.Internal {
		if i.Skipped++; len(i.Warnings) < maxWarnings {
			i.Warnings = append(i.Warnings, fmt.Sprintf("%q was skipped: %s", plan.Reference, refusals[0].Detail))
		}
		return nil
	}
	if err != nil {
		return err
	}
	i.Created++
	return tx.SaveRunning(c)
}

package importing

import (
	"cmp"
	"context"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/files"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/access"
	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/custom"
	"github.com/payplanhq/payplan/internal/service"
)

const plansPerCheck = 1000

// check reads a spreadsheet and lists every fault, those that only the database shows too. With none, it
// also returns how the import would end.
func check(
	ctx context.Context, core *service.Service, actor access.Actor, data []byte, hints bank.Hints,
) (file files.Plans, outcome *bank.Import, err error) {
	var now calendar.Instant
	if err := core.Read(ctx, actor, func(tx *service.Tx) error { now = tx.Now; return nil }); err != nil {
		return file, nil, err
	}
	if file, err = files.ReadPlans(data, hints, actor.Org.TimeZone.DateAt(now)); err != nil {
		return file, nil, err
	}
	outcome = &bank.Import{Total: len(file.Plans), Warnings: file.Warnings, CreatedAt: now, UpdatedAt: now}
	var found checker
	err = core.Read(ctx, actor, func(tx *service.Tx) error {
		found = checker{Tx: tx, landlords: map[string]bool{"": true}}
		for plans := range slices.Chunk(file.Plans, plansPerCheck) {
			if err := found.check(plans); err != nil {
				return err
			}
		}
		return nil
	})
	outcome.Skipped, outcome.Created = found.skipped, outcome.Total-found.skipped
	faults := slices.Concat(file.Faults, found.faults)
	slices.SortStableFunc(faults, func(a, b rules.Violation) int { return cmp.Compare(a.Row, b.Row) })
	return file, outcome, cmp.Or(err, faults.Err())
}

// checker compares plans with what the organization has.
type checker struct {
	*service.Tx
	landlords map[string]bool // whether each exists
	skipped   int
	faults    rules.Violations
}

func (c *checker) check(plans []custom.Running) error {
	fresh, err := withoutExisting(c.Tx, plans)
	if err != nil {
		return err
	}
	c.skipped += len(plans) - len(fresh)
	keys := make([]string, len(fresh))
	for i, plan := range fresh {
		keys[i] = bank.ReferenceKey(plan.PaymentReference)
	}
	holders, err := c.Store.SchedulesByReferenceKey(keys...)
	for i := 0; i < len(fresh) && err == nil; i++ {
		if plan := fresh[i]; holders[keys[i]] != "" {
			const detail = "schedule %s has the payment reference %q already; choose another, or leave the cell empty"
			c.fault(plan.PaymentReferenceRow, "paymentReference", detail, holders[keys[i]], plan.PaymentReference)
		}
		err = c.checkLandlord(fresh[i])
	}
	return err
}

func (c *checker) checkLandlord(plan custom.Running) error {
	if _, isKnown := c.landlords[plan.LandlordID]; !isKnown {
		_, err := c.Party(access.ScopeLandlord, plan.LandlordID)
		if err != nil && !rules.NotFound.BrokenBy(err) {
			return err
		}
		c.landlords[plan.LandlordID] = err == nil
	}
	if !c.landlords[plan.LandlordID] {
		const detail = "there is no landlord %.80q; give an id from GET /v1/landlords, or leave the cell empty"
		c.fault(plan.LandlordRow, "landlordId", detail, plan.LandlordID)
	}
	return nil
}

func (c *checker) fault(row int, column, detail string, args ...any) {
	c.faults = append(c.faults, rules.Of(bank.ImportInvalid.AtCell(row, column, detail, args...))...)
}

// withoutExisting returns the plans whose reference no schedule has.
func withoutExisting(tx *service.Tx, plans []custom.Running) ([]custom.Running, error) {
	references := make([]string, len(plans))
	for i := range plans {
		references[i] = plans[i].Reference
	}
	inUse, err := tx.Store.ReferencesInUse(references)
	slices.Sort(inUse)
	return slices.DeleteFunc(slices.Clone(plans), func(plan custom.Running) bool {
		_, exists := slices.BinarySearch(inUse, plan.Reference)
		return exists
	}), err
}

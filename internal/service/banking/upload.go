package banking

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"slices"
	"time"

	"github.com/payplanhq/payplan/internal/files"
	"github.com/payplanhq/payplan/internal/id"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/access"
	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/matching"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service"
)

// These keep each write short, so that other requests go on during a long statement. The credits of one schedule
// cost little beyond the first, so more of those go together. The time matters when the schedules have long
// histories, or the database is slow.
const (
	transactionsPerWrite = 50
	creditsPerSchedule   = 500
	timePerWrite         = 50 * time.Millisecond
)

// upload is a file that has been read.
type upload struct {
	bank.Statement
	// transactions are those that are still to be stored: each schedule's together, and otherwise in order of date.
	transactions []bank.Transaction
	// otherReadings are the earlier statements that read the same file with other parameters.
	otherReadings []string
	// perSchedule is how many of one schedule's credits go in one transaction.
	perSchedule int
	lookalikes  matching.Lookalikes
	edited      matching.Edited
}

// finish adds the warnings that are known only once every transaction has been seen.
func (u *upload) finish() {
	u.Finished, u.Warnings = true, append(u.Warnings, u.edited.Warnings()...)
}

// Upload reads a statement, and records what is new in it, a few transactions at a time. If it is
// interrupted, those that were recorded stay, and the same file brings the rest.
func Upload(
	ctx context.Context, core *service.Service, actor access.Actor, data []byte, hints bank.Hints,
) (*bank.Statement, error) {
	u, err := readUpload(ctx, core, actor, data, hints)
	if err != nil {
		return nil, err
	}
	u.ID, u.perSchedule = id.New("bst"), creditsPerSchedule
	for !u.Finished {
		var progress upload
		err := core.Write(ctx, actor, func(tx *service.Tx) error {
			progress = u
			return In(tx).recordSome(&progress)
		})
		if err != nil {
			return nil, err
		}
		u = progress
	}
	return &u.Statement, nil
}

func readUpload(
	ctx context.Context, core *service.Service, actor access.Actor, data []byte, hints bank.Hints,
) (u upload, err error) {
	file, err := files.ReadStatement(data, hints)
	if err != nil {
		return u, err
	}
	u.transactions, u.Format, u.Totals, u.Warnings = file.Transactions(), file.Format, file.Totals(), file.Warnings
	u.Digest, u.Reading = fmt.Sprintf("%x", sha256.Sum256(data)), bank.ReadingOf(u.transactions)
	references := bank.NewReferences()
	err = core.Read(ctx, actor, func(tx *service.Tx) (err error) {
		u.CreatedAt = tx.Now
		if u.otherReadings, err = tx.Store.OtherReadings(&u.Statement); err != nil {
			return err
		}
		return tx.Store.EachReferenceKey(references.Add)
	})
	if len(u.otherReadings) > 0 {
		const warning = "statement %s read this file with other parameters; unmatch or ignore what it read wrongly"
		u.Warnings = append(u.Warnings, fmt.Sprintf(warning, u.otherReadings[0]))
	}
	for i := range u.transactions {
		u.transactions[i].QuotedScheduleIDs = references.QuotedIn(u.transactions[i].Text)
	}
	u.transactions = slices.DeleteFunc(u.transactions, func(t bank.Transaction) bool { return !t.IsStored() })
	u.lookalikes = matching.LookalikesIn(u.transactions)
	if err == nil && len(u.transactions) > 0 {
		err = rules.CheckDate("", u.transactions[0].BookedOn) // the earliest
	}
	u.gatherBySchedule()
	return u, err
}

// gatherBySchedule moves each schedule's credits up to its first. Their ids are drawn before, in order of date.
func (u *upload) gatherBySchedule() {
	order, places, first := make([]int, len(u.transactions)), make([]int, len(u.transactions)), map[string]int{}
	for i := range u.transactions {
		t := &u.transactions[i]
		t.ID, order[i], places[i] = id.New("btx"), i, i+1
		if quoted := quotedBy(t); quoted != "" {
			first[quoted] = cmp.Or(first[quoted], i+1)
			places[i] = first[quoted]
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return places[a] - places[b] })
	if !slices.IsSorted(order) {
		byDate := slices.Clone(u.transactions)
		for i, position := range order {
			u.transactions[i] = byDate[position]
		}
	}
}

// quotedBy returns the one schedule that a credit quotes, or nothing if it needs a person anyway.
func quotedBy(t *bank.Transaction) string {
	if matching.ReasonToHold(t) != "" {
		return ""
	}
	return t.QuotedScheduleIDs[0]
}

// knownAmong returns the identities of those of the transactions that an earlier upload held.
func (tx Tx) knownAmong(all []bank.Transaction) ([]string, error) {
	identities := make([]string, len(all))
	for i := range all {
		identities[i] = all[i].Identity
	}
	return tx.Store.KnownIdentities(identities)
}

// recordSome stores the next of the upload's transactions that are new, with the payments that they make.
func (tx Tx) recordSome(u *upload) error {
	if err := tx.Store.LockOrganization(); err != nil {
		return err
	}
	// A match names its transaction, which is stored last, when its status is known.
	fresh, matches, err := tx.matchSome(u, func(c *schedule.Change) error {
		schedule.Settle(c)
		return cmp.Or(tx.StorePayments(c, c.Payments...), tx.SaveSchedule(c))
	})
	if err != nil {
		return err
	}
	if err := tx.Store.PutStatement(&u.Statement); err != nil {
		return err
	}
	if err := tx.Store.InsertBankTransactions(fresh); err != nil {
		return err
	}
	return tx.Store.InsertMatches(matches...)
}

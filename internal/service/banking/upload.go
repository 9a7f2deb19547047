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
	"github.com/payplanhq/payplan/internal/money"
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

// matchSome takes the next transactions from the upload, counts them, and returns the new ones with their matches.
// It hands save each schedule that has received payments.
func (tx Tx) matchSome(
	u *upload, save func(*schedule.Change) error,
) (fresh []bank.Transaction, matches []bank.Match, err error) {
	part := u.transactions[:u.runEnd(u.transactions, transactionsPerWrite)]
	known, err := tx.knownAmong(part)
	for began := time.Now(); len(part) > 0 && err == nil && (fresh == nil || time.Since(began) < timePerWrite); {
		run, first := part[:u.runEnd(part, 1)], len(fresh)
		part, u.transactions = part[len(run):], u.transactions[len(run):]
		for _, t := range run {
			if slices.Contains(known, t.Identity) {
				u.Duplicates++
			} else {
				t.StatementID, t.CreatedAt = u.ID, tx.Now
				fresh = append(fresh, t)
			}
		}
		var made []bank.Match
		made, err = tx.matchByReference(u, fresh[first:], save)
		matches = append(matches, made...)
	}
	if len(u.transactions) == 0 {
		u.finish()
	}
	return fresh, matches, err
}

// runEnd returns where the first n transactions end, with any that follow them for the same schedule.
func (u *upload) runEnd(all []bank.Transaction, n int) int {
	n = min(n, len(all))
	for 0 < n && n < min(len(all), u.perSchedule) && quotedBy(&all[n]) != "" && quotedBy(&all[n]) == quotedBy(&all[n-1]) {
		n++
	}
	return n
}

// matchByReference marks each of the transactions, which quote the same schedule or none. It pays those that it can,
// and gives the others the reason why they wait for a person. The payments are settled together, unless one may have
// paid the schedule off, and so decides the next.
func (tx Tx) matchByReference(
	u *upload, run []bank.Transaction, save func(*schedule.Change) error,
) (matches []bank.Match, err error) {
	var c *schedule.Change
	var account matching.Account
	if len(run) > 0 && quotedBy(&run[0]) != "" {
		if c, err = tx.LockSchedule(quotedBy(&run[0])); err != nil {
			return nil, err
		}
		account, err = tx.accountOf(c.Schedule)
		account.OtherReadings = u.otherReadings
	}
	for i := 0; i < len(run) && err == nil; i++ {
		t := &run[i]
		reason := matching.ReasonToHold(t)
		if reason == "" {
			if reason, err = tx.offer(u, c, &account, t); err != nil {
				return nil, err
			}
		}
		if reason != "" {
			t.Mark(bank.Unmatched, reason, tx.Now)
			u.Unmatched++
			continue
		}
		t.Mark(bank.Matched, "", tx.Now)
		matches = append(matches, account.Matches[account.Payments[len(account.Payments)-1].ID]...)
	}
	if err == nil && len(matches) > 0 {
		err = save(c)
	}
	return matches, err
}

// offer gives a credit to the schedule that it quotes, and adds the payment to the account. Otherwise it says why not.
func (tx Tx) offer(u *upload, c *schedule.Change, account *matching.Account, t *bank.Transaction) (bank.Reason, error) {
	if c.MayBePaidOff() {
		schedule.Settle(c)
	}
	if reason := account.ReasonNotToPay(t, tx.Now); reason != "" {
		return reason, nil
	}
	p := tx.paymentOf(c, t, t.Amount)
	if err := service.Receive(c, p); rules.AmountTooLarge.BrokenBy(err) {
		return bank.AmountTooLarge, nil
	} else if err != nil {
		return "", err
	}
	if u.Matched++; account.MayBeEdited(t, u.lookalikes) {
		u.edited.Add(t)
	}
	account.Payments, account.Matches = append(account.Payments, *p), account.With([]bank.Match{matchOf(t, p, bank.Made)})
	return "", nil
}

func (tx Tx) paymentOf(c *schedule.Change, credit *bank.Transaction, amount money.Amount) *schedule.Payment {
	receivedOn := min(credit.BookedOn, c.Today(tx.Now))
	return &schedule.Payment{Amount: amount, ReceivedOn: receivedOn, Payee: schedule.PayeePlatform, ByBank: true}
}

func matchOf(t *bank.Transaction, p *schedule.Payment, effect bank.Effect) bank.Match {
	return bank.Match{
		TransactionID: t.ID, PaymentID: p.ID, ScheduleID: p.ScheduleID, Effect: effect,
		StatementID: t.StatementID, Source: t.Source(), Amount: t.Amount,
	}
}

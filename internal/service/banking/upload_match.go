package banking

import (
	"slices"
	"time"

	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules"
	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/matching"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service"
)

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
	n, most := min(n, len(all)), min(len(all), u.perSchedule)
	for 0 < n && n < most && quotedBy(&all[n]) != "" && quotedBy(&all[n]) == quotedBy(&all[n-1]) {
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
	account.Payments = append(account.Payments, *p)
	account.Matches = account.With([]bank.Match{matchOf(t, p, bank.Made)})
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

package schedule

import (
	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
)

// EntryType says what moved the money.
type EntryType string

// The types of entry.
const (
	EntryCharge               EntryType = "CHARGE"
	EntryPayment              EntryType = "PAYMENT"
	EntryRefund               EntryType = "REFUND"
	EntryReversal             EntryType = "REVERSAL"
	EntryCredit               EntryType = "CREDIT"
	EntryReschedule           EntryType = "RESCHEDULE"
	EntryAmendment            EntryType = "AMENDMENT"
	EntryCancellation         EntryType = "CANCELLATION"
	EntryWriteOff             EntryType = "WRITE_OFF"
	EntryLateFee              EntryType = "LATE_FEE"
	EntryLateFeeCredit        EntryType = "LATE_FEE_CREDIT"
	EntryFeeWaiver            EntryType = "FEE_WAIVER"
	EntryFeeReinstatement     EntryType = "FEE_REINSTATEMENT"
	EntryCreditBalanceApplied EntryType = "CREDIT_BALANCE_APPLIED"
	EntryVoid                 EntryType = "VOID"
	// EntryReallocation shows money or credits that a correction has moved, where no other entry does.
	EntryReallocation EntryType = "REALLOCATION"
)

// IsFinal reports whether an entry of the type cancels its schedule or writes it off.
func (t EntryType) IsFinal() bool { return t == EntryCancellation || t == EntryWriteOff }

func (t EntryType) movesCash() bool {
	return t == EntryPayment || t == EntryRefund || t == EntryReversal
}

func closingEntryOf(status Status) EntryType {
	if status == WrittenOff {
		return EntryWriteOff
	}
	return EntryCancellation
}

// Entry is one movement of money. Entries are only ever appended, and rebuild every figure.
type Entry struct {
	ID         string
	ScheduleID string
	// Number is given under the schedule's lock. Entries of earlier releases have none, and go by id.
	Number        int
	Type          EntryType
	Currency      money.Currency
	Amount        money.Amount
	Movements     Movements
	CreditBalance money.Amount // the difference made to it
	PaymentID     string
	RefundID      string
	Reason        string
	APIKeyID      string
	// Voids is, on a VOID, the entry that was a mistake. That one's VoidedAt is not stored, but found when it is read.
	Voids    string
	VoidedAt calendar.Instant
	// CreditsPaid marks a cancellation that also frees what was paid.
	CreditsPaid bool
	// SpreadOver is, on a credit that named no line, whose lines it may go to. Earlier releases did not keep this, so
	// their credits stay where they were put.
	SpreadOver Payee
	// EffectiveOn is the day on which the entry counts, whenever it was recorded.
	EffectiveOn calendar.Date
	CreatedAt   calendar.Instant
}

// Movement is the difference that an entry made to one line.
type Movement struct {
	Line     int           `json:"line"`
	Kind     Kind          `json:"kind,omitempty"`
	DueDate  calendar.Date `json:"due"`
	Payee    Payee         `json:"payee,omitempty"`
	Amount   money.Amount  `json:"amount,omitempty"`
	Paid     money.Amount  `json:"paid,omitempty"`
	Credited money.Amount  `json:"credited,omitempty"`
	Waived   money.Amount  `json:"waived,omitempty"`
	Forgone  money.Amount  `json:"forgone,omitempty"`
}

// movement returns a movement of the line that changes nothing.
func (l *Line) movement() Movement {
	return Movement{Line: l.Number, Kind: l.Kind, DueDate: l.DueDate, Payee: l.Payee}
}

// Since returns the movement that turns a line as it was into the line.
func (l *Line) Since(was *Line) Movement {
	m := l.movement()
	m.Amount, m.Paid, m.Credited = l.Amount-was.Amount, l.Paid-was.Paid, l.Credited-was.Credited
	m.Waived, m.Forgone = l.Waived-was.Waived, l.Forgone-was.Forgone
	return m
}

func (m Movement) isEmpty() bool {
	return m.Amount|m.Paid|m.Credited|m.Waived|m.Forgone == 0
}

// outstanding is the difference that the movement makes to what is owed on its line.
func (m Movement) outstanding() money.Amount { return m.Amount - m.Paid - m.Credited }

// Forgiven is what the movement credited for good. On a written-off line that includes what it took
// off the written-off sum, which was counted as credited already.
func (m Movement) Forgiven() money.Amount { return m.Credited - m.Forgone }

// OutstandingChange is the difference that the entry made to what is owed on the chosen lines.
func (e *Entry) OutstandingChange(chosen func(Movement) bool) (change money.Amount) {
	for _, m := range e.Movements {
		if chosen(m) {
			change += m.outstanding()
		}
	}
	return change
}

// Net is the sum of the entry's movements.
func (e *Entry) Net() Movement {
	var net Movement
	for _, m := range e.Movements {
		net.Amount += m.Amount
		net.Paid += m.Paid
		net.Credited += m.Credited
		net.Forgone += m.Forgone
	}
	return net
}

// Size is the Amount that the movements imply.
func (e *Entry) Size() money.Amount {
	net := e.Net()
	switch e.Type {
	case EntryCharge, EntryLateFee:
		return net.Amount
	case EntryPayment:
		return net.Paid + e.CreditBalance
	case EntryRefund, EntryReversal:
		return -net.Paid - e.CreditBalance
	case EntryCreditBalanceApplied:
		return net.Paid
	case EntryFeeReinstatement:
		return -net.Credited
	case EntryCredit, EntryLateFeeCredit:
		return net.Forgiven()
	case EntryReschedule, EntryAmendment:
		var added money.Amount
		for _, m := range e.Movements {
			added += max(m.Amount, 0)
		}
		return max(added, added-net.Amount, -net.Credited) // or what was taken off or reopened, if that is more
	case EntryReallocation:
		var moved money.Amount
		for _, m := range e.Movements {
			moved += max(m.Amount, m.Paid, -m.Paid, m.Credited, -m.Credited, m.Forgone, -m.Forgone)
		}
		return moved
	case EntryVoid:
		return e.Amount // that of the entry that it voids
	default:
		return net.Credited
	}
}

// difference returns the movements that turn before into after. New lines follow the old ones. A line with a new
// date or payee has two: all of it leaves the old, and then arrives on the new.
func difference(before, after []Line) []Movement {
	movements := make([]Movement, 0, len(after)-len(before))
	for i := range after {
		now, was := &after[i], &Line{}
		if i < len(before) {
			was = &before[i]
		}
		if was.Amount > 0 && was.movement() != now.movement() {
			movements, was = append(movements, was.movement().less(was.Since(&Line{}))), &Line{}
		}
		if m := now.Since(was); !m.isEmpty() {
			movements = append(movements, m)
		}
	}
	return movements
}

// netByLine returns one movement for each line that the entry moved, with the line's last date.
func (e *Entry) netByLine() []Movement {
	movements := make([]Movement, 0, len(e.Movements))
	for _, m := range e.Movements {
		if last := len(movements) - 1; last >= 0 && movements[last].Line == m.Line {
			movements[last] = movements[last].Then(m)
		} else {
			movements = append(movements, m)
		}
	}
	return movements
}

// Then returns the sum of two movements of one line, with the later one's date.
func (m Movement) Then(next Movement) Movement {
	next.Amount, next.Paid, next.Credited = m.Amount+next.Amount, m.Paid+next.Paid, m.Credited+next.Credited
	next.Waived, next.Forgone = m.Waived+next.Waived, m.Forgone+next.Forgone
	return next
}

func (m Movement) less(other Movement) Movement {
	m.Amount, m.Paid, m.Credited = m.Amount-other.Amount, m.Paid-other.Paid, m.Credited-other.Credited
	m.Waived, m.Forgone = m.Waived-other.Waived, m.Forgone-other.Forgone
	return m
}

package books

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
)

// DatedAmount is money that moved on a day. It is negative for money that went back.
type DatedAmount struct {
	On     calendar.Date
	Amount money.Amount
}

// Dues is money by due date, in a stored format that a report reads quickly. It is a list such as
// "740013:10000 740041:-2500": a calendar.Date as a number, and an amount in minor units. Dates are in order,
// and no amount is zero.
type Dues string

// DuesOf adds up amounts by date. It reorders the slice.
func DuesOf(amounts []DatedAmount) Dues {
	slices.SortFunc(amounts, func(a, b DatedAmount) int { return cmp.Compare(a.On, b.On) })
	var text []byte
	for i := 0; i < len(amounts); {
		sum := DatedAmount{On: amounts[i].On}
		for ; i < len(amounts) && amounts[i].On == sum.On; i++ {
			sum.Amount += amounts[i].Amount
		}
		if sum.Amount != 0 {
			text = strconv.AppendInt(append(text, ' '), int64(sum.On), 10)
			text = strconv.AppendInt(append(text, ':'), int64(sum.Amount), 10)
		}
	}
	return Dues(strings.TrimPrefix(string(text), " "))
}

// Each calls visit for every date.
func (d Dues) Each(visit func(DatedAmount)) error {
	for item := range strings.FieldsSeq(string(d)) {
		dateText, amountText, _ := strings.Cut(item, ":")
		date, dateErr := strconv.ParseInt(dateText, 10, 32)
		amount, amountErr := strconv.ParseInt(amountText, 10, 64)
		if dateErr != nil || amountErr != nil {
			return fmt.Errorf("%.40q is not a stored due date and amount", item)
		}
		visit(DatedAmount{calendar.Date(date), money.Amount(amount)})
	}
	return nil
}

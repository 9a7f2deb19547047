package store

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/payplanhq/payplan/internal/calendar"
	"github.com/payplanhq/payplan/internal/money"
	"github.com/payplanhq/payplan/internal/rules/books"
	"github.com/payplanhq/payplan/internal/rules/report"
)

// The queries here stream. Those that add up postings group them in the order of the table's key, so that
// SQLite sorts nothing.

// stream scans each row into the targets and then calls visit. It stops when the caller has gone.
func (tx *Tx) stream(query string, args, targets []any, visit func() error) error {
	return tx.each(query, args, func(row scanner) error {
		if err := row.Scan(targets...); err != nil {
			return err
		}
		return cmp.Or(visit(), tx.ctx.Err())
	})
}

// sumsOf returns the SQL that adds up each column as a money.Sum does.
func sumsOf(columns ...string) string {
	const halves = "CAST(sum(%[1]s / %[2]d) AS BIGINT), CAST(sum(%[1]s %% %[2]d) AS BIGINT)"
	sums := make([]string, len(columns))
	for i, column := range columns {
		sums[i] = fmt.Sprintf(halves, column, money.SumRadix)
	}
	return strings.Join(sums, ", ")
}

// withSums appends the targets for what sumsOf selects.
func withSums(targets []any, sums ...*money.Sum) []any {
	for _, sum := range sums {
		targets = append(targets, &sum.High, &sum.Low)
	}
	return targets
}

// EachOpenSchedule streams what the open schedules owe.
func (tx *Tx) EachOpenSchedule(visit func(report.OpenSchedule) error) error {
	f := schedules.visibleAs(tx, "s")
	// The driver's cost is by the column, so joining the fields makes a live report an eighth faster. None of them
	// can hold a comma.
	query := `
		SELECT currency || ',' || time_zone || ',' || collectible_dues || ',' || tracked_dues || ',' ||
		       CASE WHEN on_hold THEN 'HOLD' WHEN collection_status = 'ACTIVE' THEN 'AUTO' ELSE '' END
		FROM schedules s WHERE status = 'OPEN'` + f.sql
	var fields string
	return tx.stream(query, f.args, []any{&fields}, func() error {
		next := func() (field string) {
			field, fields, _ = strings.Cut(fields, ",")
			return field
		}
		s := report.OpenSchedule{Currency: money.Currency(next()), TimeZone: calendar.Zone(next())}
		s.Collectible, s.Tracked = books.Dues(next()), books.Dues(next())
		s.OnHold, s.IsAutomatic = fields == "HOLD", fields == "AUTO"
		return visit(s)
	})
}

// EachCreditBalance streams the sum of the credit balances in each currency.
func (tx *Tx) EachCreditBalance(visit func(money.Currency, money.Sum)) error {
	f := schedules.visibleAs(tx, "s")
	query := "SELECT currency, " + sumsOf("credit_balance") +
		" FROM schedules s WHERE credit_balance > 0" + f.sql + " GROUP BY currency"
	var currency money.Currency
	var sum money.Sum
	return tx.stream(query, f.args, withSums([]any{&currency}, &sum), func() error {
		visit(currency, sum)
		return nil
	})
}

// EachPostedDue streams what the postings through a day changed in what is outstanding and held.
func (tx *Tx) EachPostedDue(
	through calendar.Date, visit func(currency money.Currency, dues books.Dues, held money.Amount) error,
) error {
	f := postings.visibleAs(tx, "p")
	query := "SELECT currency, dues, held FROM postings p WHERE day <= ?" + f.sql
	var currency, dues string
	var held int64
	return tx.stream(query, append([]any{through}, f.args...), []any{&currency, &dues, &held}, func() error {
		return visit(money.Currency(currency), books.Dues(dues), money.Amount(held))
	})
}

// EachDaysFlows streams the sum of the postings of each day and currency, through a day.
func (tx *Tx) EachDaysFlows(through calendar.Date, visit func(calendar.Date, money.Currency, report.Flows)) error {
	f := postings.visibleAs(tx, "p")
	query := "SELECT day, currency, " +
		sumsOf("charged", "late_fees", "credited", "written_off", "received", "refunded", "reversed") +
		" FROM postings p WHERE day <= ?" + f.sql + " GROUP BY day, currency"
	var day calendar.Date
	var currency money.Currency
	var s report.Flows
	targets := withSums([]any{&day, &currency},
		&s.Charged, &s.LateFees, &s.Credited, &s.WrittenOff, &s.Received, &s.Refunded, &s.Reversed)
	return tx.stream(query, append([]any{through}, f.args...), targets, func() error {
		// A void leaves days that come to nothing.
		if !money.AllZero(s.Charged, s.LateFees, s.Credited, s.WrittenOff, s.Received, s.Refunded, s.Reversed) {
			visit(day, currency, s)
		}
		return nil
	})
}

// EachDaysLandlord streams the sum of the postings of each day, currency and landlord, through a day.
func (tx *Tx) EachDaysLandlord(through calendar.Date, visit func(calendar.Date, report.Landlord)) error {
	f := postings.visibleAs(tx, "p")
	sums := sumsOf("collected", "paid_directly", "owed_to_landlord", "charged", "held")
	query := `
		SELECT l.name, sums.* FROM (
			SELECT day, currency, party_id, ` + sums + `
			FROM postings p WHERE day <= ? AND party_id <> ''` + f.sql + ` GROUP BY day, currency, party_id
		) sums CROSS JOIN landlords l WHERE l.org = ? AND l.id = sums.party_id`
	var day calendar.Date
	var l report.Landlord
	var charged, held money.Sum
	targets := withSums([]any{&l.Name, &day, &l.Currency, &l.ID},
		&l.Collected, &l.PaidDirectly, &l.Outstanding, &charged, &held)
	return tx.stream(query, append(append([]any{through}, f.args...), tx.org), targets, func() error {
		if !money.AllZero(l.Collected, l.PaidDirectly, l.Outstanding, charged, held) { // as after a void
			visit(day, l)
		}
		return nil
	})
}

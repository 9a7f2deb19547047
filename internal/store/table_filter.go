package store

import (
	"encoding/json"
	"slices"

	"github.com/payplanhq/payplan/internal/calendar"
)

// filter is the conditions of a query, beyond its organization.
type filter struct {
	sql  string
	args []any
	// indexed holds a list's optional conditions until table.listFilter adds them to sql.
	indexed []indexedCondition
	// indexChosen is set once a condition has the index that the query should read.
	indexChosen bool
}

// indexedCondition is "column = value" or, with no column, any other condition that an index serves.
type indexedCondition struct{ column, value, sql string }

// where starts a filter with one condition, written with ? placeholders.
func where(condition string, args ...any) filter { return filter{}.and(condition, args...) }

func (f filter) and(condition string, args ...any) filter {
	f.sql, f.args = f.sql+" AND "+condition, append(slices.Clip(f.args), args...)
	return f
}

// andEqual adds column = value, unless value is empty: the form of an optional list filter.
func (f filter) andEqual(column, value string) filter {
	if value == "" {
		return f
	}
	return f.and(column+" = ?", value)
}

// andStanding leaves out the rows that are void, unless they are asked for.
func (f filter) andStanding(includeVoided bool) filter {
	if includeVoided {
		return f
	}
	return f.and("voided_at IS NULL")
}

// andBetween keeps a column from one date through another. A zero date sets no bound.
func (f filter) andBetween(column string, from, to calendar.Date) filter {
	if from != 0 {
		f = f.and(column+" >= ?", from)
	}
	if to != 0 {
		f = f.and(column+" <= ?", to)
	}
	return f
}

// by adds an optional list filter, column = value, on a column that has an index of its own. An empty
// value matches every row. Call it for the most selective column first, because the query uses the
// index of only the first column that has a value. It takes effect in table.page and table.listFilter.
func (f filter) by(column, value string) filter {
	f.indexed = append(slices.Clip(f.indexed), indexedCondition{column: column, value: value})
	return f
}

// byIndexed adds a condition that is served by an index, such as a partial one. Columns that filter.by adds after it do
// not use their own indexes.
func (f filter) byIndexed(condition string) filter {
	f.indexed = append(slices.Clip(f.indexed), indexedCondition{sql: condition})
	return f
}

// byWhether adds an optional list filter on whether the condition of a partial index holds. Nil matches every row.
func (f filter) byWhether(holds *bool, condition string) filter {
	switch {
	case holds == nil:
		return f
	case *holds:
		return f.byIndexed(condition)
	default:
		return f.and("NOT (" + condition + ")")
	}
}

// withIndexed adds the indexed conditions to the SQL. SQLite keeps no statistics and might walk the
// widest index, so every column after the first is wrapped in an expression that no index matches.
func (f filter) withIndexed() filter {
	for _, condition := range f.indexed {
		switch {
		case condition.sql != "":
			f = f.and(condition.sql)
			f.indexChosen = true
		case f.indexChosen:
			f = f.andEqual(condition.column+" || ''", condition.value)
		case condition.value != "":
			f = f.andEqual(condition.column, condition.value)
			f.indexChosen = true
		}
	}
	return f
}

// andIn adds "column is one of values", as one statement whatever their number.
func (f filter) andIn(tx *Tx, column string, values []string) filter {
	if len(values) == 1 { // spares SQLite a temporary table
		return f.and(column+" = ?", values[0])
	}
	if tx.postgres {
		return f.and(column+" = ANY(?)", values)
	}
	list, _ := json.Marshal(values) // strings always encode
	return f.and(column+" IN (SELECT value FROM json_each(?))", string(list))
}

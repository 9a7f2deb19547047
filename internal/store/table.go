package store

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/payplanhq/payplan/internal/rules"
)

// table reads and writes the rows of one table as values of T. Every statement it makes is bound
// to the transaction's organization.
type table[T any] struct {
	name    string
	noun    string // for "no such ..." errors
	columns []column
	names   string // the columns as a statement lists them: "id, name"
	// inserts holds the INSERT statement for each count of rows.
	inserts []string
	owner   ownership
}

// rowsPerInsert is the most rows in one INSERT. Each count of rows is a statement of its own to
// prepare, so this keeps their number small.
const rowsPerInsert = 16

// newTable declares a table whose rows are values of T. See parseColumns for the form of columns.
func newTable[T any](name, noun, columns string) *table[T] {
	t := &table[T]{name: name, noun: noun, columns: parseColumns(reflect.TypeFor[T](), columns)}
	names := make([]string, len(t.columns))
	for i, c := range t.columns {
		names[i] = c.name
	}
	t.names = strings.Join(names, ", ")
	row := "(?" + strings.Repeat(", ?", len(t.columns)) + ")"
	longest := "INSERT INTO " + name + " (org, " + t.names + ") VALUES " + strings.Repeat(row+", ", rowsPerInsert)
	for count := range rowsPerInsert + 1 {
		t.inserts = append(t.inserts, longest[:len(longest)-(rowsPerInsert-count)*len(row+", ")-len(", ")])
	}
	return t
}

// column returns the column with the name. It panics if there is none.
func (t *table[T]) column(name string) *column {
	return &t.columns[slices.IndexFunc(t.columns, func(c column) bool { return c.name == name })]
}

// appendValues appends the row's value for each column to a statement's arguments.
func appendValues[T any](args []any, columns []column, row *T) ([]any, error) {
	fields := reflect.ValueOf(row).Elem()
	for i := range columns {
		value, err := columns[i].value(fields)
		if err != nil {
			return nil, fmt.Errorf("column %s: %w", columns[i].name, err)
		}
		args = append(args, value)
	}
	return args, nil
}

func (t *table[T]) insert(tx *Tx, rows ...T) error { return t.upsert(tx, "", rows...) }

// upsert is insert with an ON CONFLICT clause.
func (t *table[T]) upsert(tx *Tx, onConflict string, rows ...T) (err error) {
	for chunk := range slices.Chunk(rows, rowsPerInsert) {
		args := make([]any, 0, len(chunk)*(len(t.columns)+1))
		for i := range chunk {
			if args, err = appendValues(append(args, tx.org), t.columns, &chunk[i]); err != nil {
				return err
			}
		}
		query := t.inserts[len(chunk)]
		if onConflict != "" {
			query += " " + onConflict
		}
		if err = tx.exec(query, args...); err != nil {
			return fmt.Errorf("insert into %s: %w", t.name, err)
		}
	}
	return nil
}

// update writes the named columns ("status, updated_at") of row to the rows that match.
func (t *table[T]) update(tx *Tx, row *T, names string, f filter) error {
	var columns []column
	for name := range strings.SplitSeq(names, ", ") {
		columns = append(columns, *t.column(name))
	}
	return t.updateColumns(tx, row, columns, f)
}

// updateChanged writes the columns in which row differs from how it was read. It leaves out the others because
// SQLite rewrites the index entries of every column that an UPDATE names.
func (t *table[T]) updateChanged(tx *Tx, was, row *T, f filter) error {
	before, after := reflect.ValueOf(was).Elem(), reflect.ValueOf(row).Elem()
	changed := make([]column, 0, 8)
	for i := range t.columns {
		if t.columns[i].differs(before, after) {
			changed = append(changed, t.columns[i])
		}
	}
	return t.updateColumns(tx, row, changed, f)
}

func (t *table[T]) updateColumns(tx *Tx, row *T, columns []column, f filter) error {
	args, err := appendValues(nil, columns, row)
	if err != nil || len(columns) == 0 {
		return err
	}
	names := make([]string, len(columns))
	for i := range columns {
		names[i] = columns[i].name
	}
	query := "UPDATE " + t.name + " SET " + strings.Join(names, " = ?, ") + " = ? WHERE org = ?" + f.sql
	if err = tx.exec(query, append(append(args, tx.org), f.args...)...); err != nil {
		return fmt.Errorf("update %s: %w", t.name, err)
	}
	return nil
}

// fromWhere returns the FROM and WHERE clauses that select the organization's matching rows, and
// the arguments of those clauses.
func (t *table[T]) fromWhere(tx *Tx, f filter) (clauses string, args []any) {
	return " FROM " + t.name + " WHERE org = ?" + f.sql, append([]any{tx.org}, f.args...)
}

func (t *table[T]) delete(tx *Tx, f filter) error {
	from, args := t.fromWhere(tx, f)
	return tx.exec("DELETE"+from, args...)
}

func (t *table[T]) exists(tx *Tx, f filter) (bool, error) {
	from, args := t.fromWhere(tx, f)
	return scalar[bool](tx, "SELECT EXISTS (SELECT 1"+from+")", args...)
}

// get returns the row with the id, or a NOT_FOUND violation.
func (t *table[T]) get(tx *Tx, id string, lock Lock) (*T, error) {
	if err := t.checkHasOwner(tx); err != nil {
		return nil, err
	}
	row, err := t.find(tx, where("id = ?", id), lock)
	if err == nil && row == nil {
		return nil, t.notFound(id)
	}
	return row, err
}

func (t *table[T]) notFound(id string) error {
	return rules.NotFound.Errorf("there is no %s %.80q", t.noun, id)
}

// find returns the one row that matches, or nil.
func (t *table[T]) find(tx *Tx, f filter, lock Lock) (*T, error) {
	return first(t.all(tx, f, tx.locking(lock)))
}

// first returns the first row that a query found, or nil.
func first[T any](rows []T, err error) (*T, error) {
	if len(rows) == 0 {
		return nil, err
	}
	return &rows[0], err
}

// all returns the rows that match. tail follows the conditions: "ORDER BY id" + tx.locking(lock).
func (t *table[T]) all(tx *Tx, f filter, tail string) ([]T, error) {
	return t.allLater(tx, f, tail)()
}

// top returns the first n rows that match, in the order.
func (t *table[T]) top(tx *Tx, f filter, orderBy string, n int) ([]T, error) {
	return t.all(tx.replanned(), f, orderBy+limit(n))
}

// scan returns the rows of any query that yields the table's columns in order.
func (t *table[T]) scan(tx *Tx, query string, args ...any) ([]T, error) {
	return t.scanLater(tx, query, args...)()
}

// allLater is all for a query that can share a round trip with the next. The function returns its rows.
func (t *table[T]) allLater(tx *Tx, f filter, tail string) func() ([]T, error) {
	from, args := t.fromWhere(tx, f)
	return t.scanLater(tx, "SELECT "+t.names+from+" "+tail, args...)
}

func (t *table[T]) scanLater(tx *Tx, query string, args ...any) func() ([]T, error) {
	var one T
	fields := reflect.ValueOf(&one).Elem()
	scanners, targets := make([]fieldScanner, len(t.columns)), make([]any, len(t.columns))
	for i := range t.columns {
		c := &t.columns[i]
		if field := fields.FieldByIndex(c.field); c.needsScanner(field) {
			scanners[i] = fieldScanner{column: c, field: field}
			targets[i] = &scanners[i]
		} else {
			targets[i] = field.Addr().Interface()
		}
	}
	var found []T
	queueErr := tx.conn.queue(tx.ctx, query, args, func(row scanner) error {
		err := row.Scan(targets...)
		if len(found) == 1 { // most queries find one row, and most of the others a few
			found = slices.Grow(found, 7)
		}
		found = append(found, one)
		return err
	})
	return func() ([]T, error) {
		if err := cmp.Or(queueErr, tx.conn.flush(tx.ctx)); err != nil {
			return nil, fmt.Errorf("read %s: %w", t.name, err)
		}
		if err := t.checkOwners(tx, found); err != nil {
			return nil, err
		}
		return found, nil
	}
}

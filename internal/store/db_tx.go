package store

import (
	"context"

	"github.com/payplanhq/payplan/internal/rules/access"
)

// Tx is a transaction, bound to one organization. Queries are written with ? placeholders.
type Tx struct {
	ctx      context.Context
	conn     connection
	org      int64
	actor    access.Actor // see ActAs
	postgres bool
	writes   bool
	// extras are by organization. On SQLite the writes of one commit share them, since no other can come between.
	extras map[int64]*extras
}

// connection is how an engine runs statements. They run in order, but an engine may hold them back and send
// several at once, so a statement's error may come from a later call.
type connection interface {
	// queue adds a statement. scan is called for each of its rows, and is nil for one whose rows do not matter.
	queue(ctx context.Context, query string, args []any, scan func(scanner) error) error
	// flush returns once every queued statement has run.
	flush(ctx context.Context) error
	// count runs a statement now, and returns the number of rows that it changed.
	count(ctx context.Context, query string, args []any) (int64, error)
	// commitOnFlush says that the transaction makes no statement after its next flush.
	commitOnFlush()
	// replanning returns the connection with each statement planned afresh for its arguments.
	replanning() connection
}

// scanner is one row of a result.
type scanner interface{ Scan(targets ...any) error }

// Lock is how a write transaction holds the rows it reads until it ends. SQLite has one writer and
// needs none, so a missing lock shows only on PostgreSQL. A read transaction takes none.
type Lock string

// The locks.
const (
	NoLock    Lock = ""
	ForShare  Lock = " FOR SHARE"         // others may read and share, but not change
	ForUpdate Lock = " FOR NO KEY UPDATE" // others may not lock or change
)

// locking returns the clause that takes the lock, or nothing where the transaction needs none.
func (tx *Tx) locking(lock Lock) string {
	if tx.postgres && tx.writes {
		return string(lock)
	}
	return ""
}

// exec runs a statement, at the latest before the transaction's next query or its commit.
func (tx *Tx) exec(query string, args ...any) error { return tx.conn.queue(tx.ctx, query, args, nil) }

// execCounting runs a statement now, and returns the number of rows that it changed.
func (tx *Tx) execCounting(query string, args ...any) (int64, error) {
	return tx.conn.count(tx.ctx, query, args)
}

// each calls scan for every row of the query. scan must not run another query.
func (tx *Tx) each(query string, args []any, scan func(scanner) error) error {
	if err := tx.conn.queue(tx.ctx, query, args, scan); err != nil {
		return err
	}
	return tx.conn.flush(tx.ctx)
}

// EndAfterNextRead saves a read-only transaction a round trip. The next method that reads must be its last.
func (tx *Tx) EndAfterNextRead() {
	if !tx.writes {
		tx.conn.commitOnFlush()
	}
}

// replanned returns the transaction for one query that is planned afresh for its arguments. A query that wants
// only the first of many rows needs that on PostgreSQL: a cached statement settles on one generic plan, and the
// plan that suits a common status reads the whole table to find a rare one.
func (tx *Tx) replanned() *Tx {
	copied := *tx
	copied.conn = tx.conn.replanning()
	return &copied
}

// scalar returns the one value that the query selects, or the zero T when it finds no row.
func scalar[T any](tx *Tx, query string, args ...any) (T, error) {
	var value T
	err := tx.each(query, args, func(row scanner) error { return row.Scan(&value) })
	return value, err
}

// texts returns the one column that the query selects.
func (tx *Tx) texts(query string, args ...any) (found []string, err error) {
	err = tx.each(query, args, func(row scanner) error {
		found = append(found, "")
		return row.Scan(&found[len(found)-1])
	})
	return found, err
}

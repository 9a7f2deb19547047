package store

import (
	"cmp"
	"context"
	"fmt"

	"github.com/payplanhq/payplan/internal/progress"
	"github.com/payplanhq/payplan/internal/rules/books"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/rules/search"
)

// derivation is data that the rules work out from each schedule, and that is stored only to be read quickly. The
// database records the version of the rules that made it. Opening it with a later version rebuilds the data.
type derivation struct {
	name    string
	version int
	// table, unless it is empty, is emptied before a rebuild.
	table string
	// rebuild stores the data of some of an organization's schedules.
	rebuild func(*Tx, []schedule.Schedule) error
}

var derivations = []derivation{
	{"search terms", search.Version, searchTerms.name, (*Tx).rebuildSearchTerms},
	{"books", books.Version, "", (*Tx).openBooks},
}

const derivationsTable = "derivations"

// derivationState is a derivation's row. A rebuild goes through the schedules in order of organization and id.
type derivationState struct {
	version    int
	isComplete bool
	lastOrg    int64
	lastID     string
}

// rebuildDerived returns once all derived data is up to date. Each step commits its place with its work, so an
// interrupted rebuild goes on where it stopped, and replicas that start together take turns.
func (db *DB) rebuildDerived(ctx context.Context) error {
	for _, d := range derivations {
		if err := d.bringUpToDate(ctx, db); err != nil {
			return fmt.Errorf("rebuild the %s: %w", d.name, err)
		}
	}
	return nil
}

func (d derivation) bringUpToDate(ctx context.Context, db *DB) error {
	var state derivationState
	var left int64
	err := db.Read(ctx, noOrg, func(tx *Tx) (err error) {
		if state, err = d.state(tx); err == nil && !state.isComplete {
			left, err = scalar[int64](tx, "SELECT count(*)"+schedulesAfter, state.lastOrg, state.lastID)
		}
		return err
	})
	if err != nil || state.isComplete {
		return err
	}
	ctx, end := progress.Begin(ctx, "Rebuilding the "+d.name)
	defer end()
	progress.Expect(ctx, left)
	for rebuilt := 1; rebuilt > 0 && err == nil; progress.Advance(ctx, rebuilt) {
		err = db.Write(ctx, noOrg, func(tx *Tx) (err error) {
			rebuilt, err = d.step(tx)
			return err
		})
	}
	return err
}

// state reads the derivation's row, and locks it in a write. Data of an earlier version gives the zero state.
func (d derivation) state(tx *Tx) (state derivationState, err error) {
	query := "SELECT version, is_complete, last_org, last_id FROM " + derivationsTable + " WHERE name = ?"
	err = tx.each(query+tx.locking(ForUpdate), []any{d.name}, func(row scanner) error {
		return row.Scan(&state.version, &state.isComplete, &state.lastOrg, &state.lastID)
	})
	switch {
	case state.version > d.version:
		const message = "they have version %d and this payplan knows only %d; run the newer release that wrote them"
		return state, fmt.Errorf(message, state.version, d.version)
	case state.version < d.version:
		return derivationState{}, err
	}
	return state, err
}

const schedulesAfter = " FROM schedules WHERE (org, id) > (?, ?)"

// step rebuilds the data of the next schedules, and returns how many those were. Zero means that none is left.
func (d derivation) step(tx *Tx) (rebuilt int, err error) {
	const add = "INSERT INTO " + derivationsTable + " VALUES (?, 0, FALSE, 0, '') ON CONFLICT DO NOTHING"
	if err := tx.exec(add, d.name); err != nil {
		return 0, err
	}
	state, err := d.state(tx)
	if err == nil && state == (derivationState{}) && d.table != "" {
		err = tx.exec("DELETE FROM " + d.table)
	}
	if err != nil || state.isComplete {
		return 0, err
	}
	idsByOrg := map[int64][]string{}
	next := "SELECT org, id" + schedulesAfter + " ORDER BY org, id" + limit(rowsPerRewrite)
	err = tx.replanned().each(next, []any{state.lastOrg, state.lastID}, func(row scanner) error {
		err := row.Scan(&state.lastOrg, &state.lastID)
		idsByOrg[state.lastOrg], rebuilt = append(idsByOrg[state.lastOrg], state.lastID), rebuilt+1
		return err
	})
	for org, ids := range idsByOrg {
		tx.org = org
		batch, readErr := tx.SchedulesByID(ids, NoLock)
		if err = cmp.Or(err, readErr); err == nil {
			err = d.rebuild(tx, batch)
		}
	}
	if err != nil {
		return 0, err
	}
	const save = "UPDATE " + derivationsTable + " SET version = ?, is_complete = ?, last_org = ?, last_id = ?"
	return rebuilt, tx.exec(save+" WHERE name = ?", d.version, rebuilt == 0, state.lastOrg, state.lastID, d.name)
}

package store

import (
	"context"
	"errors"

	"github.com/mattn/go-sqlite3"
)

// maxWritesPerCommit bounds how many writes wait for one sync.
const maxWritesPerCommit = 64

type queuedWrite struct {
	ctx  context.Context
	fn   func(*Tx) error
	err  error
	done chan struct{}
}

// write queues fn and waits for its commit even if ctx ends, so that the answer is never a guess.
func (s *sqlite) write(ctx context.Context, fn func(*Tx) error) error {
	w := &queuedWrite{ctx: ctx, fn: fn, done: make(chan struct{})}
	if err := s.enqueue(w); err != nil {
		return err
	}
	<-w.done
	return w.err
}

func (s *sqlite) enqueue(w *queuedWrite) error {
	s.closing.RLock()
	defer s.closing.RUnlock()
	if s.closed {
		return unavailable(errors.New("the database is closed"))
	}
	select {
	case s.queue <- w:
		return nil
	default:
		return errOverloaded()
	}
}

// runWriter commits the queued writes in batches. It answers a write only after its batch has ended,
// even a refused write, because the refusal may depend on what another write in the batch did.
func (s *sqlite) runWriter() {
	defer close(s.drained)
	for next := range s.queue {
		batch, err := s.commitBatch(next)
		if err != nil {
			_ = s.writer.run("ROLLBACK") // fails only when SQLite has already rolled back
		}
		for _, w := range batch {
			if err != nil {
				w.err = unavailable(err)
			}
			close(w.done)
		}
	}
}

// commitBatch runs the write, and those waiting behind it, in one transaction.
func (s *sqlite) commitBatch(next *queuedWrite) ([]*queuedWrite, error) {
	batch := []*queuedWrite{next}
	if err := s.writer.run("BEGIN IMMEDIATE"); err != nil {
		// Another process may hold the lock. Those behind have waited too, and must not each wait again.
		for range len(s.queue) {
			batch = append(batch, <-s.queue)
		}
		return batch, err
	}
	shared := map[int64]*extras{}
	for i := 0; i < len(batch); i++ {
		if err := s.runInSavepoint(batch[i], shared); err != nil {
			return batch, err
		}
		if len(batch) < maxWritesPerCommit && len(s.queue) > 0 {
			batch = append(batch, <-s.queue)
		}
	}
	return batch, s.writer.run("COMMIT")
}

// runInSavepoint undoes a write that fails and keeps the rest of its batch. It returns an error
// only when the transaction itself is lost, as on a full disk. As on PostgreSQL, a write that stores
// a duplicate of a unique value is run again.
func (s *sqlite) runInSavepoint(w *queuedWrite, shared map[int64]*extras) error {
	if w.err = w.ctx.Err(); w.err != nil {
		return nil //nolint:nilerr // only this write has failed
	}
	if err := s.writer.run("SAVEPOINT write"); err != nil {
		return err
	}
	for range maxTries {
		if w.err = classifySQLite(w.fn(&Tx{ctx: w.ctx, conn: s.writer, writes: true, extras: shared})); w.err == nil {
			break
		}
		clear(shared) // they may have been read after a deletion that is now undone
		if err := s.writer.run("ROLLBACK TO write"); err != nil {
			return errors.Join(err, errors.New(w.err.Error()))
		}
		if cause, ok := errors.AsType[sqlite3.Error](w.err); !ok || cause.ExtendedCode != sqlite3.ErrConstraintUnique {
			break
		}
	}
	return s.writer.run("RELEASE write")
}

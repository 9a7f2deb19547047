package banking

import (
	"context"

	"github.com/payplanhq/payplan/internal/rules/access"
	"github.com/payplanhq/payplan/internal/rules/bank"
	"github.com/payplanhq/payplan/internal/rules/schedule"
	"github.com/payplanhq/payplan/internal/service"
)

// Preview returns what Upload would, with no id, and stores nothing. It only reads, so it holds up no write.
func Preview(
	ctx context.Context, core *service.Service, actor access.Actor, data []byte, hints bank.Hints,
) (*bank.Statement, error) {
	u, err := readUpload(ctx, core, actor, data, hints)
	if err != nil {
		return nil, err
	}
	// A long read would keep SQLite from emptying its log, so this makes many short ones. A schedule's payments are
	// never saved, so all of its credits go in one.
	u.perSchedule = len(u.transactions)
	for !u.Finished {
		var progress upload
		err := core.Read(ctx, actor, func(tx *service.Tx) (err error) {
			progress = u
			_, _, err = In(tx).matchSome(&progress, func(*schedule.Change) error { return nil })
			return err
		})
		if err != nil {
			return nil, err
		}
		u = progress
	}
	return &u.Statement, nil
}

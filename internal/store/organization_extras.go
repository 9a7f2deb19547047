package store

// extras says which optional rows an organization has. Nearly every write looks for its settings and its
// webhook endpoints, and this spares those queries where there are none. On PostgreSQL that saves a seventh of
// the cost of a payment.
type extras struct {
	areKnown                  bool
	hasSettings, hasEndpoints bool
}

// queueExtras asks for the extras, once, along with the transaction's next query.
func (tx *Tx) queueExtras() error {
	if tx.extras[tx.org] != nil {
		return nil
	}
	if tx.extras == nil {
		tx.extras = map[int64]*extras{}
	}
	const query = `SELECT EXISTS (SELECT 1 FROM settings WHERE org = ?),
		EXISTS (SELECT 1 FROM webhook_endpoints WHERE org = ?)`
	asked := &extras{}
	err := tx.conn.queue(tx.ctx, query, []any{tx.org, tx.org}, func(row scanner) error {
		asked.areKnown = true
		return row.Scan(&asked.hasSettings, &asked.hasEndpoints)
	})
	if err == nil {
		tx.extras[tx.org] = asked
	}
	return err
}

// knownExtras returns the extras, after asking for them if the transaction has not. A method that stores such a
// row calls it too, and then sets the field.
func (tx *Tx) knownExtras() (*extras, error) {
	if err := tx.queueExtras(); err != nil {
		return nil, err
	}
	if known := tx.extras[tx.org]; known.areKnown {
		return known, nil
	}
	return tx.extras[tx.org], tx.conn.flush(tx.ctx)
}

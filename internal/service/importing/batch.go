package importing

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"

	"github.com/payplanhq/payplan/internal/rules/custom"
	"github.com/payplanhq/payplan/internal/store"
)

// rowsPerBatch keeps each write short, so that other requests go on during a long import.
const rowsPerBatch = 250

// batchesOf compresses the plans, since all of them are held in memory and stored in one transaction.
func batchesOf(importID string, plans []custom.Running) (batches []store.ImportBatch, err error) {
	var buffer bytes.Buffer
	compressor := gzip.NewWriter(&buffer)
	for start, end := 0, 0; start < len(plans); start = end {
		for rows := 0; end < len(plans) && rows < rowsPerBatch; end++ {
			rows += len(plans[end].Lines) + 1 // a schedule costs about as much as a paid line
		}
		buffer.Reset()
		compressor.Reset(&buffer)
		if err := errors.Join(json.NewEncoder(compressor).Encode(plans[start:end]), compressor.Close()); err != nil {
			return nil, err
		}
		batch := store.ImportBatch{ImportID: importID, Number: len(batches), Plans: bytes.Clone(buffer.Bytes())}
		batches = append(batches, batch)
	}
	return batches, nil
}

func plansOf(batch *store.ImportBatch) (plans []custom.Running, err error) {
	text, err := gzip.NewReader(bytes.NewReader(batch.Plans))
	if err == nil {
		err = json.NewDecoder(text).Decode(&plans)
	}
	return plans, err
}

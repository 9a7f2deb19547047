package calendar

import (
	"database/sql/driver"
	"fmt"
	"time"
)

// Instant is a moment, in milliseconds since 0001-01-01T00:00:00Z. Instants compare with <.
// The zero Instant means "never" and is stored as NULL.
type Instant int64

const (
	millisPerDay         = secondsPerDay * 1000
	unixOffset           = int64(unixEpoch-1) * millisPerDay
	maxInstant   Instant = Instant(MaxDate)*millisPerDay - 1

	// storedLayout has a fixed width, so that text sorts as time does.
	storedLayout = "2006-01-02T15:04:05.000Z"
)

// At returns t as an Instant, clamped to the end of the year 9999.
func At(t time.Time) Instant { return min(Instant(t.UnixMilli()+unixOffset), maxInstant) }

// Now reads the machine's clock. Rules never call it: they are handed the time.
func Now() Instant { return At(time.Now()) }

// ParseInstant reads RFC 3339 with any offset.
func ParseInstant(text string) (Instant, error) {
	t, err := time.Parse(time.RFC3339, text)
	if err != nil || At(t) <= 0 {
		const message = "%.40q is not an instant; write RFC 3339 with an offset, like \"2027-01-31T09:00:00Z\""
		return 0, fmt.Errorf(message, text)
	}
	return At(t), nil
}

// Time returns the instant in UTC.
func (i Instant) Time() time.Time { return time.UnixMilli(int64(i) - unixOffset).UTC() }

// Add returns the instant d later.
func (i Instant) Add(d time.Duration) Instant { return min(i+Instant(d.Milliseconds()), maxInstant) }

// String prints RFC 3339 in UTC.
func (i Instant) String() string { return i.Time().Format(time.RFC3339Nano) }

// MarshalText implements encoding.TextMarshaler.
func (i Instant) MarshalText() ([]byte, error) { return i.Time().MarshalText() }

// UnmarshalText implements encoding.TextUnmarshaler.
func (i *Instant) UnmarshalText(text []byte) (err error) {
	*i, err = ParseInstant(string(text))
	return err
}

// Value implements driver.Valuer.
func (i Instant) Value() (driver.Value, error) {
	if i == 0 {
		return nil, nil
	}
	// Only RFC 3339 has a fast path. The added nanosecond keeps it from dropping trailing zeros.
	return i.Time().Add(1).Format(time.RFC3339Nano)[:len(storedLayout)-1] + "Z", nil
}

// Scan implements sql.Scanner.
func (i *Instant) Scan(src any) (err error) {
	switch src := src.(type) {
	case nil:
		*i = 0
	case string:
		*i, err = ParseInstant(src)
	case time.Time:
		*i = At(src)
	default:
		err = fmt.Errorf("cannot read an instant from %T", src)
	}
	return err
}

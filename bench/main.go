// Command bench measures bin/payplan beside a bare stack, both driven from this process over
// loopback. docs/reference/performance.md has the method and the figures.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"os"
	"os/signal"
	"time"
)

const connections = 32

type options struct {
	binary   string
	earlier  string
	postgres string
	duration time.Duration
	rounds   int
	only     string
	folder   string
}

func main() {
	var o options
	flag.StringVar(&o.binary, "binary", "bin/payplan", "the binary to measure")
	flag.StringVar(&o.earlier, "earlier", "", "an earlier binary to measure in the same run")
	testPostgres := os.Getenv("PAYPLAN_TEST_POSTGRES")
	flag.StringVar(&o.postgres, "postgres", testPostgres, "measure on this empty PostgreSQL database instead of SQLite")
	flag.DurationVar(&o.duration, "duration", 4*time.Second, "the length of one measurement")
	flag.IntVar(&o.rounds, "rounds", 3, "how often each measurement is made; the median rate is shown")
	flag.StringVar(&o.only, "only", "", "measure only the scenarios with one of these in their name, "+
		"as in create,get; "+historyGroup+" times backdated money on long histories")
	scale := flag.Int("scale", 0, "compare this many schedules with a tenth as many, instead")
	collect := flag.Int("collect", 0, "time the collection of this many due schedules, instead")
	organizations := flag.Int("organizations", 0, "compare the CPU use of this many organizations and a tenth, instead")
	search := flag.Int("search", 0, "time searches among this many schedules, instead")
	statement := flag.Int("statement", 0, "time statements of this many credits among twice as many schedules, instead")
	importRows := flag.Int("import", 0, "time imports of this many rows, instead")
	reports := flag.Int("reports", 0, "time the upgrade and the reports of this many schedules, instead")
	pages := flag.Bool("pages", false, "measure the memory that paging through long schedules takes, instead")
	bare := flag.String("serve-baseline", "", "be the bare stack, on this new database file")
	listen := flag.String("listen", "", "the bare stack's address")
	flag.Parse()
	log.SetFlags(0)
	if *bare != "" {
		log.Fatal(serveBaseline(*bare, *listen))
	}

	measure := compareNamed
	switch {
	case *scale > 0:
		measure = func(ctx context.Context, o options) error { return compareSizes(ctx, o, *scale) }
	case *reports > 0:
		measure = func(ctx context.Context, o options) error { return timeReports(ctx, o, *reports) }
	case *pages:
		measure = measurePages
	case *collect > 0:
		measure = func(ctx context.Context, o options) error { return timeCollection(ctx, o, *collect) }
	case *search > 0:
		measure = func(ctx context.Context, o options) error { return timeSearches(ctx, o, *search) }
	case *statement > 0:
		measure = func(ctx context.Context, o options) error { return timeStatements(ctx, o, *statement) }
	case *importRows > 0:
		measure = func(ctx context.Context, o options) error { return timeImports(ctx, o, *importRows) }
	case *organizations > 0:
		measure = func(ctx context.Context, o options) error { return compareOrganizations(ctx, o, *organizations) }
	}
	if err := run(o, measure); err != nil {
		log.Fatal(err)
	}
}

func run(o options, measure func(context.Context, options) error) (err error) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	// The databases go under bin. The temporary folder may be in memory, where a sync costs nothing.
	if o.folder, err = os.MkdirTemp("bin", "bench-"); err != nil {
		return fmt.Errorf("%w; run this as make bench", err)
	}
	defer func() { _ = os.RemoveAll(o.folder) }()
	return measure(ctx, o)
}

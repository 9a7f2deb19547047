package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"time"

	"github.com/payplanhq/payplan/internal/secret"
)

// maxStartTime leaves room for the upgrade of a large database.
const maxStartTime = 15 * time.Minute

// secretKey is given to every server, since PostgreSQL is not served without one.
var secretKey = secret.NewKey()

// process is a server under measurement.
type process struct {
	cmd     *exec.Cmd
	address string
	key     string
	ready   time.Duration // from starting it to its first 200 on /readyz
}

func start(ctx context.Context, logPath, binary string, args ...string) (*process, error) {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	p := &process{address: listener.Addr().String()}
	logFile, err := os.Create(logPath)
	if err = errors.Join(err, listener.Close()); err != nil {
		return nil, err
	}
	defer func() { _ = logFile.Close() }()
	p.cmd = exec.CommandContext(ctx, binary, append(args, "--listen", p.address)...)
	p.cmd.Stderr, p.cmd.Env = logFile, append(os.Environ(), "PAYPLAN_SECRET_KEY="+secretKey)
	began := time.Now()
	if err := p.cmd.Start(); err != nil {
		return nil, err
	}
	for ; time.Since(began) < maxStartTime && ctx.Err() == nil; time.Sleep(2 * time.Millisecond) {
		if _, err = p.call(request{method: "GET", path: "/readyz"}); err == nil {
			p.ready = time.Since(began)
			return p, nil
		}
	}
	p.stop()
	return nil, fmt.Errorf("%s did not become ready: %w", binary, err)
}

// serve starts payplan with no rate limit, the flags given, and otherwise its default settings.
func serve(ctx context.Context, o options, flags ...string) (*process, error) {
	args := append([]string{"serve", "--db", o.database(), "--rate-limit", "0"}, flags...)
	return start(ctx, filepath.Join(o.folder, "payplan.log"), o.binary, args...)
}

// createOrganization returns the key of a new organization.
func createOrganization(ctx context.Context, o options, mode string) (key string, err error) {
	args := []string{"org", "create", "--db", o.database(), "--name", "Bench", "--mode", mode}
	created, err := exec.CommandContext(ctx, o.binary, args...).Output()
	if err != nil {
		return "", fmt.Errorf("create an organization: %w", err)
	}
	var credentials struct{ APIKey string }
	err = json.Unmarshal(created, &credentials)
	return credentials.APIKey, err
}

// startPayplan makes an organization and serves it.
func startPayplan(ctx context.Context, o options, mode string) (*process, error) {
	key, err := createOrganization(ctx, o, mode)
	if err != nil {
		return nil, err
	}
	p, err := serve(ctx, o)
	if err == nil {
		p.key = key
	}
	return p, err
}

func startBaseline(ctx context.Context, o options) (*process, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	logPath, database := filepath.Join(o.folder, "baseline.log"), filepath.Join(o.folder, "baseline.db")
	return start(ctx, logPath, self, "--serve-baseline", database)
}

func (o options) database() string { return cmp.Or(o.postgres, filepath.Join(o.folder, "payplan.db")) }

func (p *process) stop() {
	_ = p.cmd.Process.Signal(os.Interrupt)
	_ = p.cmd.Wait()
}

var peakResident = regexp.MustCompile(`VmHWM:\s*(\d+) kB`)

// peakMemory is the most memory that the process has had resident. Outside Linux it is "unknown".
func (p *process) peakMemory() string {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", p.cmd.Process.Pid))
	found := peakResident.FindSubmatch(status)
	if found == nil {
		return "unknown"
	}
	kibibytes, _ := strconv.Atoi(string(found[1]))
	return fmt.Sprintf("%.0f MB", float64(kibibytes)*1024/1e6)
}

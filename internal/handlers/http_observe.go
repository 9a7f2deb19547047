package handlers

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"runtime/debug"
	"strings"
	"time"

	"github.com/go-chi/chi/v5"

	"github.com/payplanhq/payplan/internal/id"
)

// observe is middleware that gives a request its id, turns a panic into an error response, and logs and
// counts the outcome.
func (s *server) observe(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		began := time.Now()
		x := &exchange{ResponseWriter: w, config: &s.Config, requestID: id.New("req")}
		w.Header().Set("X-Request-Id", x.requestID)
		if x.connector = strings.HasPrefix(r.URL.Path, connectorPrefix); x.connector {
			w.Header().Set("Request-Id", x.requestID)
		}
		w.Header().Set("X-Content-Type-Options", "nosniff")
		defer func() { s.logRequest(x, r, time.Since(began)) }()
		defer func() {
			if cause := recover(); cause != nil {
				if err, ok := cause.(error); ok && errors.Is(err, http.ErrAbortHandler) {
					panic(cause)
				}
				x.fail(fmt.Errorf("panic: %v\n%s", cause, debug.Stack()))
			}
		}()
		next.ServeHTTP(x, r.WithContext(context.WithValue(r.Context(), exchangeKey{}, x)))
	})
}

// logRequest counts a finished request and logs it. Only an API operation has its real path logged. Any
// other route is logged by its pattern, because its path may hold a pay-page token.
func (s *server) logRequest(x *exchange, r *http.Request, took time.Duration) {
	name, level := "other", slog.LevelInfo
	var path string
	if x.op != nil {
		name, path = x.op.id, r.URL.Path[:min(len(r.URL.Path), 200)]
	} else {
		path = chi.RouteContext(r.Context()).RoutePattern()
	}
	s.Metrics.Request(name, x.status, took)

	attrs := append(make([]slog.Attr, 0, 8), slog.String("requestId", x.requestID), slog.String("method", r.Method),
		slog.String("path", path), slog.Int("status", x.status), slog.Int64("micros", took.Microseconds()))
	if x.caller != nil {
		attrs = append(attrs, slog.String("key", x.caller.Key.ID))
	}
	isClientError := x.status >= 400 && x.status < 500
	isHealthCheck := x.op != nil && x.op.public && r.Method == http.MethodGet
	switch {
	case x.err != nil && !isClientError:
		level, attrs = slog.LevelError, append(attrs, slog.String("error", x.err.Error()))
	case x.err != nil:
		attrs = append(attrs, slog.String("code", violationsOf(x.err)[0].Rule.Code))
	case isHealthCheck:
		level = slog.LevelDebug
	}
	if s.Log.Enabled(r.Context(), level) { // LogAttrs would walk the stack for a source line that is never shown
		record := slog.NewRecord(time.Now(), level, "request", 0)
		record.AddAttrs(attrs...)
		_ = s.Log.Handler().Handle(r.Context(), record)
	}
}

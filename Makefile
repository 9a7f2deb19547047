VERSION   ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo dev)
PREFIX    ?= $(HOME)/.local
FUZZ_RUNS ?= 100000
KILLS     ?= 1000
LIVES     ?= 25
# The last release. Set it empty to measure no earlier commit.
BENCH_AGAINST ?= 5fd80a6

# The SQLite driver is C.
export CGO_ENABLED := 1

stamp   = -X main.version=$(VERSION)
archive = payplan-$(VERSION)-$(shell go env GOOS)-$(shell go env GOARCH)
static  = $(if $(filter linux,$(shell go env GOOS)),-linkmode external -extldflags -static)
# The tests that touch a database, and those of what runs concurrently.
stored     = ./internal/store ./tests/api/...
concurrent = ./internal/store ./internal/worker ./internal/mail ./internal/progress ./internal/provider/... \
	./tests/api/collection ./tests/api/service
earlier = $(BENCH_AGAINST:%=bin/payplan-%)
# Each tool is pinned by a module of its own, outside the product's module graph.
tool    = go tool -modfile=tools/$(1)/go.mod $(strip $(2) $(1))

.PHONY: help build run install dist test test-postgres test-lives test-race test-faults soak fuzz test-stripe \
	test-browser test-guides test-examples test-postman test-package bench lint lint-spec check-breaking generate \
	check-generated release-check record-release go-client

help: ## List the targets
	@awk -F ':.*## ' '/^##@/ {print "\n" substr($$0, 5)} /^[a-z-]+:.*## / {printf "  %-16s %s\n", $$1, $$2}' Makefile

##@ Build (needs Go and a C compiler)

build: ## Build bin/payplan
	go build -ldflags '$(stamp)' -o bin/payplan ./cmd/server

run: build ## Serve with sample data, and print the console's address, a key and a request to try
	@bin/payplan serve --demo

install: build ## Copy the binary to PREFIX/bin (default ~/.local/bin)
	install -d '$(DESTDIR)$(PREFIX)/bin'
	install -m 755 bin/payplan '$(DESTDIR)$(PREFIX)/bin/payplan'

dist: ## Make an archive in dist/ holding one binary, static on Linux
	go build -trimpath -tags netgo,osusergo,sqlite_omit_load_extension -ldflags '-s -w $(stamp) $(static)' -o dist/payplan ./cmd/server
	tar -C dist -czf dist/$(archive).tar.gz payplan

##@ Test

# Some packages mostly wait, so more run at once than there are cores.
test: ## Run the suite on SQLite
	go test -p 4 ./...
	scripts/check-tested

test-postgres: ## Run what touches a database on a throwaway PostgreSQL cluster, or on PAYPLAN_TEST_POSTGRES
	scripts/with-postgres go test -count=1 -timeout 20m $(stored)

test-lives: ## Try LIVES random lives (default 25) for each property of a schedule, where make test tries 8
	go test -timeout 60m ./tests/api/properties -rapid.checks $(LIVES)
	go test -timeout 60m ./tests/api/payer -run AskForTheSameMoney -rapid.checks $(LIVES)

test-race: ## Run what is concurrent under the race detector
	go test -race -timeout 20m $(concurrent)
	go test -race -timeout 20m -run 'Rac(e|ing)|AtOnce|WaitsFor|ManyTimes|DoubleClick|Workers' ./tests/api/...

test-faults: ## Crash, starve and overload the real binary; SHORT=1 leaves out the long cases (needs PostgreSQL and PgBouncer)
	go test -tags faults -count=1 $(if $(SHORT),-short) ./tests/faults/...

soak: ## Kill the server KILLS times (default 1000) on each database, under mixed load (needs PostgreSQL)
	go test -tags faults -count=1 -timeout 6h -v -run TestSoak ./tests/faults -kills $(KILLS)

fuzz: ## Try FUZZ_RUNS inputs (default 100000) in each fuzz test, and fresh seeds for the engine
	scripts/fuzz $(FUZZ_RUNS)

test-stripe: ## Check the requests to Stripe against stripe-mock
	STRIPE_MOCK="$$($(call tool,stripe-mock,-n))" go test -tags stripemock -count=1 ./internal/provider/stripe

test-browser: build tests/browser/node_modules ## Drive the payer's page, the console, the mail and Swagger UI (needs Node.js, jq and Chromium)
	scripts/with-server npm --prefix tests/browser test

test-guides: build ## Run the commands in the guides (needs curl and jq)
	go test -tags guides -count=1 ./tests/guides

test-examples: build examples/typescript/node_modules examples/hey-api/node_modules go-client ## Generate four clients and run their examples (needs Node.js and jq)
	scripts/with-server npm --prefix examples/typescript start
	scripts/with-server npm --prefix examples/hey-api start
	scripts/with-server go -C examples/go run .
	scripts/with-server go -C examples/ogen run .

test-postman: build tools/newman/node_modules ## Run the Postman collection twice against the demo (needs Node.js and jq)
	scripts/with-server --demo sh -c 'tools/newman/node_modules/.bin/newman run api/postman.json \
		--env-var "baseUrl=$$URL" --env-var "apiKey=$$KEY" --iteration-count 2 --reporter-cli-no-success-assertions'

test-package: ## Install and archive a fresh clone, and run what comes out (needs curl and jq)
	scripts/test-package

bench: build $(earlier) ## Measure the binary beside a bare stack and the commit BENCH_AGAINST; options go in BENCH_FLAGS
	go run ./bench -earlier '$(earlier)' $(BENCH_FLAGS)

bin/payplan-%:
	source="$$(mktemp -d)" && trap 'rm -rf "$$source"' EXIT && git archive '$*' | tar -x -C "$$source" && \
		go build -C "$$source" -o '$(abspath $@)' ./cmd/server

##@ Check

lint: go-client ## Lint all Go code
	$(call tool,golangci-lint) run --allow-parallel-runners ./...
	linter="$$($(call tool,golangci-lint,-n))" && for example in go ogen; do \
		(cd examples/$$example && "$$linter" run --allow-parallel-runners ./...) || exit; done

lint-spec: tools/redocly/node_modules ## Lint the OpenAPI document (needs Node.js)
	REDOCLY_TELEMETRY=off REDOCLY_SUPPRESS_UPDATE_NOTICE=true tools/redocly/node_modules/.bin/redocly lint --config tools/redocly/redocly.yaml api/openapi.yaml

check-breaking: ## Fail if the OpenAPI document breaks clients of the last release, and the changelog does not say so (needs jq)
	scripts/check-breaking "$$($(call tool,oasdiff,-n))"

generate: ## Rewrite api/openapi.yaml, the server, the reference pages and the Postman collection
	go generate ./...

check-generated: ## Fail if a generated file is out of date
	scripts/check-generated

release-check: ## Run the checks that are too slow for .ci/run (needs what that installs)
	$(MAKE) --keep-going LIVES=100 test-lives test-race test-faults test-stripe test-examples test-postman test-package fuzz

record-release: ## Freeze the migrations, a database and the OpenAPI document as the release numbered RELEASE
	go test -count=1 ./tests/api/upgrade -run '^TestRecordRelease$$' -record-release '$(or $(RELEASE),$(error set RELEASE))'

go-client:
	go -C examples/go generate ./...
	go -C examples/ogen generate ./...

%/node_modules: %/package-lock.json
	cd $* && npm ci --no-audit --no-fund
	@touch $@

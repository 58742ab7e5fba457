PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready

.PHONY: reports test test-all lint benchmark release setup

reports: setup
	$(BIN)/notchfad report cases --out output

# Neighbouring tests stay with one worker, so that few fixtures are built twice.
test: setup
	$(BIN)/pytest -n auto --dist worksteal

test-all:
	NOTCHFAD_TEST_ALL=1 $(MAKE) test

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports

benchmark: setup
	$(BIN)/python -m tests.benchmarks

release: setup
	$(BIN)/python -m notchfad_report.releases

setup: $(READY)
	@$(BIN)/python -m notchfad_report.report.pango

$(READY): pyproject.toml requirements.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or newer is needed: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --requirement requirements.txt
	$(BIN)/pip install --quiet --no-deps --editable .
	touch $@

PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed
READY := .venv/.ready
FIRST := $(addprefix cases/,complete-deliverable.yaml vessel-groove.yaml bend-bar.yaml)

.PHONY: reports examples workbench test test-all lint benchmark manual release setup pango compiled

# A whole deliverable, a notch that passes where a crack would fail, and a conditional verdict.
reports: pango
	$(BIN)/notchfad report $(FIRST) --out output

examples: pango
	$(BIN)/notchfad report cases --out output

workbench: pango
	@mkdir -p jobs
	$(BIN)/notchfad serve jobs

# Neighbouring tests stay with one worker, so that few fixtures are built twice. Every core has a
# worker, so NumPy gains nothing from threads.
test: setup
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n auto --dist worksteal

test-all:
	NOTCHFAD_TEST_ALL=1 $(MAKE) test

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports

benchmark: setup
	$(BIN)/python -m tests.benchmarks

manual: setup
	$(BIN)/python -m tests.product.generated_pages

release: setup
	$(BIN)/python -m notchfad_report.releases

setup: $(READY) pango

pango: compiled
	@$(BIN)/python -m notchfad_report.report.pango

# Where Python may not write bytecode, every new process would compile the package again.
compiled: $(INSTALLED)
	@$(BIN)/python -m compileall -q notchfad_report

$(INSTALLED): pyproject.toml requirements.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or newer is needed: make PYTHON=python3.11")'
	@echo "Installing notchfad and its libraries in .venv ..."
	@$(PYTHON) -m venv .venv
	@$(BIN)/pip install --quiet --disable-pip-version-check --constraint requirements.txt --editable .
	@touch $@

$(READY): $(INSTALLED)
	@echo "Installing the tools for development ..."
	@$(BIN)/pip install --quiet --disable-pip-version-check --requirement requirements.txt
	@touch $@

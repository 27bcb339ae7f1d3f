PYTHON ?= python3
BIN := $(CURDIR)/.venv/bin
OLDEST := $(CURDIR)/.venv-oldest/bin
export PATH := $(BIN):$(PATH)

.PHONY: demo test test-oldest studies readme docs bench

demo: .venv/.installed
	"$(BIN)/python" -m isssm.demo

test: .venv/.installed-dev
	"$(BIN)/python" scripts/run_tests.py

test-oldest: .venv-oldest/.installed
	PATH="$(OLDEST):$$PATH" "$(OLDEST)/python" scripts/run_tests.py nbs/guide/*.ipynb nbs/tutorials/*.ipynb

studies: .venv/.installed-dev
	"$(BIN)/python" scripts/run_tests.py --studies

readme: .venv/.installed-dev
	"$(BIN)/python" scripts/pages.py readme

# The README is written first, so that nbdev_docs finds it up to date and leaves it alone.
docs:
	@command -v quarto >/dev/null || { echo "make docs needs Quarto: install it from https://quarto.org/docs/get-started/"; exit 1; }
	$(MAKE) readme
	"$(BIN)/nbdev_docs"

bench: .venv/.installed-dev
	"$(BIN)/python" benchmarks/run.py $(PARTS)
	"$(BIN)/python" scripts/refresh_outputs.py nbs/benchmarks.ipynb
	"$(BIN)/python" scripts/refresh_outputs.py nbs/index.ipynb
	$(MAKE) readme

.venv/pyvenv.cfg:
	$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "isssm needs Python 3.11 or later: set PYTHON")'
	$(PYTHON) -m venv .venv

.venv/.installed: settings.ini setup.py | .venv/pyvenv.cfg
	"$(BIN)/python" -m pip install --quiet --editable .
	touch $@

.venv/.installed-dev: settings.ini setup.py | .venv/pyvenv.cfg
	"$(BIN)/python" -m pip install --quiet --editable '.[dev]'
	touch $@ .venv/.installed

# Some of the lowest versions have no wheels for later Pythons, so PYTHON should be 3.11.
.venv-oldest/.installed: settings.ini setup.py scripts/oldest.py
	$(PYTHON) -m venv --clear .venv-oldest
	"$(OLDEST)/python" scripts/oldest.py > .venv-oldest/constraints.txt
	"$(OLDEST)/python" -m pip install --quiet --constraint .venv-oldest/constraints.txt --editable '.[dev]'
	touch $@

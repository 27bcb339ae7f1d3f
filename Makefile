PYTHON ?= python3
BIN := $(CURDIR)/.venv/bin
OLDEST := $(CURDIR)/.venv-oldest/bin
LAB := $(CURDIR)/.venv-lab/bin
export PATH := $(BIN):$(PATH)
PAGES ?= nbs/guide/getting_started.ipynb nbs/tutorials/surveillance.ipynb nbs/10_kalman.ipynb nbs/50_ctmc.ipynb

.PHONY: demo lab test test-oldest test-lab studies readme reference docs bench

demo: .venv/.installed
	"$(BIN)/python" -m isssm.demo

lab: .venv/.installed-notebooks
	"$(BIN)/jupyter" lab nbs

test: .venv/.installed-dev
	"$(BIN)/python" scripts/run_tests.py

test-oldest: .venv-oldest/.installed
	PATH="$(OLDEST):$$PATH" "$(OLDEST)/python" scripts/run_tests.py nbs/guide/*.ipynb nbs/tutorials/*.ipynb

# What a new user has: the extra `notebooks` alone, in a fresh environment, with a real Jupyter kernel.
test-lab:
	$(PYTHON) -m venv --clear .venv-lab
	"$(LAB)/python" -m pip install --quiet --editable '.[notebooks]'
	PATH="$(LAB):$$PATH" "$(LAB)/jupyter" execute --timeout=600 $(PAGES)

studies: .venv/.installed-dev
	"$(BIN)/python" scripts/run_tests.py --studies

readme: .venv/.installed-dev
	"$(BIN)/python" scripts/pages.py readme

reference: .venv/.installed-dev
	"$(BIN)/python" scripts/pages.py reference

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

.venv/.installed-notebooks: settings.ini setup.py | .venv/pyvenv.cfg
	"$(BIN)/python" -m pip install --quiet --editable '.[notebooks]'
	touch $@ .venv/.installed

# Some of the lowest versions have no wheels for later Pythons, so PYTHON should be 3.11.
.venv-oldest/.installed: settings.ini setup.py scripts/oldest.py
	$(PYTHON) -m venv --clear .venv-oldest
	"$(OLDEST)/python" scripts/oldest.py > .venv-oldest/constraints.txt
	"$(OLDEST)/python" -m pip install --quiet --constraint .venv-oldest/constraints.txt --editable '.[dev]'
	touch $@

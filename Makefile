PYTHON ?= python3
BIN := .venv/bin

.PHONY: designer demo test test-wheel lint benchmarks figures

demo: .venv/.installed
	$(BIN)/cwgen build v8-90

designer: .venv/.installed
	$(BIN)/cwgen serve

test: .venv/.developer
	$(BIN)/python -m pytest -n auto --dist loadfile

test-wheel: .venv/.developer
	PATH="$(CURDIR)/$(BIN):$$PATH" .ci/wheel

lint: .venv/.developer
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmarks: .venv/.developer
	$(BIN)/python -m benchmarks.speed
	$(BIN)/python -m benchmarks.startup
	$(BIN)/python -m benchmarks.designer

figures: .venv/.developer
	$(BIN)/python -m docs.keys
	$(BIN)/python -m docs.figures.draw
	$(BIN)/python -m docs.figures.screenshot

.venv/.installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/.developer: .venv/.installed
	$(BIN)/python -m pip install --quiet --editable ".[test,lint]"
	touch $@

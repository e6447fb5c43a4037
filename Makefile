# `run` and `install` need Rust and a C compiler. The rest also need C++ and Python 3.

PREFIX ?= /usr/local
BUILD ?= build
LIB := $(or $(CARGO_TARGET_DIR),$(CURDIR)/target)/release
COMPILE := $(CC) -std=c99 -O2 -Wall -Wextra -Werror -pedantic -Iinclude
LINK := -L$(LIB) -Wl,-rpath,$(LIB) -loscistokes -lm
EXAMPLES := $(patsubst examples_c/%.c,$(BUILD)/%,$(wildcard examples_c/*.c))
TABLES := $(addsuffix .csv,$(filter-out %/tethered_protein,$(EXAMPLES)))
VENV := $(CURDIR)/.venv
# The manual has tools of its own, so that building it does not fetch those of the tests.
DOCS_VENV := $(BUILD)/docs-venv
PYTHON := OSCISTOKES_LIB=$(LIB) PYTHONPATH=bindings/python PATH="$(VENV)/bin:$$PATH" $(VENV)/bin/python
CARGO_TEST := cargo test --release --locked
# The tests of the C calls that take longest: sweeps of the tolerance, fine reference cases, and statistics over many
# simulated runs. Each word is part of a test's name. `test-library` skips exactly those that `test-sweeps` runs.
SWEEPS := references::tolerance_sweep spheres::suspended spheres::resistance a_load_alone_keeps_the_promise \
	a_bead_with_no_force_on_it intervals_hold intervals_of sizes_come_back_from_runs a_contact_that_bends \
	the_errors_cover_the_sampling the_tables_of_dense_layers
# The tests of the bindings that need other toolchains, or that fit whole runs.
SLOW_BINDINGS := $(patsubst %,tests/bindings/test_%.py,compiled octave command manual)
# These time the machine, so they are no part of any test.
MEASUREMENTS := hydro::constants::measure solve::cost::constants
# Nor is this, which rewrites source files.
LAYER_TABLES := layer::tabulate::write_the_tables
# LAMMPS's and MPICH's wheels keep their libraries in the virtual environment.
LAMMPS = $(firstword $(shell echo $(VENV)/lib/*/site-packages/lammps))
MPI_FLAGS = -isystem $(VENV)/include -L$(VENV)/lib -Wl,-rpath,$(VENV)/lib -lmpi
LAMMPS_FLAGS = -isystem $(LAMMPS)/include -L$(LAMMPS) -Wl,-rpath,$(LAMMPS) -llammps -Wl,--no-as-needed $(MPI_FLAGS)

.PHONY: run library install wheel tables figures docs hosts toolchains \
	test test-all test-slow test-library test-sweeps test-python test-bindings test-guest test-install test-cuda \
	test-windows test-gpu kernel-report valgrind lint bindings notebook abi-baseline bench constants calibrate sphere-table \
	layer-tables clean

run: $(BUILD)/tethered_protein
	@$<

library:
	cargo build --release --locked

install: library
	PREFIX='$(PREFIX)' DESTDIR='$(DESTDIR)' packaging/install.sh $(LIB)

wheel: $(VENV)/ready
	$(VENV)/bin/hatchling build --target wheel --directory $(BUILD)

$(BUILD):
	mkdir -p $@

$(EXAMPLES): $(BUILD)/%: examples_c/%.c library | $(BUILD)
	$(COMPILE) $< $(LINK) -o $@

$(BUILD)/lammps_brush: examples_c/hosts/lammps_brush.c library $(VENV)/ready-slow | $(BUILD)
	$(COMPILE) $< $(LINK) $(LAMMPS_FLAGS) -o $@

$(BUILD)/mpi_frames: examples_c/hosts/mpi_frames.c library $(VENV)/ready-slow | $(BUILD)
	$(COMPILE) $< $(LINK) $(MPI_FLAGS) -o $@

hosts: $(BUILD)/lammps_brush $(BUILD)/mpi_frames
	$(BUILD)/lammps_brush $(BUILD)/frames.bin
	$(VENV)/bin/mpiexec -n 2 $(BUILD)/mpi_frames $(BUILD)/frames.bin

$(TABLES): %.csv: %
	$< > $@

tables: $(TABLES)

figures: tables $(VENV)/ready
	$(PYTHON) -m tools.figures

docs: library $(DOCS_VENV)/ready
	rm -rf $(BUILD)/docs
	OSCISTOKES_LIB=$(LIB) PYTHONPATH=bindings/python $(DOCS_VENV)/bin/python -m tools.manual $(BUILD)/docs

$(DOCS_VENV)/ready: tools/manual/requirements.txt
	python3 -m venv $(DOCS_VENV)
	$(DOCS_VENV)/bin/pip install --quiet -r $<
	@touch $@

# What to run at each change.
test: lint test-library test-python

# All the rest, which shares no test with `test`.
test-slow: test-sweeps test-cuda tables docs test-bindings test-guest test-install

test-all: test test-slow test-windows

test-library:
	$(CARGO_TEST) -- $(addprefix --skip ,$(MEASUREMENTS) $(LAYER_TABLES) $(SWEEPS))

test-sweeps:
	$(CARGO_TEST) -- $(addprefix --skip ,$(MEASUREMENTS)) $(SWEEPS)

test-python: library $(VENV)/ready
	$(PYTHON) -m pytest tests/tools tests/bindings $(addprefix --ignore ,$(SLOW_BINDINGS))
	$(PYTHON) -m pytest --doctest-modules bindings/python/oscistokes

test-bindings: library toolchains $(VENV)/ready
	$(PYTHON) -m pytest $(SLOW_BINDINGS)

test-guest test-install: test-%: library toolchains $(VENV)/ready-slow
	$(PYTHON) -m pytest tests/$*

# It needs no library for this system, so it can run beside the other suites.
test-windows: $(VENV)/ready
	@tools/toolchains.sh windows
	OSCISTOKES_SWEEPS='$(SWEEPS)' $(PYTHON) -m pytest tests/windows

toolchains:
	@tools/toolchains.sh

test-cuda: library $(VENV)/ready-slow
	$(PYTHON) -m pytest --numprocesses 2 --dist worksteal tests/cuda

# The tests reset the GPU, so they have one process. CUDA 12's cuFFT serves a driver for 12 or 13.
test-gpu: library $(VENV)/ready-slow
	$(VENV)/bin/pip install --quiet nvidia-cufft-cu12
	OSCISTOKES_TEST_GPU=1 $(PYTHON) -m pytest tests/cuda
	$(PYTHON) -m benches.run $(foreach name,layer layer_moved brush,$(name) $(name)_on_gpu)

kernel-report: library $(VENV)/ready-slow
	$(PYTHON) -m tests.cuda.report

valgrind: $(EXAMPLES) | toolchains
	for example in $^; do valgrind -q --error-exitcode=1 --leak-check=full $$example >/dev/null || exit 1; done

lint: $(VENV)/ready
	@cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
	@cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
	cargo fmt --check
	cargo clippy --locked --all-targets -- -D warnings
	$(VENV)/bin/python -m tools.imports
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/mypy

bindings: $(VENV)/ready
	WRITE_HEADER=1 $(CARGO_TEST) --test api header
	$(PYTHON) -m tools.bindgen

notebook: $(VENV)/ready
	$(PYTHON) -m tools.notebook

# Only for a release: it freezes every call and constant that the header now has.
abi-baseline: $(VENV)/ready
	$(PYTHON) -m tools.bindgen.abi

bench: library $(VENV)/ready
	$(PYTHON) -m benches.run $(WORKLOADS)

# The accuracy margins and the cost constants, against measurements.
constants:
	$(CARGO_TEST) --lib -- --ignored --nocapture --test-threads 1 $(MEASUREMENTS)

layer-tables:
	$(CARGO_TEST) --lib -- --ignored $(LAYER_TABLES)

calibrate: library $(VENV)/ready
	$(PYTHON) -m tools.calibrate

sphere-table: library $(VENV)/ready
	$(PYTHON) -m tools.sphere_table

$(VENV)/ready: tools/requirements.txt
	python3 -m venv $(VENV)
	$(VENV)/bin/pip install --quiet -r $<
	@touch $@

$(VENV)/ready-slow: tools/requirements-slow.txt | $(VENV)/ready
	$(VENV)/bin/pip install --quiet -r $<
	@touch $@

clean:
	cargo clean
	rm -rf $(BUILD) $(VENV)

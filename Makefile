# Needs Rust, a C and a C++ compiler and, for all but `run`, Python 3.

LIB := $(or $(CARGO_TARGET_DIR),$(CURDIR)/target)/release
WARNINGS := -Wall -Wextra -Werror -pedantic
COMPILE := $(CC) -std=c99 -O2 $(WARNINGS) -Iinclude
TABLES := $(patsubst examples_c/%.c,build/%.csv,$(filter-out %/tethered_protein.c,$(wildcard examples_c/*.c)))
VENV := .venv/bin
PYTHON := OSCISTOKES_LIB=$(LIB) $(VENV)/python
# NVIDIA's wheels keep their libraries in the virtual environment.
WITH_CUDA = LD_LIBRARY_PATH=$$(printf '%s:' "$$PWD"/.venv/lib/*/site-packages/nvidia/*/lib)$${LD_LIBRARY_PATH:-/usr/lib}

.PHONY: run library tables figures test test-cuda test-gpu lint header bench calibrate sphere-table clean

run: build/tethered_protein
	@build/tethered_protein

library:
	cargo build --release --locked

build/%: examples_c/%.c library
	@mkdir -p build
	$(COMPILE) $< -L$(LIB) -Wl,-rpath,$(LIB) -loscistokes -lm -o $@

build/tethered_protein_static: examples_c/tethered_protein.c library
	@mkdir -p build
	$(COMPILE) $< $(LIB)/liboscistokes.a -lm -lpthread -ldl -o $@

$(TABLES): build/%.csv: build/%
	$< > $@

tables: $(TABLES)

figures: tables $(VENV)/ready
	$(PYTHON) -m tools.figures

test: lint test-cuda tables build/tethered_protein build/tethered_protein_static
	$(CC) -std=c99 $(WARNINGS) -fsyntax-only -x c include/oscistokes.h
	$(CXX) -std=c++11 $(WARNINGS) -fsyntax-only -x c++ include/oscistokes.h
	$(PYTHON) -m tools.check_example build/tethered_protein build/tethered_protein_static
	cargo test --locked

test-cuda: $(VENV)/ready
	$(WITH_CUDA) cargo test --locked --lib

test-gpu: library $(VENV)/ready
	$(VENV)/pip install --quiet nvidia-cufft-cu12
	$(WITH_CUDA) OSCISTOKES_TEST_GPU=1 cargo test --locked --lib
	$(WITH_CUDA) cargo test --locked --test api devices
	$(WITH_CUDA) $(PYTHON) -m benches.run layer layer_on_gpu layer10 layer10_on_gpu

lint: $(VENV)/ready
	cargo fmt --check
	cargo clippy --locked --all-targets -- -D warnings
	$(VENV)/ruff check .
	$(VENV)/ruff format --check .
	$(VENV)/mypy

header:
	WRITE_HEADER=1 cargo test --locked --test api header

bench: library $(VENV)/ready
	$(PYTHON) -m benches.run $(WORKLOADS)

calibrate: library $(VENV)/ready
	$(PYTHON) -m tools.calibrate

sphere-table: library $(VENV)/ready
	$(PYTHON) -m tools.sphere_table

$(VENV)/ready: tools/requirements.txt
	python3 -m venv .venv
	$(VENV)/pip install --quiet -r $<
	@touch $@

clean:
	cargo clean
	rm -rf build .venv

# Needs Rust, a C and a C++ compiler and, for `lint` and `bench`, Python 3.

LIB := $(or $(CARGO_TARGET_DIR),$(CURDIR)/target)/release
WARNINGS := -Wall -Wextra -Werror -pedantic
EXAMPLE := $(CC) -std=c99 -O2 $(WARNINGS) -Iinclude examples_c/tethered_protein.c
VENV := .venv/bin
PYTHON := OSCISTOKES_LIB=$(LIB) $(VENV)/python

.PHONY: run library examples test lint header bench calibrate sphere-table clean

run: examples
	@build/tethered_protein

library:
	cargo build --release --locked

examples: library
	@mkdir -p build
	$(EXAMPLE) -L$(LIB) -Wl,-rpath,$(LIB) -loscistokes -lm -o build/tethered_protein
	$(EXAMPLE) $(LIB)/liboscistokes.a -lm -lpthread -ldl -o build/tethered_protein_static

test: lint examples
	$(CC) -std=c99 $(WARNINGS) -fsyntax-only -x c include/oscistokes.h
	$(CXX) -std=c++11 $(WARNINGS) -fsyntax-only -x c++ include/oscistokes.h
	$(PYTHON) -m tools.check_example build/tethered_protein build/tethered_protein_static
	cargo test --locked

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

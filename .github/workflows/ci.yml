# This workflow has never run.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # The script installs its toolchains with apt, which needs root. This is the Rust that the README names.
    container: rust:1.95-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      # The checkout belongs to the runner's user, and the tests of installation clone it as root.
      - run: git config --global --add safe.directory '*'
      # This runs `make test`, and then the slow suites.
      - run: .ci/run

  # The library as each system's own toolchain builds it, through C and through Python.
  native:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    env:
      OSCISTOKES_LIB: ${{ github.workspace }}/target/release
      PYTHONUTF8: 1
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: rustup default 1.95
      - run: cargo test --release --locked --test api
      - run: cargo build --release --locked
      - run: python -m pip install -r tools/requirements.txt
      - run: python -m pytest tests/bindings/test_jobs.py tests/bindings/test_options.py tests/bindings/test_python_inputs.py
      - run: python -m pytest --doctest-modules bindings/python/oscistokes

  julia:
    strategy:
      fail-fast: false
      matrix:
        # The oldest that the package claims, and the newest.
        version: ["1.6", "1"]
    runs-on: ubuntu-latest
    timeout-minutes: 30
    env:
      OSCISTOKES_LIB: ${{ github.workspace }}/target/release
    steps:
      - uses: actions/checkout@v4
      - uses: julia-actions/setup-julia@v2
        with:
          version: ${{ matrix.version }}
      - run: rustup default 1.95
      - run: make library
      - run: julia --project=bindings/julia -e 'using Pkg; Pkg.test()'

# Builds wheels that carry the library, so that users need no Rust. This workflow has never run.
name: Wheels

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # A wheel needs the glibc that it was built with, so this is an old one.
          - {name: linux, os: ubuntu-latest, container: "rust:1.95-bullseye"}
          - {name: macos, os: macos-latest}
          - {name: windows, os: windows-latest}
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    timeout-minutes: 40
    env:
      MACOSX_DEPLOYMENT_TARGET: "11.0"
      # On Windows, the library then needs no runtime of Visual Studio's beside it.
      CARGO_TARGET_X86_64_PC_WINDOWS_MSVC_RUSTFLAGS: -C target-feature=+crt-static
    steps:
      - uses: actions/checkout@v4
      - uses: astral-sh/setup-uv@v5
      - run: rustup default 1.95
      - run: uv build --wheel --python 3.11
      - uses: actions/upload-artifact@v4
        with:
          name: wheel-${{ matrix.name }}
          path: dist/*.whl

  # On a machine without the source, as a user has it.
  try:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        include:
          - {name: linux, os: ubuntu-latest}
          - {name: macos, os: macos-latest}
          - {name: windows, os: windows-latest}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/setup-python@v5
        with:
          python-version: "3.10"
      - uses: actions/download-artifact@v4
        with:
          name: wheel-${{ matrix.name }}
      - run: python -m pip install ./*.whl matplotlib
      - run: oscistokes sample "mätning 測定.csv"
      - run: oscistokes fit-spheres "mätning 測定.csv" --particle-density 1050 --json --output fit.json --plot fit.png
      - run: python -c "import json; assert abs(json.load(open('fit.json'))['radius']['value'] / 30e-9 - 1) < 0.02"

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
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      # The checkout belongs to the runner's user, and the tests of installation clone it as root.
      - run: git config --global --add safe.directory '*'
      # This runs `make test`, and then the slow suites.
      - run: .ci/run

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
    strategy:
      matrix:
        node: [20, 22, 24]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: bash .ci/run

  # The recipe of docs/ci.md, on the project's own samples.
  drawings:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: ./
        with:
          path: samples
          args: --baseline samples/baseline.json --format html=drawlint.html
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: drawlint-report
          path: drawlint.html

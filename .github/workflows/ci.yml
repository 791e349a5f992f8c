name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ci:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: .ci/run
        env:
          # The compiled binary's test may not be ignored here.
          UPSOLVE_REQUIRE_BINARY: "1"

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
  macos:
    runs-on: macos-14
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npx -y deno@2.9.6 test
      # Without CI, a test whose tool is missing is ignored.
      - run: env -u CI npx -y deno@2.9.6 task test

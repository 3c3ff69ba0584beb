name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          path: xylem
      # The corpus and the W3C suites are other people's files, and live in a repository of their own.
      - uses: actions/checkout@v4
        with:
          repository: ${{ vars.SHARED_REPOSITORY || format('{0}/shared', github.repository_owner) }}
          token: ${{ secrets.SHARED_TOKEN || github.token }}
          path: shared
      - run: bash .ci/run
        working-directory: xylem

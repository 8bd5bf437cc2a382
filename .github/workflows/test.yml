name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  everything:
    name: Every test, on Linux
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          # Some programs are compiled against earlier releases.
          fetch-depth: 0
      - uses: mamba-org/setup-micromamba@v2
      - run: scripts/test
      - run: scripts/test-web
      - run: scripts/test-toolchains

  platform:
    name: The packages on ${{ matrix.system }}
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-24.04, ubuntu-24.04-arm, windows-2022, macos-26]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - name: Keep the line ends of the snapshots
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 8.0.x
      - run: scripts/test-native

name: Package

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      # The corpus of public networks is not in the repository, and these runners have no copy.
      - run: bash .ci/run --without-corpus

  package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    env:
      CSC_IDENTITY_AUTO_DISCOVERY: 'false'
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm run dist

      # Installed from the deb, since Ubuntu allows Chromium's sandbox only to installed programs.
      - name: Self-test on Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq xvfb ./release/*.deb
          xvfb-run --auto-servernum backhoe-desktop --self-test

      - name: Self-test on Windows
        if: runner.os == 'Windows'
        run: |
          $app = Start-Process release/win-unpacked/Backhoe.exe -ArgumentList '--self-test' -Wait -PassThru -NoNewWindow
          exit $app.ExitCode

      - name: Self-test on macOS
        if: runner.os == 'macOS'
        run: release/mac-arm64/Backhoe.app/Contents/MacOS/Backhoe --self-test

      - uses: actions/upload-artifact@v4
        with:
          name: backhoe-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.deb
            release/*.AppImage
            release/*.exe
            release/*.dmg

# Builds a CMake project once, tests it in three parts, and merges them into one verdict.
# Set the repository variable BRIDGE_URL to your clone of the Boost.Test bridge.
name: tests
on: [push, pull_request]
permissions:
  contents: read
jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17 }
      - name: Install Boost.Test and the command
        env:
          BRIDGE_URL: ${{ vars.BRIDGE_URL }}
        run: |
          sudo apt-get update && sudo apt-get install -y libboost-test-dev
          git clone --depth 1 "$BRIDGE_URL" "$RUNNER_TEMP/bridge"
          "$RUNNER_TEMP/bridge/scripts/install" bridge
      # The times travel with the build, since all parts must be divided by the same ones.
      - uses: actions/cache/restore@v4
        with:
          path: durations.run
          key: durations-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: durations-
      # An archive keeps the permissions, links and hidden files that an artifact would lose.
      - name: Build
        run: |
          bridge/bin/boost-test list -B build
          touch durations.run
          tar -cf build.tar bridge build durations.run
      - uses: actions/upload-artifact@v4
        with: { name: build, path: build.tar, overwrite: true }

  parts:
    needs: build
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        part: [1, 2, 3]
    steps:
      # Only tests that read files from the sources need these.
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17 }
      - name: Install the libraries that the tests load
        run: sudo apt-get update && sudo apt-get install -y libboost-test-dev
      - uses: actions/download-artifact@v4
        with: { name: build }
      - name: Test
        env:
          PART: ${{ matrix.part }}
        run: |
          tar -xf build.tar
          bridge/bin/boost-test -B build --no-build "--shard=$PART/3" --durations=durations.run "--record=parts/$PART.run"
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: part-${{ matrix.part }}
          path: parts
          overwrite: true

  # Make this the required check. It runs whatever has become of the parts, since GitHub counts a skipped job as passed.
  merge:
    needs: parts
    if: ${{ always() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17 }
      - uses: actions/download-artifact@v4
        with: { name: build }
      - uses: actions/download-artifact@v4
        with: { pattern: part-*, path: parts, merge-multiple: true }
      - name: Merge
        run: |
          tar -xf build.tar bridge
          bridge/bin/boost-test '--merge=parts/*.run' --reports=reports --html=reports/run.html --record=durations.run
      - uses: actions/cache/save@v4
        with:
          path: durations.run
          key: durations-${{ github.run_id }}-${{ github.run_attempt }}
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with: { name: reports, path: reports, overwrite: true }

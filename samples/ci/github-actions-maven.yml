# For a project with a pom. Each part builds for itself, and runs all Java tests; the merge has only the C++ cases.
# Set the repository variable BRIDGE_URL to your clone of the Boost.Test bridge.
# A failure shows at its C++ line in the pull request: on GitHub Actions the plugin prints annotations.
name: tests
on: [push, pull_request]
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17, cache: maven }
      - name: Install Boost.Test
        run: sudo apt-get update && sudo apt-get install -y libboost-test-dev
      - name: Install the plugin
        env:
          BRIDGE_URL: ${{ vars.BRIDGE_URL }}
        run: |
          git clone --depth 1 "$BRIDGE_URL" "$RUNNER_TEMP/bridge"
          mvn -B -q -f "$RUNNER_TEMP/bridge" install -Dmaven.test.skip -pl maven-plugin -am
      - name: Test
        run: mvn -B -fae test -Dboost.test.shard=${{ matrix.shard }}/3 -Dboost.test.record=parts/${{ matrix.shard }}.run
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: part-${{ matrix.shard }}
          path: parts
          overwrite: true

  merge:
    needs: test
    if: ${{ always() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17, cache: maven }
      - name: Install the plugin
        env:
          BRIDGE_URL: ${{ vars.BRIDGE_URL }}
        run: |
          git clone --depth 1 "$BRIDGE_URL" "$RUNNER_TEMP/bridge"
          mvn -B -q -f "$RUNNER_TEMP/bridge" install -Dmaven.test.skip -pl maven-plugin -am
      - uses: actions/download-artifact@v4
        with: { pattern: part-*, path: parts, merge-multiple: true }
      - name: Merge
        run: mvn -B boost-test:merge '-Dboost.test.merge=parts/*.run'
      - name: Summarise the reports
        if: ${{ !cancelled() }}
        uses: mikepenz/action-junit-report@v5
        with:
          report_paths: target/surefire-reports/TEST-*.xml
          # The summary needs no permission to write, so it works for pull requests from forks.
          annotate_only: true
          skip_annotations: true
          detailed_summary: true
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: reports
          path: target/surefire-reports

  windows:
    runs-on: windows-latest
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17, cache: maven }
      - name: Install Boost.Test
        run: |
          vcpkg install boost-test:x64-windows
          echo "CMAKE_TOOLCHAIN_FILE=$VCPKG_INSTALLATION_ROOT/scripts/buildsystems/vcpkg.cmake" >>"$GITHUB_ENV"
      - name: Install the plugin
        env:
          BRIDGE_URL: ${{ vars.BRIDGE_URL }}
        run: |
          git clone --depth 1 "$BRIDGE_URL" "$RUNNER_TEMP/bridge"
          mvn -B -q -f "$RUNNER_TEMP/bridge" install -Dmaven.test.skip -pl maven-plugin -am
      - name: Test
        env:
          # The runner also has Ninja and mingw's g++, which would be taken otherwise. Name the Visual Studio that it has.
          CMAKE_GENERATOR: Visual Studio 17 2022
        run: mvn -B test -Dboost.test.timeout=5m
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: reports-windows
          path: target/surefire-reports

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17, cache: maven }
      - name: Install Boost.Test
        run: brew install boost
      - name: Install the plugin
        env:
          BRIDGE_URL: ${{ vars.BRIDGE_URL }}
        run: |
          git clone --depth 1 "$BRIDGE_URL" "$RUNNER_TEMP/bridge"
          mvn -B -q -f "$RUNNER_TEMP/bridge" install -Dmaven.test.skip -pl maven-plugin -am
      - name: Test
        run: mvn -B test -Dboost.test.timeout=5m
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: reports-macos
          path: target/surefire-reports

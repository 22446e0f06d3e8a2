# Builds a CMake project once, tests it in three parts, and merges them into one verdict.
# Set the CI/CD variable BRIDGE_URL to your clone of the Boost.Test bridge.
stages: [build, parts, merge]

default:
  image: maven:3.9-eclipse-temurin-17

# The times travel with the build, since all parts must be divided by the same ones.
build:
  stage: build
  cache: { key: durations, paths: [durations.run], policy: pull }
  script:
    - apt-get update && apt-get install -y git g++ make cmake libboost-test-dev
    - git clone --depth 1 "$BRIDGE_URL" /tmp/bridge && /tmp/bridge/scripts/install bridge
    - bridge/bin/boost-test list -B build
    - touch durations.run
    - tar -cf build.tar bridge build durations.run
  artifacts:
    paths: [build.tar]
    expire_in: 1 day

# These need Java and the libraries that the tests load, but no compiler or CMake.
parts:
  stage: parts
  parallel: 3
  script:
    - apt-get update && apt-get install -y libboost-test-dev
    - tar -xf build.tar
    - bridge/bin/boost-test -B build --no-build --shard=auto --durations=durations.run "--record=parts/$CI_NODE_INDEX.run"
  artifacts:
    when: always
    paths: [parts]
    expire_in: 1 day

# A merge request then lists the failed cases with their files.
merge:
  stage: merge
  when: always
  cache: { key: durations, paths: [durations.run], policy: push }
  script:
    - tar -xf build.tar bridge
    - bridge/bin/boost-test '--merge=parts/*.run' --reports=reports --html=reports/run.html --record=durations.run
  artifacts:
    when: always
    paths: [reports/run.html]
    reports:
      junit: reports/TEST-*.xml

# Set the CI/CD variable BRIDGE_URL to your clone of the Boost.Test bridge.
# A merge request then lists the failed cases with their files, and marks the covered lines of its diff.
default:
  image: maven:3.9-eclipse-temurin-17
  before_script:
    - apt-get update && apt-get install -y git g++ make cmake libboost-test-dev gcovr
    - git clone --depth 1 "$BRIDGE_URL" /tmp/bridge
    - mvn -B -q -f /tmp/bridge install -Dmaven.test.skip -pl maven-plugin -am

test:
  parallel: 3
  script:
    - mvn -B test -Dboost.test.shard=$CI_NODE_INDEX/$CI_NODE_TOTAL
  artifacts:
    when: always
    reports:
      junit: target/surefire-reports/TEST-*.xml

coverage:
  script:
    - mvn -B test -Dboost.test.coverage=true
  coverage: '/Coverage of C\+\+ lines: \d+\.\d+%/'
  artifacts:
    when: always
    reports:
      coverage_report:
        coverage_format: cobertura
        path: target/site/boost-test-coverage/cobertura.xml

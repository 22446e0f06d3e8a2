test:
  image: maven:3.9-eclipse-temurin-17
  parallel: 3
  before_script:
    - apt-get update && apt-get install -y g++ make cmake libboost-test-dev
  script:
    - mvn -B test -Dboost.test.shard=$CI_NODE_INDEX/$CI_NODE_TOTAL
  artifacts:
    when: always
    reports:
      junit: target/surefire-reports/TEST-*.xml

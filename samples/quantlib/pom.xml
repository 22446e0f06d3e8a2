<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>quantlib</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <!-- Runs QuantLib's own test suite, as Debian's libquantlib0-dev installs it.
       For the cursor, unpack the sources from that package's examples/test-suite into any folder here. -->
  <build>
    <plugins>
      <plugin>
        <groupId>dev.boostbridge</groupId>
        <artifactId>boost-test-maven-plugin</artifactId>
        <version>0.3.0</version>
        <extensions>true</extensions>
        <configuration>
          <binaries>
            <binary>
              <path>/usr/bin/quantlib-test-suite</path>
              <args>
                <arg>--faster</arg>
              </args>
            </binary>
          </binaries>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>tariffs</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <modules>
    <module>native</module>
    <module>billing</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
  </properties>

  <build>
    <plugins>
      <!-- Each module inherits the block. One without C++ is left as it is. -->
      <plugin>
        <groupId>dev.boostbridge</groupId>
        <artifactId>boost-test-maven-plugin</artifactId>
        <version>0.3.0</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- mvn -Prelease verify builds and tests the library with optimisation. -->
    <profile>
      <id>release</id>
      <properties>
        <boost.test.buildType>Release</boost.test.buildType>
      </properties>
    </profile>
  </profiles>
</project>

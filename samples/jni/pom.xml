<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>luhn</artifactId>
  <version>1.0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <!-- With @, Surefire and IntelliJ read the property late, and so after the plugin has set it. -->
    <argLine>"-Djava.library.path=@{boost.test.buildDirectory}"</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.boostbridge</groupId>
        <artifactId>boost-test-maven-plugin</artifactId>
        <version>0.3.0</version>
        <extensions>true</extensions>
        <executions>
          <!-- The Java code needs the library even when the C++ tests are skipped. -->
          <execution>
            <goals>
              <goal>build</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <cmake>
            <cacheVariables>
              <JDK>${java.home}</JDK>
            </cacheVariables>
          </cmake>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

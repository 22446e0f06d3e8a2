<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>tariffs</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>billing</artifactId>

  <properties>
    <!-- With @, Surefire reads the property late, and so after the plugin has set it. JaCoCo adds its agent. -->
    <argLine>"-Djava.library.path=@{boost.test.buildDirectory.native}"</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>example</groupId>
      <artifactId>native</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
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
        <groupId>org.jacoco</groupId>
        <artifactId>jacoco-maven-plugin</artifactId>
        <version>0.8.16</version>
        <executions>
          <execution>
            <goals>
              <goal>prepare-agent</goal>
              <goal>report</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

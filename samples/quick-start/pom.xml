<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>bookings</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.boostbridge</groupId>
        <artifactId>boost-test-maven-plugin</artifactId>
        <version>0.3.0</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>

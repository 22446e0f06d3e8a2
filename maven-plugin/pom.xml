<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.boostbridge</groupId>
    <artifactId>boost-test-bridge</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>boost-test-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>Boost.Test Maven plugin</name>
  <description>Builds, lists, runs and debugs Boost.Test cases, and makes them part of mvn test.</description>

  <prerequisites>
    <maven>3.8.1</maven>
  </prerequisites>

  <properties>
    <maven.api.version>3.8.7</maven.api.version>
    <plugin.tools.version>3.16.0</plugin.tools.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.boostbridge</groupId>
      <artifactId>boost-test-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Surefire's own matcher says which items of -Dtest are Java's. -->
    <dependency>
      <groupId>org.apache.maven.surefire</groupId>
      <artifactId>surefire-api</artifactId>
      <version>${surefire.version}</version>
    </dependency>
    <!-- JUnit's own filters say which cases an execution's tags accept. -->
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <version>${platform.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>${maven.api.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>${plugin.tools.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- Maven 3.9 no longer adds it, and the model's configuration trees are its classes. -->
    <dependency>
      <groupId>org.codehaus.plexus</groupId>
      <artifactId>plexus-utils</artifactId>
      <version>3.6.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>${plugin.tools.version}</version>
        <configuration>
          <goalPrefix>boost-test</goalPrefix>
          <helpPackageName>dev.boostbridge.help</helpPackageName>
        </configuration>
        <executions>
          <execution>
            <id>help</id>
            <goals>
              <goal>helpmojo</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <excludeJUnit5Engines>boost-test</excludeJUnit5Engines>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

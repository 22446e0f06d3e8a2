<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.boostbridge</groupId>
    <artifactId>boost-test-bridge</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>boost-test-it</artifactId>
  <name>Integration tests</name>
  <description>Users' projects and the samples, built by a real Maven.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.source.skip>true</maven.source.skip>
    <users.maven.options/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.boostbridge</groupId>
      <artifactId>boost-test-maven-plugin</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.boostbridge</groupId>
      <artifactId>boost-test-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.shared</groupId>
      <artifactId>maven-invoker</artifactId>
      <version>3.3.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>${archunit.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- These two are for the stand-ins of IntelliJ's runner and importer. -->
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <version>${platform.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>3.8.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
      <version>2.23.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <!-- The projects take the plugin of this very build from the local repository. -->
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
            </goals>
            <configuration>
              <scope>test</scope>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <skip>${skipTests}</skip>
          <excludeJUnit5Engines>boost-test</excludeJUnit5Engines>
          <environmentVariables>
            <!-- A short build then takes one core and not two, so that two can run at once. -->
            <MAVEN_OPTS>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${users.maven.options}</MAVEN_OPTS>
          </environmentVariables>
          <excludedEnvironmentVariables>GITHUB_ACTIONS,NO_COLOR</excludedEnvironmentVariables>
          <systemPropertyVariables>
            <bridge.version>${project.version}</bridge.version>
            <maven.home>${maven.home}</maven.home>
            <local.repository>${settings.localRepository}</local.repository>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>keeps-maven-opts</id>
      <activation>
        <property>
          <name>env.MAVEN_OPTS</name>
        </property>
      </activation>
      <properties>
        <users.maven.options>${env.MAVEN_OPTS}</users.maven.options>
      </properties>
    </profile>
  </profiles>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.boostbridge</groupId>
    <artifactId>boost-test-bridge</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>boost-test-engine</artifactId>
  <name>Boost.Test engine</name>
  <description>A JUnit Platform TestEngine for Boost.Test executables.</description>

  <properties>
    <!-- JaCoCo's option for the tests' JVMs. Only the profile "checks" gives it a value. -->
    <jacoco.agent/>
    <!-- Some packages need the matrix's tools to be tested at all, so only that profile gives packages a floor. -->
    <jacoco.packageFloor>0</jacoco.packageFloor>
  </properties>

  <dependencies>
    <!-- Provided, so that the engine never changes the version of JUnit that a project chose. -->
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-engine</artifactId>
      <version>${platform.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <version>${platform.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-xml</artifactId>
      <version>2.23.0</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-toml</artifactId>
      <version>2.23.0</version>
    </dependency>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId>
      <artifactId>java-diff-utils</artifactId>
      <version>4.18</version>
    </dependency>
    <dependency>
      <groupId>com.google.re2j</groupId>
      <artifactId>re2j</artifactId>
      <version>1.8</version>
    </dependency>

    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-testkit</artifactId>
      <version>${platform.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>${archunit.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The tests start the engine themselves; it must not also run their sample classes. -->
          <excludeJUnit5Engines>boost-test</excludeJUnit5Engines>
          <forkCount>2</forkCount>
          <!-- LoopModelTest changes its JVM's environment. -->
          <argLine>@{jacoco.agent} -XX:TieredStopAtLevel=1 -XX:+UseSerialGC --add-opens=java.base/java.util=ALL-UNNAMED</argLine>
        </configuration>
      </plugin>
      <!-- The libraries move to packages of our own, so that users' tests keep theirs. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <relocations>
                <relocation>
                  <pattern>com.fasterxml.jackson</pattern>
                  <shadedPattern>dev.boostbridge.shaded.jackson</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.ctc.wstx</pattern>
                  <shadedPattern>dev.boostbridge.shaded.woodstox</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.codehaus.stax2</pattern>
                  <shadedPattern>dev.boostbridge.shaded.stax2</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.github.difflib</pattern>
                  <shadedPattern>dev.boostbridge.shaded.difflib</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google.re2j</pattern>
                  <shadedPattern>dev.boostbridge.shaded.re2j</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/services/com.*</exclude>
                    <exclude>META-INF/services/javax.*</exclude>
                    <exclude>META-INF/services/org.codehaus.*</exclude>
                    <exclude>com/ctc/wstx/shaded/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <manifestEntries>
                    <Automatic-Module-Name>dev.boostbridge.engine</Automatic-Module-Name>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Otherwise a second build would shade the already shaded jar. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- An agent measures the tests' coverage as classes are loaded, so no class file or jar is changed. -->
    <profile>
      <id>checks</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.jacoco</groupId>
            <artifactId>jacoco-maven-plugin</artifactId>
            <version>0.8.16</version>
            <executions>
              <execution>
                <id>measure</id>
                <goals>
                  <goal>prepare-agent</goal>
                </goals>
                <configuration>
                  <propertyName>jacoco.agent</propertyName>
                  <includes>dev.boostbridge.*</includes>
                </configuration>
              </execution>
              <execution>
                <id>report</id>
                <goals>
                  <goal>report</goal>
                </goals>
              </execution>
              <execution>
                <id>floor</id>
                <goals>
                  <goal>check</goal>
                </goals>
                <configuration>
                  <rules>
                    <rule>
                      <element>BUNDLE</element>
                      <limits>
                        <limit>
                          <counter>BRANCH</counter>
                          <minimum>0.85</minimum>
                        </limit>
                      </limits>
                    </rule>
                    <rule>
                      <element>PACKAGE</element>
                      <limits>
                        <limit>
                          <counter>BRANCH</counter>
                          <minimum>${jacoco.packageFloor}</minimum>
                        </limit>
                      </limits>
                    </rule>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- For scripts/mutate, which says in targetClasses what to mutate. -->
    <profile>
      <id>mutate</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetTests>
                <tests>dev.boostbridge.engine.impact.*Test</tests>
                <tests>dev.boostbridge.engine.history.*Test</tests>
                <tests>dev.boostbridge.engine.event.*Test</tests>
                <tests>dev.boostbridge.engine.verdict.*Test</tests>
                <tests>dev.boostbridge.engine.run.RoundsTest</tests>
              </targetTests>
              <!-- These start processes. A test runs again for each mutant that it reaches, so it has to be quick. -->
              <excludedTestClasses>
                <tests>*.CaseOutputTest</tests>
                <tests>*.JudgePropertyTest</tests>
                <tests>*.UnconfirmedFailureTest</tests>
              </excludedTestClasses>
              <jvmArgs>
                <arg>-XX:TieredStopAtLevel=1</arg>
                <arg>-XX:+UseSerialGC</arg>
              </jvmArgs>
              <parseSurefireArgLine>false</parseSurefireArgLine>
              <verbosity>QUIET</verbosity>
              <outputFormats>XML,HTML</outputFormats>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <id>matrix</id>
      <properties>
        <jacoco.packageFloor>0.65</jacoco.packageFloor>
      </properties>
    </profile>
  </profiles>
</project>

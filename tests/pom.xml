<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fdistudio</groupId>
    <artifactId>parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>unit-tests</artifactId>
  <packaging>pom</packaging>

  <!-- The parent of the test bundles that need no workbench. -->
  <build>
    <plugins>
      <!-- Plain Surefire on the flat class path that Tycho resolved: no OSGi framework starts. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>${surefire.version}</version>
        <executions>
          <execution>
            <id>unit</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <testClassesDirectory>${project.build.outputDirectory}</testClassesDirectory>
              <failIfNoTests>true</failIfNoTests>
              <argLine>-XX:+UseSerialGC -Xss64m</argLine>
              <systemPropertyVariables>
                <fdi.root>${maven.multiModuleProjectDirectory}</fdi.root>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
        <!-- Surefire cannot detect JUnit 5 among Tycho's dependencies and would run no test. -->
        <dependencies>
          <dependency>
            <groupId>org.apache.maven.surefire</groupId>
            <artifactId>surefire-junit-platform</artifactId>
            <version>${surefire.version}</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fdistudio</groupId>
    <artifactId>parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.fdistudio.engine</artifactId>
  <packaging>eclipse-plugin</packaging>

  <!-- For those who use the engine from plain Maven, which does not read the manifest. -->
  <dependencies>
    <dependency>
      <groupId>org.fdistudio</groupId>
      <artifactId>org.fdistudio.model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId>
      <artifactId>org.ow2.sat4j.core</artifactId>
      <version>2.3.6</version>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.centralpath</groupId>
    <artifactId>centralpath-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>centralpath-ojalgo</artifactId>
  <description>Centralpath as a solver of ojAlgo's models.</description>

  <dependencies>
    <dependency>
      <groupId>org.centralpath</groupId>
      <artifactId>centralpath-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>56.2.1</version>
    </dependency>
    <dependency>
      <groupId>org.centralpath</groupId>
      <artifactId>centralpath-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.centralpath</groupId>
    <artifactId>centralpath-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>centralpath-exact</artifactId>
  <description>Exact answers in rational arithmetic, with certificates.</description>

  <dependencies>
    <dependency>
      <groupId>org.centralpath</groupId>
      <artifactId>centralpath-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.centralpath</groupId>
      <artifactId>centralpath-simplex</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.centralpath</groupId>
      <artifactId>centralpath-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.centralpath</groupId>
      <artifactId>centralpath-formats</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.centralpath</groupId>
    <artifactId>centralpath-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>centralpath-api</artifactId>
  <description>Models, solutions, their check, and the service interfaces.</description>

  <dependencies>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava-testlib</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

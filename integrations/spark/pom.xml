<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.centralpath</groupId>
    <artifactId>centralpath-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>centralpath-spark</artifactId>
  <description>Scenarios and sensitivity reports on Apache Spark.</description>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.centralpath</groupId>
    <artifactId>centralpath-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>centralpath-simplex</artifactId>
  <description>A basis, and the simplex methods on it.</description>

  <properties>
    <!-- Nothing here is for users to call. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.centralpath</groupId>
      <artifactId>centralpath-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.centralpath</groupId>
      <artifactId>centralpath-kernels-java</artifactId>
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

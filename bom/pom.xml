<?xml version="1.0" encoding="UTF-8"?>
<!-- Without the parent, whose managed versions would pass on to whoever imports this. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.centralpath</groupId>
  <artifactId>centralpath-bom</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <description>The versions of Centralpath's modules that belong together.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.centralpath</groupId>
        <artifactId>centralpath-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.centralpath</groupId>
        <artifactId>centralpath-formats</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.centralpath</groupId>
        <artifactId>centralpath-kernels-java</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.centralpath</groupId>
        <artifactId>centralpath-kernels-native</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.centralpath</groupId>
        <artifactId>centralpath-presolve</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.centralpath</groupId>
        <artifactId>centralpath-ipm</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.centralpath</groupId>
        <artifactId>centralpath-crossover</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.centralpath</groupId>
        <artifactId>centralpath-solver</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.centralpath</groupId>
        <artifactId>centralpath-sensitivity</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.centralpath</groupId>
        <artifactId>centralpath-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <!-- Lets "mvn spotless:apply" run over the whole build. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Lints the stand-alone example, which must not have our parent POM. Only the lint profile builds this. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.puzzlekit</groupId>
    <artifactId>puzzlekit-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>sudoku-lint</artifactId>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.puzzlekit</groupId>
      <artifactId>plugin-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.puzzlekit</groupId>
      <artifactId>format-toolkit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.puzzlekit</groupId>
      <artifactId>plugin-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>sudoku-format/src/main/java</sourceDirectory>
    <testSourceDirectory>sudoku-format/src/test/java</testSourceDirectory>
    <resources>
      <resource>
        <directory>sudoku-format/src/main/resources</directory>
      </resource>
    </resources>
  </build>
</project>

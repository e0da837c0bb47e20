<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.puzzlekit</groupId>
    <artifactId>puzzlekit-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>non-format</artifactId>
  <description>.non nonograms and .nonpack bundles</description>

  <dependencies>
    <dependency>
      <groupId>org.puzzlekit</groupId>
      <artifactId>plugin-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.puzzlekit</groupId>
      <artifactId>plugin-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

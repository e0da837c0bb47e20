<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.puzzlekit</groupId>
    <artifactId>puzzlekit-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>benchmarks</artifactId>
  <description>Whole-process benchmarks and fuzz targets</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.puzzlekit</groupId>
      <artifactId>cli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.puzzlekit</groupId>
      <artifactId>batch</artifactId>
    </dependency>
    <dependency>
      <groupId>org.puzzlekit</groupId>
      <artifactId>format-toolkit</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- benchmarks/run turns this on, so that an ordinary build fetches no fuzzer. -->
    <profile>
      <id>tools</id>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>runtime</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputFile>${project.build.directory}/classpath.txt</outputFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

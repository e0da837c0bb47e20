<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.puzzlekit</groupId>
    <artifactId>puzzlekit-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>print-formats</artifactId>
  <description>PDF, SVG and PNG renderings, and nonograms from pixel art</description>

  <dependencies>
    <dependency>
      <groupId>org.puzzlekit</groupId>
      <artifactId>plugin-api</artifactId>
    </dependency>
    <!-- So that a program which depends on this module alone prints both kinds. -->
    <dependency>
      <groupId>org.puzzlekit</groupId>
      <artifactId>crossword-kind</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.puzzlekit</groupId>
      <artifactId>nonogram-kind</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>fontbox</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox-io</artifactId>
    </dependency>
    <!-- The JDK alone refuses CMYK and many cameras' colour profiles, and does not read Exif. -->
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-jpeg</artifactId>
      <version>3.15.0</version>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-metadata</artifactId>
      <version>3.15.0</version>
    </dependency>
    <dependency>
      <groupId>commons-logging</groupId>
      <artifactId>commons-logging</artifactId>
      <version>1.4.0</version>
    </dependency>
    <dependency>
      <groupId>org.puzzlekit</groupId>
      <artifactId>plugin-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Only the DejaVu fonts and their licence are taken; the artifact is not a dependency. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>fonts</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>net.sf.jasperreports</groupId>
                  <artifactId>jasperreports-fonts</artifactId>
                  <version>7.1.1</version>
                  <overWrite>true</overWrite>
                  <includes>**/DejaVuSansCondensed*.ttf,**/dejavu/LICENSE</includes>
                  <outputDirectory>${project.build.outputDirectory}/org/puzzlekit/format/print/fonts</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

package org.puzzlekit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats that are only read, as a batch meets them beside all the others. */
class CollectionFormatsTest {
  private Workspace work;

  @BeforeEach
  void copySamples(@TempDir Path root) throws IOException {
    work = new Workspace(root);
    for (String module :
        List.of(
            "publisher-formats",
            "constructor-formats",
            "exolve-format",
            "plain-nonogram-formats")) {
      Path samples = Path.of("../extra-formats", module, "src/test/resources");
      try (Stream<Path> files = Files.walk(samples)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          work.write("in/" + samples.relativize(file), Files.readAllBytes(file));
        }
      }
    }
  }

  @Test
  void eachIsKnownByContentAndGoesToIpuzOrNonWithItsId() throws IOException {
    List<Map<String, String>> records = work.run("convert ./in -o ./out --report -").records();
    assertThat(records)
        .extracting(record -> record.get("format"))
        .contains(
            "across-text",
            "amuse",
            "clue-list",
            "crossfire",
            "exolve",
            "freenono",
            "guardian",
            "nyt",
            "uclick",
            "xpf",
            "xwordinfo");
    for (Map<String, String> record : records) {
      String format = record.get("format");
      String extension =
          Map.of("across-text", ".txt", "exolve", ".exolve")
              .getOrDefault(format, record.get("kind").equals("crossword") ? ".ipuz" : ".non");
      assertThat(record.get("output")).startsWith(format + "/").endsWith(extension);
      assertThat(work.run("hash ./out/" + record.get("output")).out()).startsWith(record.get("id"));
    }
  }

  @Test
  void ordinaryFilesAreStillSkipped() throws IOException {
    work.write(
        "tree/package.json",
        "{\"name\": \"grid\", \"clues\": [], \"rows\": [[1, 2]], \"columns\": [[9]], \"body\": [], \"data\": {}}");
    work.write("tree/pom.xml", "<project><Row>crossword</Row></project>");
    work.write("tree/page.xml", "<html><body>Hello</body></html>");
    work.write("tree/large.html", "<html>" + "<p>No exolve-begin here</p>\n".repeat(20_000));
    work.write("tree/larger.html", "<html>" + " ".repeat(2_000_000));
    work.write("tree/numbers.txt", "1 2\n3 4\n\n5 6\n7 8\n");
    work.write(
        "tree/README.md",
        "Type this:\n\n"
            + Files.readString(work.path("in/exolve/ring.exolve"))
                .indent(4)
                .replaceFirst("^", "a\nb\nc\n"));
    assertThat(work.run("info --json --limit puzzle-bytes=1000000 ./tree").records())
        .hasSize(7)
        .allSatisfy(
            record ->
                assertThat(record)
                    .containsEntry("status", "skipped")
                    .containsEntry("code", "not-a-puzzle"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "puz", "ipuz", "jpz", "xd", "non"})
  void anErrorPageUnderAPuzzlesNameFailsAsWhatItIs(String extension) throws IOException {
    work.write(
        "downloads/today." + extension,
        "<!DOCTYPE html>\n<html><head><title>Not Found</title></head></html>");
    Ran ran = work.run("info ./downloads");
    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.err()).contains("this is a web page with the title \"Not Found\", not a puzzle");
  }

  @Test
  void anOutputNamedJsonOrXmlIsStillIpuzOrJpz() throws IOException {
    work.run("convert ./in/guardian/ring.json -o ./a.json");
    work.run("convert ./in/uclick/ring.xml -o ./a.xml");
    assertThat(work.run("info --json ./a.json ./a.xml").records())
        .extracting(record -> record.get("format"))
        .containsExactly("ipuz", "jpz");
  }
}

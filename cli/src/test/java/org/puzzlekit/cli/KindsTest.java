package org.puzzlekit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import example.plain.PlainFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puzzlekit.api.Format;
import org.puzzlekit.api.PuzzleKit;

class KindsTest {
  private static final String WORD_SEARCH =
      "{\"version\": \"http://ipuz.org/v2\", \"kind\": [\"http://ipuz.org/wordsearch#1\"]}";
  private static final String JPZ =
"""
<crossword-compiler-applet><rectangular-puzzle><metadata><title>Small</title></metadata>%s</rectangular-puzzle></crossword-compiler-applet>
""";

  private Workspace work;

  @BeforeEach
  void installPlugin(@TempDir Path root) throws IOException {
    work = new Workspace(root);
    for (String name : List.of("PlainFormat.class", "PlainFormat$Plain.class")) {
      try (InputStream in = PlainFormat.class.getResourceAsStream(name)) {
        work.write("plugin/example/plain/" + name, in.readAllBytes());
      }
    }
    work.write("plugin/META-INF/services/" + Format.class.getName(), PlainFormat.class.getName());
    work.write("in/a.ipuz", WORD_SEARCH);
    work.write("in/b.non", Files.readAllBytes(Ran.SAMPLES.resolve("teapot.non")));
  }

  @ParameterizedTest
  @CsvSource({
    "show, no plugin can show a wordsearch",
    "solve, no plugin can solve a wordsearch",
    "check, no plugin can check a wordsearch",
    "convert --to pdf -o ./out, a wordsearch cannot be written as pdf: no plugin can draw it"
  })
  void aCommandSaysWhichPartIsMissing(String command, String message) {
    for (String input : List.of("./in/a.ipuz", "./in")) {
      Ran ran = work.run(command + " --plugin-path ./plugin " + input);
      assertThat(ran.out() + ran.err()).contains(message);
    }
  }

  @Test
  void aPluginTakesTheIpuzKindThatOurReaderDeclines() throws IOException {
    work.write("large.ipuz", WORD_SEARCH + " ".repeat(400_000));
    assertThat(work.run("info --json --plugin-path ./plugin ./in/a.ipuz ./large.ipuz").records())
        .extracting(record -> record.get("format"))
        .containsExactly("words", "words");
    assertThat(work.run("info --plugin-path ./plugin --from ipuz ./in/a.ipuz").err())
        .contains("of the kind \"wordsearch\"");
    assertThat(work.run("formats --plugin-path ./plugin").out())
        .containsPattern("wordsearch +only convert")
        .containsPattern("nonogram +draw show check solve");
  }

  @Test
  void theSolverSaysWhenMemoryRanShort() throws Exception {
    String lines = "1\n".repeat(2048);
    work.write("huge.non", "width 2048\nheight 2048\nrows\n" + lines + "columns\n" + lines);
    Ran ran =
        Ran.finish(
            new ProcessBuilder(
                    Ran.smallJvm(
                        work.arguments("solve ./huge.non --timeout 200 --report ./report")))
                .start());
    assertThat(ran.out()).contains("timeout: the solver ran out of memory, not time; raise -Xmx");
    assertThat(work.path("report"))
        .content()
        .contains("\"verdict\":\"timeout\"", "\"shortOf\":[\"memory\"]");
    assertThat(work.run("solve ./huge.non --timeout 0.000001 --json").out())
        .contains("\"shortOf\":[\"time\"]");
  }

  @Test
  void checkFailsOnAWarningAndValidateDoesNot() throws IOException {
    work.write("two.non", "width 2\nheight 2\nrows\n1\n1\ncolumns\n1\n1\n");
    assertThat(work.run("validate ./two.non").status()).isZero();
    Ran ran = work.run("check ./two.non");
    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.out()).contains("warning", "several pictures meet the clues");
    assertThat(work.run("check ./in/b.non").status()).isZero();
  }

  @Test
  void anAcrosticKeepsItsTypeBetweenJpzAndIpuz() throws IOException {
    work.write(
        "a.jpz",
        JPZ.formatted(
"""
<acrostic><grid width="3" height="2">
<cell x="1" y="1" solution="A" number="1" top-right-number="A"/>
<cell x="2" y="1" solution="T" number="2" top-right-number="A"/>
<cell x="3" y="1" solution="." type="clue" solve-state="."/>
<cell x="1" y="2" solution="A" type="clue" solve-state="A"/>
<cell x="2" y="2" solution="T" number="2"/><cell x="3" y="2" solution="A" number="1"/></grid>
<word id="1" x="2-3" y="2"/><word id="1000" x="1-2" y="1"/>
<clues><title>Clues</title><clue word="1" number="A">Thanks</clue>
<clue word="1000" number="">[QUOTE]</clue></clues></acrostic>
"""));
    assertKeptThroughIpuz("http://ipuz.org/acrostic#1", "<acrostic>", "an acrostic");
    assertThat(work.path("back.jpz")).content().contains("type=\"clue\"", "top-right-number=\"A\"");
  }

  @Test
  void aCodedGridKeepsItsTypeBetweenJpzAndIpuz() throws IOException {
    work.write(
        "a.jpz",
        JPZ.formatted(
"""
<coded><grid width="3" height="1"><grid-look numbering-scheme="coded"/>
<cell x="1" y="1" solution="E" number="7" hint="true"/>
<cell x="2" y="1" solution="Y" number="2"/><cell x="3" y="1" solution="E" number="7"/></grid>
<word id="1" x="1-3" y="1"/></coded>
"""));
    assertKeptThroughIpuz("http://crosswordnexus.com/ipuz/coded#1", "<coded>", "a coded grid");
    assertThat(work.path("back.jpz")).content().contains("numbering-scheme=\"coded\"");
  }

  private void assertKeptThroughIpuz(String kind, String element, String name) throws IOException {
    for (String step :
        List.of(
            "./a.jpz -o ./a.ipuz",
            "./a.ipuz -o ./back.jpz",
            "./a.jpz -o ./same.jpz",
            "./a.ipuz -o ./a.pdf")) {
      assertThat(work.run("convert --strict " + step)).isEqualTo(new Ran(0, "", ""));
    }
    assertThat(work.path("a.ipuz")).content().contains(kind);
    assertThat(work.path("back.jpz")).content().containsOnlyOnce(element);
    PuzzleKit kit = PuzzleKit.discover();
    for (String copy : List.of("a.ipuz", "back.jpz", "same.jpz")) {
      assertThat(kit.read(work.path(copy)).puzzle())
          .isEqualTo(kit.read(work.path("a.jpz")).puzzle());
    }
    assertThat(work.run("convert ./a.jpz -o ./a.puz").err()).contains("puz cannot hold " + name);
  }
}

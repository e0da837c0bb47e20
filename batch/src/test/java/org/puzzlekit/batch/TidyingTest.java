package org.puzzlekit.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.puzzlekit.batch.Fixtures.batch;
import static org.puzzlekit.batch.Fixtures.crossword;
import static org.puzzlekit.batch.Fixtures.encode;
import static org.puzzlekit.batch.Fixtures.files;
import static org.puzzlekit.batch.Fixtures.non;
import static org.puzzlekit.batch.Fixtures.outcome;
import static org.puzzlekit.batch.Fixtures.outcomes;
import static org.puzzlekit.batch.Fixtures.puz;
import static org.puzzlekit.batch.Fixtures.run;
import static org.puzzlekit.batch.Fixtures.write;
import static org.puzzlekit.batch.Fixtures.zip;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Severity;
import org.puzzlekit.api.Transform;
import org.puzzlekit.api.TransformContext;
import org.puzzlekit.api.TransformInfo;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Side;

/** Names, several formats and the best copy. */
class TidyingTest {
  private static final Crossword BARRED =
      Crossword.builder(
              Grid.of("AB", "CD")
                  .with(1, 0, cell -> cell.withStyle(cell.style().withBar(Side.LEFT, true))))
          .build();

  @TempDir Path root;

  private Path in(String name, Object content) throws IOException {
    return write(root.resolve("in").resolve(name), content);
  }

  private Batch.Builder converting() {
    return batch(root.resolve("in")).output(root.resolve("out"));
  }

  private static byte[] titled(String title) throws IOException {
    return encode(crossword("CAT").withMetadata(Metadata.builder().title(title).build()), "ipuz");
  }

  @ParameterizedTest
  @CsvSource({
    "../../x,_.._.._x",
    "..,_._",
    "/etc/a,_etc_a",
    ".git,_.git",
    "__MACOSX,___MACOSX",
    "a\\b,a_b",
    "NUL,_NUL",
    "{author},{author}"
  })
  void aValueNeverMakesAFolderOrAHiddenName(String title, String name) throws IOException {
    in("a.ipuz", titled(title));

    assertThat(outcomes(converting().name("{title}/{title}")))
        .containsExactly(name + "/" + name + ".ipuz");
    assertThat(files(root.resolve("out"))).containsExactly(name + "/" + name + ".ipuz");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../{title}", "/{title}", "a//b", "{title", "{}", "", "a\\..\\b"})
  void refusesATemplateThatIsMalformedOrLeavesTheOutput(String template) {
    assertThatThrownBy(() -> converting().name(template))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aDroppedDuplicateHasNoLossesOfWriting() throws IOException {
    Crossword edited =
        crossword("CAT").withMetadata(Metadata.builder().set(Metadata.Field.EDITOR, "Ed").build());
    in("a.ipuz", encode(edited, "ipuz"));
    in("b.ipuz", encode(edited, "ipuz"));

    Summary summary = converting().to("puz").dedupe(true).build().run(result -> {});

    assertThat(summary.count(Status.SKIPPED)).isEqualTo(1);
    assertThat(summary.codes(Severity.LOSS)).containsExactly(Map.entry("editor", 1L));
  }

  @Test
  void theSameBytesHaveTheSameCommentsThoughNoFormatKeepsThem() throws IOException {
    String puzzle = new String(titled("T"), UTF_8);
    in("a.ipuz", "/* one */" + puzzle);
    in("b.ipuz", "/* one */" + puzzle);
    in("c.ipuz", "/* two */" + puzzle);

    Summary summary = batch(root.resolve("in")).dedupe(true).build().run(result -> {});

    assertThat(summary.count(Status.SKIPPED)).isEqualTo(2);
    assertThat(summary.codes(Severity.LOSS)).containsExactly(Map.entry("extras", 1L));
  }

  @Test
  void namesHaveFallbacksAndSuffixesAndTheFieldsThatWereSet() throws IOException {
    in("a.ipuz", titled("Same"));
    in("b.ipuz", titled("same"));
    in("c.nonpack", non(1) + "====\n" + non(2));

    assertThat(
            outcomes(
                converting()
                    .set("date", "May 4, 2020")
                    .name("{year}/{editor|none} {author} {title}.ipuz")
                    .to("ipuz", "nonpack")
                    .where("index=1")))
        .containsExactly(
            "2020/none unknown Same.ipuz",
            "2020/none unknown same-2.ipuz",
            "2020/none unknown c-0001.ipuz.nonpack",
            "skipped where-filter");
  }

  @Test
  void onePuzzleOfABundleNeverReplacesTheBundle() throws IOException {
    String both = non(1) + "====\n" + non(2);
    Path bundle = in("a.nonpack", both);

    assertThat(
            outcomes(
                batch(bundle)
                    .output(bundle.getParent())
                    .name("a")
                    .set("title", "New")
                    .ifExists(IfExists.REPLACE)))
        .containsExactly("a-2.nonpack", "a-3.nonpack");
    assertThat(bundle).hasContent(both);
  }

  @ParameterizedTest
  @CsvSource({"license,CC-BY-9", "license,all mine", "date,1/2/2020", "width,3"})
  void refusesToSetWhatIsNoLicenceDateOrField(String field, String value) {
    assertThatThrownBy(() -> converting().set(field, value))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void triesTheNextFormatAfterARefusal() throws IOException {
    in("bars", encode(BARRED, "ipuz"));
    in("plain", titled("Plain"));

    List<Result> results = run(converting().to("puz", "non", "ipuz"));

    assertThat(files(root.resolve("out"))).containsExactly("bars.ipuz", "plain.puz");
    assertThat(results.get(0).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("next-format");
  }

  @Test
  void writesEachFormatThatTakesTheKindAndFailsForOneThatRefuses() throws IOException {
    in("bars", encode(BARRED, "ipuz"));
    in("plain", titled("Plain"));

    List<Result> results = run(converting().to("puz", "non", "ipuz").each(true));

    assertThat(results).extracting(Fixtures::outcome).containsExactly("failed bars", "ok");
    assertThat(results.get(1).toJson())
        .contains("\"output\":\"plain.puz\",\"outputs\":[\"plain.puz\",\"plain.ipuz\"]");
    assertThat(files(root.resolve("out"))).containsExactly("bars.ipuz", "plain.ipuz", "plain.puz");
  }

  @Test
  void aSecondRunAddsOnlyTheFormatsThatAreMissing() throws IOException {
    in("a", titled("A"));
    run(converting().to("puz"));
    Batch.Builder again = converting().to("puz", "ipuz").each(true).ifExists(IfExists.SKIP);

    assertThat(run(again).get(0).outputs()).containsExactly("a.ipuz");
    assertThat(outcomes(again)).containsExactly("skipped exists");
  }

  @Test
  void writingEachFormatInPlaceAgainAddsNothing() throws IOException {
    Path folder =
        in(
                "a.ipuz",
                encode(
                    crossword("CAT")
                        .withMetadata(
                            Metadata.builder().set(Metadata.Field.EDITOR, "Anon").build()),
                    "ipuz"))
            .getParent();
    for (int round = 0; round < 3; round++) {
      run(batch(folder).output(folder).to("puz", "ipuz").each(true).ifExists(IfExists.REPLACE));
    }

    assertThat(files(folder)).containsExactly("a.ipuz", "a.puz");
    assertThat(folder.resolve("a.ipuz")).content().contains("Anon");
  }

  @Test
  void oneFileCannotHaveEachFormat() {
    assertThatThrownBy(
            () -> batch().to("puz", "ipuz").each(true).output(root.resolve("a.puz")).build())
        .hasMessageContaining("several formats");
  }

  private static byte[] damaged(byte[] puz) {
    puz[0] ^= 1;
    return puz;
  }

  private static Crossword started(Crossword puzzle, int cells) {
    Grid grid = puzzle.grid();
    for (int x = 0; x < cells; x++) {
      grid = grid.with(x, 0, cell -> cell.withGuess("X"));
    }
    return puzzle.toBuilder().grid(grid).build();
  }

  @Test
  void theBestCopyIsKeptWhereverItComes() throws IOException {
    Crossword plain = crossword("CAT");
    Crossword credited = plain.withMetadata(Metadata.builder().author("Anon").build());
    List<byte[]> worstFirst =
        List.of(
            damaged(encode(started(credited, 3), "puz")),
            encode(plain, "puz"),
            encode(credited, "ipuz"),
            encode(started(plain, 1), "ipuz"),
            encode(started(plain, 2), "puz"));
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4));
      Collections.shuffle(order, random);
      List<Integer> ranks = order.subList(0, 2 + random.nextInt(4));
      Batch.Builder batch = batch().dedupe(true).keepBest(true);
      ranks.forEach(
          rank -> batch.input("copy" + rank, new ByteArrayInputStream(worstFirst.get(rank))));
      if (round % 2 == 0) {
        batch.check(Duration.ofSeconds(9));
      }

      assertThat(run(batch))
          .as("%s", ranks)
          .hasSameSizeAs(ranks)
          .filteredOn(result -> result.status() != Status.SKIPPED)
          .extracting(Result::source)
          .containsExactly("copy" + Collections.max(ranks));
    }
  }

  @Test
  void answersWinButADamagedCopyStaysIfOnlyItHasThem() throws IOException {
    in("a", encode(crossword("???"), "ipuz"));
    in("b", damaged(puz()));
    assertThat(outcomes(converting().dedupe(true).keepBest(true).dryRun(true)))
        .containsExactly("a.ipuz", "b.puz");

    in("c", puz());
    assertThat(outcomes(converting().dedupe(true).keepBest(true)))
        .containsExactly("skipped duplicate", "skipped duplicate", "c.puz");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void manyGridsWithTheSameCluesAreEachKeptOnce(boolean best) throws IOException {
    Batch.Builder batch = batch().dedupe(true).keepBest(best);
    for (int i = 0; i < 120; i++) {
      batch.input(
          "copy" + i,
          new ByteArrayInputStream(encode(crossword(Integer.toString(100 + i % 60)), "ipuz")));
    }

    assertThat(run(batch))
        .filteredOn(result -> result.status() == Status.OK)
        .extracting(Result::source)
        .hasSize(60)
        .endsWith("copy59");
  }

  @Test
  void aCopyThatWouldBeRefusedIsNotTheBest() throws IOException {
    in("a", puz());
    in(
        "b",
        encode(
            started(crossword("CAT"), 1)
                .withMetadata(Metadata.builder().set(Metadata.Field.EDITOR, "Anon").build()),
            "ipuz"));

    assertThat(outcomes(converting().to("puz").strict(true).dedupe(true).keepBest(true)))
        .containsExactly("a.puz", "failed strict");
  }

  @Test
  void anInputKeepsItsCopyIfTheBetterOneIsNotWrittenAfterAll() throws IOException {
    byte[] before = zip("a.puz", puz(), "b.non", non(1));
    Path archive = in("all.zip", before);
    Path better = in("better.ipuz", titled("Better"));
    Transform failing =
        new Transform() {
          @Override
          public TransformInfo info() {
            return TransformInfo.of("failing", "Fails for a title.");
          }

          @Override
          public Puzzle apply(Puzzle puzzle, TransformContext context) throws FormatException {
            if (!puzzle.metadata().title().isEmpty()) {
              throw FormatException.refused("it has a title");
            }
            return puzzle;
          }
        };
    List<String> outcomes = new ArrayList<>();
    Batch batch =
        batch(archive, better)
            .transform(failing, Map.of())
            .output(archive)
            .ifExists(IfExists.REPLACE)
            .dedupe(true)
            .keepBest(true)
            .build();

    assertThatThrownBy(() -> batch.run(result -> outcomes.add(outcome(result))))
        .hasMessageContaining("stays as it was");
    assertThat(outcomes)
        .containsExactly("skipped duplicate", "ok", "failed refused", "failed best-copy");
    assertThat(archive).hasBinaryContent(before);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSecondRunDoesNotWriteTheDuplicatesThatTheFirstDropped(boolean best) throws IOException {
    in("a.ipuz", titled("Same"));
    in("b.ipuz", titled("Same"));
    Batch.Builder tidying = converting().dedupe(true).keepBest(best).name("{title}");
    run(tidying);

    assertThat(outcomes(tidying)).containsExactly("failed exists", "skipped duplicate");
    assertThat(files(root.resolve("out"))).containsExactly("Same.ipuz");
  }
}

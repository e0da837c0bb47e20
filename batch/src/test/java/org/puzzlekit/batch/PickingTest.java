package org.puzzlekit.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.puzzlekit.batch.Fixtures.batch;
import static org.puzzlekit.batch.Fixtures.encode;
import static org.puzzlekit.batch.Fixtures.non;
import static org.puzzlekit.batch.Fixtures.outcomes;
import static org.puzzlekit.batch.Fixtures.run;
import static org.puzzlekit.batch.Fixtures.write;
import static org.puzzlekit.batch.Fixtures.zip;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.kind.ClueAndAnswer;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** Conditions and searches. */
class PickingTest {
  @TempDir Path folder;

  private void add(String name, Metadata.Builder metadata, String answer, String clue)
      throws IOException {
    write(
        folder.resolve(name),
        encode(
            Crossword.builder(Grid.of(answer)).across(1, clue).metadata(metadata.build()).build(),
            "ipuz"));
  }

  @BeforeEach
  void makeCollection() throws IOException {
    add(
        "a",
        Metadata.builder()
            .author("Zoë Øster")
            .set(Metadata.Field.DATE, "Feb 29, 2020")
            .set(Metadata.Field.SOURCE, "Weekly"),
        "ICECREAM",
        "Café treat?");
    add(
        "b",
        Metadata.builder()
            .author("Smith")
            .set(Metadata.Field.DATE, "2021-01-01")
            .set(Metadata.Field.DIFFICULTY, "hard"),
        "ICECREAMCONE",
        "It’s a treat");
    add("c", Metadata.builder().set(Metadata.Field.DATE, "Spring 1999"), "???", "Pet");
  }

  private static String picked(Batch.Builder batch) throws IOException {
    return run(batch).stream()
        .filter(result -> result.status() == Status.OK)
        .map(result -> Path.of(result.source()).getFileName().toString())
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({
    "author~ZOE OST,a",
    "author=smith,b",
    "Author != Smith,ac",
    "author=,c",
    "author!=,ab",
    "width>9,b",
    "width<=8.0,ac",
    "date=2020,a",
    "date<=2020,a",
    "date>2020-02,b",
    "date>=2020-02-29,ab",
    "date<2020,''",
    "dateAsWritten~1999,c",
    "publication=weekly,a",
    "solution=withheld,c",
    "difficulty>3,''",
    "author>t,a",
    "format=IPUZ,abc"
  })
  void picksByAnyKey(String condition, String expected) throws IOException {
    assertThat(picked(batch(folder).where(condition))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"author", "=x", "width>wide", "date>1/2/2020", "width<", "output=a"})
  void refusesWhatIsNoCondition(String condition) {
    assertThatThrownBy(() -> batch(folder).where(condition))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void picksBeforeAFieldIsSet() throws IOException {
    assertThat(
            picked(
                batch(folder).where("author=").set("author", "Anon").check(Duration.ofSeconds(9))))
        .isEqualTo("c");
  }

  @ParameterizedTest
  @CsvSource({
    "ice cream,'',a",
    "*cone,'',b",
    "i?e*,'',ab",
    "cream,'',''",
    "???,'',''",
    "'',cafe,a",
    "'',it's,b",
    "'',treat\\?,a",
    "'',p?t,c",
    "*,treat,ab",
    "'',\\,''"
  })
  void findsAnswersAndClues(String answer, String clue, String expected) throws IOException {
    assertThat(picked(batch(folder).find(answer, clue))).isEqualTo(expected);
  }

  @Test
  void saysWhenThereWereNoAnswersToSearch() throws IOException {
    assertThat(outcomes(batch(folder).find("cat", "")))
        .containsExactly("skipped no-match", "skipped no-match", "skipped no-answers");
  }

  @Test
  void findsTheWholeAndThePartsOfALinkedAnswerAndAnswersWithoutClues() throws IOException {
    Crossword plain =
        Crossword.builder(Grid.of("CAT", "O#O", "WET")).across(1, "Soggy pet").build();
    List<Position> wet = plain.grid().walk(new Position(0, 2), Direction.ACROSS);
    Path file =
        write(
            folder.resolve("d"),
            encode(
                plain.toBuilder()
                    .replaceClue(Direction.ACROSS, 1, clue -> clue.withContinuations(List.of(wet)))
                    .build(),
                "ipuz"));

    assertThat(run(batch(file).find("*", "")).get(0).matches())
        .extracting(ClueAndAnswer::answer)
        .containsExactlyInAnyOrder("CATWET", "CAT", "WET", "COW", "TOT");
  }

  @Test
  void recordsHaveEveryField() throws IOException {
    assertThat(run(batch(folder)).get(0).toJson())
        .contains("\"date\":\"2020-02-29\"", "\"publication\":\"Weekly\"")
        .doesNotContain("dateAsWritten");
  }

  @Test
  void tellsTheShareOfAFolderOrZipThatIsDoneButNotOfAStream() throws IOException {
    Object[] entries =
        IntStream.range(0, 20).mapToObj(i -> i % 2 == 0 ? i + ".non" : non(i)).toArray();
    Path zip = write(folder.resolve("z.zip"), zip(entries));

    assertThat(run(batch(zip)).get(5).progress()).hasValue(0.5);
    assertThat(run(batch(folder)).get(2).progress().orElseThrow()).isBetween(0.2, 0.6);
    assertThat(run(batch().input("-", new ByteArrayInputStream(zip(entries)))).get(5).progress())
        .isEmpty();
  }
}

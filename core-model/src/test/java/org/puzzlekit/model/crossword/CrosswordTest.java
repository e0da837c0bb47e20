package org.puzzlekit.model.crossword;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.hash.Hashing;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.model.Text;

class CrosswordTest {
  private static final Grid GRID = Grid.of("CAT", "O#O");

  private static Crossword withFirstClue(String text) {
    return Crossword.builder(GRID)
        .across(1, text)
        .down(1, "Firm, for short")
        .down(2, "Towards")
        .build();
  }

  private static String sha256(String text) {
    return Hashing.sha256().hashString(text, UTF_8).toString();
  }

  @Test
  void hashesTheDocumentedText() {
    assertThat(withFirstClue("Pet (3)").id())
        .isEqualTo(
            sha256(
                "crossword/1\n3x2\n...\n.#.\n0,0 0,1 :firmforshort\n0,0 1,0 :pet\n2,0 2,1 :towards\n"));
    assertThat(Crossword.builder(Grid.of("cAT", "O_?")).build().id())
        .isEqualTo(sha256("crossword/1\n3x2\n...\n.#.\nC,A,T,O,\n"));
    Grid barred =
        Grid.of("AB", "CD")
            .with(
                1,
                1,
                cell ->
                    cell.withStyle(
                        CellStyle.PLAIN.withBar(Side.TOP, true).withBar(Side.RIGHT, true)));
    assertThat(Crossword.builder(barred).build().id())
        .isEqualTo(sha256("crossword/1\n2x2\n..\n.T\nA,B,C,D\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "“Café” cat – & co…",
        "&quot;Caf&eacute;&quot; cat - &amp; co...",
        "<i>CAFE</i> cat & co",
        " cafe\ncat co (1,2) ",
        "cafe cat co (3) (two words)",
        "<i\0 >cafe cat co"
      })
  void ignoresTypographyMarkupAndEnumerations(String variant) {
    assertThat(withFirstClue(variant).id()).isEqualTo(withFirstClue("\"Cafe\" cat & co").id());
  }

  @Test
  void ignoresInvisibleCharactersInAnswers() {
    assertThat(
            Crossword.builder(Grid.of("A\7").with(0, 0, cell -> cell.withAnswer("A B")))
                .build()
                .id())
        .isEqualTo(
            Crossword.builder(Grid.of("A?").with(0, 0, cell -> cell.withAnswer("AB")))
                .build()
                .id());
  }

  @Test
  void tellsCluesAndTheirPlacesApart() {
    Crossword swapped =
        Crossword.builder(GRID)
            .across(1, "Towards")
            .down(1, "Firm, for short")
            .down(2, "Pet")
            .build();
    assertThat(
            Stream.of(
                    withFirstClue("Pet"),
                    withFirstClue("Pets"),
                    withFirstClue("🐈"),
                    withFirstClue("🐕"),
                    withFirstClue("Pet (abroad)"),
                    swapped)
                .map(Crossword::id))
        .doesNotHaveDuplicates();
  }

  @Test
  void keepsItsIdButNotItsDigestWhenAnswersChange() {
    Crossword puzzle = withFirstClue("Pet");
    Crossword other = puzzle.toBuilder().grid(Grid.of("CUT", "O#O")).build();
    Crossword locked = puzzle.toBuilder().grid(Grid.of("???", "?#?")).locked(true).build();
    assertThat(List.of(other.id(), locked.id())).containsOnly(puzzle.id());
    assertThat(other.answersDigest()).isPresent().isNotEqualTo(puzzle.answersDigest());
    assertThat(locked.answersDigest()).isEmpty();
    assertThatThrownBy(() -> puzzle.toBuilder().locked(true).build())
        .hasMessageContaining("locked");
  }

  @Test
  void findsEntriesThatAreNotStandard() {
    assertThat(withFirstClue("Pet").features()).containsExactly(CrosswordFeatures.SOLUTION);
    Clue backwards =
        Clue.of(
            "1",
            Text.of("Back"),
            List.of(new Position(2, 0), new Position(1, 0), new Position(0, 0)));
    Crossword puzzle =
        Crossword.builder(GRID)
            .clueLists(List.of(ClueList.of(Direction.ACROSS, List.of(backwards))))
            .build();
    assertThat(puzzle.features()).contains(CrosswordFeatures.FREE_ENTRIES);
    assertThat(puzzle.standardClues()).hasSize(3).allMatch(clue -> clue.text().isEmpty());
  }

  @Test
  void neverDoublesAnEnumeration() {
    Clue clue = Clue.of("1", Text.of("Pet"), List.of()).withEnumeration("(1,2)");
    assertThat(clue.textWithEnumeration().plain()).isEqualTo("Pet (1,2)");
    assertThat(clue.withText(Text.of("Pet (1, 2)")).textWithEnumeration().plain())
        .isEqualTo("Pet (1, 2)");
    assertThat(clue.withText(Text.of("Film (1999)")).textWithEnumeration().plain())
        .isEqualTo("Film (1999) (1,2)");
  }

  @Test
  void saysWhetherThePlayerIsRight() {
    Grid right =
        Grid.of("AB")
            .with(0, 0, cell -> cell.withGuess("a"))
            .with(1, 0, cell -> cell.withGuess("B"));
    assertThat(Crossword.builder(right).build().facts())
        .containsEntry("filled", 2)
        .containsEntry("solved", true);
    assertThat(Crossword.builder(right.with(1, 0, cell -> cell.withGuess(""))).build().facts())
        .containsEntry("solved", false);
  }
}

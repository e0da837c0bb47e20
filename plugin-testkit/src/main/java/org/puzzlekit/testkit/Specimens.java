package org.puzzlekit.testkit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.model.crossword.Side;
import org.puzzlekit.model.crossword.Timer;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.NonogramFeatures;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.model.nonogram.Swatch;

/** Puzzles that each use one feature, or carry one awkward text. */
final class Specimens {
  /** Texts that break careless writers. */
  static final List<String> AWKWARD_TEXTS =
      List.of(
          "“Curly” ‘quotes’ – and — dashes…",
          "Café Ñandú ©",
          "Ελλάδα, Россия, 日本語",
          "Smile 🙂 please",
          "R&D <b>not bold</b> a<b c>d ]]>",
          "&amp; &copy; &#65; &nbsp",
          "\"Quoted\" at \"both ends\"",
          "this ~ that ~ other",
          "{/not italic/} {*x*} {\\y\\} }{",
          "back\\slash \\n \\\" end\\",
          "two\nlines",
          "before\n====\n\n\n## Clues\n: rows\nwidth 9\n#d",
          "====",
          "bell\u0007 nul\u0000 escape\u001b[31m tab\tend",
          "=1+2; @x: -y, #z",
          "0");

  private Specimens() {}

  /** A puzzle with no features at all, wider than it is high, if the kind is a built-in one. */
  static Optional<Puzzle> plain(String kind) {
    return switch (kind) {
      case Crossword.KIND -> Optional.of(crossword());
      case Nonogram.KIND -> Optional.of(nonogram().goal(null).build());
      default -> Optional.empty();
    };
  }

  static Map<Feature, Puzzle> withEachMetadataFeature(Puzzle base) {
    Map<Feature, Puzzle> specimens = new LinkedHashMap<>();
    for (Metadata.Field field : Metadata.Field.values()) {
      String value = field == Metadata.Field.DATE ? "2024-02-29" : "Some " + field.feature().code();
      specimens.put(
          field.feature(), base.withMetadata(Metadata.builder().set(field, value).build()));
    }
    specimens.put(
        Metadata.LICENSE,
        base.withMetadata(Metadata.builder().license(License.parse("CC-BY-4.0 OR MIT")).build()));
    specimens.put(
        Metadata.MARKUP,
        base.withMetadata(Metadata.builder().set(Metadata.Field.TITLE, italics()).build()));
    return specimens;
  }

  static Map<Feature, Puzzle> withEachFeature(String kind) {
    return switch (kind) {
      case Crossword.KIND -> crosswords();
      case Nonogram.KIND -> nonograms();
      default -> Map.of();
    };
  }

  /** The text in each metadata field in turn and, for a crossword, in a clue. */
  static List<Puzzle> withText(Puzzle base, String text) {
    List<Puzzle> puzzles = new ArrayList<>();
    for (Metadata.Field field : Metadata.Field.values()) {
      puzzles.add(base.withMetadata(Metadata.builder().set(field, text).build()));
    }
    if (base instanceof Crossword) {
      puzzles.add(withFirstClue(clue -> clue.withText(Text.of(text))));
      puzzles.add(
          withFirstClue(
              clue -> clue.withText(Text.builder().append(text, Text.Style.ITALIC).build())));
    }
    return puzzles;
  }

  /** Crosswords whose answers collide with the markers that formats use. */
  static List<Puzzle> withAwkwardAnswers() {
    return Stream.of(
            "0", "#", ".", "-", ":", "_", "?", "7", "&", "a", "É", "Ж", "🙂", "A;B", "A=B C", "10")
        .<Puzzle>map(
            answer -> withCell(1, 0, cell -> cell.withAnswer(answer).withStyle(CellStyle.CIRCLED)))
        .toList();
  }

  private static Map<Feature, Puzzle> nonograms() {
    Swatch red = Swatch.of(new Rgb(0xCC2200));
    Swatch blue = Swatch.of(new Rgb(0x0044AA));
    Map<Feature, Puzzle> specimens = new LinkedHashMap<>();
    specimens.put(NonogramFeatures.GOAL, nonogram().build());
    specimens.put(
        NonogramFeatures.INK_COLOR,
        nonogram().palette(Palette.of(Swatch.WHITE, List.of(red))).build());
    specimens.put(
        NonogramFeatures.BACKGROUND_COLOR,
        nonogram().palette(Palette.of(blue, List.of(Swatch.BLACK))).build());
    specimens.put(
        NonogramFeatures.COLORS,
        Nonogram.builder(Picture.of("12.3", "....", "2211"))
            .palette(Palette.of(Swatch.WHITE, List.of(red, Swatch.BLACK, blue)))
            .build());
    return specimens;
  }

  private static Nonogram.Builder nonogram() {
    return Nonogram.builder(Picture.of("##.#.", ".....", "#.##."));
  }

  private static Map<Feature, Puzzle> crosswords() {
    Crossword plain = crossword();
    ClueList across = plain.clueLists().get(0);
    ClueList down = plain.clueLists().get(1);
    Map<Feature, Puzzle> specimens = new LinkedHashMap<>();
    specimens.put(CrosswordFeatures.SOLUTION, plain);
    specimens.put(CrosswordFeatures.PARTIAL_SOLUTION, withCell(1, 0, cell -> cell.withAnswer("")));
    specimens.put(CrosswordFeatures.REBUS, withCell(1, 0, cell -> cell.withAnswer("HEAR")));
    specimens.put(
        CrosswordFeatures.ALTERNATIVES,
        withCell(1, 0, cell -> cell.withAlternatives(List.of("O"))));
    specimens.put(CrosswordFeatures.ABSENT_CELLS, withCell(1, 1, cell -> Cell.ABSENT));
    specimens.put(CrosswordFeatures.CIRCLES, withStyle(CellStyle.CIRCLED));
    specimens.put(CrosswordFeatures.SHADING, withStyle(CellStyle.PLAIN.withShading(true)));
    specimens.put(
        CrosswordFeatures.CELL_COLORS,
        withStyle(CellStyle.PLAIN.withBackground(new Rgb(0xFFCC00))));
    specimens.put(
        CrosswordFeatures.TEXT_COLORS, withStyle(CellStyle.PLAIN.withTextColor(new Rgb(0x0000CC))));
    specimens.put(
        CrosswordFeatures.BORDER_BARS, withStyle(CellStyle.PLAIN.withBar(Side.TOP, true)));
    specimens.put(
        CrosswordFeatures.CAPTIONS,
        withStyle(CellStyle.PLAIN.withCaption(CellStyle.Anchor.TOP_RIGHT, "a")));
    specimens.put(
        CrosswordFeatures.BARS,
        clued(
            plain
                .grid()
                .with(1, 0, cell -> cell.withStyle(CellStyle.PLAIN.withBar(Side.RIGHT, true)))
                .withStandardLabels()));
    specimens.put(CrosswordFeatures.GIVEN_LETTERS, withCell(1, 0, cell -> cell.withGiven("A")));
    specimens.put(CrosswordFeatures.CUSTOM_LABELS, withCell(1, 0, cell -> cell.withLabel("x")));
    specimens.put(
        CrosswordFeatures.CODED_LABELS,
        Crossword.builder(plain.grid().with(1, 0, cell -> cell.withLabel("1"))).build());
    specimens.put(CrosswordFeatures.PROGRESS, withCell(1, 0, cell -> cell.withGuess("E")));
    specimens.put(
        CrosswordFeatures.MARKS,
        withCell(1, 0, cell -> cell.withGuess("E").withMarks(Set.of(Cell.Mark.PENCIL))));
    specimens.put(CrosswordFeatures.CLUE_MARKUP, withFirstClue(clue -> clue.withText(italics())));
    specimens.put(
        CrosswordFeatures.ENUMERATIONS, withFirstClue(clue -> clue.withEnumeration("1,3")));
    specimens.put(
        CrosswordFeatures.EXPLANATIONS,
        withFirstClue(clue -> clue.withExplanation(Text.of("Because"))));
    List<List<Position>> lastEntry = List.of(across.clues().get(1).cells());
    specimens.put(
        CrosswordFeatures.LINKED_CLUES, withFirstClue(clue -> clue.withContinuations(lastEntry)));
    specimens.put(
        CrosswordFeatures.REFERENCES, withFirstClue(clue -> clue.withReferences(lastEntry)));
    specimens.put(
        CrosswordFeatures.HINTS,
        withFirstClue(
            clue -> clue.withHints(List.of(Text.of("Wheels"), Text.of("A horse pulls it")))));
    specimens.put(
        CrosswordFeatures.HIDDEN_ENUMERATIONS,
        withFirstClue(clue -> clue.withEnumeration("1,3").withEnumerationHidden(true)));
    specimens.put(CrosswordFeatures.DOWN_ANSWERS, withCell(0, 0, cell -> cell.withDownAnswer("B")));
    specimens.put(
        CrosswordFeatures.FREE_ENTRIES,
        withFirstClue(
            clue ->
                Clue.of(
                    "1",
                    clue.text(),
                    List.of(new Position(0, 0), new Position(1, 0), new Position(3, 1)))));
    specimens.put(
        CrosswordFeatures.UNPLACED_CLUES,
        withLists(
            across,
            down,
            ClueList.of(Direction.OTHER, List.of(Clue.of("", Text.of("Find me"), List.of())))));
    specimens.put(
        CrosswordFeatures.CLUE_HEADINGS,
        withLists(ClueList.of(Direction.ACROSS, "Horizontal", across.clues()), down));
    specimens.put(
        CrosswordFeatures.CLUE_ORDER,
        withLists(
            ClueList.of(Direction.ACROSS, List.of(across.clues().get(1), across.clues().get(0))),
            down));
    specimens.put(CrosswordFeatures.ACROSTIC, acrostic());
    specimens.put(CrosswordFeatures.DIAGRAMLESS, plain.toBuilder().diagramless(true).build());
    specimens.put(
        CrosswordFeatures.TIMER,
        plain.toBuilder().timer(Timer.of(Duration.ofSeconds(75), false)).build());
    return specimens;
  }

  private static Crossword crossword() {
    return clued(Grid.of("CART", "A##O", "TRAY"));
  }

  /** The quotation "AT" over the answer "TA". */
  private static Crossword acrostic() {
    Cell a = Cell.of("A").withLabel("1");
    Cell t = Cell.of("T").withLabel("2");
    Grid grid =
        Grid.of(
            3,
            3,
            List.of(
                a,
                t,
                Cell.BLOCK,
                Cell.ABSENT,
                Cell.ABSENT,
                Cell.ABSENT,
                Cell.of("A").withGiven("A"),
                t,
                a));
    Clue clue = Clue.of("A", Text.of("Thanks"), List.of(new Position(1, 2), new Position(2, 2)));
    Clue quotation =
        Clue.of("", Text.of("[QUOTE]"), List.of(new Position(0, 0), new Position(1, 0)));
    return Crossword.builder(grid)
        .acrostic(true)
        .clueLists(List.of(ClueList.of(Direction.OTHER, List.of(clue, quotation))))
        .build();
  }

  private static Crossword clued(Grid grid) {
    Crossword.Builder builder = Crossword.builder(grid);
    for (Entry entry : grid.standardEntries()) {
      builder.clue(entry.direction(), entry.number(), Text.of("The clue for " + entry));
    }
    return builder.build();
  }

  private static Text italics() {
    return Text.builder()
        .append("Read ")
        .append("Emma", Text.Style.ITALIC)
        .append(" twice")
        .build();
  }

  private static Crossword withCell(int x, int y, UnaryOperator<Cell> change) {
    return crossword().toBuilder().grid(crossword().grid().with(x, y, change)).build();
  }

  private static Crossword withStyle(CellStyle style) {
    return withCell(1, 0, cell -> cell.withStyle(style));
  }

  private static Crossword withLists(ClueList... lists) {
    return crossword().toBuilder().clueLists(List.of(lists)).build();
  }

  private static Crossword withFirstClue(UnaryOperator<Clue> change) {
    List<ClueList> lists = crossword().clueLists();
    List<Clue> across = new ArrayList<>(lists.get(0).clues());
    across.set(0, change.apply(across.get(0)));
    return withLists(ClueList.of(Direction.ACROSS, across), lists.get(1));
  }
}

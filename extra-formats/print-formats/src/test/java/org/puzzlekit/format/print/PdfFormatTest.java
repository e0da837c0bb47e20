package org.puzzlekit.format.print;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puzzlekit.api.BundleWriter;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Metadata.Field;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.Text.Style;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.testkit.FormatContract;

class PdfFormatTest extends FormatContract {
  @Override
  protected String formatId() {
    return "pdf";
  }

  @ParameterizedTest
  @CsvSource({
    "5, 4, a4, 1",
    "15, 4, a4, 1",
    "15, 4, letter, 1",
    "15, 8, letter, 1",
    "21, 5, a4, 2",
    "21, 8, letter, 2",
    "60, 3, a4, 10"
  })
  void everyClueIsInTheTextAndInsideThePage(int side, int words, String paper, int mostPages)
      throws IOException {
    Crossword puzzle = Samples.crossword(side, words);
    Rendered pdf = Rendered.as("pdf", puzzle, "paper=" + paper);
    PdfText text = new PdfText(pdf.bytes);

    assertThat(pdf.losses).isEmpty();
    assertThat(text.pages).hasSizeLessThanOrEqualTo(mostPages);
    assertThat(Math.round(text.pages.get(0).getHeight())).isEqualTo(paper.equals("a4") ? 842 : 792);
    assertThat(text.text).contains("Side " + side, "Anonymous", "© puzzlekit", "Across", "Down");
    for (ClueList list : puzzle.clueLists()) {
      for (Clue clue : list.clues()) {
        assertThat(text.text).contains(clue.label() + " " + clue.text().plain());
      }
    }
    assertThat(text.first("f").getFontSize()).isGreaterThanOrEqualTo(7.5f);
    text.assertTidy();
  }

  @Test
  void aLongLabelStartsAtTheEdgeOfItsColumn() throws IOException {
    List<Clue> clues =
        Stream.of("7", "89/10/11", "5")
            .map(label -> Clue.of(label, Text.of("clue"), List.of()))
            .toList();
    Crossword puzzle =
        Samples.small().toBuilder().clueLists(List.of(ClueList.of(Direction.OTHER, clues))).build();
    PdfText text = new PdfText(Rendered.as("pdf", puzzle).bytes);

    assertThat(text.text).contains("Clues 7 clue 89/10/11 clue 5 clue");
    assertThat(text.first("8").getX()).isEqualTo(text.first("C").getX());
    text.assertTidy();
  }

  @Test
  void captionsInOneCellKeepClearOfEachOther() throws IOException {
    CellStyle style = CellStyle.PLAIN;
    for (CellStyle.Anchor anchor : CellStyle.Anchor.values()) {
      style = style.withCaption(anchor, "WM");
    }
    CellStyle crowded = style;
    PdfText text =
        new PdfText(
            Rendered.as("pdf", Samples.smallWith(0, 0, cell -> cell.withStyle(crowded))).bytes);

    assertThat(text.characters).filteredOn(c -> c.getUnicode().equals("W")).hasSize(9);
    text.assertTidy();
  }

  @Test
  void setsGreekAndCyrillicInEveryStyle() throws IOException {
    Text clue =
        Text.builder()
            .append("Łódź ")
            .append("Ωμέγα ", Style.ITALIC)
            .append("Жук ", Style.BOLD)
            .append("Їжак", Style.BOLD, Style.ITALIC)
            .append("9", Style.SUPERSCRIPT)
            .build();
    Rendered pdf = Rendered.as("pdf", Samples.small(clue));
    PdfText text = new PdfText(pdf.bytes);

    assertThat(pdf.losses).isEmpty();
    assertThat(text.text).contains("Łódź Ωμέγα Жук Їжак");
    assertThat(text.first("Ł").getFont().getName()).endsWith("Condensed");
    assertThat(text.first("Ω").getFont().getName()).endsWith("-Oblique");
    assertThat(text.first("Ж").getFont().getName()).endsWith("-Bold");
    assertThat(text.first("Ї").getFont().getName()).endsWith("-BoldOblique");
    assertThat(text.first("9").getY()).isLessThan(text.first("Ї").getY() - 2);
    assertThat(text.characters).allMatch(c -> c.getFont().isEmbedded());
  }

  @Test
  void rightToLeftCluesStartAtTheRightAndArabicIsJoined() throws IOException {
    PdfText text = new PdfText(Rendered.as("pdf", Samples.small(Text.of("אב"))).bytes);

    assertThat(text.first("א").getX()).isGreaterThan(text.first("ב").getX());
    assertThat(text.first("א").getX()).isGreaterThan(300);
    PdfText mixed =
        new PdfText(
            Rendered.as("pdf", Samples.small(Text.of("אב ".repeat(40) + "xyz ".repeat(40) + "q!")))
                .bytes);
    assertThat(mixed.first("!").getX())
        .as("the end of a line of Latin words in a Hebrew clue")
        .isLessThan(mixed.first("q").getX());

    Rendered arabic = Rendered.as("pdf", Samples.small(Text.of("ببب لا دب")));
    assertThat(arabic.losses).isEmpty();
    assertThat(
            new PdfText(arabic.bytes)
                .characters.stream().map(TextPosition::getUnicode).collect(Collectors.joining()))
        .contains("\uFE8F\uFEA9 \uFEFB \uFE90\uFE92\uFE91");
  }

  @Test
  void aMissingGlyphIsALoss() throws IOException {
    Rendered pdf = Rendered.as("pdf", Samples.small(Text.of("a 猫 b 🦊")), "system-fonts=false");

    assertThat(pdf.codes()).containsExactly("text");
    assertThat(pdf.losses.get(0).message()).contains("U+732B", "U+1F98A");
    assertThat(new PdfText(pdf.bytes).text).contains("a \uFFFD b [fox face]");
  }

  @Test
  void aNamedFontComesFirstAndImitatesItalics(@TempDir Path folder) throws IOException {
    Path font = folder.resolve("other.ttf");
    try (InputStream in =
        PDDocument.class.getResourceAsStream(
            "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
      Files.copy(in, font);
    }
    Crossword puzzle =
        Samples.small(Text.builder().append("up ☃ ").append("tilt", Style.ITALIC).build());
    PdfText text = new PdfText(Rendered.as("pdf", puzzle, "font=" + font).bytes);

    assertThat(text.first("u").getFont().getName()).contains("LiberationSans");
    assertThat(text.first("☃").getFont().getName()).contains("DejaVu");
    assertThat(text.first("u").getTextMatrix().getShearX()).isZero();
    assertThat(text.first("t").getTextMatrix().getShearX()).isPositive();
    assertThat(Rendered.as("png", puzzle, "font=" + font).bytes)
        .isNotEqualTo(Rendered.as("png", puzzle).bytes);
  }

  @Test
  void anUnusableFontIsNamed(@TempDir Path folder) throws IOException {
    Path text = Files.writeString(folder.resolve("text.ttf"), "words");
    Path cut = Files.writeString(folder.resolve("cut.ttf"), "\0\1\0\0\0\7");

    assertThatThrownBy(
            () -> Rendered.as("pdf", Samples.small(), "font=" + folder.resolve("none.ttf")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("none.ttf");
    for (Path font : List.of(text, cut)) {
      assertThatThrownBy(() -> Rendered.as("pdf", Samples.small(), "font=" + font))
          .isInstanceOf(FormatException.class)
          .hasMessageStartingWith("the font " + font + " cannot be used: ");
    }
  }

  @Test
  void spoilersShowOnlyWithTheSolution() throws IOException {
    Crossword plain = Samples.smallWith(0, 0, cell -> cell.withAnswer("HEART").withGuess("M"));
    Clue explained = plain.clueLists().get(0).clues().get(0).withExplanation(Text.of("because"));
    Crossword puzzle =
        plain.toBuilder()
            .clueLists(List.of(ClueList.of(Direction.ACROSS, List.of(explained))))
            .metadata(
                Metadata.builder()
                    .set(Field.COMPLETION, "well done")
                    .set(Field.NOTES, "a hint")
                    .build())
            .build();
    String[] spoilers = {"HEART", "Q", "Z", "because", "well done"};

    assertThat(new PdfText(Rendered.as("pdf", puzzle).bytes).text)
        .contains("a hint")
        .doesNotContain(spoilers);
    assertThat(new PdfText(Rendered.as("pdf", puzzle, "solution=true").bytes).text)
        .contains(spoilers)
        .doesNotContain("M");
  }

  @Test
  void longTextFlowsOnOrIsRefused() throws IOException {
    Metadata notes =
        Metadata.builder()
            .title("T ".repeat(900))
            .set(Field.NOTES, "note ".repeat(900) + "END")
            .build();
    Rendered pdf =
        Rendered.as("pdf", Samples.small(Text.of("ж".repeat(30_000))).withMetadata(notes));
    PdfText text = new PdfText(pdf.bytes);

    assertThat(text.text.chars().filter(c -> c == 'ж').count()).isEqualTo(30_000);
    assertThat(text.text).contains("END");
    assertThat(pdf.losses).singleElement().asString().contains("lines of the title");
    text.assertTidy();
    assertThatThrownBy(() -> Rendered.as("pdf", Samples.small(Text.of("x".repeat(5_000_000)))))
        .hasMessageContaining("too many to print");
    assertThatThrownBy(() -> Rendered.as("pdf", Samples.small(Text.of("x\n".repeat(400_000)))))
        .hasMessageContaining("1000 pages");
  }

  @ParameterizedTest
  @CsvSource({"20, 20, 1, false", "80, 30, 1, true", "120, 120, 4, false"})
  void aNonogramShowsEachNumberOnce(int width, int height, int pages, boolean landscape)
      throws IOException {
    Nonogram puzzle = Samples.stripes(width, height);
    PdfText text = new PdfText(Rendered.as("pdf", puzzle).bytes);
    long numbers =
        Stream.concat(puzzle.rows().stream(), puzzle.columns().stream()).mapToInt(List::size).sum();
    float size = text.characters.get(text.characters.size() / 2).getFontSize();

    assertThat(text.pages).hasSize(pages);
    assertThat(text.pages.get(0).getWidth() > text.pages.get(0).getHeight()).isEqualTo(landscape);
    assertThat(text.characters.stream().filter(c -> c.getFontSize() == size).count())
        .isEqualTo(numbers);
    text.assertTidy();
  }

  @Test
  void aBookletHasBookmarksPageNumbersAndEachFontOnce() throws IOException {
    PuzzleKit kit = PuzzleKit.discover();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    BundleWriter booklet = kit.openBundle((PdfFormat) kit.writer("pdf"), out);
    for (Puzzle puzzle :
        List.of(Samples.crossword(15, 3), Samples.colored(), Samples.small(Text.of("Жук")))) {
      booklet.add(kit.encode(puzzle, kit.writer("pdf")));
    }
    booklet.finish();

    assertThat(new PdfText(out.toByteArray()).text)
        .containsSubsequence("Side 15", "3 × 3")
        .endsWith("Жук 3 ");
    assertThat(out.toString(ISO_8859_1).split("/FontFile2", -1)).hasSize(3);
    try (PDDocument document = Loader.loadPDF(out.toByteArray())) {
      assertThat(document.getDocumentCatalog().getDocumentOutline().children())
          .extracting(
              item ->
                  item.getTitle()
                      + "@"
                      + document.getPages().indexOf(item.findDestinationPage(document)))
          .containsExactly("Side 15@0", "Puzzle 2@1", "Puzzle 3@2");
    }
  }
}

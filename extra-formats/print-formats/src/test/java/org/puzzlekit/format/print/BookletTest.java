package org.puzzlekit.format.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.BundleWriter;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;

class BookletTest {
  private static byte[] booklet(List<Puzzle> puzzles, String... options) throws IOException {
    PuzzleKit.Builder builder = PuzzleKit.builder().discover();
    Stream.of(options)
        .map(option -> option.split("=", 2))
        .forEach(option -> builder.option("pdf." + option[0], option[1]));
    PuzzleKit kit = builder.build();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    BundleWriter booklet = kit.openBundle((PdfFormat) kit.writer("pdf"), out);
    for (Puzzle puzzle : puzzles) {
      booklet.add(kit.encode(puzzle, kit.writer("pdf")));
    }
    booklet.finish();
    return out.toByteArray();
  }

  private static List<String> bookmarks(byte[] pdf) throws IOException {
    List<String> found = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(pdf)) {
      for (PDOutlineItem item : document.getDocumentCatalog().getDocumentOutline().children()) {
        found.add(
            item.getTitle()
                + " "
                + (document.getPages().indexOf(item.findDestinationPage(document)) + 1));
      }
    }
    return found;
  }

  @ParameterizedTest
  @ValueSource(strings = {"a4", "letter"})
  void aSundayFitsOnePageOnRequest(String paper) throws IOException {
    Crossword puzzle = Samples.crossword(21, 6);
    PdfText text = new PdfText(booklet(List.of(puzzle), "fit=page", "paper=" + paper));

    assertThat(text.pages).hasSize(1);
    puzzle
        .standardClues()
        .forEach(clue -> assertThat(text.text).contains(clue.label() + " " + clue.text().plain()));
    assertThat(text.first("f").getFontSize()).isGreaterThanOrEqualTo(6);
    text.assertTidy();
  }

  @Test
  void whatCannotFitOnePageSaysSoAndKeepsItsClues() throws IOException {
    Rendered pdf = Rendered.as("pdf", Samples.crossword(21, 30), "fit=page");

    assertThat(pdf.codes()).containsExactly("several-pages");
    assertThat(new PdfText(pdf.bytes).pages).hasSizeGreaterThan(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 14, 18, 36})
  void cluesHaveTheChosenSize(int points) throws IOException {
    PdfText text = new PdfText(booklet(List.of(Samples.crossword(15, 4)), "type-size=" + points));

    assertThat(text.first("f").getFontSize()).isEqualTo(points);
    text.assertTidy();
  }

  @Test
  void theContentsAndTheSolutionsNameTheRightPages() throws IOException {
    List<Puzzle> puzzles =
        new ArrayList<>(
            List.of(Samples.crossword(21, 5), Samples.crossword(15, 3), Samples.stripes(80, 30)));
    puzzles.addAll(
        Collections.nCopies(40, Samples.smallWith(0, 0, cell -> cell.withAnswer("HEART"))));

    byte[] pdf = booklet(puzzles, "title=Winter numbers", "answers=back");
    PdfText text = new PdfText(pdf);

    assertThat(bookmarks(pdf))
        .startsWith("Side 21 3", "Side 15 5", "Puzzle 3 6", "Puzzle 4 7")
        .endsWith("Solutions 47");
    assertThat(text.text)
        .startsWith("Winter numbers Side 21 Anonymous 3 Side 15 Anonymous 5 Puzzle 3 6")
        .contains("Solutions 47", "Page 5: Side 15", "Page 46: Puzzle 43");
    assertThat(text.text.indexOf("HEART")).isGreaterThan(text.text.indexOf("Page 3:"));
    assertThat(text.text.split("Puzzle 43", -1)).as("contents, its page, solutions").hasSize(4);
    assertThat(text.pages).hasSize(46 + 8);
    text.assertTidy();
  }

  @Test
  void aLargeSolutionDoesNotPartTheSmallOnes() throws IOException {
    Crossword small = Samples.crossword(5, 3);

    PdfText text =
        new PdfText(booklet(List.of(small, Samples.crossword(35, 1), small), "answers=back"));

    assertThat(text.text)
        .containsSubsequence("Solutions", "Side 5", "Side 5", "Solutions", "Side 35");
    assertThat(text.text.split("Solutions", -1)).as("two pages of them").hasSize(3);
  }

  @Test
  void smallPuzzlesShareAPage() throws IOException {
    List<Puzzle> puzzles = new ArrayList<>(Collections.nCopies(5, Samples.crossword(5, 3)));
    Collections.addAll(
        puzzles, Samples.crossword(11, 2), Samples.crossword(15, 6), Samples.colored());

    byte[] pdf = booklet(puzzles, "share=true");

    assertThat(bookmarks(pdf))
        .containsExactly(
            "Side 5 1",
            "Side 5 1",
            "Side 5 1",
            "Side 5 1",
            "Side 5 2",
            "Side 11 2",
            "Side 15 3",
            "Puzzle 8 4");
    new PdfText(pdf).assertTidy();
  }
}

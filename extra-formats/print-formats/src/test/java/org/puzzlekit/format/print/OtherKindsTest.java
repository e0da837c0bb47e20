package org.puzzlekit.format.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.DrawableKind;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.kind.Canvas;
import org.puzzlekit.api.kind.DrawOptions;
import org.puzzlekit.api.kind.Drawing;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/** A kind that the formats have never heard of is drawn by its own plugin. */
class OtherKindsTest {
  private record WordSearch(int width, int height, Metadata metadata) implements Puzzle {
    @Override
    public String kind() {
      return "wordsearch";
    }

    @Override
    public Puzzle withMetadata(Metadata changed) {
      return new WordSearch(width, height, changed);
    }

    @Override
    public String id() {
      return "00";
    }

    @Override
    public Set<Feature> features() {
      return Set.of(Feature.essential("words", "hidden words"));
    }
  }

  private record Drawer(Consumer<Canvas> painter) implements DrawableKind {
    @Override
    public String kind() {
      return "wordsearch";
    }

    @Override
    public Drawing draw(Puzzle puzzle, DrawOptions options, Context context) {
      return Drawing.builder(puzzle.width(), puzzle.height(), painter)
          .list("Find", List.of(new Drawing.Item("", Text.of("R&D <lab>"))))
          .build();
    }
  }

  private static final Puzzle SMALL =
      new WordSearch(3, 3, Metadata.builder().title("Hidden").build());
  private static final Drawer DIAGONAL =
      new Drawer(
          canvas -> {
            canvas.line(2.5, 2.5, 0.5, 0.5, 0.3, new Rgb(0xFF0000));
            canvas.cellText(2, 0, "Q", Rgb.BLACK);
          });

  private static byte[] write(PuzzleKit.Builder plugins, String format, Puzzle puzzle)
      throws IOException {
    PuzzleKit kit = plugins.build();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    kit.encode(puzzle, kit.writer(format)).writeTo(out);
    return out.toByteArray();
  }

  private static PuzzleKit.Builder with(Drawer drawer) {
    return PuzzleKit.builder().discover().addKind(drawer);
  }

  @Test
  void oneDrawingServesAllThreeFormatsWithItsText() throws IOException {
    PdfText pdf = new PdfText(write(with(DIAGONAL), "pdf", SMALL));
    assertThat(pdf.text).contains("Hidden", "Q", "Find", "R&D <lab>");
    pdf.assertTidy();
    assertThat(new String(write(with(DIAGONAL), "svg", SMALL), UTF_8))
        .contains("<line ", ">Q<", "Find", "R&amp;D &lt;lab&gt;");
    BufferedImage png = ImageIO.read(new ByteArrayInputStream(write(with(DIAGONAL), "png", SMALL)));
    assertThat(png.getRGB(4 + 72, 4 + 72)).isEqualTo(0xFFFF0000);
    assertThat(png.getRGB(160, 0, png.getWidth() - 160, 60, null, 0, png.getWidth()))
        .as("the list")
        .contains(0xFF000000);
  }

  @Test
  void eachSheetOfAPosterShowsOnlyItsOwnPart() throws IOException {
    Drawer black = new Drawer(canvas -> canvas.fill(0, 0, 100, 100, Rgb.BLACK));
    try (PDDocument poster =
        Loader.loadPDF(write(with(black), "pdf", new WordSearch(100, 100, Metadata.EMPTY)))) {
      BufferedImage sheet = new PDFRenderer(poster).renderImage(1);
      assertThat(
              List.of(
                  sheet.getRGB(300, 300),
                  sheet.getRGB(10, 300),
                  sheet.getRGB(sheet.getWidth() - 10, 300)))
          .containsExactly(0xFF000000, 0xFFFFFFFF, 0xFFFFFFFF);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "svg", "png"})
  void aFaultOrTheLackOfADrawingIsNamed(String format) {
    Drawer faulty = new Drawer(canvas -> canvas.ring(Double.NaN, 0, 1, 1, Rgb.BLACK));
    assertThatThrownBy(() -> write(with(faulty), format, SMALL))
        .isInstanceOf(FormatException.class)
        .hasMessageContainingAll("the wordsearch plugin", "NaN");
    assertThatThrownBy(() -> write(PuzzleKit.builder().discover(), format, SMALL))
        .isInstanceOf(FormatException.class)
        .hasMessage("no plugin can draw a wordsearch");
  }

  @Test
  void aProgramThatAddsJustTheFormatStillPrints() throws IOException {
    Crossword crossword = Crossword.builder(Grid.of("AT")).across(1, "Located in").build();
    assertThat(
            new PdfText(write(PuzzleKit.builder().addFormat(new PdfFormat()), "pdf", crossword))
                .text)
        .contains("Located in");
    assertThat(
            new String(
                write(
                    PuzzleKit.builder().addFormat(new SvgFormat()),
                    "svg",
                    Nonogram.builder(Picture.of("###")).build()),
                UTF_8))
        .contains(">3<");
  }

  @Test
  void aCrosswordsPictureHasItsCluesOnlyWhenAsked() throws IOException {
    Crossword crossword = Crossword.builder(Grid.of("AT")).across(1, "Located in").build();
    assertThat(new String(Rendered.as("svg", crossword).bytes, UTF_8)).doesNotContain("Located");
    assertThat(new String(Rendered.as("svg", crossword, "clues=true").bytes, UTF_8))
        .contains(">Located in<");
  }
}

package org.puzzlekit.format.publishers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.testkit.FormatContract;
import org.puzzlekit.testkit.SampleFile;

class NytFormatTest extends FormatContract {
  private static final SampleFile RING = SampleFile.of("nyt/ring.json");
  private static final SampleFile OLDER = SampleFile.of("nyt/older.json");

  @Override
  protected String formatId() {
    return "nyt";
  }

  @Override
  protected List<byte[]> files() {
    return List.of(RING.bytes(), OLDER.bytes());
  }

  @Test
  void readsBothForms() throws IOException {
    Crossword circled =
        Ring.PUZZLE.toBuilder()
            .grid(Ring.PUZZLE.grid().with(1, 0, cell -> cell.withStyle(CellStyle.CIRCLED)))
            .build();
    assertThat(RING.crossword())
        .isEqualTo(
            circled.withMetadata(
                Metadata.builder()
                    .author("puzzlekit and its tests")
                    .date(LocalDate.of(2021, 3, 4))
                    .build()));
    assertThat(OLDER.crossword())
        .isEqualTo(
            circled.withMetadata(
                Metadata.builder()
                    .author("puzzlekit")
                    .set(Metadata.Field.NOTES, "A ring.")
                    .build()));
  }

  @Test
  void isKnownBehindALargePicture() throws IOException {
    assertThat(RING.with("<svg ", "<svg data-group " + " ".repeat(100_000)).crossword())
        .isEqualTo(RING.crossword());
  }

  @Test
  void formattedTextIsPreferredAndPlainTextIsNoHtml() throws IOException {
    assertThat(
            Ring.across(
                    RING.with(
                            "\"plain\": \"Wagon\"",
                            "\"plain\": \"x\", \"formatted\": \"<i>Wagon</i>\"")
                        .crossword(),
                    1)
                .text())
        .isEqualTo(Text.builder().append("Wagon", Text.Style.ITALIC).build());
    assertThat(Ring.across(RING.with("Wagon", "The tag <b>").crossword(), 1).text().plain())
        .isEqualTo("The tag <b>");
  }
}

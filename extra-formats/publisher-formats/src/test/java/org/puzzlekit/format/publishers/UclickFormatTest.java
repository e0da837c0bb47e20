package org.puzzlekit.format.publishers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.testkit.FormatContract;
import org.puzzlekit.testkit.SampleFile;

class UclickFormatTest extends FormatContract {
  private static final SampleFile XML = SampleFile.of("uclick/ring.xml");
  private static final SampleFile JSON = SampleFile.of("uclick/ring.json");

  @Override
  protected String formatId() {
    return "uclick";
  }

  @Override
  protected List<byte[]> files() {
    return List.of(XML.bytes(), JSON.bytes());
  }

  @Test
  void readsBothForms() throws IOException {
    assertThat(Ring.bare(XML.crossword())).isEqualTo(Ring.PUZZLE);
    assertThat(JSON.crossword())
        .isEqualTo(
            Ring.PUZZLE.withMetadata(
                Metadata.builder().title("\"Ring\"").date(LocalDate.of(2021, 3, 4)).build()));
  }

  @Test
  void escapesAreBytesAndOtherSignsStay() throws IOException {
    assertThat(
            Ring.across(XML.with("Wagon", "100% 1+1 caf%C3%A9 caf%E9 %93x%94").crossword(), 1)
                .text()
                .plain())
        .isEqualTo("100% 1+1 café café “x”");
  }

  @Test
  void aClueWithoutAFittingNumberGoesByItsCellOrItsOrder() throws IOException {
    assertThat(XML.with("cn=\"3\"", "cn=\"8\"").crossword()).isEqualTo(XML.crossword());
    assertThat(XML.with(" cn=", " x=").with(" n=", " y=").crossword()).isEqualTo(XML.crossword());
  }

  @Test
  void wideEscapesAreDecodedAndAnAnswerThatDiffersIsReported() throws IOException {
    Crossword puzzle =
        XML.with("a=\"CART\" c=\"Wagon\"", "a=\"CARTS\" c=\"Wagon%u2014\"").crossword();

    assertThat(Ring.across(puzzle, 1).text().plain()).isEqualTo("Wagon—");
    assertThat(puzzle.attachment(Omitted.class).orElseThrow().contents())
        .singleElement()
        .asString()
        .contains("differ from the grid");
  }
}

package org.puzzlekit.format.plain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.Reading;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.testkit.FormatContract;
import org.puzzlekit.testkit.SampleFile;

class FreenonoFormatTest extends FormatContract {
  private static final SampleFile HOOK = SampleFile.of("freenono/hook.nonogram");

  @Override
  protected String formatId() {
    return "freenono";
  }

  @Override
  protected List<byte[]> files() {
    return List.of(HOOK.bytes());
  }

  @Test
  void theCluesComeFromThePicture() throws IOException {
    Nonogram.Builder hook = Nonogram.builder(Picture.of("###", "#.."));
    assertThat(HOOK.read().puzzle())
        .isEqualTo(
            hook.metadata(Metadata.builder().title("Hook").author("puzzlekit").build()).build());
    assertThat(HOOK.read().puzzle().attachments()).isEmpty();
    assertThat(SampleFile.of("freenono/hook.nono").read().puzzle())
        .isEqualTo(hook.metadata(Metadata.builder().title("Hook").build()).build());
    assertThat(
            HOOK.with("difficulty=\"0\"", "difficulty=\"4\"")
                .read()
                .puzzle()
                .metadata()
                .get(Metadata.Field.DIFFICULTY)
                .plain())
        .isEqualTo("4");
  }

  @Test
  void aBadPictureFailsAlone() throws IOException {
    List<Reading> readings =
        HOOK.with("<Nonograms>", "<Nonograms><Nonogram><line>x o</line></Nonogram>").readAll();
    assertThat(readings).extracting(Reading::isFailed).containsExactly(true, false);
    assertThat(readings.get(0).diagnostics())
        .singleElement()
        .asString()
        .contains(":3: row 1 is not 2 cells");
  }
}

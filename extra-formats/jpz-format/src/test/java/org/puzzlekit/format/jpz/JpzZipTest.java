package org.puzzlekit.format.jpz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.puzzlekit.format.jpz.JpzFiles.EVERYTHING;
import static org.puzzlekit.format.jpz.JpzFiles.reading;
import static org.puzzlekit.format.jpz.JpzFiles.zip;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.model.crossword.Crossword;

class JpzZipTest {
  private static Confidence detect(String name, byte[] file) {
    return JpzDetector.detect(Probe.of(name, file, false));
  }

  @Test
  void claimsOnlyAZipOfOnePuzzle() throws IOException {
    byte[] one = zip("__MACOSX/._a.jpz", "junk", "in/", "", "in/a.jpz", EVERYTHING);
    assertThat(detect("a.zip", one)).isEqualTo(Confidence.CERTAIN);
    assertThat(reading(JpzFiles.KIT, one).puzzle()).isEqualTo(JpzFiles.read(EVERYTHING));
    assertThat(detect("a.jpz", zip("a.xml", EVERYTHING, "b.xml", EVERYTHING)))
        .isEqualTo(Confidence.NONE);
    assertThat(detect("a.jpz", zip("a.jpz", new String(one, ISO_8859_1))))
        .isEqualTo(Confidence.NONE);
    assertThat(detect("a.zip", zip("a.xml", "<project/>"))).isEqualTo(Confidence.NONE);
    assertThat(detect("a.jpz", zip("a.xml", "<project/>"))).isEqualTo(Confidence.CERTAIN);
  }

  @Test
  void letsTheNameDecideForAZipThatIsSeenInPart() throws IOException {
    byte[] noise = new byte[2 * Probe.SIZE];
    new Random(1).nextBytes(noise);
    byte[] large = zip("a.xml", EVERYTHING + "<!--" + HexFormat.of().formatHex(noise) + "-->");
    assertThat(detect("a.jpz", large)).isEqualTo(Confidence.CERTAIN);
    assertThat(detect("a.zip", large)).isEqualTo(Confidence.NONE);
  }

  @Test
  void capsWhatIsUnzipped() throws IOException {
    PuzzleKit kit = PuzzleKit.builder().discover().limit(Limit.PUZZLE_BYTES, 10_000).build();
    String padding = " ".repeat(20_000);
    for (byte[] file :
        List.of(zip("a.xml", EVERYTHING + padding), zip("._a", padding, "a.xml", EVERYTHING))) {
      assertThatThrownBy(() -> reading(kit, file).puzzle())
          .hasMessageContaining("puzzle-bytes=10000");
    }
  }

  @Test
  void zipsOnRequestWithAFixedDate() throws IOException {
    PuzzleKit kit = PuzzleKit.builder().discover().option("jpz.container", "zip").build();
    Crossword puzzle = JpzFiles.read(EVERYTHING);
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(JpzFiles.write(kit, puzzle)))) {
      assertThat(zip.getNextEntry().getTimeLocal()).hasToString("1980-02-01T00:00");
      assertThat(zip.readAllBytes()).isEqualTo(JpzFiles.write(JpzFiles.KIT, puzzle));
    }
  }
}

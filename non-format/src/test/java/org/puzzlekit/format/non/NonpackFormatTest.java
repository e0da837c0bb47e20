package org.puzzlekit.format.non;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.puzzlekit.format.non.Texts.CLUES;
import static org.puzzlekit.format.non.Texts.KIT;
import static org.puzzlekit.format.non.Texts.bytes;
import static org.puzzlekit.format.non.Texts.detect;
import static org.puzzlekit.format.non.Texts.readAll;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.testkit.FormatContract;

class NonpackFormatTest extends FormatContract {
  @Override
  protected String formatId() {
    return "nonpack";
  }

  @Override
  protected List<byte[]> files() {
    return List.of(bytes("====; " + CLUES + " ==== ; ; ====; title \"Two\"; " + CLUES + "====; "));
  }

  @Test
  void failsABrokenMemberAloneWithItsLine() throws IOException {
    List<Reading> readings =
        readAll(bytes(CLUES + "====; width x; rows; 1; ====; title \"No clues\"; ====; " + CLUES));
    assertThat(readings).extracting(Reading::isFailed).containsExactly(false, true, true, false);
    assertThatThrownBy(() -> readings.get(1).puzzle())
        .hasMessage("line 13: the width must be a number from 1 up, not \"x\"");
    assertThatThrownBy(() -> readings.get(2).puzzle()).hasMessageStartingWith("line 17: ");
    assertThat(readings.get(3).diagnostics()).isEmpty();
  }

  @Test
  void isToldFromOnePuzzleByDividerOrName() throws IOException {
    assertThat(detect("a.non", CLUES + "====; " + CLUES)).isEqualTo("nonpack");
    assertThat(detect("a.nonpack", CLUES)).isEqualTo("nonpack");
    assertThat(detect("a.nonopack", CLUES)).isEqualTo("nonpack");
    assertThat(detect("a.non", "title \"====\"; " + CLUES)).isEqualTo("non");
  }

  @Test
  void findsADividerBeyondTheProbe() throws IOException {
    String file = CLUES + "; ".repeat(Probe.SIZE) + "====; " + CLUES;
    assertThat(detect("a.non", file)).isEqualTo("non");
    assertThat(readAll(bytes(file))).extracting(Reading::isFailed).containsExactly(false, false);
  }

  @Test
  void streamsCompressedBundlesLargerThanOnePuzzleMayBe() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (int member = 0; member < 2; member++) {
      try (OutputStream out = new GZIPOutputStream(file)) {
        out.write(bytes((CLUES + "====; ").repeat(500)));
      }
    }
    List<Reading> readings = new ArrayList<>();
    PuzzleKit.builder()
        .addFormat(KIT.reader("nonpack"))
        .limit(Limit.PUZZLE_BYTES, 20_000)
        .build()
        .readAll(new ByteArrayInputStream(file.toByteArray()), "a.nonopack.gz", readings::add);
    assertThat(readings).hasSize(1000).noneMatch(Reading::isFailed);
  }
}

package org.puzzlekit.format.puz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.puzzlekit.format.puz.RawPuz.write;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Reading;
import org.puzzlekit.format.puz.file.Scrambler;

class LockTest {
  private static final String WORDS = "SHOREA.C.ANEEDSD.A.ESONGS";

  static RawPuz words() {
    RawPuz file = new RawPuz();
    file.width = 5;
    file.height = 5;
    file.solution = WORDS;
    file.state = WORDS.replaceAll("\\w", "-");
    file.clues = List.of("Coast", "Beach", "Sea", "Lets up", "Wants", "Tunes");
    return file;
  }

  static Reading apply(String transform, byte[] file, String key) {
    return RawPuz.KIT
        .bind(RawPuz.KIT.transform(transform), key.isEmpty() ? Map.of() : Map.of("key", key))
        .apply(RawPuz.read(file));
  }

  private static byte[] run(String transform, byte[] file, String key) throws IOException {
    return write(apply(transform, file, key).puzzle());
  }

  @Test
  void scramblesThePublishedExample() {
    assertThat(new Scrambler(7).scramble("AEBFCDG".getBytes(US_ASCII), 1234))
        .asString(US_ASCII)
        .isEqualTo("MLOOPKJ");
  }

  @Test
  void unlockingUndoesLockingAndBack() throws IOException {
    byte[] plain =
        words().section("GRBS", 0, 1).section("RTBL", "0:FORES;").section("GEXT", 2, 0x80).bytes();
    for (String key : List.of("1000", "4071", "9999")) {
      byte[] locked = run("lock", plain, key);
      assertThat(RawPuz.read(locked).diagnostics()).isEmpty();
      assertThat(new String(locked, ISO_8859_1)).doesNotContain(WORDS);
      assertThat(RawPuz.read(locked).puzzle().facts())
          .containsEntry("solution", "locked")
          .containsEntry("rebuses", 1);
      assertThat(run("unlock", locked, key)).isEqualTo(plain);
      assertThat(run("lock", run("unlock", locked, ""), key)).isEqualTo(locked);
    }
  }

  @Test
  void refusesAWrongKey() throws IOException {
    byte[] locked = run("lock", words().bytes(), "1234");
    assertThatThrownBy(() -> apply("unlock", locked, "1235").puzzle())
        .hasMessageStartingWith("the key 1235 does not fit");
  }

  @Test
  void prefersWordsToALowerKeyThatAlsoPasses() throws IOException {
    int contested = 0;
    for (int key = 9800; key < 9900; key++) {
      byte[] locked = run("lock", words().bytes(), "" + key);
      Reading unlocked = apply("unlock", locked, "");
      assertThat(unlocked.transformFacts()).containsEntry("key", "" + key);
      if (unlocked.transformFacts().get("otherKeys") instanceof List<?> others) {
        contested++;
        assertThat(unlocked.diagnostics())
            .extracting(Diagnostic::code)
            .containsExactly("several-keys");
        assertThatThrownBy(() -> apply("unlock", locked, (String) others.get(0)).puzzle())
            .hasMessageContaining("gibberish");
      }
    }
    assertThat(contested).isGreaterThan(5);
  }

  @Test
  void passesAnUnlockedFileThrough() throws IOException {
    assertThat(run("unlock", words().bytes(), "")).isEqualTo(words().bytes());
    assertThat(apply("unlock", words().bytes(), "1234").transformFacts()).isEmpty();
  }

  @Test
  void saysWhyAGridCannotBeLocked() throws IOException {
    Map<String, byte[]> files =
        Map.of(
            "10 letters", new RawPuz().bytes(),
            "has \"7\"", words().with(f -> f.solution = WORDS.replace('H', '7')).bytes(),
            "no solution", words().with(f -> f.tag = 2).bytes(),
            "locked already", run("lock", words().bytes(), "1234"));
    files.forEach(
        (reason, file) ->
            assertThatThrownBy(() -> apply("lock", file, "1234").puzzle())
                .hasMessageContaining(reason));
    assertThatThrownBy(() -> apply("lock", words().bytes(), "123"))
        .hasMessageContaining("four digits");
  }

  @Test
  void keysMayStartWithZeros() throws IOException {
    for (String key : List.of("0000", "0009", "0123")) {
      byte[] locked = run("lock", words().bytes(), key);
      assertThat(apply("unlock", locked, "").transformFacts()).containsEntry("key", key);
      assertThat(run("unlock", locked, key)).isEqualTo(words().bytes());
    }
  }

  @Test
  void checksThePlayersGridWithoutTheKey() throws IOException {
    assertThat(apply("lock", words().with(f -> f.state = WORDS).bytes(), "1234").puzzle().facts())
        .containsEntry("solved", true);
    assertThat(
            apply("lock", words().with(f -> f.state = WORDS.replace('H', 'T')).bytes(), "1234")
                .puzzle()
                .facts())
        .containsEntry("solved", false);
  }
}

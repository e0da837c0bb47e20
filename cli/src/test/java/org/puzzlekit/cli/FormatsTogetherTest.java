package org.puzzlekit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.testkit.FormatContract;

/** A format's own module sees no other format, so this part of the contract runs here too. */
class FormatsTogetherTest {
  static Stream<String> readers() {
    return PuzzleKit.discover().formats().stream()
        .filter(format -> format instanceof ReadableFormat && format instanceof WritableFormat)
        .map(format -> format.info().id());
  }

  @ParameterizedTest
  @MethodSource("readers")
  void leavesTheFilesOfTheOthersAlone(String id) throws ReflectiveOperationException {
    assertThat(readers()).contains("puz", "ipuz", "jpz", "xd", "non", "webpbn", "olsak", "nin");
    Method test = FormatContract.class.getDeclaredMethod("leavesOtherFilesAlone");
    test.setAccessible(true);
    test.invoke(
        new FormatContract() {
          @Override
          protected String formatId() {
            return id;
          }
        });
  }
}

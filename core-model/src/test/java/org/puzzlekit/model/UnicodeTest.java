package org.puzzlekit.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UnicodeTest {
  @ParameterizedTest
  @EnumSource(Normalizer.Form.class)
  void givesWhatTheJdkDoesForLongRunsOfMarks(Normalizer.Form form) {
    int[] marks = {
      0x301, 0x316, 0x308, 0x344, 0x345, 0x327, 0x5B0, 0x93E, 0xF73, 0x1D165, 0xFF9E, 0x34F
    };
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      StringBuilder text = new StringBuilder();
      for (String base : List.of("", "é", "ﬁ", "한")) {
        text.append(base);
        random
            .ints(random.nextInt(200), 0, marks.length)
            .forEach(i -> text.appendCodePoint(marks[i]));
      }

      assertThat(Unicode.normalize(text.toString(), form))
          .isEqualTo(Normalizer.normalize(text, form));
    }
  }
}

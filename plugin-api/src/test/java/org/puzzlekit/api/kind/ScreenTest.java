package org.puzzlekit.api.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;

class ScreenTest {
  @Test
  void noControlCharacterGetsThrough() {
    String hostile = "a\033[2J\rb\u202e";
    Screen screen =
        new Screen(80, false)
            .println(hostile)
            .print(hostile, Rgb.BLACK)
            .heading(hostile)
            .paragraph(hostile, Text.of(hostile));
    assertThat(screen.toString())
        .startsWith("a␛[2J␍b\ufffd\n")
        .doesNotContain("\033", "\r", "\u202e");
  }

  @Test
  void markupGoesOnAcrossAWrappedLine() {
    Text text =
        Text.builder()
            .append("x".repeat(30) + " ")
            .append("Great Expectations", Text.Style.ITALIC)
            .append(".")
            .build();
    assertThat(new Screen(40, true).paragraph("1 ", text).toString())
        .isEqualTo("1 " + "x".repeat(30) + " \033[3mGreat\033[0m\n  \033[3mExpectations\033[0m.\n");
  }

  @Test
  void wrappingLosesNoLetterAndOverflowsNoLine() {
    Random random = new Random(7);
    List<String> pieces =
        List.of("a", "word", " ", " ", "\n", "\r\n", "日本", "🙂", "e\u0301", "x".repeat(45));
    for (int i = 0; i < 500; i++) {
      Text.Builder text = Text.builder();
      for (int n = random.nextInt(40); n > 0; n--) {
        text.append(
            pieces.get(random.nextInt(pieces.size())),
            random.nextBoolean() ? Set.of() : Set.of(Text.Style.BOLD));
      }
      String label = "7".repeat(random.nextInt(20));
      String shown = new Screen(40, false).paragraph(label, text.build()).toString();
      assertThat(shown.replaceAll("\\s", ""))
          .isEqualTo(label + text.build().plain().replaceAll("\\s", ""));
      assertThat(shown.lines()).allMatch(line -> Screen.widthOf(line) <= 40);
    }
  }
}

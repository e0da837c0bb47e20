package org.puzzlekit.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.puzzlekit.model.Text.Style;

class TextTest {
  @Test
  void mergesNeighboursOfOneStyle() {
    Text text =
        Text.builder()
            .append("a")
            .append("b")
            .append("c", Style.BOLD)
            .append("")
            .append("d", Style.BOLD)
            .build();
    assertThat(text.spans()).extracting(Text.Span::text).containsExactly("ab", "cd");
    assertThat(Text.builder().append("a").append("", Style.BOLD).append("b").build())
        .isEqualTo(Text.of("ab"));
  }

  @Test
  void stripsWithoutLosingMarkup() {
    Text text = Text.builder().append("  ").append(" Emma", Style.ITALIC).append(" too \n").build();
    assertThat(text.strip())
        .isEqualTo(Text.builder().append("Emma", Style.ITALIC).append(" too").build());
    assertThat(Text.of(" \t").strip()).isEqualTo(Text.EMPTY);
  }

  @Test
  void readsColours() {
    assertThat(Rgb.parse("#f0a")).contains(new Rgb(0xFF00AA));
    assertThat(Rgb.parse("00B000").orElseThrow().hex()).isEqualTo("00b000");
    assertThat(Stream.of("", "red", "12345", "#-12345").map(Rgb::parse))
        .containsOnly(Optional.empty());
  }
}

package org.puzzlekit.api.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Swatch;

class ColorLabelsTest {
  private static final List<Integer> COLORS = List.of(0, 1, 2, 3);

  @Test
  void noTwoColoursShareAName() {
    Palette palette =
        Palette.of(
            Swatch.WHITE,
            List.of(Swatch.BLACK, Swatch.of(new Rgb(0xFF0000)), Swatch.of(new Rgb(0x00FF00))));
    IntFunction<String> names =
        ColorLabels.names(palette, COLORS, color -> color > 1 ? "color3" : "");
    assertThat(COLORS).map(names::apply).containsExactly("white", "black", "color3", "color4");
    assertThat(COLORS)
        .map(ColorLabels.names(palette, COLORS, color -> color == 2 ? "white" : "")::apply)
        .containsExactly("white", "black", "color2", "color3");
  }

  @Test
  void everyFirstWishComesBeforeAnySecond() throws FormatException {
    IntFunction<String> symbols =
        ColorLabels.symbols(
            COLORS, "ab", List.of(color -> color == 3 ? "a" : "", color -> color == 0 ? "a" : "x"));
    assertThat(COLORS).map(symbols::apply).containsExactly("b", "x", "一", "a");
    assertThat(symbols.apply(4)).isEmpty();
  }
}

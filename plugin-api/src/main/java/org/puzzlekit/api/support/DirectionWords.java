package org.puzzlekit.api.support;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import org.puzzlekit.model.Unicode;
import org.puzzlekit.model.crossword.Direction;

/** What Across and Down are called in the languages that have many crosswords. */
final class DirectionWords {
  private static final Set<String> ACROSS =
      setOf(
          """
      across horizontal horizontals horizontale horizontales horizontalement horizontais horizontaal
      horitzontals orizzontali orizontal waagerecht waagrecht vågrätt vågrät vandret vannrett lárétt
      vaakasuoraan poziomo vodorovně vodorovne vodoravno vízszintes yatay soldan_sağa mendatar trasna
      ar_draws οριζόντια по_горизонтали по_горизонталі водоравно מאוזן أفقي افقی 横 横向 橫向 ヨコのカギ 가로
      """);
  private static final Set<String> DOWN =
      setOf(
          """
      down vertical verticals verticale verticales verticalement verticais verticaal verticali
      vertikal senkrecht lodrätt lodrät lodret loddrett lóðrétt pystysuoraan pionowo svisle zvisle
      okomito navpično függőleges dikey yukarıdan_aşağıya menurun síos i_lawr κάθετα по_вертикали
      по_вертикалі отвесно מאונך عمودي رأسي عمودی 纵 纵向 縱向 タテのカギ 세로
      """);

  private DirectionWords() {}

  private static Set<String> setOf(String words) {
    return Set.copyOf(
        Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(folded(words)));
  }

  /** Capitals lose their accents in Greek, and Turkish has two small letters for I. */
  private static String folded(String text) {
    return CharMatcher.inRange('\u0300', '\u036F')
        .removeFrom(Unicode.normalize(text, Normalizer.Form.NFD))
        .toUpperCase(Locale.ROOT);
  }

  static Direction of(String heading) {
    String word = folded(heading.strip().replace(' ', '_'));
    return ACROSS.contains(word)
        ? Direction.ACROSS
        : DOWN.contains(word) ? Direction.DOWN : Direction.OTHER;
  }
}

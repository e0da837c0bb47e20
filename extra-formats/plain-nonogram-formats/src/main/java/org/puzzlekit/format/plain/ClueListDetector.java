package org.puzzlekit.format.plain;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.regex.Pattern;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.text.TitleLines;
import org.puzzlekit.toolkit.json.Json;
import org.puzzlekit.toolkit.json.JsonSniffer;

/**
 * These files have no signature. That rows and columns fill as many cells tells them from others.
 */
final class ClueListDetector {
  private static final Pattern NUMBER = Pattern.compile("\\d++");
  private static final Pattern ARRAY_OF_ARRAYS =
      Pattern.compile("\"(rows|columns|cols)\"\\s*+:\\s*+(\\[\\s*+\\[[\\d\\s,\\[\\]]*+)");
  private static final Pattern BLANK_LINES = Pattern.compile("\n\\s*\n");

  private ClueListDetector() {}

  static Confidence detect(Probe probe) {
    String text = probe.text();
    if (IniClues.isIni(text)) {
      return Confidence.LIKELY;
    } else if (JsonSniffer.hasTopLevel(probe, "rows")) {
      return detectJson(probe);
    }
    int start = TitleLines.skip(text, ClueListReader::isClue);
    if (start < 0
        || !probe.isComplete()
        || (start > 0 && !probe.isNamedDirectly() && !probe.extension().equals("txt"))
        || !text.chars()
            .skip(start)
            .allMatch(c -> c <= ' ' || c == ',' || c == ';' || (c >= '0' && c <= '9'))) {
      return Confidence.NONE;
    }
    String[] blocks =
        BLANK_LINES.split(ClueListReader.withoutEmptyCells(text.substring(start)).trim(), 3);
    return blocks.length == 2
            && fits(blocks[0], blocks[1])
            && fits(blocks[1], blocks[0])
            && total(blocks[0]) == total(blocks[1])
            && total(blocks[0]) > 0
        ? Confidence.LIKELY
        : Confidence.NONE;
  }

  private static Confidence detectJson(Probe probe) {
    Map<Boolean, Long> totals = new HashMap<>();
    ARRAY_OF_ARRAYS
        .matcher(probe.text())
        .results()
        .forEach(list -> totals.put(list.group(1).equals("rows"), total(list.group(2))));
    if (totals.size() < 2) {
      return Confidence.NONE;
    }
    boolean agree = new HashSet<>(totals.values()).size() == 1 && !totals.containsValue(0L);
    return agree || probe.isNamedDirectly() ? Confidence.LIKELY : Confidence.NONE;
  }

  /** Whether there are several clues, and none is longer than the other block has lines. */
  private static boolean fits(String clues, String crossing) {
    long length = crossing.lines().count();
    return length > 1
        && clues
            .lines()
            .allMatch(clue -> total(clue) + NUMBER.matcher(clue).results().count() - 1 <= length);
  }

  private static long total(String numbers) {
    return NUMBER
        .matcher(numbers)
        .results()
        .mapToLong(number -> Json.natural(number.group()) & Integer.MAX_VALUE)
        .sum();
  }
}

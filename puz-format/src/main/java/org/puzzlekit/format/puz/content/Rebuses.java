package org.puzzlekit.format.puz.content;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.support.ByteReader;
import org.puzzlekit.api.text.Windows1252;
import org.puzzlekit.format.puz.file.Section;

/** The sections for values that one byte cannot hold: GRBS with RTBL, and the player's RUSR. */
public final class Rebuses {
  private static final int MAX_KEY = 254;
  private static final int TWO_DIGIT_KEYS = 100;
  private static final Pattern TABLE_ENTRY =
      Pattern.compile("\\s*(\\d{1,3})\\s*:(.*)", Pattern.DOTALL);

  private Rebuses() {}

  /** The rebus answers by cell index; {@code faults} gets what is wrong with the table. */
  public static Map<Integer, String> answers(
      List<Section> sections, int cells, Consumer<String> faults) {
    return lookUp(sections, Section.find(sections, Section.REBUS_TABLE), cells, faults);
  }

  /** The player's rebus entries by cell index, from either spelling of the section. */
  public static Map<Integer, String> guesses(List<Section> sections, int cells) {
    byte[] data = Section.find(sections, Section.USER_REBUS);
    if (data == null) {
      return Map.of();
    }
    if (data.length > 0 && data[data.length - 1] == ';') {
      return lookUp(sections, data, cells, fault -> {});
    }
    Map<Integer, String> guesses = new TreeMap<>();
    ByteReader in = new ByteReader(data);
    for (int cell = 0; cell < cells && in.remaining() > 0; cell++) {
      guesses.put(cell, Windows1252.decodeUnlessUtf8(in.takeUntil(0)));
    }
    guesses.values().removeIf(String::isEmpty);
    return guesses;
  }

  private static Map<Integer, String> lookUp(
      List<Section> sections, byte @Nullable [] table, int cells, Consumer<String> faults) {
    byte[] keys = Section.find(sections, Section.REBUS_GRID);
    if (keys == null) {
      return Map.of();
    }
    Map<Integer, String> byKey = table == null ? Map.of() : parseTable(table, faults);
    Map<Integer, String> byCell = new TreeMap<>();
    for (int cell = 0; cell < Math.min(cells, keys.length); cell++) {
      int key = (keys[cell] & 0xFF) - 1;
      if (key >= 0) {
        String value = byKey.get(key);
        if (value == null) {
          faults.accept("the rebus table has no key " + key);
        } else if (!value.isEmpty()) {
          byCell.put(cell, value);
        }
      }
    }
    return byCell;
  }

  private static Map<Integer, String> parseTable(byte[] table, Consumer<String> faults) {
    Map<Integer, String> byKey = new HashMap<>();
    for (ByteReader in = new ByteReader(table); in.remaining() > 0; ) {
      Matcher entry = TABLE_ENTRY.matcher(Windows1252.decodeUnlessUtf8(in.takeUntil(';')));
      if (entry.matches()) {
        String earlier = byKey.put(Integer.parseInt(entry.group(1)), entry.group(2));
        if (earlier != null && !earlier.equals(entry.group(2))) {
          faults.accept(
              "the rebus table has the key %s twice, and %s is ignored"
                  .formatted(entry.group(1), earlier));
        }
      }
    }
    return byKey;
  }

  public static List<Section> answerSections(
      Map<Integer, String> answers, int cells, Function<String, byte[]> encoder, Context context)
      throws FormatException {
    long different = answers.values().stream().distinct().count();
    if (different > TWO_DIGIT_KEYS) {
      context.loss(
          "rebus",
          "more than 100 different rebuses need keys of three digits, which some programs cannot read");
    }
    int firstKey = different < TWO_DIGIT_KEYS ? 1 : 0;
    Map<String, Integer> keys = new HashMap<>();
    byte[] grid = new byte[cells];
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    for (Map.Entry<Integer, String> answer : answers.entrySet()) {
      String value = answer.getValue();
      if (value.contains(";") || value.contains("\0")) {
        throw FormatException.refused(
            "puz cannot hold the rebus \""
                + value
                + "\", which has a semicolon or a NUL; use ipuz");
      }
      Integer key = keys.get(value);
      if (key == null) {
        key = keys.size() + firstKey;
        keys.put(value, key);
        table.writeBytes(encoder.apply((key < 10 ? " " : "") + key + ":" + value + ";"));
      }
      grid[answer.getKey()] = (byte) (key + 1);
    }
    if (keys.size() > MAX_KEY) {
      throw FormatException.refused(
          "puz holds " + MAX_KEY + " different rebuses, not " + keys.size() + "; use ipuz");
    }
    return List.of(
        new Section(Section.REBUS_GRID, grid),
        new Section(Section.REBUS_TABLE, table.toByteArray()));
  }

  public static Section guessSection(
      Map<Integer, String> guesses, int cells, Function<String, byte[]> encoder) {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    for (int cell = 0; cell < cells; cell++) {
      data.writeBytes(encoder.apply(guesses.getOrDefault(cell, "")));
      data.write(0);
    }
    return new Section(Section.USER_REBUS, data.toByteArray());
  }
}

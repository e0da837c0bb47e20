package org.puzzlekit.format.plain;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.ColorNames;
import org.puzzlekit.api.support.NonogramClues;
import org.puzzlekit.api.support.NonogramDraft;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.api.support.PaletteBuilder;
import org.puzzlekit.api.text.LineReader;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Swatch;

/** Reads pynogram's INI form, in which a comma or a line end divides whole clues. */
final class IniClues {
  private static final Pattern SECTION = Pattern.compile("(?m)^\\[clues\\]");
  private static final Pattern CLUES_KEY = Pattern.compile("(?m)^[ \t]*+(?:rows|columns) *+[=:]");
  private static final Pattern KEY = Pattern.compile("([^\\s=:]++) *+[=:](.*+)");
  private static final Pattern COLOR = Pattern.compile("\\((.*)\\).*");
  private static final Pattern BLOCK = Pattern.compile("(\\d{1,9})(\\D.*+)?");
  private static final Pattern WORD = Pattern.compile("[^\\s'\"]++");

  private final ReadContext context;
  private final NonogramDraft draft;
  private final Omitted omitted = new Omitted();
  private final PaletteBuilder<String> palette = new PaletteBuilder<>();
  private final Map<String, Rgb> shades = new HashMap<>(Map.of("", Rgb.BLACK));
  private final Map<String, String> firstUses = new LinkedHashMap<>();

  private IniClues(ReadContext context) {
    this.context = context;
    this.draft = new NonogramDraft("", omitted, context);
  }

  static boolean isIni(String text) {
    return !text.startsWith("{")
        && text.contains("[clues]")
        && SECTION.matcher(text).find()
        && CLUES_KEY.matcher(text).find();
  }

  static void read(LineReader lines, ReadContext context) throws IOException {
    new IniClues(context).read(lines);
  }

  private void read(LineReader lines) throws IOException {
    String section = "";
    String key = "";
    for (String whole = lines.readLine(); whole != null; whole = lines.readLine()) {
      String line = withoutComment(whole, section.equals("[colors]")).strip();
      Matcher assignment = KEY.matcher(line);
      if (line.startsWith("[")) {
        section = line;
        key = "";
        continue;
      } else if (assignment.matches()) {
        key = assignment.group(1);
        line = assignment.group(2).strip();
      }
      if (section.equals("[clues]") && (key.equals("rows") || key.equals("columns"))) {
        readClues(line, key.equals("rows") ? draft.rows() : draft.columns(), lines.location());
      } else if (section.equals("[colors]") && !line.isEmpty()) {
        Matcher color = COLOR.matcher(line);
        String name = key;
        ColorNames.web(color.matches() ? color.group(1) : line)
            .ifPresent(shade -> shades.put(name, shade));
      } else if (!line.isEmpty()) {
        omitted.describe("the text outside the clues and colours");
      }
    }
    context.accept(draft.toBuilder().palette(palette()).build(), draft.locations());
  }

  private String withoutComment(String line, boolean inColors) {
    // In a colour's line, these signs may be its code or its symbol.
    int from =
        inColors && line.contains("=") && !line.strip().matches("[#;].*") ? line.length() : 0;
    int start =
        IntStream.of(line.indexOf('#', from), line.indexOf(';', from))
            .filter(at -> at >= 0)
            .min()
            .orElse(line.length());
    if (start < line.length()) {
      omitted.describe("the comments");
    }
    return line.substring(0, start);
  }

  private void readClues(String line, NonogramClues list, String location) throws FormatException {
    for (String clue : line.split(",", -1)) {
      List<Block> blocks = new ArrayList<>();
      for (Matcher word = WORD.matcher(clue); word.find(); ) {
        Matcher block = BLOCK.matcher(word.group());
        if (!block.matches()) {
          throw FormatException.malformed(
              "expected the length of a block, but found \"" + word.group() + "\"", location);
        } else if (Integer.parseInt(block.group(1)) > 0) {
          blocks.add(
              Block.of(
                  Integer.parseInt(block.group(1)),
                  ink(Objects.requireNonNullElse(block.group(2), ""), location)));
        }
      }
      if (!clue.isBlank()) {
        list.add(blocks, location);
      }
    }
  }

  private int ink(String name, String location) throws FormatException {
    String key = name.equals("black") ? "" : name;
    return firstUses.putIfAbsent(key, location) == null
        ? palette.addInk(key, Swatch.UNSPECIFIED, location)
        : palette.indexOf(key);
  }

  /** The colours may be declared after the clues. */
  private Palette palette() {
    firstUses.forEach(
        (name, location) -> {
          Rgb shade = shades.get(name);
          if (shade == null) {
            context.warning(
                "bad-value",
                "the colour \"" + name + "\" is not declared, or its shade is unknown",
                location);
          }
          palette.set(
              palette.indexOf(name),
              (shade == null ? Swatch.UNSPECIFIED : Swatch.of(shade)).named(name));
        });
    return palette.build();
  }
}

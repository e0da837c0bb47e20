package org.puzzlekit.format.exolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.puzzlekit.api.support.Extras;
import org.puzzlekit.api.text.NumberedLine;

/**
 * One {@code exolve-NAME:} and what follows it, without comments or blank lines.
 *
 * @param value the rest of its first line
 */
record Section(String name, String value, String location, List<NumberedLine> lines) {

  private static final Pattern START = Pattern.compile("exolve-([a-z0-9-]++)\\s*+(?::|$)");
  private static final Pattern COMMENT = Pattern.compile("(?<!\\S)#(?!\\S)");
  private static final Map<String, String> SYNONYMS =
      Map.of("prelude", "preamble", "color", "colour");

  static List<Section> allOf(ExolveBlocks.Block block, Extras extras) {
    List<Section> sections = new ArrayList<>();
    long number = block.firstLine() - 1;
    for (String whole : block.text().lines().toList()) {
      number++;
      Matcher comment = COMMENT.matcher(whole);
      boolean commented = comment.find();
      if (commented) {
        extras.describe("the comments");
      }
      String line = (commented ? whole.substring(0, comment.start()) : whole).strip();
      Matcher start = START.matcher(line);
      if (start.lookingAt()) {
        sections.add(
            new Section(
                SYNONYMS.getOrDefault(start.group(1), start.group(1)),
                line.substring(start.end()).strip(),
                "line " + number,
                new ArrayList<>()));
      } else if (!line.isEmpty() && !sections.isEmpty()) {
        sections.get(sections.size() - 1).lines.add(new NumberedLine(number, line));
      }
    }
    return sections;
  }

  /** The value and the further lines, joined as a browser joins them. */
  String text() {
    return Stream.concat(Stream.of(value), lines.stream().map(NumberedLine::text))
        .collect(Collectors.joining(" "))
        .strip();
  }

  List<String> words() {
    return text().isEmpty() ? List.of() : List.of(text().split("\\s++", -1));
  }
}

package org.puzzlekit.format.constructors;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.api.text.LineReader;
import org.puzzlekit.api.text.TitleLines;

/** The lines under each tag of one puzzle. */
final class AcrossTextSections {
  private static final Pattern FIRST_LINE = Pattern.compile("(?i)<ACROSS PUZZLE(?: V\\d)?>");
  private static final Pattern TAG = Pattern.compile("(?i)<([A-Z]{1,20})>");
  private static final Set<String> KNOWN =
      Set.of("TITLE", "AUTHOR", "COPYRIGHT", "SIZE", "GRID", "REBUS", "ACROSS", "DOWN", "NOTEPAD");

  private final Map<String, List<String>> lines = new HashMap<>();
  private final Map<String, String> locations = new HashMap<>();

  /** What the file has and the puzzle will not. */
  final Omitted omitted;

  private AcrossTextSections(Omitted omitted) {
    this.omitted = omitted;
  }

  static boolean isFirstLine(String line) {
    return line.startsWith("<") && FIRST_LINE.matcher(line).matches();
  }

  /** A line that is indented further than the first is a value, even if it looks like a tag. */
  static AcrossTextSections read(InputStream in, ReadContext context) throws IOException {
    AcrossTextSections sections = new AcrossTextSections(new Omitted());
    LineReader reader =
        new LineReader(
            new StringReader(
                TitleLines.blank(
                    context.decode(in.readAllBytes()),
                    AcrossTextSections::isFirstLine,
                    sections.omitted,
                    context)));
    String first = reader.readLine();
    while (first != null && first.isBlank()) {
      first = reader.readLine();
    }
    if (first == null || !isFirstLine(first.trim())) {
      throw FormatException.malformed(
          "expected <ACROSS PUZZLE> as the first line", reader.location());
    }
    List<String> current = null;
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      boolean atMargin = line.indexOf('<') <= first.indexOf('<');
      Matcher tag = TAG.matcher(line.trim());
      if (atMargin && isFirstLine(line.trim())) {
        context.warning(
            "trailing-data",
            "the file holds several puzzles; only the first is read",
            reader.location());
        break;
      } else if (tag.matches()
          && sections.takesAnyText(current)
          && !KNOWN.contains(tag.group(1).toUpperCase(Locale.ROOT))) {
        requireNonNull(current).add(line);
      } else if (tag.matches() && (atMargin || sections.isAwaited(tag.group(1)))) {
        current = sections.start(tag.group(1).toUpperCase(Locale.ROOT), reader.location(), context);
      } else if (current != null) {
        current.add(line);
      } else if (!line.isBlank()) {
        sections.omitted.describe("the text before the first tag");
      }
    }
    return sections;
  }

  /** A clue or a note may well be a word in angle brackets. */
  @SuppressWarnings("ReferenceEquality") // Two sections may have equal lines.
  private boolean takesAnyText(@Nullable List<String> section) {
    return section != null
        && Stream.of("ACROSS", "DOWN", "NOTEPAD").anyMatch(tag -> lines.get(tag) == section);
  }

  /** A typist may indent a tag by mistake. One that the puzzle cannot do without still counts. */
  private boolean isAwaited(String tag) {
    return switch (tag) {
      case "GRID" -> !lines.containsKey(tag) && lines.containsKey("SIZE");
      case "ACROSS" -> !lines.containsKey(tag) && lines.containsKey("GRID");
      default -> false;
    };
  }

  private List<String> start(String tag, String location, ReadContext context) {
    List<String> values = new ArrayList<>();
    if (!KNOWN.contains(tag)) {
      omitted.describe("the section <" + tag + ">");
    } else if (lines.putIfAbsent(tag, values) != null) {
      context.warning("bad-value", "there is a second <" + tag + ">, which is ignored", location);
    }
    locations.putIfAbsent(tag, location);
    return values;
  }

  /** The section's lines as they stand; none if it is missing. */
  List<String> lines(String tag) {
    return lines.getOrDefault(tag, List.of());
  }

  /** The lines that are not blank, trimmed. */
  List<String> values(String tag) {
    return lines(tag).stream().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }

  String location(String tag) {
    return locations.getOrDefault(tag, "");
  }
}

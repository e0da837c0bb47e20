package org.puzzlekit.format.xd.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.puzzlekit.api.text.NumberedLine;
import org.puzzlekit.api.text.TitleLines;

/**
 * Divides a file at its {@code ## Name} headings or, without a grid heading, at its blank lines.
 */
public final class Sections {
  public static final String METADATA = "metadata";
  public static final String GRID = "grid";
  public static final String CLUES = "clues";
  public static final String NOTES = "notes";
  public static final String DESIGN = "design";
  public static final String START = "start";
  private static final Set<String> DEFINED = Set.of(METADATA, GRID, CLUES, NOTES, DESIGN, START);

  private final Map<String, List<NumberedLine>> defined = new HashMap<>();
  private final Map<String, List<NumberedLine>> others = new LinkedHashMap<>();

  public Sections(List<NumberedLine> file) {
    List<NumberedLine> opening = new ArrayList<>();
    List<NumberedLine> current = opening;
    for (NumberedLine line : file) {
      String name = heading(line.text());
      if (name.isEmpty()) {
        current.add(line);
      } else if (isDefinedHeading(line.text())) {
        current = lines(name.toLowerCase(Locale.ROOT));
      } else {
        current = others.computeIfAbsent(name, unused -> new ArrayList<>());
      }
    }
    if (defined.containsKey(GRID)) {
      lines(METADATA).addAll(0, opening);
    } else {
      divide(opening);
    }
    if (!others.isEmpty()) {
      takeCluesFromOthers();
    }
  }

  /** A section that starts with a clue not met before is a list of clues, as "## Down" is. */
  private void takeCluesFromOthers() {
    Set<String> met = new HashSet<>();
    filled(CLUES).forEach(line -> ClueLine.parse(line).ifPresent(clue -> met.add(clue.name())));
    for (String name : List.copyOf(others.keySet())) {
      List<NumberedLine> section = requireNonNull(others.get(name));
      Optional<ClueLine> first =
          section.stream()
              .filter(line -> !line.text().isBlank())
              .findFirst()
              .flatMap(line -> ClueLine.parse(line.stripped()));
      if (first.isPresent() && !first.get().list().isEmpty() && met.add(first.get().name())) {
        lines(CLUES).add(new NumberedLine(section.get(0).number() - 1, "## " + name));
        lines(CLUES).addAll(others.remove(name));
      }
    }
  }

  /**
   * The name in a heading, or empty. The space tells it from a grid row that starts with blocks.
   */
  public static String heading(String line) {
    String text = line.strip();
    return text.startsWith("## ") || text.startsWith("##\t") ? text.substring(3).strip() : "";
  }

  public static boolean isDefinedHeading(String line) {
    return DEFINED.contains(heading(line).toLowerCase(Locale.ROOT));
  }

  /** Whether a line is of a kind that the text of a puzzle starts with. */
  public static boolean startsFile(String line) {
    return XdHeader.isField(line)
        || line.startsWith("<!--")
        || Set.of(METADATA, GRID).contains(heading(line).toLowerCase(Locale.ROOT));
  }

  /** The length of the text above the puzzle, as {@link TitleLines#skip} gives it. */
  public static int titleLength(String file) {
    int length = TitleLines.skip(file, Sections::startsFile);
    // Before a comment may stand the grid of a file without metadata.
    return length > 0
            && file.substring(length).stripLeading().startsWith("<!--")
            && !file.substring(0, length).strip().contains(" ")
        ? -1
        : length;
  }

  public List<NumberedLine> lines(String section) {
    return defined.computeIfAbsent(section, unused -> new ArrayList<>());
  }

  /** The lines that are not blank, trimmed. */
  public List<NumberedLine> filled(String section) {
    return lines(section).stream()
        .filter(line -> !line.text().isBlank())
        .map(NumberedLine::stripped)
        .toList();
  }

  public Map<String, List<NumberedLine>> others() {
    return others;
  }

  public static String join(List<NumberedLine> lines) {
    return lines.stream()
        .map(line -> line.text().stripTrailing())
        .collect(Collectors.joining("\n"))
        .strip();
  }

  public static List<NumberedLine> withoutComments(
      List<NumberedLine> file, Consumer<String> comments) {
    List<NumberedLine> kept = new ArrayList<>(file.size());
    int commentStart = -1;
    for (NumberedLine line : file) {
      String text = line.text().strip();
      if (commentStart < 0 && text.startsWith("<!--")) {
        commentStart = kept.size();
      }
      kept.add(line);
      if (commentStart >= 0 && text.endsWith("-->")) {
        comments.accept(join(kept.subList(commentStart, kept.size())));
        kept.subList(commentStart, kept.size()).clear();
        commentStart = -1;
      }
    }
    return kept;
  }

  /** Two blank lines end a section; where the content is plain to see, fewer or more do no harm. */
  private void divide(List<NumberedLine> opening) {
    String section = "";
    int blanks = 0;
    List<NumberedLine> notes = new ArrayList<>();
    for (int i = 0; i < opening.size(); i++) {
      NumberedLine line = opening.get(i);
      if (section.equals(NOTES)) {
        notes.add(line);
      } else if (line.text().isBlank()) {
        blanks++;
      } else {
        String next = next(section, blanks, line.stripped());
        List<NumberedLine> following = opening.subList(i + 1, Math.min(opening.size(), i + 4));
        if (next.equals(NOTES)
            && following.stream().anyMatch(later -> isAnsweredClue(later.stripped()))) {
          next = CLUES;
        } else if (section.isEmpty()
            && next.equals(GRID)
            && isTitleAbove(line.stripped(), following)) {
          next = METADATA;
        }
        section = next;
        (section.equals(NOTES) ? notes : lines(section)).add(line);
        blanks = 0;
      }
    }
    lines(NOTES).addAll(0, notes);
  }

  /** Whether a lone word is followed by a gap and a row that it cannot belong with. */
  private static boolean isTitleAbove(NumberedLine word, List<NumberedLine> following) {
    int gap = (int) following.stream().takeWhile(line -> line.text().isBlank()).count();
    if (gap == 0 || gap == following.size()) {
      return false;
    }
    NumberedLine row = following.get(gap).stripped();
    return row.text().matches("[\\p{Lu}#._]++")
        && (gap > 1 || row.width() != word.width())
        && ClueLine.parse(row).isEmpty();
  }

  private static String next(String section, int blanks, NumberedLine line) {
    String text = line.text();
    return switch (section) {
      case METADATA ->
          XdHeader.isField(text)
                  || (blanks < 2 && text.contains(" "))
                  || (blanks == 0 && text.contains(":"))
              ? METADATA
              : GRID;
      case GRID -> {
        if ((blanks > 1 || text.contains(" ")) && ClueLine.parse(line).isPresent()) {
          yield CLUES;
        }
        yield blanks == 0 || (blanks == 1 && !text.contains(" "))
            ? GRID
            : text.contains(" ~ ") ? CLUES : NOTES;
      }
      case CLUES -> blanks < 2 || isAnsweredClue(line) ? CLUES : NOTES;
      default ->
          XdHeader.isField(text) || (text.contains(" ") && !isAnsweredClue(line)) ? METADATA : GRID;
    };
  }

  public static boolean isAnsweredClue(NumberedLine line) {
    return line.text().contains(" ~ ") && ClueLine.parse(line).isPresent();
  }
}

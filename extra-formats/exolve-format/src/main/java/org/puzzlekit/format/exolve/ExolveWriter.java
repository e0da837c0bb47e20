package org.puzzlekit.format.exolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.text.Html;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Position;

/**
 * Writes a crossword that has standard entries. All text is HTML, in which Exolve's own signs are
 * escaped.
 */
final class ExolveWriter {
  private static final Set<String> ON_LINES_OF_THEIR_OWN =
      Set.of("preamble", "explanations", "postscript");
  // A comment, the marks of a definition, what a script's string would act on, and a section's
  // start.
  private static final Pattern SIGNS =
      Pattern.compile(
          "#(?!\\S)|~(?=\\{)|\\$(?=\\{)|[`\\\\\\p{Cc}\\p{Zl}\\p{Zp}\\uFEFF]|^e(?=xolve-)");
  // What would continue a clue's label, or end its text early.
  private static final Pattern CLUE_SIGNS =
      Pattern.compile(
          "(?i)^(?:&amp;|[,.*])|\\[|\\((?=[^()]{0,80}?(?:[\\d?]|wo?r?d|letter|ltr|abbr|acr))");
  private static final Pattern LENGTHS = Pattern.compile("\\(\\d[\\d ,.'-]*+\\)");

  private final Crossword puzzle;
  private final Context context;
  private final StringBuilder text = new StringBuilder("exolve-begin\n");

  private ExolveWriter(Crossword puzzle, Context context) {
    this.puzzle = puzzle;
    this.context = context;
  }

  static String write(Crossword puzzle, Context context) throws FormatException {
    puzzle
        .attachment(ExolveExtras.class)
        .ifPresent(
            extras ->
                Stream.concat(extras.contents().stream(), extras.settings().stream())
                    .forEach(
                        what ->
                            context.loss(
                                "extras", "the edited puzzle is written without " + what)));
    return new ExolveWriter(puzzle, context).write();
  }

  /** The sections for those of the fields that are wanted and have a value. */
  static String metadataSections(
      Metadata metadata, Predicate<Metadata.Field> wanted, Context context) {
    StringBuilder sections = new StringBuilder();
    ExolveReader.KEYS.write(
        metadata,
        (key, value) -> {
          if (!value.plain().isBlank()
              && ExolveReader.KEYS.fieldOf(key).filter(wanted).isPresent()) {
            sections
                .append("  exolve-")
                .append(key)
                .append(ON_LINES_OF_THEIR_OWN.contains(key) ? ":\n    " : ": ")
                .append(html(value, context))
                .append('\n');
          }
        });
    return sections.toString();
  }

  private String write() throws FormatException {
    text.append(metadataSections(puzzle.metadata(), field -> true, context));
    section("width", " " + puzzle.width());
    section("height", " " + puzzle.height());
    ExolveGridWriter.write(puzzle, context, this::section);
    List<Entry> entries = puzzle.grid().standardEntries();
    List<Clue> clues = puzzle.standardClues();
    Map<List<Position>, Entry> byCells = new HashMap<>();
    entries.forEach(entry -> byCells.put(entry.cells(), entry));
    for (Direction direction : List.of(Direction.ACROSS, Direction.DOWN)) {
      StringBuilder lines = new StringBuilder();
      for (int i = 0; i < entries.size(); i++) {
        Clue clue = clues.get(i);
        if (entries.get(i).direction() == direction
            && !clue.equals(entries.get(i).clue(Text.EMPTY))) {
          lines
              .append("\n    ")
              .append(label(entries.get(i), clue, byCells))
              .append(' ')
              .append(wording(clue));
        }
      }
      if (!lines.isEmpty()) {
        section(direction == Direction.ACROSS ? "across" : "down", lines.toString());
      }
    }
    return text.append("exolve-end\n").toString();
  }

  private void section(String name, String content) {
    text.append("  exolve-").append(name).append(':').append(content).append('\n');
  }

  private String label(Entry entry, Clue clue, Map<List<Position>, Entry> byCells) {
    StringBuilder label = new StringBuilder(entry.label());
    for (List<Position> cells : clue.continuations()) {
      Entry further = byCells.get(cells);
      if (further == null) {
        context.loss("linked-clues", "exolve links only whole entries that have numbers");
        return entry.label();
      }
      label
          .append(", ")
          .append(further.label())
          .append(
              further.direction() == entry.direction()
                  ? ""
                  : further.direction() == Direction.ACROSS ? "a" : "d");
    }
    return label.toString();
  }

  /**
   * Only an enumeration can end a clue, so one that has none and goes on gets the hidden "(?)*".
   */
  private String wording(Clue clue) {
    String html = escape(CLUE_SIGNS, html(clue.textWithEnumeration(), context));
    int last = html.lastIndexOf("&#40;");
    String ending = last < 0 ? "" : "(" + html.substring(last + "&#40;".length());
    String explanation =
        clue.explanation().plain().isBlank() ? "" : " [] " + html(clue.explanation(), context);
    if (clue.isEnumerationHidden() && LENGTHS.matcher("(" + clue.enumeration() + ")").matches()) {
      return html + " (" + clue.enumeration() + ")*" + explanation;
    } else if (clue.isEnumerationHidden()) {
      context.loss("hidden-enumerations", "exolve hides only an enumeration that is all numbers");
    }
    return LENGTHS.matcher(ending).matches()
        ? html.substring(0, last) + ending + explanation
        : explanation.isEmpty() && html.indexOf('(') < 0 ? html : html + " (?)*" + explanation;
  }

  private static String html(Text value, Context context) {
    String html = Html.render(value.strip());
    String kept = html.replaceAll("[\\p{Cs}\\x00\\x80-\\x9F]", "");
    if (kept.length() < html.length()) {
      context.loss("text", "HTML cannot hold some control characters, which are left out");
    }
    return escape(SIGNS, kept);
  }

  private static String escape(Pattern signs, String html) {
    return signs.matcher(html).replaceAll(sign -> "&#" + (int) sign.group().charAt(0) + ";");
  }
}

package org.puzzlekit.format.non;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.FlawLocations;
import org.puzzlekit.api.support.NonogramDraft;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/** Takes the lines of one puzzle in turn and hands each to the part that it belongs to. */
final class MemberParser {
  private static final Pattern TWO_SIZES =
      Pattern.compile(
          "(?i)((?:width|height)\\W{0,3}\\d++)[\\s,;]++((?:width|height)\\W{0,3}\\d.*+)");

  private static final Set<String> NUMBERED =
      Set.of("width", "height", "rows", "columns", "maxrule");

  private final ReadContext context;
  private final Prose prose;
  private final Inks inks = new Inks();
  private final MetadataCollector metadataKeys = new MetadataCollector();
  private final NonExtras extras = new NonExtras();
  private final NonogramDraft draft;
  private final ClueSection rows;
  private final ClueSection columns;
  private final GoalText goal = new GoalText(extras);
  private @Nullable ClueSection openSection;
  private long firstLine;

  MemberParser(String text, ReadContext context) {
    this.prose = new Prose(text);
    this.context = context;
    draft = new NonogramDraft("", extras.omitted, context);
    rows = new ClueSection(draft.rows(), "rows", "height");
    columns = new ClueSection(draft.columns(), "columns", "width");
  }

  /** Takes a trimmed line. */
  void add(String line, long number) throws FormatException {
    if (line.isEmpty()) {
      if (openSection != null) {
        openSection.clues.addBlank();
      }
      extras.endKey();
      return;
    }
    if (firstLine == 0 && line.charAt(0) != '#') {
      firstLine = number;
    }
    boolean numeric = KeyLine.isDigit(line.charAt(0));
    KeyLine keyLine = numeric ? new KeyLine("", line) : KeyLine.of(line);
    if (openSection != null
        && (numeric ? !isProse(keyLine, openSection) : inks.startsClue(keyLine))) {
      openSection.clues.add(
          new ClueScanner(line, number, inks, extras, context).blocks(), location(number));
    } else if (keyLine.isKnown()
        && !keyLine.isQuoted()
        && !keyLine.endsInComment()
        && addTwoSizes(line, number)) {
      extras.endKey();
    } else if (prose.isKey(keyLine, line)) {
      openSection = null;
      goal.close();
      extras.endKey();
      addKey(keyLine, line, number);
    } else if (!goal.continueWith(line, columns.size(), rows.size())) {
      addUnknown(keyLine, line, number);
    }
  }

  /** A line with words is a clue only where one is due and it would fit. */
  private boolean isProse(KeyLine line, ClueSection section) {
    int room = (section.equals(rows) ? columns : rows).size();
    boolean due = section.needsMoreLines() || section.size() < 0;
    return (!due || (room > 0 && line.number() > room)) && Prose.hasWords(line.value(), inks);
  }

  private boolean addTwoSizes(String line, long number) throws FormatException {
    Matcher sizes = TWO_SIZES.matcher(line);
    boolean found = sizes.matches();
    if (found) {
      add(sizes.group(1), number);
      add(sizes.group(2), number);
    }
    return found;
  }

  private void addUnknown(KeyLine keyLine, String line, long number) {
    if (openSection != null && line.charAt(0) != '#') {
      if (openSection.needsMoreLines()) {
        openSection.clues.addUnreadable(line, location(number));
      } else {
        openSection = null;
      }
    }
    extras.add(keyLine.key(), line, rows.isGiven() && columns.isGiven());
  }

  private void addKey(KeyLine line, String whole, long number) throws FormatException {
    switch (line.key()) {
      case "width" -> columns.declareSize(line, location(number), context);
      case "height" -> rows.declareSize(line, location(number), context);
      case "rows" -> open(rows, line, number);
      case "columns" -> open(columns, line, number);
      case "color" -> extras.addComment(inks.declare(line.value(), number, context));
      case "goal" -> goal.open(line.value(), number, context);
      // A buffer size for old programs, which the clues themselves give.
      case "maxrule" -> {}
      default -> metadataKeys.add(line, whole, number, extras);
    }
    if (NUMBERED.contains(line.key())) {
      extras.addComment(line.afterNumber());
    }
  }

  private void open(ClueSection section, KeyLine line, long number) throws FormatException {
    if (line.number() >= 0) {
      section.declareSize(line, location(number), context);
    }
    if (line.number() < 0 || section.clues.isEmpty()) {
      section.open(location(number), line.number() < 0);
      openSection = section;
    }
  }

  void deliver() throws FormatException {
    boolean complete = rows.isGiven() && columns.isGiven();
    if (complete) {
      draft.settleCounts();
    }
    Picture picture = null;
    if (rows.size() >= 0 && columns.size() >= 0) {
      context.checkSize(columns.size(), rows.size(), location(firstLine));
      picture = goal.picture(columns.size(), rows.size(), inks, context);
    }
    String missing = rows.isGiven() ? "columns" : columns.isGiven() ? "rows" : "rows or columns";
    if (picture != null) {
      draft.goal(picture, location(goal.line));
    } else if (!complete) {
      throw FormatException.malformed(
          "the puzzle has no " + missing + " section, and no goal to derive the clues from",
          location(firstLine));
    }
    if (!complete) {
      context.note("dialect", "there is no " + missing + " section; the goal gave the clues", "");
    }
    Nonogram.Builder builder =
        draft.toBuilder().palette(inks.palette()).metadata(metadataKeys.build(extras));
    extras.hasBackground = inks.hasBackground;
    FlawLocations locations = draft.locations().license(location(metadataKeys.licenseLine()));
    context.accept(
        (extras.isEmpty() ? builder : builder.attach(extras)).build(),
        locations.whole(location(firstLine)));
  }

  /** Empty for line 0, which stands for none. */
  static String location(long line) {
    return line > 0 ? "line " + line : "";
  }
}

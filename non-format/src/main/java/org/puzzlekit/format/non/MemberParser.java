package org.puzzlekit.format.non;

import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/** Takes the lines of one puzzle in turn and hands each to the part that it belongs to. */
final class MemberParser {
  private final ReadContext context;
  private final Inks inks = new Inks();
  private final Credits credits = new Credits();
  private final NonExtras.Builder extras = new NonExtras.Builder();
  private final ClueSection rows = new ClueSection("row", "height");
  private final ClueSection columns = new ClueSection("column", "width");
  private final GoalText goal = new GoalText();
  private @Nullable ClueSection openSection;
  private long firstLine;

  MemberParser(ReadContext context) {
    this.context = context;
  }

  /** Takes a trimmed line. */
  void add(String line, long number) throws FormatException {
    if (line.isEmpty()) {
      if (openSection != null) {
        openSection.addBlank();
      }
      extras.endKey();
      return;
    }
    if (firstLine == 0 && line.charAt(0) != '#') {
      firstLine = number;
    }
    if (openSection != null && KeyLine.isDigit(line.charAt(0))) {
      openSection.add(line, number, inks, context);
      return;
    }
    KeyLine keyLine = KeyLine.of(line);
    if (openSection != null && inks.startsClue(keyLine)) {
      openSection.add(line, number, inks, context);
    } else if (keyLine.isKnown()) {
      openSection = null;
      goal.close();
      extras.endKey();
      addKey(keyLine, line, number);
    } else if (!goal.continueWith(line, columns.size(), rows.size())) {
      addUnknown(keyLine, line);
    }
  }

  private void addUnknown(KeyLine keyLine, String line) {
    if (openSection != null && line.charAt(0) != '#' && !openSection.needsMoreLines()) {
      openSection = null;
    }
    extras.add(keyLine.key(), line, rows.isGiven() && columns.isGiven());
  }

  private void addKey(KeyLine line, String whole, long number) throws FormatException {
    switch (line.key()) {
      case "width" -> columns.declareSize(line, number, context);
      case "height" -> rows.declareSize(line, number, context);
      case "rows" -> open(rows, line, number);
      case "columns" -> open(columns, line, number);
      case "color" -> inks.declare(line.value(), number, context);
      case "goal" -> goal.open(line.value(), number, context);
      // A buffer size for old programs, which the clues themselves give.
      case "maxrule" -> {}
      default -> credits.add(line, whole, number, extras);
    }
  }

  private void open(ClueSection section, KeyLine line, long number) throws FormatException {
    if (line.number() >= 0) {
      section.declareSize(line, number, context);
    }
    if (line.number() < 0 || !section.hasClues()) {
      section.open(number, line.number() < 0);
      openSection = section;
    }
  }

  Nonogram build() throws FormatException {
    Nonogram.Builder builder = rows.isGiven() && columns.isGiven() ? fromClues() : fromGoal();
    builder.palette(inks.palette()).metadata(credits.build(extras));
    NonExtras kept = extras.build(inks.hasBackground());
    return (kept.equals(NonExtras.NONE) ? builder : builder.attach(kept)).build();
  }

  private Nonogram.Builder fromClues() throws FormatException {
    ClueSection.settle(rows, columns, context);
    context.checkSize(columns.size(), rows.size(), locate(""));
    return Nonogram.builder(rows.clues(), columns.clues())
        .goal(goal.picture(columns.size(), rows.size(), inks, context));
  }

  private Nonogram.Builder fromGoal() throws FormatException {
    String missing = rows.isGiven() ? "columns" : columns.isGiven() ? "rows" : "rows or columns";
    Picture picture = null;
    if (rows.size() >= 0 && columns.size() >= 0) {
      context.checkSize(columns.size(), rows.size(), locate(""));
      picture = goal.picture(columns.size(), rows.size(), inks, context);
    }
    if (picture == null) {
      throw FormatException.malformed(
          "the puzzle has no " + missing + " section, and no goal to derive the clues from",
          locate(""));
    }
    context.note("dialect", "there is no " + missing + " section; the goal gave the clues", "");
    return Nonogram.builder(
            rows.cluesOr(picture::rowClue, inks), columns.cluesOr(picture::columnClue, inks))
        .goal(picture);
  }

  /** The line of a {@link Flaw#part}, or else the puzzle's first. */
  String locate(String part) {
    long line = 0;
    int space = part.indexOf(' ');
    if (space > 0) {
      int index = Integer.parseInt(part.substring(space + 1)) - 1;
      line = (part.startsWith("row") ? rows : columns).lineOf(index);
    } else if (part.equals("goal")) {
      line = goal.line();
    } else if (part.equals("license")) {
      line = credits.licenseLine();
    }
    return "line " + (line > 0 ? line : firstLine);
  }
}

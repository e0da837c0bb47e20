package org.puzzlekit.format.print;

import java.util.ArrayList;
import java.util.List;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.Text.Style;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;

/**
 * A heading, clue or note in the columns.
 *
 * @param label what hangs to the left of the text; may be empty
 * @param indent where the text starts, in ems
 */
record Paragraph(GlyphLine label, GlyphLine text, double indent, Kind kind) {
  enum Kind {
    HEADING,
    BODY,
    /** A clue whose label is too long to hang, and so starts the text at the column's edge. */
    RUN_IN
  }

  /** The space between a label and its text, in ems. */
  static final double LABEL_GAP = 0.5;

  // Three digits always hang in the margin; a label like "13/18" only where most are as long.
  private static final double NARROW_LABEL = 2;
  private static final double WIDE_LABEL = 3.2;

  boolean isHeading() {
    return kind == Kind.HEADING;
  }

  /** Everything that flows in columns: long notes, then the clue lists. */
  static List<Paragraph> allOf(
      Puzzle puzzle, boolean solved, List<GlyphLine> notes, Typesetter typesetter)
      throws FormatException {
    List<Paragraph> all = new ArrayList<>();
    notes.forEach(note -> all.add(new Paragraph(GlyphLine.EMPTY, note, 0, Kind.BODY)));
    if (puzzle instanceof Crossword crossword) {
      for (ClueList list : crossword.clueLists()) {
        if (list.clues().stream().anyMatch(clue -> !clue.textWithEnumeration().plain().isBlank())) {
          all.add(
              new Paragraph(
                  GlyphLine.EMPTY,
                  typesetter.set(Text.of(list.heading()), Style.BOLD),
                  0,
                  Kind.HEADING));
          addClues(crossword, list, solved, typesetter, all);
        }
      }
    }
    return all;
  }

  private static void addClues(
      Crossword puzzle, ClueList list, boolean solved, Typesetter typesetter, List<Paragraph> all)
      throws FormatException {
    List<GlyphLine> labels = new ArrayList<>();
    for (Clue clue : list.clues()) {
      labels.add(typesetter.set(Text.of(puzzle.labelOf(clue).replaceAll("\\R", " ")), Style.BOLD));
    }
    long wide = labels.stream().filter(label -> label.width() > NARROW_LABEL).count();
    double most = wide > labels.size() / 2 ? WIDE_LABEL : NARROW_LABEL;
    double indent =
        labels.stream()
            .filter(label -> !label.isEmpty())
            .mapToDouble(label -> (label.width() <= most ? label.width() : 1) + LABEL_GAP)
            .max()
            .orElse(0);
    for (int i = 0; i < labels.size(); i++) {
      Clue clue = list.clues().get(i);
      boolean hangs = labels.get(i).width() <= most;
      Text.Builder text = Text.builder();
      if (!hangs) {
        text.append(puzzle.labelOf(clue), Style.BOLD).append(" ");
      }
      text.append(clue.textWithEnumeration());
      if (solved && !clue.explanation().isEmpty()) {
        text.append("\n").append(clue.explanation().plain(), Style.ITALIC);
      }
      all.add(
          new Paragraph(
              hangs ? labels.get(i) : GlyphLine.EMPTY,
              typesetter.set(text.build()),
              indent,
              hangs ? Kind.BODY : Kind.RUN_IN));
    }
  }
}

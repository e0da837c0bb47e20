package org.puzzlekit.format.print.layout;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.kind.Drawing;
import org.puzzlekit.format.print.text.GlyphLine;
import org.puzzlekit.format.print.text.Typesetter;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.Text.Style;

/**
 * A heading, clue or note in the columns.
 *
 * @param label what hangs to the left of the text; may be empty
 * @param indent where the text starts, in ems
 * @param rightToLeft whether it starts at the right of its column
 */
record Paragraph(GlyphLine label, GlyphLine text, double indent, Kind kind, boolean rightToLeft) {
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

  /** Everything that flows in columns: long notes, then the drawing's lists. */
  static List<Paragraph> allOf(Drawing drawing, List<GlyphLine> notes, Typesetter typesetter)
      throws FormatException {
    List<Paragraph> all = new ArrayList<>();
    notes.forEach(
        note -> all.add(new Paragraph(GlyphLine.EMPTY, note, 0, Kind.BODY, note.rightToLeft())));
    for (Drawing.TextList list : drawing.lists()) {
      boolean rightToLeft = isMostlyRightToLeft(list.items());
      if (!list.heading().isEmpty()) {
        all.add(
            new Paragraph(
                GlyphLine.EMPTY,
                typesetter.set(Text.of(list.heading()), Style.BOLD),
                0,
                Kind.HEADING,
                rightToLeft));
      }
      addItems(list.items(), rightToLeft, typesetter, all);
    }
    return all;
  }

  private static boolean isMostlyRightToLeft(List<Drawing.Item> items) {
    return items.stream()
            .map(item -> item.text().plain().toCharArray())
            .filter(
                text ->
                    Bidi.requiresBidi(text, 0, text.length)
                        && !new Bidi(new String(text), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT)
                            .baseIsLeftToRight())
            .count()
        > items.size() / 2;
  }

  private static void addItems(
      List<Drawing.Item> items, boolean rightToLeft, Typesetter typesetter, List<Paragraph> all)
      throws FormatException {
    List<GlyphLine> labels = new ArrayList<>();
    for (Drawing.Item item : items) {
      labels.add(typesetter.set(Text.of(item.label().replaceAll("\\R", " ")), Style.BOLD));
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

      boolean hangs = labels.get(i).width() <= most;
      Text.Builder text = Text.builder();
      if (!hangs) {
        text.append(items.get(i).label(), Style.BOLD).append(" ");
      }
      text.append(items.get(i).text());
      GlyphLine set = typesetter.set(text.build());
      // A clue in such a list may well start with a Latin word.
      boolean mixed =
          rightToLeft && Bidi.requiresBidi(set.text().toCharArray(), 0, set.text().length());
      all.add(
          new Paragraph(
              hangs ? labels.get(i) : GlyphLine.EMPTY,
              mixed ? new GlyphLine(set.glyphs(), true) : set,
              indent,
              hangs ? Kind.BODY : Kind.RUN_IN,
              rightToLeft));
    }
  }
}

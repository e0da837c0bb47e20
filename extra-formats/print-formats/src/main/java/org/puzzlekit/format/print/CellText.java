package org.puzzlekit.format.print;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.puzzlekit.api.Context;
import org.puzzlekit.format.print.Surface.Align;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle.Anchor;

/** Fits a crossword cell's label, captions and letters into it. Sizes are fractions of a cell. */
final class CellText {
  private static final double SMALL = 0.28;
  private static final double LETTER = 0.62;
  private static final double INSET = 0.08;
  private static final double ROOM = 1 - 2 * INSET;
  private static final int MAX_LENGTH = 60;
  private static final double GAP = 0.2;
  private static final List<List<Anchor>> ROWS =
      List.of(
          List.of(Anchor.TOP_LEFT, Anchor.TOP, Anchor.TOP_RIGHT),
          List.of(Anchor.LEFT, Anchor.CENTER, Anchor.RIGHT),
          List.of(Anchor.BOTTOM_LEFT, Anchor.BOTTOM, Anchor.BOTTOM_RIGHT));

  /** A cell's place on the canvas and the colour behind its text. */
  record Box(double x, double y, double side, Rgb background) {}

  private final Typesetter typesetter;
  private final Context context;

  CellText(Typesetter typesetter, Context context) {
    this.typesetter = typesetter;
    this.context = context;
  }

  void draw(Surface surface, Box box, Cell cell, String letters) {
    if (!cell.label().isEmpty() || !cell.style().captions().isEmpty()) {
      drawSmallTexts(surface, box, cell);
    }
    if (!letters.isEmpty()) {
      Rgb color =
          cell.style()
              .textColor()
              .filter(stated -> !Shades.areAlike(stated, box.background()))
              .orElse(Shades.legibleOn(box.background()));
      // Letters sit low to clear the number, and alike in every open cell so that rows are level.
      large(
          surface, box, set(letters), cell.isOpen() || !cell.label().isEmpty() ? 0.59 : 0.5, color);
    }
  }

  private void drawSmallTexts(Surface surface, Box box, Cell cell) {
    Map<Anchor, String> texts = new EnumMap<>(Anchor.class);
    texts.putAll(cell.style().captions());
    texts.merge(
        Anchor.TOP_LEFT,
        cell.label(),
        (caption, label) -> caption.equals(label) ? label : label + " " + caption);
    for (List<Anchor> row : ROWS) {
      List<GlyphLine> lines =
          row.stream().map(anchor -> set(texts.getOrDefault(anchor, ""))).toList();
      double size = Math.min(SMALL, ROOM / widthOfRow(lines.get(0), lines.get(1), lines.get(2)));
      for (int i = 0; i < row.size(); i++) {
        if (!lines.get(i).isEmpty()) {
          boolean overCircle = row.get(i) == Anchor.TOP_LEFT && cell.style().isCircled();
          small(surface, box, lines.get(i), size, row.get(i), overCircle);
        }
      }
    }
  }

  /** The ems that texts side by side need in order not to touch. */
  private static double widthOfRow(GlyphLine left, GlyphLine middle, GlyphLine right) {
    return middle.isEmpty()
        ? left.width() + right.width() + GAP
        : middle.width() + 2 * (Math.max(left.width(), right.width()) + GAP);
  }

  private static void small(
      Surface surface, Box box, GlyphLine line, double size, Anchor anchor, boolean overCircle) {
    double height = size * GlyphLine.CAP_HEIGHT;
    Align align =
        switch (anchor) {
          case TOP_LEFT, LEFT, BOTTOM_LEFT -> Align.LEFT;
          case TOP, CENTER, BOTTOM -> Align.CENTER;
          case TOP_RIGHT, RIGHT, BOTTOM_RIGHT -> Align.RIGHT;
        };
    double baseline =
        switch (anchor) {
          case TOP_LEFT, TOP, TOP_RIGHT -> INSET + 0.01 + height;
          case LEFT, CENTER, RIGHT -> 0.5 + height / 2;
          case BOTTOM_LEFT, BOTTOM, BOTTOM_RIGHT -> 1 - INSET - 0.01;
        };
    double x = align == Align.LEFT ? INSET : align == Align.CENTER ? 0.5 : 1 - INSET;
    double side = box.side();
    if (overCircle) {
      surface.fill(
          box.x() + 0.06 * side,
          box.y() + 0.06 * side,
          (line.width() * size + 0.03) * side,
          (baseline - 0.03) * side,
          box.background());
    }
    Rgb color = Shades.legibleOn(box.background());
    surface.text(line, box.x() + x * side, box.y() + baseline * side, size * side, align, color);
  }

  /** Centres the letters on a height, in as many lines as let them be largest. */
  private static void large(Surface surface, Box box, GlyphLine letters, double middle, Rgb color) {
    List<GlyphLine> best = List.of(letters);
    double size = Math.min(LETTER, ROOM / letters.width());
    for (int count = 2; count <= 4 && size < 0.26; count++) {
      List<GlyphLine> lines = split(letters, count);
      double widest = lines.stream().mapToDouble(GlyphLine::width).max().orElseThrow();
      double fitting = Math.min(0.6 / count, ROOM / widest);
      if (fitting > size) {
        best = lines;
        size = fitting;
      }
    }
    double baseline = middle + size * (GlyphLine.CAP_HEIGHT - (best.size() - 1)) / 2;
    double side = box.side();
    for (GlyphLine line : best) {
      surface.text(
          line, box.x() + side / 2, box.y() + baseline * side, size * side, Align.CENTER, color);
      baseline += size;
    }
  }

  private static List<GlyphLine> split(GlyphLine letters, int count) {
    List<Glyph> glyphs = letters.glyphs();
    int each = (glyphs.size() + count - 1) / count;
    List<GlyphLine> lines = new ArrayList<>();
    for (int start = 0; start < glyphs.size(); start += each) {
      lines.add(new GlyphLine(glyphs.subList(start, Math.min(start + each, glyphs.size()))));
    }
    return lines;
  }

  private GlyphLine set(String text) {
    if (text.isEmpty()) {
      return GlyphLine.EMPTY;
    }
    if (text.length() <= MAX_LENGTH) {
      return typesetter.plain(text);
    }
    context.loss("text", "the text in a cell is cut to " + MAX_LENGTH + " characters");
    return typesetter.plain(text.substring(0, text.offsetByCodePoints(MAX_LENGTH, -1)) + "…");
  }
}

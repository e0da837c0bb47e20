package org.puzzlekit.kind.crossword;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.kind.Canvas;
import org.puzzlekit.api.kind.Canvas.Align;
import org.puzzlekit.api.kind.Shades;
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
  private static final Pattern LETTER_WITH_MARKS = Pattern.compile("\\X");
  private static final double GAP = 0.2;
  private static final List<List<Anchor>> ROWS =
      List.of(
          List.of(Anchor.TOP_LEFT, Anchor.TOP, Anchor.TOP_RIGHT),
          List.of(Anchor.LEFT, Anchor.CENTER, Anchor.RIGHT),
          List.of(Anchor.BOTTOM_LEFT, Anchor.BOTTOM, Anchor.BOTTOM_RIGHT));

  /** A cell's place on the canvas and the colour behind its text. */
  record Box(int x, int y, Rgb background) {}

  private final Context context;

  CellText(Context context) {
    this.context = context;
  }

  void draw(Canvas canvas, Box box, Cell cell, String letters) {
    if (!cell.label().isEmpty() || !cell.style().captions().isEmpty()) {
      drawSmallTexts(canvas, box, cell);
    }
    if (!letters.isEmpty()) {
      Rgb color =
          cell.style()
              .textColor()
              .filter(stated -> !Shades.areAlike(stated, box.background()))
              .orElse(Shades.legibleOn(box.background()));
      // Letters sit low to clear the number, and alike in every open cell so that rows are level.
      large(
          canvas,
          box,
          shortened(letters),
          cell.isOpen() || !cell.label().isEmpty() ? 0.59 : 0.5,
          color);
    }
  }

  private void drawSmallTexts(Canvas canvas, Box box, Cell cell) {
    Map<Anchor, String> texts = new EnumMap<>(Anchor.class);
    texts.putAll(cell.style().captions());
    texts.merge(
        Anchor.TOP_LEFT,
        cell.label(),
        (caption, label) -> caption.equals(label) ? label : label + " " + caption);
    for (List<Anchor> row : ROWS) {
      List<String> lines =
          row.stream().map(anchor -> shortened(texts.getOrDefault(anchor, ""))).toList();
      double size =
          Math.min(SMALL, ROOM / widthOfRow(canvas, lines.get(0), lines.get(1), lines.get(2)));
      for (int i = 0; i < row.size(); i++) {
        if (!lines.get(i).isEmpty()) {
          boolean overCircle = row.get(i) == Anchor.TOP_LEFT && cell.style().isCircled();
          small(canvas, box, lines.get(i), size, row.get(i), overCircle);
        }
      }
    }
  }

  /** The ems that texts side by side need in order not to touch. */
  private static double widthOfRow(Canvas canvas, String left, String middle, String right) {
    return middle.isEmpty()
        ? canvas.widthOf(left) + canvas.widthOf(right) + GAP
        : canvas.widthOf(middle)
            + 2 * (Math.max(canvas.widthOf(left), canvas.widthOf(right)) + GAP);
  }

  private static void small(
      Canvas canvas, Box box, String line, double size, Anchor anchor, boolean overCircle) {
    double height = size * Canvas.CAP_HEIGHT;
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
    if (overCircle) {
      canvas.fill(
          box.x() + 0.06,
          box.y() + 0.06,
          canvas.widthOf(line) * size + 0.03,
          baseline - 0.03,
          box.background());
    }
    Rgb color = Shades.legibleOn(box.background());
    canvas.text(line, box.x() + x, box.y() + baseline, size, align, color);
  }

  /** Centres the letters on a height, in as many lines as let them be largest. */
  private static void large(Canvas canvas, Box box, String letters, double middle, Rgb color) {
    List<String> best = List.of(letters);
    double size = Math.min(LETTER, ROOM / canvas.widthOf(letters));
    for (int count = 2; count <= 4 && size < 0.26; count++) {
      List<String> lines = split(letters, count);
      double widest = lines.stream().mapToDouble(canvas::widthOf).max().orElseThrow();
      double fitting = Math.min(0.6 / count, ROOM / widest);
      if (fitting > size) {
        best = lines;
        size = fitting;
      }
    }
    double baseline = middle + size * (Canvas.CAP_HEIGHT - (best.size() - 1)) / 2;
    for (String line : best) {
      canvas.text(line, box.x() + 0.5, box.y() + baseline, size, Align.CENTER, color);
      baseline += size;
    }
  }

  private static List<String> split(String text, int count) {
    List<String> letters =
        LETTER_WITH_MARKS.matcher(text).results().map(MatchResult::group).toList();
    int each = (letters.size() + count - 1) / count;
    List<String> lines = new ArrayList<>();
    for (int start = 0; start < letters.size(); start += each) {
      lines.add(String.join("", letters.subList(start, Math.min(start + each, letters.size()))));
    }
    return lines;
  }

  private String shortened(String text) {
    if (text.length() <= MAX_LENGTH) {
      return text.strip();
    }
    context.loss("text", "the text in a cell is cut to " + MAX_LENGTH + " characters");
    return text.substring(0, text.offsetByCodePoints(MAX_LENGTH, -1)) + "…";
  }
}

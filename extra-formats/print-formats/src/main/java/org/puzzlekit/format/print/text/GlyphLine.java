package org.puzzlekit.format.print.text;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;

/**
 * Glyphs in reading order: one line, or a paragraph that is yet to be wrapped.
 *
 * @param rightToLeft whether the paragraph that they belong to runs that way
 */
public record GlyphLine(List<Glyph> glyphs, boolean rightToLeft) {

  public static final GlyphLine EMPTY = new GlyphLine(List.of());

  /** A paragraph, whose first letter decides its direction. */
  public GlyphLine(List<Glyph> glyphs) {
    this(glyphs, startsRightToLeft(glyphs));
  }

  private static boolean startsRightToLeft(List<Glyph> glyphs) {
    for (Glyph glyph : glyphs) {
      byte direction = Character.getDirectionality(glyph.codePoint());
      if (direction >= Character.DIRECTIONALITY_LEFT_TO_RIGHT
          && direction <= Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
        return direction != Character.DIRECTIONALITY_LEFT_TO_RIGHT;
      }
    }
    return false;
  }

  /** The width in ems. */
  public double width() {
    double width = 0;
    for (Glyph glyph : glyphs) {
      width += glyph.width();
    }
    return width;
  }

  public boolean isEmpty() {
    return glyphs.isEmpty();
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    glyphs.forEach(glyph -> text.appendCodePoint(glyph.codePoint()));
    return text.toString();
  }

  /** The longest stretches of glyphs that have one face and style. */
  public static List<GlyphLine> runsOf(List<Glyph> glyphs) {
    List<GlyphLine> runs = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= glyphs.size(); end++) {
      Glyph first = glyphs.get(start);
      if (end == glyphs.size()
          || !glyphs.get(end).face().equals(first.face())
          || !glyphs.get(end).styles().equals(first.styles())) {
        runs.add(new GlyphLine(glyphs.subList(start, end), false));
        start = end;
      }
    }
    return runs;
  }

  /** Breaks the text into lines of at most this many ems, stopping after {@code maxLines}. */
  public List<GlyphLine> wrap(double width, int maxLines) {
    List<GlyphLine> lines = new ArrayList<>();
    int start = 0;
    while (start < glyphs.size() && lines.size() < maxLines) {
      int end = endOfLine(start, width);
      lines.add(new GlyphLine(glyphs.subList(start, end), rightToLeft));
      boolean atGap =
          end < glyphs.size() && (glyphs.get(end).isSpace() || glyphs.get(end).isLineBreak());
      start = atGap ? end + 1 : end;
    }
    return lines;
  }

  // Prefers a space, then a dash, a slash or a space within "(3 4)", and else breaks the word.
  private int endOfLine(int start, double width) {
    int lastSpace = -1;
    int lastResort = -1;
    double used = 0;
    for (int i = start; i < glyphs.size(); i++) {
      Glyph glyph = glyphs.get(i);
      if (glyph.isLineBreak()) {
        return i;
      }
      if (glyph.isSpace()
          && isDigit(i + 1)
          && (isDigit(i - 1) || (isDigit(i - 2) && glyphs.get(i - 1).codePoint() == ','))) {
        lastResort = i;
      } else if (glyph.isSpace()) {
        lastSpace = i;
      }
      used += glyph.width();
      if (used > width && i > start) {
        return lastSpace > start ? lastSpace : lastResort > start ? lastResort : i;
      }
      lastResort = "-–—/".indexOf(glyph.codePoint()) >= 0 ? i + 1 : lastResort;
    }
    return glyphs.size();
  }

  private boolean isDigit(int index) {
    return index >= 0 && index < glyphs.size() && Character.isDigit(glyphs.get(index).codePoint());
  }

  /** The glyphs from left to right, which differs from reading order in Hebrew and the like. */
  public List<Glyph> leftToRight() {
    char[] characters = new char[glyphs.size()];
    for (int i = 0; i < characters.length; i++) {
      int codePoint = glyphs.get(i).codePoint();
      characters[i] = Character.isBmpCodePoint(codePoint) ? (char) codePoint : '*';
    }
    if (!rightToLeft && !Bidi.requiresBidi(characters, 0, characters.length)) {
      return glyphs;
    }
    Bidi bidi =
        new Bidi(
            new String(characters),
            rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
    Glyph[] ordered = new Glyph[characters.length];
    byte[] levels = new byte[characters.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (byte) bidi.getLevelAt(i);
      ordered[i] = levels[i] % 2 == 0 ? glyphs.get(i) : mirrored(glyphs.get(i));
    }
    Bidi.reorderVisually(levels, 0, ordered, 0, ordered.length);
    return List.of(ordered);
  }

  private static Glyph mirrored(Glyph glyph) {
    String pairs = "()[]{}<>«»";
    int index = pairs.indexOf(glyph.codePoint());
    int other = index < 0 ? 0 : pairs.charAt(index ^ 1);
    int id = index < 0 ? 0 : glyph.face().glyphId(other);
    return id == 0
        ? glyph
        : new Glyph(other, glyph.face(), id, glyph.width(), glyph.styles(), glyph.imitated());
  }
}

package org.puzzlekit.format.print.text;

import java.util.Set;
import org.puzzlekit.model.Text;

/**
 * A character as it is drawn.
 *
 * @param width the advance in ems of the surrounding text
 * @param imitated whether the face lacks the bold or italic in {@code styles}, which is then made
 *     by thickening or slanting
 */
public record Glyph(
    int codePoint, FontFace face, int id, double width, Set<Text.Style> styles, boolean imitated) {
  /** The size of text in these styles, relative to its surroundings. */
  public static double scaleOf(Set<Text.Style> styles) {
    return styles.contains(Text.Style.SUBSCRIPT) || styles.contains(Text.Style.SUPERSCRIPT)
        ? 0.7
        : 1;
  }

  /** How far the baseline is raised, in ems. */
  public double rise() {
    return styles.contains(Text.Style.SUPERSCRIPT)
        ? 0.33
        : styles.contains(Text.Style.SUBSCRIPT) ? -0.15 : 0;
  }

  boolean isSpace() {
    return codePoint == ' ';
  }

  boolean isLineBreak() {
    return codePoint == '\n';
  }
}

package org.puzzlekit.model.crossword;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.Rgb;

/** How a cell looks. Each {@code with} method returns a changed copy. */
public final class CellStyle {
  /** No decoration. */
  public static final CellStyle PLAIN = new CellStyle(false, false, null, null, Set.of(), Map.of());

  /** A circle and nothing else. */
  public static final CellStyle CIRCLED = PLAIN.withCircle(true);

  /** Where a small text stands in a cell, besides its label. */
  public enum Anchor {
    /** The corner that the label has too. */
    TOP_LEFT,
    /** The middle of the top edge. */
    TOP,
    /** The usual place for a second number. */
    TOP_RIGHT,
    /** The middle of the left edge. */
    LEFT,
    /** Behind the letter. */
    CENTER,
    /** The middle of the right edge. */
    RIGHT,
    /** Below the label. */
    BOTTOM_LEFT,
    /** The middle of the bottom edge. */
    BOTTOM,
    /** Opposite the label. */
    BOTTOM_RIGHT
  }

  private final boolean circled;
  private final boolean shaded;
  private final @Nullable Rgb background;
  private final @Nullable Rgb textColor;
  private final Set<Side> bars;
  private final Map<Anchor, String> captions;

  private CellStyle(
      boolean circled,
      boolean shaded,
      @Nullable Rgb background,
      @Nullable Rgb textColor,
      Set<Side> bars,
      Map<Anchor, String> captions) {
    this.circled = circled;
    this.shaded = shaded;
    this.background = background;
    this.textColor = textColor;
    this.bars = bars;
    this.captions = captions;
  }

  /** Whether a circle is drawn in the cell. */
  public boolean isCircled() {
    return circled;
  }

  /** Whether the cell is highlighted in a colour that is left to the display. */
  public boolean isShaded() {
    return shaded;
  }

  /** The stated background colour; blocks can have one too. */
  public Optional<Rgb> background() {
    return Optional.ofNullable(background);
  }

  /** The stated colour of the letter. */
  public Optional<Rgb> textColor() {
    return Optional.ofNullable(textColor);
  }

  /**
   * The bars that this cell owns, in the order of {@link Side}. In a {@link Grid} a bar between two
   * cells belongs to the lower or right one; {@link Grid#hasBar} answers for both.
   */
  public Set<Side> bars() {
    return bars;
  }

  /** The small texts, in the order of {@link Anchor}. */
  public Map<Anchor, String> captions() {
    return captions;
  }

  /** A copy with or without a circle. */
  public CellStyle withCircle(boolean circled) {
    return new CellStyle(circled, shaded, background, textColor, bars, captions);
  }

  /** A copy with or without shading. */
  public CellStyle withShading(boolean shaded) {
    return new CellStyle(circled, shaded, background, textColor, bars, captions);
  }

  /** A copy with this background; null removes it. */
  public CellStyle withBackground(@Nullable Rgb background) {
    return new CellStyle(circled, shaded, background, textColor, bars, captions);
  }

  /** A copy with this letter colour; null removes it. */
  public CellStyle withTextColor(@Nullable Rgb textColor) {
    return new CellStyle(circled, shaded, background, textColor, bars, captions);
  }

  /** A copy with or without a bar on one side. */
  public CellStyle withBar(Side side, boolean barred) {
    Set<Side> changed = EnumSet.noneOf(Side.class);
    changed.addAll(bars);
    if (barred) {
      changed.add(side);
    } else {
      changed.remove(side);
    }
    return new CellStyle(
        circled, shaded, background, textColor, Collections.unmodifiableSet(changed), captions);
  }

  /** A copy with a small text at one anchor; empty text removes it. */
  public CellStyle withCaption(Anchor anchor, String text) {
    Map<Anchor, String> changed = new EnumMap<>(Anchor.class);
    changed.putAll(captions);
    changed.put(anchor, text);
    changed.remove(anchor, "");
    return new CellStyle(
        circled, shaded, background, textColor, bars, Collections.unmodifiableMap(changed));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof CellStyle that
            && circled == that.circled
            && shaded == that.shaded
            && Objects.equals(background, that.background)
            && Objects.equals(textColor, that.textColor)
            && bars.equals(that.bars)
            && captions.equals(that.captions));
  }

  @Override
  public int hashCode() {
    return Objects.hash(circled, shaded, background, textColor, bars, captions);
  }

  @Override
  public String toString() {
    return Arrays.asList(
            circled ? "circled" : "", shaded ? "shaded" : "", background, textColor, bars, captions)
        .toString();
  }
}

package org.puzzlekit.model.nonogram;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.Rgb;

/** The colours of a nonogram. Index 0 is the background; the inks count from 1. */
public final class Palette {
  /** The most inks that a palette can have. */
  public static final int MAX_INKS = 255;

  /** Black on white. */
  public static final Palette BLACK_AND_WHITE = of(Swatch.WHITE, List.of(Swatch.BLACK));

  // Okabe and Ito's set, which stays distinct under the common kinds of colour blindness.
  private static final int[] STAND_INS = {
    0xD55E00, 0x0072B2, 0x009E73, 0xE69F00, 0xCC79A7, 0x56B4E9, 0xF0E442
  };

  private final Swatch background;
  private final List<Swatch> inks;

  private Palette(Swatch background, List<Swatch> inks) {
    checkArgument(
        !inks.isEmpty() && inks.size() <= MAX_INKS,
        "a palette has 1 to 255 inks, not %s",
        inks.size());
    this.background = background;
    this.inks = List.copyOf(inks);
  }

  /** A palette with 1 to {@link #MAX_INKS} inks, the first of which gets index 1. */
  public static Palette of(Swatch background, List<Swatch> inks) {
    return new Palette(background, inks);
  }

  /** The colour at an index from 0 (the background) to {@link #inkCount}. */
  public Swatch get(int color) {
    return color == 0 ? background : inks.get(color - 1);
  }

  /** The number of colours besides the background, used or not. */
  public int inkCount() {
    return inks.size();
  }

  /** The shade to draw a colour in: its own, or else a stand-in that no other colour here has. */
  public Rgb displayShade(int color) {
    return get(color).shade().orElseGet(() -> standIn(color));
  }

  private Rgb standIn(int color) {
    if (color == 0 || inks.size() == 1) {
      return color == 0 ? Rgb.WHITE : Rgb.BLACK;
    }
    Set<Rgb> taken = new HashSet<>();
    taken.add(displayShade(0));
    inks.forEach(ink -> ink.shade().ifPresent(taken::add));
    long earlier = inks.stream().limit(color - 1L).filter(ink -> ink.shade().isEmpty()).count();
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> new Rgb(i < STAND_INS.length ? STAND_INS[i] : (i * 0x9E3779) & 0xFFFFFF))
        .filter(taken::add)
        .skip(earlier)
        .findFirst()
        .orElseThrow();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Palette that
        && background.equals(that.background)
        && inks.equals(that.inks);
  }

  @Override
  public int hashCode() {
    return Objects.hash(background, inks);
  }

  @Override
  public String toString() {
    return inks + " on " + background;
  }
}

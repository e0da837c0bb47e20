package org.puzzlekit.model.nonogram;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.Rgb;

/** One colour of a {@link Palette}: its shade, its name, both or neither. */
public final class Swatch {
  /** Black, unnamed. */
  public static final Swatch BLACK = of(Rgb.BLACK);

  /** White, unnamed. */
  public static final Swatch WHITE = of(Rgb.WHITE);

  /** A colour whose shade the file leaves to the display. */
  public static final Swatch UNSPECIFIED = new Swatch(null, "");

  private final @Nullable Rgb shade;
  private final String name;

  private Swatch(@Nullable Rgb shade, String name) {
    this.shade = shade;
    this.name = name;
  }

  /** An unnamed colour. */
  public static Swatch of(Rgb shade) {
    return new Swatch(requireNonNull(shade), "");
  }

  /** A copy with the label that a file knows it by, such as {@code red} or {@code a}. */
  public Swatch named(String name) {
    return new Swatch(shade, name);
  }

  /** The shade, unless it is left to the display. */
  public Optional<Rgb> shade() {
    return Optional.ofNullable(shade);
  }

  /**
   * The label, or empty. Writers reuse it where they can. Relabelling is not a loss, unless the
   * label says more than the shade, as {@code hair} does.
   */
  public String name() {
    return name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Swatch that
        && Objects.equals(shade, that.shade)
        && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return Objects.hash(shade, name);
  }

  @Override
  public String toString() {
    return name + (shade == null ? "?" : shade.toString());
  }
}

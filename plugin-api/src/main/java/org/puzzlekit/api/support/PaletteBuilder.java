package org.puzzlekit.api.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Swatch;

/**
 * Numbers a nonogram's colours in the order in which a file declares or uses them.
 *
 * @param <K> what the file calls a colour by, such as a name or a character
 */
public final class PaletteBuilder<K> {
  /** The index of a key that has no colour. */
  public static final int UNKNOWN = -1;

  private final Map<K, Integer> indexes = new HashMap<>();
  private final List<Swatch> swatches = new ArrayList<>(List.of(Swatch.WHITE));

  /** Starts with a white background and no ink. */
  public PaletteBuilder() {}

  /** The palette index for a key, or {@link #UNKNOWN}. */
  public int indexOf(K key) {
    return indexes.getOrDefault(key, UNKNOWN);
  }

  /**
   * Adds an ink and returns its index.
   *
   * @throws FormatException if the palette is full
   */
  public int addInk(K key, Swatch swatch, String location) throws FormatException {
    if (inkCount() == Palette.MAX_INKS) {
      throw FormatException.unsupported(
          "the puzzle has more than " + Palette.MAX_INKS + " colours", location);
    }
    indexes.put(key, swatches.size());
    swatches.add(swatch);
    return inkCount();
  }

  /** Sets the background, whose index is 0. */
  public void background(K key, Swatch swatch) {
    indexes.put(key, 0);
    swatches.set(0, swatch);
  }

  /** The colour with an index. */
  public Swatch get(int index) {
    return swatches.get(index);
  }

  /** Changes a colour, as when it is declared after its first use. */
  public void set(int index, Swatch swatch) {
    swatches.set(index, swatch);
  }

  /** The number of inks so far. */
  public int inkCount() {
    return swatches.size() - 1;
  }

  /**
   * The shade to write in a format that needs one for each colour. A puzzle's only ink is black
   * unless it has a shade. Any other ink without one gets a stand-in, which is reported as a loss.
   */
  public static Rgb shadeToWrite(Nonogram puzzle, int color, Context context) {
    if (puzzle.palette().get(color).shade().isEmpty() && puzzle.inksInUse().contains(color)) {
      if (puzzle.inksInUse().size() == 1) {
        return Rgb.BLACK;
      }
      context.loss("shades", "this format needs a shade for each colour, so stand-ins were chosen");
    }
    return puzzle.palette().displayShade(color);
  }

  /** The palette, with one black ink if none was added. */
  public Palette build() {
    return Palette.of(
        swatches.get(0),
        inkCount() == 0 ? List.of(Swatch.BLACK) : swatches.subList(1, swatches.size()));
  }
}

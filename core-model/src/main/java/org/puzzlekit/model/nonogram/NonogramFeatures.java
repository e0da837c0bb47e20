package org.puzzlekit.model.nonogram;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Rgb;

/** What a {@link Nonogram} may use beyond black-and-white clues and its metadata. */
public final class NonogramFeatures {
  /** The clues use more than one ink. A format that holds this holds the inks' shades too. */
  public static final Feature COLORS = Feature.essential("colors", "blocks of several colours");

  /** The clues use one ink, and it is not black. */
  public static final Feature INK_COLOR = Feature.of("ink-color", "an ink other than black");

  /** The background is not white. */
  public static final Feature BACKGROUND_COLOR =
      Feature.of("background-color", "a background other than white");

  /** The intended picture is stored. */
  public static final Feature GOAL = Feature.answers("goal", "the goal");

  private NonogramFeatures() {}

  static Set<Feature> usedBy(Nonogram puzzle) {
    Set<Feature> features = new LinkedHashSet<>(puzzle.metadata().features());
    List<Integer> inks = puzzle.inksInUse();
    if (inks.size() > 1) {
      features.add(COLORS);
    } else if (inks.size() == 1 && differs(puzzle.palette().get(inks.get(0)), Rgb.BLACK)) {
      features.add(INK_COLOR);
    }
    if (differs(puzzle.palette().get(0), Rgb.WHITE)) {
      features.add(BACKGROUND_COLOR);
    }
    if (puzzle.goal().isPresent()) {
      features.add(GOAL);
    }
    return Collections.unmodifiableSet(features);
  }

  private static boolean differs(Swatch swatch, Rgb usual) {
    return !swatch.shade().orElse(usual).equals(usual);
  }
}

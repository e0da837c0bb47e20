package org.puzzlekit.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.kind.SolveResult;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/**
 * Times {@code disambiguate} on random grids of half density. Arguments: the launcher and a scratch
 * folder.
 */
public final class Disambiguating {
  private static final int GRIDS = 100;
  private static final int SIDE = 30;
  private static final int MOST_SECONDS = 10;
  private static final int MOST_CHANGED = SIDE * SIDE * 3 / 100;

  private Disambiguating() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    PuzzleKit kit = PuzzleKit.discover();
    Path in = Path.of(args[1], "in.non");
    Path log = Path.of(args[1], "log");
    Random random = new Random(1);
    List<Double> times = new ArrayList<>();
    List<Double> changes = new ArrayList<>();
    int met = 0;
    for (int grid = 0; grid < GRIDS; grid++) {
      Path out = Path.of(args[1], grid + ".non");
      Picture before = Picture.of(SIDE, SIDE, (x, y) -> random.nextInt(2));
      kit.write(Nonogram.builder(before).build(), in);
      double seconds =
          Timing.seconds(log, "", Set.of(0, 1), args[0], "disambiguate", in, "-o", out);
      times.add(seconds);
      if (Files.exists(out)) {
        Nonogram result = kit.read(out).puzzle(Nonogram.class);
        Picture after = result.goal().orElseThrow();
        long changed =
            IntStream.range(0, SIDE * SIDE)
                .filter(i -> before.color(i % SIDE, i / SIDE) != after.color(i % SIDE, i / SIDE))
                .count();
        // From the clues alone, as a player would get it.
        boolean unique =
            kit.kinds()
                    .solve(result.toBuilder().goal(null).build(), Duration.ofMinutes(1))
                    .verdict()
                == SolveResult.Verdict.UNIQUE;
        changes.add((double) changed);
        met += unique && seconds <= MOST_SECONDS && changed <= MOST_CHANGED ? 1 : 0;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d of %d became unique within %d s and %d changes. Seconds: median %.1f, most %.1f. Changes: median %.0f, most %.0f.%n",
        met,
        GRIDS,
        MOST_SECONDS,
        MOST_CHANGED,
        Timing.median(times),
        Collections.max(times),
        Timing.median(changes),
        Collections.max(changes));
  }
}

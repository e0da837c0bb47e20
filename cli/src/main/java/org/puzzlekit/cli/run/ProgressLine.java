package org.puzzlekit.cli.run;

import java.time.Duration;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** The line that shows how far a long run has come. */
public final class ProgressLine {
  private static final int BAR_WIDTH = 20;
  // Before this, the start of the JVM would spoil the estimate.
  private static final Duration SETTLING_TIME = Duration.ofSeconds(1);

  private ProgressLine() {}

  /** The share is asked for only once the run has turned out to be long. */
  public static String of(
      long done, long failed, Duration elapsed, Supplier<OptionalDouble> share) {
    String counts = done + " done" + (failed == 0 ? "" : ", " + failed + " failed");
    double known = elapsed.compareTo(SETTLING_TIME) < 0 ? 0 : share.get().orElse(0);
    if (known == 0) {
      return counts;
    }
    int filled = (int) (known * BAR_WIDTH);
    long left = (long) Math.ceil(elapsed.toMillis() / 1000.0 * (1 - known) / known);
    String time =
        left < 100
            ? left + " s"
            : left < 6000 ? (left + 30) / 60 + " min" : (left + 1800) / 3600 + " h";
    return "["
        + "#".repeat(filled)
        + "-".repeat(BAR_WIDTH - filled)
        + "] "
        + (int) (known * 100)
        + "%  "
        + counts
        + ", about "
        + time
        + " left";
  }
}

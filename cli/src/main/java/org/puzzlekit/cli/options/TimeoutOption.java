package org.puzzlekit.cli.options;

import java.time.Duration;
import org.puzzlekit.cli.run.UsageException;
import picocli.CommandLine.Option;

/** The option of the commands that may search. */
public final class TimeoutOption {
  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up solving a puzzle after this long (default: 10).")
  double seconds = 10;

  public Duration duration() {
    if (!(seconds > 0)) {
      throw new UsageException("--timeout takes a number of seconds above 0");
    }
    return Duration.ofNanos(Math.max(1, (long) (seconds * 1e9)));
  }
}

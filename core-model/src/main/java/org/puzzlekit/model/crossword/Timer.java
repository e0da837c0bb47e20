package org.puzzlekit.model.crossword;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The player's clock as it was saved. */
public final class Timer {
  private final Duration elapsed;
  private final boolean running;

  private Timer(Duration elapsed, boolean running) {
    checkArgument(!elapsed.isNegative(), "a timer cannot show %s", elapsed);
    this.elapsed = elapsed;
    this.running = running;
  }

  /** A clock that shows a time of zero or more. */
  public static Timer of(Duration elapsed, boolean running) {
    return new Timer(elapsed, running);
  }

  /** The time spent so far. */
  public Duration elapsed() {
    return elapsed;
  }

  /** Whether the clock goes on when the puzzle is opened. */
  public boolean isRunning() {
    return running;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Timer that && elapsed.equals(that.elapsed) && running == that.running;
  }

  @Override
  public int hashCode() {
    return Objects.hash(elapsed, running);
  }

  @Override
  public String toString() {
    return elapsed + (running ? ", running" : ", stopped");
  }
}

package org.puzzlekit.cli.run;

import java.util.function.Supplier;

/** The command line asks for something impossible; the exit status is 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }

  /** Runs library calls whose arguments came from the user. */
  public static <T> T check(Supplier<T> calls) {
    try {
      return calls.get();
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }
}

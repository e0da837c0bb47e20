package org.puzzlekit.api;

import java.io.IOException;
import java.util.function.Supplier;

/**
 * One puzzle of a file, which may not have been parsed yet; see {@link PuzzleKit#cut}. Any thread
 * may read it, also after the file is closed.
 */
public final class Member {
  /** Parses one member of a bundle; see {@link ReadContext#acceptMember}. */
  @FunctionalInterface
  public interface Parser {
    /**
     * Hands exactly one puzzle to {@link ReadContext#accept}. It may be called on any thread, and
     * more than once, so it must not change what it was given.
     *
     * @param context this member's own context, not that of the whole file
     * @throws FormatException if the member cannot be read, which fails it alone
     */
    void parse(ReadContext context) throws IOException;
  }

  private final long index;
  private final long size;
  private final Supplier<Reading> reading;

  Member(long index, long size, Supplier<Reading> reading) {
    this.index = index;
    this.size = size;
    this.reading = reading;
  }

  /** Its place in the file, from 1. */
  public long index() {
    return index;
  }

  /** Roughly how many bytes of input it stands for. */
  public long size() {
    return size;
  }

  /** Parses it. Whatever goes wrong becomes a failed reading. */
  public Reading read() {
    return reading.get();
  }
}

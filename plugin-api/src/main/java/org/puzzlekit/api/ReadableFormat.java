package org.puzzlekit.api;

import java.io.IOException;
import java.io.InputStream;

/** A format that can be recognised and read. */
public interface ReadableFormat extends Format {
  /**
   * How much the content looks like this format. Extensions are weighed by the caller, so judge the
   * bytes. Must be quick, and must not throw whatever they are.
   */
  Confidence detect(Probe probe);

  /**
   * Hands each puzzle in the stream to {@link ReadContext#accept} as soon as it is complete, and
   * leaves the stream open. The stream throws once one puzzle exceeds {@link Limit#PUZZLE_BYTES},
   * so reading it whole is safe.
   *
   * @throws FormatException if the rest of the input cannot be read
   */
  void read(InputStream in, ReadContext context) throws IOException;

  /**
   * Whether this format can read a file that it would not claim unasked, as any picture can be made
   * a puzzle. Once the user sets one of its options, it takes such files before every other format.
   * Until then, a batch that skips one names this format. Like {@link #detect}, it must be quick
   * and must not throw.
   */
  default boolean readsOnRequest(Probe probe) {
    return false;
  }

  /**
   * Whether a file may hold many puzzles. A batch then spreads them over its threads, and parses
   * them there too if {@link #read} hands them to {@link ReadContext#acceptMember}.
   */
  default boolean readsBundles() {
    return this instanceof BundleFormat;
  }
}

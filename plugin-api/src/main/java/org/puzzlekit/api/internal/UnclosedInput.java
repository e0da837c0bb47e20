package org.puzzlekit.api.internal;

import java.io.FilterInputStream;
import java.io.InputStream;

/** Lends a stream to code that may close it. */
public final class UnclosedInput extends FilterInputStream {
  public UnclosedInput(InputStream in) {
    super(in);
  }

  /** Always 0, since a channel's stream fails to answer for a pipe. */
  @Override
  public int available() {
    return 0;
  }

  @Override
  public void close() {}
}

package org.puzzlekit.batch.concurrent;

import java.io.InterruptedIOException;

/** Carries what ends a batch past the code that turns an input's failures into results. */
public final class Abort extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final Throwable reason;

  public Abort(Throwable reason) {
    super(reason);
    this.reason = reason instanceof Abort inner ? inner.reason : reason;
  }

  public static Abort interrupted() {
    return new Abort(new InterruptedIOException("the batch was interrupted"));
  }
}

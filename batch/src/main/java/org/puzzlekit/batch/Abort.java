package org.puzzlekit.batch;

import java.io.InterruptedIOException;

/** Carries what ends a batch past the code that turns an input's failures into results. */
final class Abort extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final Throwable reason;

  Abort(Throwable reason) {
    super(reason);
    this.reason = reason instanceof Abort inner ? inner.reason : reason;
  }

  static Abort interrupted() {
    return new Abort(new InterruptedIOException("the batch was interrupted"));
  }
}

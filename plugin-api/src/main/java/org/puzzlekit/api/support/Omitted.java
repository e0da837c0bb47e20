package org.puzzlekit.api.support;

import java.util.function.Consumer;
import org.puzzlekit.model.Attachment;

/**
 * Stands for the parts of a file that were passed over and that no format writes back, not even its
 * own. Every conversion reports them as a loss, and none replaces the file.
 */
public final class Omitted extends Extras {
  /** Starts with nothing; {@link #describe} adds to it. */
  public Omitted() {}

  /** Attaches this with the given method of a puzzle's builder, unless nothing was omitted. */
  public void attachWith(Consumer<Attachment> attach) {
    if (!contents().isEmpty()) {
      attach.accept(this);
    }
  }
}

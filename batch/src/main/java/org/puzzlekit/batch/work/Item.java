package org.puzzlekit.batch.work;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.Severity;
import org.puzzlekit.batch.input.Source;
import org.puzzlekit.model.Puzzle;

/**
 * One puzzle, or an input that gave none, on its way through a batch. One thread has it at a time.
 */
public final class Item {
  enum State {
    OK,
    SKIPPED,
    FAILED
  }

  public final Source source;
  public final List<Diagnostic> diagnostics = new ArrayList<>(0);
  public boolean inBundle;
  public @Nullable Reading reading;
  public @Nullable Puzzle puzzle;
  public @Nullable Encoded encoded;
  public @Nullable String output;
  State state = State.OK;

  public Item(Source source) {
    this.source = source;
  }

  public boolean isOk() {
    return state == State.OK;
  }

  public boolean isFailed() {
    return state == State.FAILED;
  }

  public Item skip(String code, String message) {
    return end(Diagnostic.of(Severity.NOTE, code, message));
  }

  public Item fail(String code, String message) {
    return end(Diagnostic.of(Severity.ERROR, code, message));
  }

  /** Fails the item if the reason is an error, and skips it otherwise. */
  public Item end(Diagnostic reason) {
    state = reason.severity() == Severity.ERROR ? State.FAILED : State.SKIPPED;
    encoded = null;
    diagnostics.add(reason);
    return this;
  }

  /** Fails the item if it has drawn a warning or a loss. */
  public void applyStrictness() {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.severity() == Severity.WARNING || diagnostic.severity() == Severity.LOSS) {
        String message =
            "strict mode allows no " + diagnostic.severity() + ": " + diagnostic.message();
        end(Diagnostic.of(Severity.ERROR, "strict", message).at(diagnostic.location()));
        return;
      }
    }
  }
}

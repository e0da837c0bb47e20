package org.puzzlekit.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.Severity;
import org.puzzlekit.model.Puzzle;
import org.slf4j.LoggerFactory;

/**
 * One puzzle, or an input that gave none, on its way through a batch. One thread has it at a time.
 */
final class Item implements Lane.Step {
  final Source source;
  final List<Diagnostic> diagnostics = new ArrayList<>(0);
  Status status = Status.OK;
  boolean inBundle;
  @Nullable Reading reading;
  @Nullable Puzzle puzzle;
  @Nullable Encoded encoded;
  @Nullable String output;

  Item(Source source) {
    this.source = source;
  }

  static Item failed(Source source, IOException cause) {
    LoggerFactory.getLogger(Item.class).debug("cannot read {}", source.label(), cause);
    return new Item(source).fail(FormatException.from(cause).diagnostic());
  }

  Item skip(String code, String message) {
    return end(Status.SKIPPED, Diagnostic.of(Severity.NOTE, code, message));
  }

  Item fail(String code, String message) {
    return fail(Diagnostic.of(Severity.ERROR, code, message));
  }

  Item fail(Diagnostic error) {
    return end(Status.FAILED, error);
  }

  /** Fails the item if it has drawn a warning or a loss. */
  void applyStrictness() {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.severity() == Severity.WARNING || diagnostic.severity() == Severity.LOSS) {
        String message =
            "strict mode allows no " + diagnostic.severity() + ": " + diagnostic.message();
        fail(Diagnostic.of(Severity.ERROR, "strict", message).at(diagnostic.location()));
        return;
      }
    }
  }

  private Item end(Status newStatus, Diagnostic why) {
    status = newStatus;
    encoded = null;
    diagnostics.add(why);
    return this;
  }
}

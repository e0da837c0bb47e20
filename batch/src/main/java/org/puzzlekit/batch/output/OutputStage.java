package org.puzzlekit.batch.output;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.batch.concurrent.Abort;
import org.puzzlekit.batch.input.Source;
import org.puzzlekit.batch.work.Item;
import org.puzzlekit.model.Puzzle;

/** The steps that depend on order, on one thread: dropping duplicates, writing and reporting. */
public final class OutputStage {
  /** Takes each item when nothing more will happen to it. */
  public interface Listener {
    void accept(Item item) throws IOException;
  }

  private final OutputSettings settings;
  private final Sink sink;
  private final Listener listener;
  private final Duplicates duplicates = new Duplicates();
  private @Nullable Source current;
  private boolean currentIsWhole;
  private boolean allAreWhole = true;

  public OutputStage(OutputSettings settings, Sink sink, Listener listener) {
    this.settings = settings;
    this.sink = sink;
    this.listener = listener;
  }

  // Two entries of an archive can have one name, so only the same object is the same source.
  @SuppressWarnings("ReferenceEquality")
  public void commit(Item item) {
    try {
      if (item.source != current) {
        endSource();
        current = item.source;
        currentIsWhole = true;
      }
      if (item.isOk() && item.puzzle != null) {
        write(item, item.puzzle);
      }
      currentIsWhole &= item.isOk();
      report(item);
    } catch (IOException | RuntimeException | Error e) {
      throw new Abort(e);
    }
  }

  public void finish() throws IOException {
    endSource();
    sink.finish(allAreWhole);
  }

  private void write(Item item, Puzzle puzzle) throws IOException {
    if (settings.dedupe()) {
      duplicates.check(item, puzzle);
      if (settings.strict() && item.isOk()) {
        item.applyStrictness();
      }
    }
    if (item.isOk()) {
      if (item.encoded != null) {
        sink.write(item, item.encoded);
        item.encoded = null;
      }
      // One that is skipped because its file exists was kept by an earlier run.
      if (settings.dedupe() && !item.isFailed()) {
        duplicates.keep(item, puzzle);
      }
    }
  }

  private void endSource() throws IOException {
    if (current != null) {
      for (Item failure : sink.endSource(current, currentIsWhole)) {
        report(failure);
      }
    }
  }

  private void report(Item item) throws IOException {
    allAreWhole &= item.isOk();
    listener.accept(item);
  }
}

package org.puzzlekit.batch;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.Puzzle;

/** The steps that depend on order, on one thread: dropping duplicates, writing and reporting. */
final class Committer {
  private final Settings settings;
  private final Sink sink;
  private final @Nullable ReportFile report;
  private final Consumer<Result> listener;
  private final Duplicates duplicates = new Duplicates();
  private final Summary summary = new Summary();
  private @Nullable Source current;
  private boolean currentIsWhole;

  Committer(Settings settings, Sink sink, @Nullable ReportFile report, Consumer<Result> listener) {
    this.report = report;
    this.settings = settings;
    this.sink = sink;
    this.listener = listener;
  }

  // Two entries of an archive can have one name, so only the same object is the same source.
  @SuppressWarnings("ReferenceEquality")
  void commit(Item item) {
    try {
      if (item.source != current) {
        endSource();
        current = item.source;
        currentIsWhole = true;
      }
      if (item.status == Status.OK && item.puzzle != null) {
        write(item, item.puzzle);
      }
      currentIsWhole &= item.status == Status.OK;
      report(item);
    } catch (IOException | RuntimeException | Error e) {
      throw new Abort(e);
    }
  }

  Summary finish() throws IOException {
    endSource();
    sink.finish(summary.count(Status.SKIPPED) + summary.count(Status.FAILED) == 0);
    if (report != null) {
      report.commit();
    }
    return summary;
  }

  private void write(Item item, Puzzle puzzle) throws IOException {
    if (settings.dedupe) {
      duplicates.check(item, puzzle);
      if (settings.strict && item.status == Status.OK) {
        item.applyStrictness();
      }
    }
    if (item.status == Status.OK) {
      if (item.encoded != null) {
        sink.write(item, item.encoded);
        item.encoded = null;
      }
      // One that is skipped because its file exists was kept by an earlier run.
      if (settings.dedupe && item.status != Status.FAILED) {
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
    summary.add(item);
    Result result = new Result(item);
    if (report != null) {
      report.add(result);
    }
    listener.accept(result);
  }
}

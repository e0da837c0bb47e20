package org.puzzlekit.batch.output;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.batch.concurrent.Abort;
import org.puzzlekit.batch.input.Source;
import org.puzzlekit.batch.output.policy.OutputSettings;
import org.puzzlekit.batch.output.policy.WritePolicy;
import org.puzzlekit.batch.work.Fingerprint;
import org.puzzlekit.batch.work.Item;
import org.puzzlekit.batch.work.PluginFaults;

/** The steps that depend on order, on one thread: dropping duplicates, writing and reporting. */
public final class OutputStage implements Closeable {
  /** Takes each item when nothing more will happen to it. */
  public interface Listener {
    void accept(Item item) throws IOException;
  }

  private final OutputSettings settings;
  private final WritePolicy policy;
  private final Sink sink;
  private final Duplicates keptAsRead;
  private final Duplicates kept;
  private @Nullable Source current;

  /**
   * Fails at once if the output cannot be used.
   *
   * @param best the copies to keep, which may be found later, but before the first item comes
   * @param transforms whether puzzles are transformed, so that those copies are known as they were
   *     read
   */
  public OutputStage(
      OutputSettings settings, WritePolicy policy, BestCopies best, boolean transforms)
      throws IOException {
    this.keptAsRead = new Duplicates(transforms ? best : new BestCopies());
    this.kept = new Duplicates(transforms ? new BestCopies() : best);
    this.settings = settings;
    this.policy = policy;
    this.sink = Sink.open(settings, policy);
  }

  /** Writes an item to a temporary file ahead of its turn. Any thread may call this. */
  public void stage(Item item) {
    sink.stage(item);
    if (item.isOk()) {
      item.perFormat.forEach(sink::stage);
    }
  }

  /** Removes that file, for an item that will not be committed. */
  public void unstage(Item item) {
    sink.unstage(item);
    item.perFormat.forEach(sink::unstage);
  }

  /** Takes the next item in order. */
  // Two entries of an archive can have one name, so only the same object is the same source.
  @SuppressWarnings("ReferenceEquality")
  public void commit(Item item, Listener listener) throws IOException {
    if (item.source != current) {
      endSource(listener);
      current = item.source;
    }
    Item result = item.transformed == null ? write(item) : transformAndWrite(item);
    result.progress = item.progress;
    policy.account(result);
    if (result.reported) {
      listener.accept(result);
    }
  }

  public void finish(Listener listener) throws IOException {
    endSource(listener);
    for (String name : Iterables.concat(keptAsRead.neverKept(), kept.neverKept())) {
      Item missing = new Item(new Source(name, "", "", true, null, 0));
      listener.accept(
          missing.fail(
              "best-copy",
              "other copies were dropped for this one, which then was not written; run again without it"));
      policy.keepOutput(
          "a copy of one of its puzzles was dropped for " + name + ", which was not written");
    }
    report(sink.finish(), listener);
  }

  private Item transformAndWrite(Item asRead) throws IOException {
    Fingerprint copy = requireNonNull(asRead.fingerprint);
    // Hidden answers may turn out to differ once a transform has uncovered them.
    if (!copy.hidesAnswers() && keptAsRead.drop(asRead, copy, settings.strict())) {
      return asRead;
    }
    Item item = write(requireNonNull(asRead.transformed).get());
    if (item.kept || foundItsFileTaken(item)) {
      keptAsRead.keep(item, copy);
    } else if (!item.isFailed()) {
      keptAsRead.excuse(item);
    }
    return item;
  }

  private Item write(Item item) throws IOException {
    Fingerprint copy = item.isOk() ? item.fingerprint : null;
    try {
      if (copy != null && !kept.drop(item, copy, settings.strict())) {
        kept.remark(item, copy);
        item.checkedIf(settings.strict());
      }
      boolean wanted = item.isOk();
      if (wanted && item.encoded != null) {
        sink.write(item, item.encoded);
      } else if (wanted && !item.perFormat.isEmpty()) {
        EachFormat.write(item, sink);
      }
      // One that is skipped because it is in the output was kept by an earlier run.
      item.kept =
          wanted
              && (!item.isFailed()
                  || item.perFormat.stream().anyMatch(format -> !format.isFailed()));
      if (copy != null && (item.kept || foundItsFileTaken(item))) {
        kept.keep(item, copy);
      }
    } catch (Abort e) {
      throw e;
    } catch (RuntimeException | Error fault) {
      PluginFaults.fail(item, fault);
    } finally {
      unstage(item);
      item.encoded = null;
      item.perFormat = List.of();
    }
    return item;
  }

  /** On a second run, the next copy would otherwise be written beside the first run's file. */
  private static boolean foundItsFileTaken(Item item) {
    return item.isFailed()
        && item.diagnostics.stream().anyMatch(found -> found.code().equals("exists"));
  }

  /** Completes the files of the last source. */
  public void endSource(Listener listener) throws IOException {
    if (current != null) {
      report(sink.endSource(current), listener);
      current = null;
    }
  }

  private void report(List<Item> failures, Listener listener) throws IOException {
    for (Item failure : failures) {
      policy.account(failure);
      listener.accept(failure);
    }
  }

  @Override
  public void close() throws IOException {
    sink.close();
  }
}

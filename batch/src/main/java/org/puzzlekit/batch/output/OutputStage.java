package org.puzzlekit.batch.output;

import static java.util.Objects.requireNonNull;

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
  private final Duplicates keptAsRead = new Duplicates();
  private final Duplicates kept = new Duplicates();
  private @Nullable Source current;

  /** Fails at once if the output cannot be used. */
  public OutputStage(OutputSettings settings, WritePolicy policy) throws IOException {
    this.settings = settings;
    this.policy = policy;
    this.sink = Sink.open(settings, policy);
  }

  /** Writes an item to a temporary file ahead of its turn. Any thread may call this. */
  public void stage(Item item) {
    sink.stage(item);
  }

  /** Removes that file, for an item that will not be committed. */
  public void unstage(Item item) {
    sink.unstage(item);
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
    policy.account(result);
    if (result.reported) {
      listener.accept(result);
    }
  }

  public void finish(Listener listener) throws IOException {
    endSource(listener);
    report(sink.finish(), listener);
  }

  private Item transformAndWrite(Item asRead) throws IOException {
    Fingerprint copy = requireNonNull(asRead.fingerprint);
    // Hidden answers may turn out to differ once a transform has uncovered them.
    if (!copy.hidesAnswers() && keptAsRead.drop(asRead, copy, settings.strict())) {
      return asRead;
    }
    Item item = write(requireNonNull(asRead.transformed).get());
    if (item.kept) {
      keptAsRead.keep(item, copy);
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
      }
      // One that is skipped because it is in the output was kept by an earlier run.
      item.kept = wanted && !item.isFailed();
      if (copy != null && item.kept) {
        kept.keep(item, copy);
      }
    } catch (Abort e) {
      throw e;
    } catch (RuntimeException | Error fault) {
      PluginFaults.fail(item, fault);
    } finally {
      sink.unstage(item);
      item.encoded = null;
    }
    return item;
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

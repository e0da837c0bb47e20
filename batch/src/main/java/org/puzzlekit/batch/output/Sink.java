package org.puzzlekit.batch.output;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.puzzlekit.api.BundleWriter;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.batch.input.Source;
import org.puzzlekit.batch.output.policy.Decision;
import org.puzzlekit.batch.output.policy.Output;
import org.puzzlekit.batch.output.policy.OutputSettings;
import org.puzzlekit.batch.output.policy.WritePolicy;
import org.puzzlekit.batch.output.publish.OutputFile;
import org.puzzlekit.batch.output.publish.WriteErrors;
import org.puzzlekit.batch.work.Item;

/**
 * Where encoded puzzles go, in order. A failure that concerns one puzzle is set on its item; an
 * exception means that the output as a whole cannot be written.
 */
interface Sink extends Closeable {
  static Sink open(OutputSettings settings, WritePolicy policy) throws IOException {
    Output output = settings.output();
    if (output == null) {
      return (item, encoded) -> {};
    }
    Path path = output.path();
    if (output.shape() == Output.Shape.FOLDER) {
      return new TreeSink(settings, policy, new FolderTree(settings, policy, requireNonNull(path)));
    }
    Decision decision = path == null ? null : policy.forOutputFile(path);
    if (decision != null && decision.action() == Decision.Action.EXISTS) {
      throw new FormatException("exists", WriteErrors.exists(output.label()), "");
    }
    OutputFile file = new OutputFile(settings, output, policy, decision);
    Sink sink =
        output.shape() == Output.Shape.FILE
            ? new FileSink(settings, file)
            : new TreeSink(settings, policy, new ArchiveTree(output.shape(), file));
    return decision != null && decision.action() == Decision.Action.COMPARE
        ? new KeptFileSink(sink, policy, decision.path())
        : sink;
  }

  void write(Item item, Encoded encoded) throws IOException;

  /** Writes an item's bytes to a temporary file, if that will help. Workers call this. */
  default void stage(Item item) {}

  /** Removes what {@link #stage} has left for an item. */
  default void unstage(Item item) {}

  /** Completes the files of a source, and returns a failed item for each that it could not. */
  default List<Item> endSource(Source source) throws IOException {
    return List.of();
  }

  /** Completes the output, and returns a failed item if a plugin could not. */
  default List<Item> finish() throws IOException {
    return List.of();
  }

  /** Discards whatever is not complete. */
  @Override
  default void close() throws IOException {}

  /** Adds a puzzle to a bundle, unless strictness objects to its licence or the plugin fails. */
  static boolean append(Item item, Encoded encoded, BundleWriter bundle, boolean strict)
      throws IOException {
    bundle.licenseWarning(encoded).ifPresent(item.diagnostics::add);
    try {
      if (item.checkedIf(strict).isOk()) {
        bundle.add(encoded);
      }
    } catch (FormatException pluginFault) {
      item.end(pluginFault.diagnostic());
    }
    return item.isOk();
  }
}

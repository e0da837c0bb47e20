package org.puzzlekit.batch.output;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.puzzlekit.api.BundleWriter;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.internal.IoErrors;
import org.puzzlekit.batch.input.Source;
import org.puzzlekit.batch.work.Item;

/**
 * Where encoded puzzles go, in order. A failure that concerns one puzzle is set on its item; an
 * exception means that the output as a whole cannot be written.
 */
public interface Sink extends Closeable {
  static Sink open(OutputSettings settings) throws IOException {
    Output output = settings.output();
    if (output == null) {
      return (item, encoded) -> {};
    }
    Path path = output.path();
    if (output.shape() == Output.Shape.FOLDER) {
      return new TreeSink(settings, new FolderTree(settings, requireNonNull(path)));
    }
    if (path != null && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      if (settings.skipExisting()) {
        return (item, encoded) -> refuseExisting(item, output.label(), true);
      } else if (!settings.replace()) {
        throw new FormatException("exists", existsMessage(output.label()), "");
      }
    }
    OutputFile file = new OutputFile(settings, output);
    return output.shape() == Output.Shape.FILE
        ? new FileSink(settings, file)
        : new TreeSink(settings, new ArchiveTree(output.shape(), file));
  }

  void write(Item item, Encoded encoded) throws IOException;

  /**
   * Completes the files of a source.
   *
   * @param whole whether all its puzzles were written
   * @return a failed item for each file that could not be completed
   */
  default List<Item> endSource(Source source, boolean whole) throws IOException {
    return List.of();
  }

  /** Completes the output; {@code whole} says whether every input was written. */
  default void finish(boolean whole) throws IOException {}

  /** Discards whatever is not complete. */
  @Override
  default void close() throws IOException {}

  static void refuseExisting(Item item, String name, boolean skip) {
    if (skip) {
      item.skip("exists", name + " exists already");
    } else {
      item.fail("exists", existsMessage(name));
    }
  }

  private static String existsMessage(String name) {
    return name + " exists already; use --force to replace it or --skip-existing to keep it";
  }

  /** Adds a puzzle to a bundle, unless strictness objects to its licence. */
  static boolean append(Item item, Encoded encoded, BundleWriter bundle, boolean strict)
      throws IOException {
    bundle.licenseWarning(encoded).ifPresent(item.diagnostics::add);
    if (strict) {
      item.applyStrictness();
    }
    if (item.isOk()) {
      bundle.add(encoded);
    }
    return item.isOk();
  }

  static IOException cannotWrite(String name, IOException cause) {
    return new IOException("cannot write " + name + ": " + IoErrors.describe(cause), cause);
  }
}

package org.puzzlekit.batch.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Severity;
import org.puzzlekit.api.internal.IoErrors;
import org.puzzlekit.api.internal.RealPaths;
import org.puzzlekit.batch.files.FileNames;
import org.puzzlekit.batch.output.policy.Decision;
import org.puzzlekit.batch.output.policy.OutputSettings;
import org.puzzlekit.batch.output.policy.WritePolicy;
import org.puzzlekit.batch.output.publish.PendingFile;
import org.puzzlekit.batch.output.publish.Publisher;
import org.puzzlekit.batch.output.publish.Stager;
import org.puzzlekit.batch.output.publish.WriteErrors;
import org.puzzlekit.batch.work.Item;

/** An output folder, in which each file gets its name only when it is whole. */
final class FolderTree implements Tree {
  // With less than this left, a failure means a full disk, whatever it says.
  private static final long LEAST_FREE_BYTES = 64 * 1024;

  private final WritePolicy policy;
  private final Publisher publisher;
  private final Path given;
  private final Path root;
  private final @Nullable Stager stager;
  private final Map<String, Path> realFolders = new ConcurrentHashMap<>();
  // In a folder that this batch makes there is nothing but its own files, until a write finds one.
  private volatile boolean expectFree;

  FolderTree(OutputSettings settings, WritePolicy policy, Path given) throws IOException {
    this.policy = policy;
    this.publisher = new Publisher(policy, settings.dryRun());
    this.given = given;
    this.root = RealPaths.of(given);
    this.stager = settings.dryRun() ? null : new Stager(root, settings.replace());
    expectFree = !Files.exists(root);
    if (!expectFree && !Files.isDirectory(root)) {
      throw new IOException(
          "cannot write " + given + ": it is a file, and its name has no format's extension");
    }
  }

  private Path entryOf(String name) {
    int slash = name.lastIndexOf('/') + 1;
    Path folder =
        realFolders.computeIfAbsent(
            name.substring(0, slash), relative -> RealPaths.of(FileNames.resolve(root, relative)));
    return FileNames.resolve(folder, name.substring(slash));
  }

  @Override
  public Decision decide(String name, Item item, boolean bundle) {
    return policy.forFolderEntry(entryOf(name), expectFree && !bundle, item, bundle);
  }

  @Override
  public PendingFile open(String name, Decision decision) throws IOException {
    prepareFoldersAbove(decision);
    return publisher.open(decision);
  }

  @Override
  public void write(String name, Decision decision, Item item, Encoded encoded) throws IOException {
    prepareFoldersAbove(decision);
    if (item.staged == null || !publisher.publish(decision, item.staged)) {
      Tree.super.write(name, decision, item, encoded);
    }
  }

  /** A killed run may have staged a file in any folder above its target. */
  private void prepareFoldersAbove(Decision decision) throws IOException {
    Path folder = requireNonNull(decision.path().getParent());
    for (Path above = folder; above != null && above.startsWith(root); above = above.getParent()) {
      if (!publisher.prepare(above)) {
        return;
      }
    }
  }

  @Override
  public void stage(String name, Item item) {
    if (stager != null) {
      stager.stage(entryOf(name), expectFree, item);
    }
  }

  @Override
  public void unstage(Item item) {
    if (stager != null) {
      stager.unstage(item);
    }
  }

  @Override
  public Diagnostic judge(String name, IOException failure) throws IOException {
    if (failure instanceof FormatException known) {
      expectFree &= !known.diagnostic().code().equals("exists");
      return FormatException.from(WriteErrors.cannotWrite(name, known)).diagnostic();
    }
    if (failure instanceof FileSystemException
        && Files.isWritable(root)
        && Files.getFileStore(root).getUsableSpace() > LEAST_FREE_BYTES) {
      return Diagnostic.of(
          Severity.ERROR, "unwritable", "cannot write " + name + ": " + IoErrors.describe(failure));
    }
    throw WriteErrors.cannotWrite(given.toString(), failure);
  }

  @Override
  public void close() {
    if (stager != null) {
      stager.close();
    }
  }
}

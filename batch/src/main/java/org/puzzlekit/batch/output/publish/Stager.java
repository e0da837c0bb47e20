package org.puzzlekit.batch.output.publish;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.internal.StagedFile;
import org.puzzlekit.batch.files.FileVersion;
import org.puzzlekit.batch.output.policy.WritePolicy;
import org.puzzlekit.batch.work.Item;

/**
 * Writes puzzles to temporary files on the workers, so that the ordered thread only has to name
 * them. It makes no folder and gives no name, as what a worker does must not show. Thread-safe.
 */
public final class Stager {
  private final Path root;
  private final boolean replace;
  private final Set<Path> existingFolders = ConcurrentHashMap.newKeySet();
  private final Set<StagedFile> unpublished = ConcurrentHashMap.newKeySet();
  private final ReadWriteLock closing = new ReentrantReadWriteLock();
  private boolean closed;

  public Stager(Path root, boolean replace) {
    this.root = root;
    this.replace = replace;
  }

  /** Sets the item's staged file, unless it is unlikely to be of use. */
  public void stage(Path entry, boolean expectFree, Item item) {
    closing.readLock().lock();
    try {
      item.staged = closed ? null : start(entry, expectFree, item);
      StagedFile file = item.staged;
      if (file != null) {
        unpublished.add(file);
        requireNonNull(item.encoded).writeTo(file.stream());
        file.seal();
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // The ordered thread tries again, and reports the failure if it meets it too.
      unstage(item);
    } finally {
      closing.readLock().unlock();
    }
  }

  private @Nullable StagedFile start(Path entry, boolean expectFree, Item item) throws IOException {
    if (!expectFree && Files.exists(entry, LinkOption.NOFOLLOW_LINKS)) {
      boolean replaces =
          replace
              && Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)
              && !isUnchangedSource(entry, item);
      return replaces ? StagedFile.replacing(entry) : null;
    }
    for (Path folder = entry.getParent();
        folder != null && folder.startsWith(root);
        folder = folder.getParent()) {
      if (existingFolders.contains(folder) || Files.isDirectory(folder)) {
        existingFolders.add(folder);
        return StagedFile.in(folder);
      }
    }
    return null;
  }

  private static boolean isUnchangedSource(Path entry, Item item) {
    FileVersion source = item.source.file();
    return source != null && source.real().equals(entry) && WritePolicy.hasSameBytes(entry, item);
  }

  public void unstage(Item item) {
    if (item.staged != null) {
      remove(item.staged);
      item.staged = null;
    }
  }

  /** Waits for the workers that are staging, and removes all that was not published. */
  public void close() {
    closing.writeLock().lock();
    try {
      closed = true;
      unpublished.forEach(this::remove);
    } finally {
      closing.writeLock().unlock();
    }
  }

  private void remove(StagedFile file) {
    unpublished.remove(file);
    try {
      file.close();
    } catch (IOException e) {
      // The next run into this folder removes it.
    }
  }
}

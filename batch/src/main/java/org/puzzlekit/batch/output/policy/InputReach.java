package org.puzzlekit.batch.output.policy;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.internal.RealPaths;
import org.puzzlekit.batch.input.FileWalker;

/** The files that a walk comes to: those under what was named, and under every link in there. */
final class InputReach {
  private final Multiset<Path> roots = HashMultiset.create();
  private final Set<Path> scanned = new HashSet<>();
  private final @Nullable Path passedOver;
  private boolean meetsPassedOver;

  /** All paths are real. The walk does not enter {@code passedOver} unless that is named. */
  InputReach(List<Path> named, @Nullable Path passedOver) {
    this.passedOver = passedOver;
    roots.addAll(named);
    Deque<Path> folders = new ArrayDeque<>(named);
    while (!folders.isEmpty()) {
      Path folder = folders.remove();
      if (Files.isDirectory(folder) && scanned.add(folder)) {
        scan(folder, folders);
      }
    }
    scanned.clear();
  }

  private void scan(Path folder, Deque<Path> folders) {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (FileWalker.isListed(String.valueOf(entry.getFileName()))) {
          look(entry, folders);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // The walk reports a folder that cannot be listed.
    }
  }

  private void look(Path entry, Deque<Path> folders) {
    BasicFileAttributes attributes;
    try {
      attributes =
          Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    } catch (IOException gone) {
      return;
    }
    Path real = attributes.isSymbolicLink() ? RealPaths.of(entry) : entry;
    if (real.equals(passedOver)) {
      meetsPassedOver = true;
    } else if (attributes.isSymbolicLink()) {
      roots.add(real);
      folders.add(real);
    } else if (attributes.isDirectory()) {
      folders.add(real);
    }
  }

  /** Whether the walk would have come to the path that it passes over. */
  boolean meetsPassedOver() {
    return meetsPassedOver;
  }

  /** By how many ways, at most, the walk comes to a real path. */
  int routesTo(Path real) {
    int routes = 0;
    for (Path path = real; path != null; path = path.equals(passedOver) ? null : path.getParent()) {
      routes += roots.count(path);
    }
    return routes;
  }
}

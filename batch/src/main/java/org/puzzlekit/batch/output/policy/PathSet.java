package org.puzzlekit.batch.output.policy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.batch.files.FileNames;

/** A set of absolute paths that stores each folder once, as it may have millions of members. */
final class PathSet {
  private final Map<@Nullable Path, Set<String>> namesByFolder = new HashMap<>();

  void add(Path path) {
    namesByFolder
        .computeIfAbsent(path.getParent(), folder -> new HashSet<>())
        .add(FileNames.nameOf(path));
  }

  boolean contains(Path path) {
    Set<String> names = namesByFolder.get(path.getParent());
    return names != null && names.contains(FileNames.nameOf(path));
  }
}

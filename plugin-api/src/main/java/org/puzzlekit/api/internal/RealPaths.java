package org.puzzlekit.api.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Pattern;

/** Finds where a write to a path would really land. */
public final class RealPaths {
  private static final int MAX_LINKS = 40;
  private static final Pattern DESCRIPTOR =
      Pattern.compile("/dev/(stdout|stderr|fd/\\d+)|/proc/[^/]+/fd/\\d+");

  private RealPaths() {}

  /** The absolute path with every link resolved, also where the file does not exist yet. */
  public static Path of(Path path) {
    return resolve(path.toAbsolutePath(), new int[] {MAX_LINKS});
  }

  private static Path resolve(Path path, int[] linksLeft) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      Path parent = path.getParent();
      if (parent == null) {
        return path;
      }
      Path folder = resolve(parent, linksLeft);
      Path entry = folder.resolve(path.getFileName()).normalize();
      try {
        return Files.isSymbolicLink(entry) && linksLeft[0]-- > 0
            ? resolve(folder.resolve(Files.readSymbolicLink(entry)), linksLeft)
            : entry;
      } catch (IOException unreadable) {
        return entry;
      }
    }
  }

  /** Whether it is a pipe, a device or an open descriptor, which is written to and not replaced. */
  public static boolean isStream(Path path) {
    return DESCRIPTOR.matcher(path.toAbsolutePath().normalize().toString()).matches()
        || (!Files.isRegularFile(path) && !Files.isDirectory(path) && Files.exists(path));
  }

  /** Opens a path for which {@link #isStream} holds. */
  public static OutputStream openStream(Path path) throws IOException {
    return Files.newOutputStream(path, StandardOpenOption.APPEND);
  }
}

package org.puzzlekit.batch.input;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.internal.RealPaths;

/**
 * What the user named.
 *
 * @param label its source in records
 * @param path the file or folder to read; with a stream, the file behind it, if that is known
 */
public record Input(String label, @Nullable Path path, @Nullable InputStream stream) {
  /** Whether it is a stream or a pipe. */
  boolean isReadOnce() {
    return stream != null || RealPaths.isStream(requireNonNull(path));
  }
}

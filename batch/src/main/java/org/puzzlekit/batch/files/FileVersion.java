package org.puzzlekit.batch.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/** A file, by its real path, as it was at one moment. */
public record FileVersion(Path real, long size, FileTime modified) {
  public static FileVersion of(Path real, BasicFileAttributes attributes) {
    return new FileVersion(real, attributes.size(), attributes.lastModifiedTime());
  }

  /** Null if there is no such file. */
  public static @Nullable FileVersion now(Path real) {
    try {
      return of(real, Files.readAttributes(real, BasicFileAttributes.class));
    } catch (IOException e) {
      return null;
    }
  }
}

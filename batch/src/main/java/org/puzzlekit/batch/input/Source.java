package org.puzzlekit.batch.input;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.batch.files.FileVersion;
import org.puzzlekit.batch.files.SafeNames;

/**
 * Where some bytes come from, and where their puzzles belong in an output tree.
 *
 * @param label the source in records
 * @param folder the output folder: empty, or ending in a slash
 * @param name the file's name, less any compression suffix that has been unpacked
 * @param named whether the user named this very file
 * @param file the file on disk that holds the bytes, perhaps deep inside
 * @param depth the number of archives round it
 */
public record Source(
    String label,
    String folder,
    String name,
    boolean named,
    @Nullable FileVersion file,
    int depth) {
  private static final List<String> COMPRESSION_SUFFIXES =
      List.of(".gz", ".gzip", ".bz2", ".xz", ".z", ".zz", ".zlib");
  private static final int LONGEST_EXTENSION = 8;

  Source in(FileVersion holder) {
    return new Source(label, folder, name, named, holder, depth);
  }

  /** The content of this compressed file. */
  public Source decompressed() {
    String inner = name;
    for (String suffix : COMPRESSION_SUFFIXES) {
      if (name.toLowerCase(Locale.ROOT).endsWith(suffix)) {
        inner = name.substring(0, name.length() - suffix.length());
      }
    }
    return new Source(label, folder, inner, named, file, depth + 1);
  }

  /** An entry of this archive, which is a folder of its own unless it goes to the root. */
  public Source entry(String path, boolean atRoot, int entryDepth) {
    String safe = SafeNames.path(path);
    int slash = safe.lastIndexOf('/') + 1;
    String root = atRoot ? folder : folder + SafeNames.segment(stem()) + "/";
    return new Source(
        label + "!/" + path,
        root + safe.substring(0, slash),
        safe.substring(slash),
        false,
        file,
        entryDepth);
  }

  /** The name without its extension. The tail of "v1.2" or "Mr. X" is not one. */
  public String stem() {
    return extension().isEmpty() ? name : name.substring(0, name.lastIndexOf('.'));
  }

  public String extension() {
    String tail = name.substring(name.lastIndexOf('.') + 1);
    boolean plausible = name.lastIndexOf('.') > 0 && tail.length() <= LONGEST_EXTENSION;
    boolean hasLetter = false;
    for (int i = 0; i < tail.length(); i++) {
      plausible &= Character.isLetterOrDigit(tail.charAt(i));
      hasLetter |= Character.isLetter(tail.charAt(i));
    }
    return plausible && hasLetter ? tail : "";
  }
}

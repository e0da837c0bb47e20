package org.puzzlekit.batch.input.archive;

import java.io.IOException;
import java.io.InputStream;
import org.puzzlekit.api.Diagnostic;

/** Takes an archive's entries in the order in which it stores them. */
public interface EntryVisitor {
  /** Opens an entry's bytes, or says why they cannot be had. */
  interface Opener {
    InputStream open() throws IOException;
  }

  /** A file, whose own failures must not end the archive. */
  void file(String path, Opener opener) throws IOException;

  /** The place of the next entry, from 0, in an archive that lists its entries. */
  default void reached(int entry, int entries) {}

  /** A link or device, which is not followed. */
  void link(String path);

  /** Damage that the reading goes on after: an error if entries may be lost, else a warning. */
  void damage(Diagnostic diagnostic);

  /** A sound part of the archive that is no entry. */
  void unread(String what);

  /** An entry that has turned out to be damaged after its bytes were passed on. */
  default void damagedFile(String path, IOException cause) throws IOException {
    file(
        path,
        () -> {
          throw cause;
        });
  }
}

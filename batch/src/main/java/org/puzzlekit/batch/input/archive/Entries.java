package org.puzzlekit.batch.input.archive;

import java.io.IOException;
import java.io.InputStream;

/** Takes an archive's entries in the order in which it stores them. */
public interface Entries {
  /** Opens an entry's bytes, or says why they cannot be had. */
  interface Opener {
    InputStream open() throws IOException;
  }

  /** A file, whose own failures must not end the archive. */
  void file(String path, Opener opener) throws IOException;

  /** A link or device, which is not followed. */
  void link(String path);
}

package org.puzzlekit.batch.output;

import java.io.Closeable;
import java.io.IOException;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.batch.output.policy.Decision;
import org.puzzlekit.batch.output.publish.PendingFile;
import org.puzzlekit.batch.work.Item;

/** A folder or archive that takes files by relative name. */
interface Tree extends Closeable {
  /** What may be done under a name; {@code bundle} says whether further puzzles may follow. */
  Decision decide(String name, Item item, boolean bundle);

  PendingFile open(String name, Decision decision) throws IOException;

  /** Writes a file that holds one puzzle. */
  default void write(String name, Decision decision, Item item, Encoded encoded)
      throws IOException {
    try (PendingFile file = open(name, decision)) {
      encoded.writeTo(file.stream());
      file.commit();
    }
  }

  /** As {@link Sink#stage}, for the name that the item is likely to get. */
  default void stage(String name, Item item) {}

  default void unstage(Item item) {}

  /**
   * Judges a failure to write a file.
   *
   * @return the error for that file, if others can still be written
   * @throws IOException if the whole output is unusable
   */
  Diagnostic judge(String name, IOException failure) throws IOException;

  default void finish() throws IOException {}
}

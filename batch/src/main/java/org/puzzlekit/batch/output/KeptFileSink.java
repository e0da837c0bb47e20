package org.puzzlekit.batch.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.batch.input.Source;
import org.puzzlekit.batch.output.policy.WritePolicy;
import org.puzzlekit.batch.output.publish.WriteErrors;
import org.puzzlekit.batch.work.Item;

/**
 * Stands before an output file that exists and is to be kept. It skips the puzzles that the file
 * holds and fails the others.
 */
final class KeptFileSink implements Sink {
  private final Sink comparing;
  private final WritePolicy policy;
  private final Path file;
  private boolean mustCompare;

  /** The given sink writes nothing, but fails at its end if the file has other bytes. */
  KeptFileSink(Sink comparing, WritePolicy policy, Path file) {
    this.comparing = comparing;
    this.policy = policy;
    this.file = file;
  }

  @Override
  public void write(Item item, Encoded encoded) throws IOException {
    Optional<Boolean> held = policy.holds(file, item);
    mustCompare |= held.isEmpty();
    comparing.write(item, encoded);
    item.output = null;
    if (item.isOk() && held.orElse(true)) {
      item.skip("exists", WriteErrors.exists(file.toString()));
    } else if (item.isOk()) {
      item.fail("exists", WriteErrors.exists(file.toString()) + ", but does not hold this puzzle");
    }
  }

  @Override
  public List<Item> endSource(Source source) throws IOException {
    return comparing.endSource(source);
  }

  @Override
  public List<Item> finish() throws IOException {
    return mustCompare ? comparing.finish() : List.of();
  }

  @Override
  public void close() throws IOException {
    comparing.close();
  }
}

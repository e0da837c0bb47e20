package org.puzzlekit.batch.input.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.PuzzleKit;

/** Counts what one input unpacks to, over all its layers, and stops a compression bomb. */
public final class ExpansionBudget {
  private final PuzzleKit kit;
  private final LongSupplier inputSize;
  private long expanded;

  public ExpansionBudget(PuzzleKit kit, LongSupplier inputSize) {
    this.kit = kit;
    this.inputSize = inputSize;
  }

  public void spend(long bytes) throws FormatException {
    expanded += bytes;
    long free = kit.limit(Limit.EXPANSION_BYTES);
    long ratio = kit.limit(Limit.EXPANSION_RATIO);
    if (expanded > free && expanded / ratio > inputSize.getAsLong()) {
      throw Limit.EXPANSION_BYTES.exceeded(
          "the input unpacks to more than "
              + ratio
              + " times its size ("
              + Limit.EXPANSION_RATIO
              + ")",
          free,
          "");
    }
  }

  /** Counts the bytes of a decoder, whose unchecked exceptions on bad data become checked ones. */
  public InputStream meter(InputStream decoder) {
    return new BulkStream() {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int read;
        try {
          read = decoder.read(buffer, offset, length);
        } catch (IOException e) {
          throw DecoderErrors.classify(e);
        } catch (RuntimeException e) {
          throw new IOException("the compressed data is damaged (" + e + ")", e);
        }
        spend(Math.max(read, 0));
        return read;
      }
    };
  }
}

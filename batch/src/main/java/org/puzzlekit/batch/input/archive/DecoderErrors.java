package org.puzzlekit.batch.input.archive;

import java.io.IOException;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.PasswordRequiredException;
import org.puzzlekit.api.FormatException;

/** Tells the decoders' failures that are no damage from those that are. */
final class DecoderErrors {
  private DecoderErrors() {}

  /** The failure with a code of its own, or else as it is. */
  static IOException classify(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof org.tukaani.xz.MemoryLimitException
        || failure instanceof MemoryLimitException) {
      return new FormatException(
          "out-of-memory", "its dictionary is too large for the heap: " + message, "");
    } else if (failure instanceof PasswordRequiredException) {
      return new FormatException(
          "encrypted", "the 7z archive is encrypted; unpack it with its password first", "");
    } else if (message.contains("Unsupported compression method")
        || message.contains("not yet supported")) {
      return FormatException.unsupported(
          "it is packed by a method that cannot be read, such as PPMd or BCJ2; unpack it first",
          "");
    }
    return failure;
  }
}

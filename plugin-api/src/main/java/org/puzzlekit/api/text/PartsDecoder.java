package org.puzzlekit.api.text;

import com.google.common.base.Ascii;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.internal.Encoding;

/**
 * Decodes the strings of a binary file by one encoding, which is decided from all of them together.
 * The rules are those of {@link Context#reader}. Immutable.
 */
public final class PartsDecoder {
  private final Encoding encoding;

  /** Decides, and warns if the text does not read like Windows-1252 although it is read so. */
  public PartsDecoder(List<byte[]> parts, Context context) {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      if (!isPlainAscii(part)) {
        sample.writeBytes(part);
        sample.write('\n');
      }
    }
    encoding = Encoding.of(sample.toByteArray(), context.encoding().orElse(null));
    encoding.doubt().ifPresent(doubt -> context.warning("doubtful-encoding", doubt, ""));
  }

  /** Such a part reads the same in every encoding; an escape may switch to another alphabet. */
  private static boolean isPlainAscii(byte[] part) {
    for (byte value : part) {
      if (value < 0 || value == Ascii.ESC) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the file is read in the encoding that the user named, and not as UTF-8 or Windows-1252.
   */
  public boolean usesNamedEncoding() {
    return encoding.kind() == Encoding.Kind.NAMED;
  }

  /** The text of one of the parts, or of a piece of one. */
  public String decode(byte[] part) {
    return encoding.decode(part);
  }
}

package org.puzzlekit.format.puz.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.stream.Stream;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.support.ByteReader;
import org.puzzlekit.api.text.Windows1252;

/** Recognises a file that was sent or saved as text, which moves the bytes of its header. */
final class TextTransfer {
  private static final int SAMPLE = 4 * PuzLayout.HEADER_SIZE;
  private static final String REPLACEMENT = new String("\uFFFD".getBytes(UTF_8), ISO_8859_1);

  private TextTransfer() {}

  /** Fails if the header's own checksum is wrong, and undoing such a transfer makes it right. */
  static void check(byte[] bytes, int start) throws FormatException {
    byte[] head = Arrays.copyOfRange(bytes, start, Math.min(bytes.length, start + SAMPLE));
    if (hasSoundHeader(head)) {
      return;
    }
    String raw = new String(head, ISO_8859_1);
    String change = "";
    if (Stream.of(
            raw.replace("\r\n", "\n"),
            raw.replace("\n", "\r\n"),
            raw.replace('\r', '\n'),
            raw.replace('\n', '\r'))
        .anyMatch(undone -> hasSoundHeader(undone.getBytes(ISO_8859_1)))) {
      change = "changed its line ends";
    } else if (hasSoundHeader(fromUtf8(head))
        || raw.lastIndexOf(REPLACEMENT, PuzLayout.WIDTH) >= 0) {
      change = "converted it to UTF-8";
    } else if (head.length > PuzLayout.HEADER_SIZE
        && raw.indexOf(0) < 0
        && raw.contains(PuzLayout.MAGIC + " ")) {
      change = "turned its NUL bytes into spaces";
    }
    if (!change.isEmpty()) {
      throw FormatException.malformed(
          "the file was damaged by a transfer as text, which "
              + change
              + "; fetch it again as a binary file",
          ByteReader.location(start + PuzLayout.CIB_CHECKSUM));
    }
  }

  private static byte[] fromUtf8(byte[] head) {
    // The first checksum may have grown too, so the start of the header is not known.
    String text =
        "??"
            + new String(head, PuzLayout.MAGIC_OFFSET, head.length - PuzLayout.MAGIC_OFFSET, UTF_8);
    return Windows1252.bytesBehind(text);
  }

  private static boolean hasSoundHeader(byte[] head) {
    return head.length >= PuzLayout.HEADER_SIZE
        && head[PuzLayout.WIDTH] != 0
        && Checksums.of(Arrays.copyOfRange(head, PuzLayout.WIDTH, PuzLayout.HEADER_SIZE))
            == PuzLayout.getShort(head, PuzLayout.CIB_CHECKSUM);
  }
}

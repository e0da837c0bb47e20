package org.puzzlekit.format.puz.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Recognises boards that a program wrote as UTF-8, which shifts everything after them. */
final class WideBoards {
  private WideBoards() {}

  /** The characters of both boards, if only as UTF-8 do they agree on their blocks; else null. */
  static int @Nullable [] decode(byte[] bytes, int start, int cells) {
    boolean ascii = true;
    boolean agree = start + 2 * cells <= bytes.length;
    for (int i = start; i < start + cells; i++) {
      ascii &= bytes[i] >= 0;
      agree = agree && (bytes[i] == '.') == (bytes[i + cells] == '.') && bytes[i + cells] >= 0;
    }
    if (ascii || agree) {
      return null;
    }
    String text = new String(bytes, start, Math.min(8 * cells, bytes.length - start), UTF_8);
    int[] boards = text.codePoints().limit(2L * cells).toArray();
    boolean sound =
        boards.length == 2 * cells
            && Arrays.stream(boards).noneMatch(c -> c == 0 || c == 0xFFFD)
            && IntStream.range(0, cells)
                .allMatch(i -> (boards[i] == '.') == (boards[i + cells] == '.'));
    return sound ? boards : null;
  }
}

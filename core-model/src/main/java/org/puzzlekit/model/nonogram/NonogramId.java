package org.puzzlekit.model.nonogram;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.util.List;

/** The hint hash. Users store these ids, so the hashed text must never change: see docs/ids.md. */
final class NonogramId {
  private NonogramId() {}

  static String of(Nonogram puzzle) {
    int[] numbers = new int[puzzle.palette().inkCount() + 1];
    int next = 1;
    for (int ink : puzzle.inksInUse()) {
      numbers[ink] = next++;
    }
    StringBuilder text = new StringBuilder("nonogram/1\n");
    text.append(puzzle.width()).append('x').append(puzzle.height()).append('\n');
    for (List<List<Block>> lines : List.of(puzzle.rows(), puzzle.columns())) {
      for (List<Block> line : lines) {
        String separator = "";
        for (Block block : line) {
          text.append(separator).append(block.length()).append(':').append(numbers[block.color()]);
          separator = ",";
        }
        text.append('\n');
      }
    }
    return Hashing.sha256().hashString(text, UTF_8).toString();
  }
}

package org.puzzlekit.model.nonogram;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.List;

/** The hint hash. Users store these ids, so the hashed text must never change: see docs/ids.md. */
final class NonogramId {
  private NonogramId() {}

  static String of(Nonogram puzzle) {
    int[] numbers = numbersOfInks(puzzle);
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

  static String ofGoal(Nonogram puzzle, Picture goal) {
    int[] numbers = numbersOfInks(puzzle);
    Hasher hasher = Hashing.sha256().newHasher();
    byte[] row = new byte[goal.width()];
    for (int y = 0; y < goal.height(); y++) {
      for (int x = 0; x < row.length; x++) {
        int ink = goal.color(x, y);
        // An ink that no clue uses has no number, and must not pass for the background.
        row[x] = (byte) (ink > 0 && numbers[ink] == 0 ? -1 : numbers[ink]);
      }
      hasher.putBytes(row);
    }
    return hasher.hash().toString();
  }

  private static int[] numbersOfInks(Nonogram puzzle) {
    int[] numbers = new int[puzzle.palette().inkCount() + 1];
    int next = 1;
    for (int ink : puzzle.inksInUse()) {
      numbers[ink] = next++;
    }
    return numbers;
  }
}

package org.puzzlekit.api.text;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Picture;

/** Spells the clues and pictures of nonograms for the writers of text formats. */
public final class NonogramText {
  private NonogramText() {}

  /**
   * A line for each clue, each with its line end.
   *
   * @param empty what stands for a clue without blocks
   * @param spelling appends one block to the text
   */
  public static String clues(
      List<List<Block>> clues,
      String separator,
      String empty,
      BiConsumer<Block, StringBuilder> spelling) {
    StringBuilder text = new StringBuilder(8 * clues.size());
    for (List<Block> clue : clues) {
      for (int i = 0; i < clue.size(); i++) {
        spelling.accept(clue.get(i), i == 0 ? text : text.append(separator));
      }
      text.append(clue.isEmpty() ? empty : "").append('\n');
    }
    return text.toString();
  }

  /** The symbols of a picture's cells, row by row, with each row between two marks. */
  public static String picture(
      Picture picture, String beforeRow, String afterRow, IntFunction<String> symbolOfColor) {
    StringBuilder text = new StringBuilder();
    for (int y = 0; y < picture.height(); y++) {
      text.append(beforeRow);
      for (int x = 0; x < picture.width(); x++) {
        text.append(symbolOfColor.apply(picture.color(x, y)));
      }
      text.append(afterRow);
    }
    return text.toString();
  }
}

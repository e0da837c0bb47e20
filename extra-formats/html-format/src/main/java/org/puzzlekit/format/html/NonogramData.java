package org.puzzlekit.format.html;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.kind.Shades;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;

/** A nonogram for the player, which checks the clues and so needs no goal. */
final class NonogramData {
  private NonogramData() {}

  static Members of(Nonogram puzzle, Context context) {
    // Numbered in order of appearance as in the id, so saved progress suits every copy.
    List<Integer> colors = Stream.concat(Stream.of(0), puzzle.inksInUse().stream()).toList();
    List<Rgb> shades = colors.stream().map(puzzle.palette()::displayShade).toList();
    if (IntStream.range(0, shades.size())
        .anyMatch(
            i ->
                shades.subList(0, i).stream()
                    .anyMatch(other -> Shades.areAlike(other, shades.get(i))))) {
      context.loss("shades", "two of the colours cannot be told apart");
    }
    Metadata metadata = puzzle.metadata();
    return new Members()
        .put("kind", "nonogram")
        .putTexts("notes", metadata.get(Metadata.Field.INSTRUCTIONS))
        // A description tends to name the picture.
        .putTexts(
            "afterwards",
            metadata.get(Metadata.Field.COMPLETION),
            metadata.get(Metadata.Field.NOTES))
        .put(
            "colors",
            shades.stream()
                .map(
                    shade -> new Members().put("shade", shade).put("text", Shades.legibleOn(shade)))
                .toList())
        .put("rows", lines(puzzle.rows(), colors))
        .put("columns", lines(puzzle.columns(), colors));
  }

  private static List<List<List<Integer>>> lines(List<List<Block>> lines, List<Integer> colors) {
    return lines.stream()
        .map(
            line ->
                line.stream()
                    .map(block -> List.of(block.length(), colors.indexOf(block.color())))
                    .toList())
        .toList();
  }
}

package example.recipes;

import java.io.IOException;
import java.nio.file.Path;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;

/** Prints what a puzzle file holds. Argument: the file. */
public final class ReadFile {
  private ReadFile() {}

  public static void main(String[] args) throws IOException {
    Reading reading = PuzzleKit.discover().read(Path.of(args[0]));
    Puzzle puzzle = reading.puzzle();
    System.out.println(
        puzzle.metadata().title()
            + ": a "
            + puzzle.width()
            + "x"
            + puzzle.height()
            + " "
            + puzzle.kind());
    reading.diagnostics().forEach(System.out::println);
    if (puzzle instanceof Crossword crossword) {
      for (Clue clue : crossword.standardClues()) {
        System.out.println(clue + " = " + crossword.answerTo(clue));
      }
    }
  }
}

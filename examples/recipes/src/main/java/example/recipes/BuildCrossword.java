package example.recipes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;

/** Builds a crossword and writes it. Argument: a file, whose extension picks the format. */
public final class BuildCrossword {
  private BuildCrossword() {}

  public static void main(String[] args) throws IOException {
    Grid grid =
        Grid.of("CART", "A##O", "TRAY").with(0, 0, cell -> cell.withStyle(CellStyle.CIRCLED));
    Crossword crossword =
        Crossword.builder(grid)
            .metadata(
                Metadata.builder().title("Small Things").license(License.parse("CC0-1.0")).build())
            .across(1, "It goes after the horse")
            .across(3, "Breakfast-in-bed carrier")
            .down(1, "Mouser")
            .down(2, "Plaything")
            .build();
    List<Diagnostic> losses = PuzzleKit.discover().write(crossword, Path.of(args[0]));
    losses.forEach(System.out::println);
  }
}

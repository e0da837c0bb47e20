package example.recipes;

import java.io.IOException;
import java.nio.file.Path;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.batch.Batch;
import org.puzzlekit.batch.Summary;

/** Converts a collection. Arguments: a folder or archive, and where to write. */
public final class ConvertBatch {
  private ConvertBatch() {}

  public static void main(String[] args) throws IOException {
    Summary summary =
        Batch.builder(PuzzleKit.discover())
            .input(Path.of(args[0]))
            .dedupe(true)
            .to("ipuz", "non")
            .output(Path.of(args[1]))
            .build()
            .run(result -> System.out.println(result.source() + ": " + result.status()));
    System.out.println(summary);
  }
}

package example.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecipesTest {
  @Test
  void eachRecipeWorksOnTheOutputOfTheOneBefore(@TempDir Path work) throws IOException {
    PrintStream original = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      BuildCrossword.main(new String[] {work.resolve("small.puz").toString()});
      ConvertBatch.main(new String[] {work.toString(), work.resolve("out").toString()});
      ReadFile.main(new String[] {work.resolve("out/small.ipuz").toString()});
    } finally {
      System.setOut(original);
    }
    assertThat(printed.toString(UTF_8))
        .contains(
            "puz cannot hold the licence",
            "1 ok, 0 skipped, 0 failed",
            "Small Things: a 4x3 crossword",
            "2. Plaything = TOY");
  }
}

package org.puzzlekit.format.numbers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.puzzlekit.testkit.FormatContract;

class NinFormatTest extends FormatContract {
  @Override
  protected String formatId() {
    return "nin";
  }

  @Override
  protected List<byte[]> files() {
    return List.of("3 2\n\n# rows:\n1 1\n0\n\n# cols:\n1\n0\n1\n".getBytes(UTF_8));
  }
}

package org.puzzlekit.format.numbers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.puzzlekit.testkit.FormatContract;

class CwdFormatTest extends FormatContract {
  @Override
  protected String formatId() {
    return "cwd";
  }

  @Override
  protected List<byte[]> files() {
    return List.of("2\n3\n1 1\n\n\n1\n\n1\n".getBytes(UTF_8));
  }
}

package org.puzzlekit.format.numbers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.puzzlekit.testkit.FormatContract;

class MkFormatTest extends FormatContract {
  @Override
  protected String formatId() {
    return "mk";
  }

  @Override
  protected List<byte[]> files() {
    return List.of("2 3\r\n1 1 \r\n\r\n#\r\n1\r\n0\r\n1".getBytes(UTF_8));
  }
}

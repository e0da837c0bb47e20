package org.puzzlekit.format.jpz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.puzzlekit.testkit.FormatContract;

class JpzContractTest extends FormatContract {
  @Override
  protected String formatId() {
    return "jpz";
  }

  @Override
  protected List<byte[]> files() throws IOException {
    return List.of(
        JpzFiles.EVERYTHING.getBytes(UTF_8),
        JpzFiles.ARROWWORD.getBytes(UTF_8),
        JpzFiles.zip("a.xml", JpzFiles.EVERYTHING));
  }
}

package org.puzzlekit.format.xd;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.puzzlekit.testkit.FormatContract;

class XdContractTest extends FormatContract {
  @Override
  protected String formatId() {
    return "xd";
  }

  @Override
  protected List<byte[]> files() {
    return List.of(XdFiles.RELEASED.getBytes(UTF_8), XdFiles.DIALECT.getBytes(UTF_8));
  }
}

package org.puzzlekit.format.ipuz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Stream;
import org.puzzlekit.testkit.FormatContract;

class IpuzContractTest extends FormatContract {
  @Override
  protected String formatId() {
    return "ipuz";
  }

  @Override
  protected List<byte[]> files() {
    return Stream.of(
            IpuzFiles.EVERYTHING, IpuzFiles.with("clues: {Across: [[1, 'Pet']], Down: ']'}"))
        .map(file -> file.getBytes(UTF_8))
        .toList();
  }
}

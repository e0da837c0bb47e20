package org.puzzlekit.toolkit.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Probe;
import org.puzzlekit.toolkit.xml.Harness;

class JsonReaderTest {
  private final List<String> seen = new ArrayList<>();

  /** Goes through the list under "puzzles" item by item, and passes over the rest. */
  private List<Diagnostic> stream(String text) {
    return Harness.run(
        new ByteArrayInputStream(text.getBytes(UTF_8)),
        (in, context) -> {
          JsonReader json = JsonReader.open(in, context);
          json.requireObject();
          for (String key = json.nextKey(); key != null; key = json.nextKey()) {
            if (!key.equals("puzzles")) {
              json.skip();
              continue;
            }
            while (json.nextItem()) {
              seen.add(Json.text(Json.object(json.value()).get("n")));
              json.startNextPuzzle();
            }
          }
          json.finish();
          seen.addAll(json.omitted().contents());
        });
  }

  @Test
  void streamsAHandWrittenFile() {
    assertThat(stream("{other: [[1], {a: 2}], // why\n 'puzzles': [{n: 3.0}, {\"n\": \"a//b\"},]}"))
        .isEmpty();
    assertThat(seen).containsExactly("3", "a//b", "the comments");
  }

  @Test
  void givesTheItemsBeforeAFaultAndNamesItsLine() {
    assertThat(stream("{puzzles: [{n: 1},\n{n: }]}"))
        .singleElement()
        .extracting(Diagnostic::location)
        .isEqualTo("line 2");
    assertThat(seen).containsExactly("1");
  }

  @Test
  void detectsByTopLevelKeysAlone() {
    byte[] file = "{\"a\": {\"kind\": 1}, \"b\": \"x,\\\"y\"}".getBytes(UTF_8);
    assertThat(JsonSniffer.topLevel(Probe.of("a.json", file, false))).containsOnlyKeys("a", "b");
  }
}

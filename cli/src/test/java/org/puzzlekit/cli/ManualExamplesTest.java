package org.puzzlekit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands of the manual's pages in their order, and compares what they print. */
@DisabledOnOs(OS.WINDOWS)
class ManualExamplesTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```console\n(.*?)```");
  private static final Pattern FILE = Pattern.compile("(?s)`([\\w.]+)`:\n\n```text\n(.*?)```");
  private static final Pattern COMMAND =
      Pattern.compile("(?ms)^\\$ (.*?[^\\\\])\n(.*?)(?=^\\$ |\\z)");

  @ParameterizedTest
  @ValueSource(strings = {"tasks.md", "collections.md", "pictures.md"})
  void everyExamplePrintsWhatThePageShows(String page, @TempDir Path scratch) throws Exception {
    Bash bash = new Bash(scratch);
    String text = Files.readString(Path.of("..", "docs", page));
    for (MatchResult file : FILE.matcher(text).results().toList()) {
      Files.writeString(bash.folder.resolve(file.group(1)), file.group(2));
    }
    List<MatchResult> examples =
        BLOCK
            .matcher(text)
            .results()
            .flatMap(block -> COMMAND.matcher(block.group(1)).results())
            .toList();

    assertThat(examples).isNotEmpty();
    for (MatchResult example : examples) {
      Ran ran = bash.run(example.group(1));
      assertThat(ran.status()).as("%s: %s", example.group(1), ran.err()).isZero();
      assertThat(ran.out()).as(example.group(1)).isEqualTo(example.group(2));
    }
  }
}

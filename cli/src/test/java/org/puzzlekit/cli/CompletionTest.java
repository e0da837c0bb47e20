package org.puzzlekit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class CompletionTest {
  @Test
  void bashCompletesWordsAndStillCompletesFileNames(@TempDir Path scratch) throws Exception {
    // Readline completes even without a terminal, and the function prints the line that it made.
    String keys =
        """
        source <(puzzlekit completion)
        puzzlekit() { echo "$*"; }
        puzzlekit conv\tsam\ttea\t--ded\t--to puz,ipu\t-o sam\t
        puzzlekit -q fin\t--ans\tx --from=xwo\t
        puzzlekit list --keep b\t--option pdf.pap\ta4 samples/bri\t
        """;
    Files.writeString(scratch.resolve("keys"), keys);

    Ran ran =
        new Bash(scratch)
            .run(
                "HOME=$PWD HISTFILE= INPUTRC=/dev/null TERM=dumb bash --norc --noprofile -i <../keys");

    assertThat(ran.out().lines())
        .containsExactly(
            "convert samples/teapot.non --dedupe --to puz,ipuz -o samples/",
            "-q find --answer x --from=xwordinfo",
            "list --keep best --option pdf.paper=a4 samples/bright-and-early.puz");
  }
}

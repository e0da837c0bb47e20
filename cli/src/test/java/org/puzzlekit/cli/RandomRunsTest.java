package org.puzzlekit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.batch.Batch;

/** Runs random commands on random small trees, each with one job and with several. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class RandomRunsTest {
  private static final int SEEDS = Integer.getInteger("puzzlekit.seeds", 250);
  private static final PuzzleKit KIT = PuzzleKit.discover();

  @TempDir Path work;

  @Test
  void noInputPuzzleIsErasedAndTheNumberOfJobsDoesNotShow() throws IOException {
    Path root = work.toRealPath().resolve("tree");
    Set<String> seen = new TreeSet<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      List<Object> alone = trial(seed, 1, root, seen);
      assertThat(trial(seed, 2 + seed % 3, root, seen)).as("seed %s", seed).isEqualTo(alone);
    }
    // Without these, the commands might all be harmless or all be refused.
    assertThat(seen)
        .contains("created", "replaced", "stays as it was", "exists already", "name-taken");
  }

  private static List<Object> trial(int seed, int jobs, Path root, Set<String> seen)
      throws IOException {
    if (Files.exists(root)) {
      MoreFiles.deleteRecursively(root, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    Workspace tree = new Workspace(root);
    RandomRuns random = new RandomRuns(new Random(seed), tree, KIT);
    List<Object> results = new ArrayList<>();
    // The second command meets the first one's output.
    for (int round = 0; round < 2; round++) {
      RandomRuns.Command command = random.command();
      String what = "seed " + seed + ": " + command.text();
      Map<String, String> before = files(root);
      Set<String> inputs = puzzles(command.inputs().stream().map(tree::path).toList());
      Ran ran = tree.run(command.text() + " -v -j " + jobs);
      Map<String, String> after = files(root);

      assertThat(ran.err()).as(what).doesNotContain("internal error", "plugin-error");
      assertThat(after.keySet())
          .as(what)
          .containsAll(before.keySet())
          .noneMatch(name -> name.endsWith(".part"));
      assertThat(puzzles(List.of(root))).as(what).containsAll(inputs);
      before.forEach(
          (name, content) -> {
            boolean stays =
                content.startsWith("link to ")
                    || ((command.text().contains("--dry-run")
                            || !command.text().contains("--force"))
                        && !content.startsWith("{\"source\":")
                        && !name.endsWith(".jsonl"));
            if (stays) {
              assertThat(after.get(name)).as("%s leaves %s", what, name).isEqualTo(content);
            } else if (!after.get(name).equals(content)) {
              seen.add("replaced");
            }
          });
      seen.add(after.size() > before.size() ? "created" : "");
      Stream.of("stays as it was", "exists already", "name-taken")
          .filter(ran.err()::contains)
          .forEach(seen::add);
      // Under -v an error that ends the run comes with a stack trace, which shows the threads.
      results.add(
          List.of(
              what,
              ran.status(),
              ran.out(),
              ran.err().replaceAll("(?m)^\\s+(at|\\.\\.\\.) .*\n", ""),
              after));
    }
    return results;
  }

  private static Map<String, String> files(Path root) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.toList()) {
        files.put(
            root.relativize(path).toString(),
            Files.isSymbolicLink(path)
                ? "link to " + Files.readSymbolicLink(path)
                : Files.isDirectory(path) ? "folder" : Files.readString(path, ISO_8859_1));
      }
    }
    return files;
  }

  /** Each puzzle's id, the same with its answers, and a mark for what a reader leaves unread. */
  private static Set<String> puzzles(List<Path> inputs) throws IOException {
    Batch.Builder batch =
        Batch.builder(KIT)
            .jobs(1)
            .transform(KIT.transform("unlock"), Map.of("key", RandomRuns.KEY));
    inputs.forEach(batch::input);
    Set<String> found = new TreeSet<>();
    batch
        .build()
        .run(
            result ->
                result
                    .puzzle()
                    .ifPresent(
                        puzzle -> {
                          found.add(puzzle.id());
                          puzzle
                              .answersDigest()
                              .ifPresent(answers -> found.add(puzzle.id() + " " + answers));
                          if (result.diagnostics().stream()
                              .anyMatch(flaw -> flaw.code().equals("size-mismatch"))) {
                            found.add(puzzle.id() + " with a goal that was left out");
                          }
                        }));
    return found;
  }
}

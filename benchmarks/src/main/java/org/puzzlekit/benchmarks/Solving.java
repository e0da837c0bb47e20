package org.puzzlekit.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.batch.Batch;
import org.puzzlekit.batch.Result;
import org.puzzlekit.batch.Status;
import org.puzzlekit.model.nonogram.Nonogram;

/**
 * Times {@code solve}. Arguments: the launcher, a scratch folder, a folder of hard puzzles and one
 * of ordinary ones.
 */
public final class Solving {
  private static final int BATCH_SIZE = 5000;
  // Any verdict but "unique" gives status 1.
  private static final Set<Integer> STATUSES = Set.of(0, 1);
  private static final Pattern VERDICT = Pattern.compile("\"verdict\":\"(\\w+)\"");

  private final PuzzleKit kit = PuzzleKit.discover();
  private final String launcher;
  private final Path scratch;

  private Solving(String launcher, Path scratch) {
    this.launcher = launcher;
    this.scratch = scratch;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Solving benchmark = new Solving(args[0], Path.of(args[1]));
    benchmark.hard(Path.of(args[2]));
    benchmark.ordinary(Path.of(args[3]));
  }

  private void hard(Path folder) throws IOException, InterruptedException {
    System.out.println(
        "| Puzzle | Size | Colours | Verdict | Seconds | Transposed |\n|---|---|--:|---|--:|--:|");
    Map<String, Integer> totals = new TreeMap<>();
    for (Result result : nonograms(folder)) {
      Nonogram puzzle = (Nonogram) result.puzzle().orElseThrow();
      String group = puzzle.inksInUse().size() > 1 ? "colour" : "black and white";
      String verdict = "timeout";
      List<String> times = new ArrayList<>();
      for (boolean transposed : new boolean[] {false, true}) {
        // Built from the clues alone, so that a stored goal gives no help.
        Nonogram.Builder clues =
            transposed
                ? Nonogram.builder(puzzle.columns(), puzzle.rows())
                : Nonogram.builder(puzzle.rows(), puzzle.columns());
        Path file = scratch.resolve("hard.non");
        kit.write(clues.palette(puzzle.palette()).build(), file);
        double seconds =
            Timing.seconds(log(), "", STATUSES, launcher, "solve", file, "--json", "-j", 1);
        String found = verdicts().get(0);
        boolean decided = !found.equals("timeout");
        verdict = decided ? found : verdict;
        times.add(decided ? String.format(Locale.ROOT, "%.1f", seconds) : "over 10");
        totals.merge(
            group + (transposed ? ", decided transposed" : ", decided as given"),
            decided ? 1 : 0,
            Integer::sum);
      }
      totals.merge(group, 1, Integer::sum);
      System.out.printf(
          "| %s | %dx%d | %d | %s | %s |%n",
          Path.of(result.source()).getFileName(),
          puzzle.width(),
          puzzle.height(),
          puzzle.inksInUse().size(),
          verdict,
          String.join(" | ", times));
    }
    totals.forEach((group, count) -> System.out.println(group + ": " + count));
  }

  private void ordinary(Path folder) throws IOException, InterruptedException {
    List<Object> command = new ArrayList<>(List.of(launcher, "solve", "--json", "-q"));
    command.addAll(Collections.nCopies(BATCH_SIZE / nonograms(folder).size() + 1, folder));
    double seconds = Timing.seconds(log(), "", STATUSES, command.toArray());
    List<String> verdicts = verdicts();
    System.out.printf(
        Locale.ROOT,
        "ordinary: %d puzzles in %.1f s, %.0f a second, %d timeouts%n",
        verdicts.size(),
        seconds,
        verdicts.size() / seconds,
        Collections.frequency(verdicts, "timeout"));
  }

  private List<Result> nonograms(Path folder) throws IOException {
    List<Result> results = new ArrayList<>();
    Batch.builder(kit).input(folder).onlyKinds(Nonogram.KIND).build().run(results::add);
    results.removeIf(result -> result.status() != Status.OK);
    if (results.isEmpty()) {
      throw new IOException(folder + " holds no nonogram");
    }
    return results;
  }

  private List<String> verdicts() throws IOException {
    return VERDICT.matcher(Files.readString(log())).results().map(found -> found.group(1)).toList();
  }

  private Path log() {
    return scratch.resolve("log");
  }
}

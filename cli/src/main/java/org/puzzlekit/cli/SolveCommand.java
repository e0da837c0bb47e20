package org.puzzlekit.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.puzzlekit.batch.Batch;
import org.puzzlekit.batch.Result;
import org.puzzlekit.cli.view.NonogramView;
import org.puzzlekit.cli.view.Paint;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.solver.Outcome;
import org.puzzlekit.solver.Solver;
import org.puzzlekit.solver.Verdict;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    description =
        "Prove that nonograms have exactly one solution; -o writes them with their goal filled in.",
    customSynopsis = "puzzlekit solve INPUT... [--json] [--timeout SECONDS] [-o OUTPUT] [OPTIONS]",
    sortOptions = false)
final class SolveCommand implements Command {
  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up on a puzzle after this long (default: 10).")
  double timeout = 10;

  @Mixin private final JsonOption json = new JsonOption();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public int run(Invocation invocation) throws IOException {
    if (!(timeout > 0)) {
      throw new UsageException("--timeout takes a number of seconds above 0");
    }
    Terminal terminal = invocation.terminal();
    Solving solving =
        new Solving(
            Solver.create().withTimeout(Duration.ofNanos(Math.max(1, (long) (timeout * 1e9)))),
            output.output != null);
    Batch.Builder batch =
        input.batch(invocation).onlyKinds(Nonogram.KIND).transform(solving, Map.of());
    Consumer<String> print = output.usesStandardOutput() ? terminal::message : terminal::println;
    Run.Totals totals =
        output.run(
            batch,
            new Run(invocation)
                .json(json.wanted)
                .watching(solving::count)
                .printing(result -> print.accept(verdictLine(result))));
    Map<Verdict, Long> verdicts = solving.verdicts();
    long solved = verdicts.values().stream().mapToLong(Long::longValue).sum();
    if (solved == 1 && !json.wanted && !output.usesStandardOutput()) {
      Outcome outcome = solving.lastOutcome();
      NonogramView view =
          new NonogramView(outcome.withGoal(), new Paint(terminal.has(Terminal.Trait.COLOR)));
      terminal.printDrawn(view.drawSolutions(outcome.solutions()));
    } else if (solved > 1 && !invocation.options().quiet) {
      StringJoiner counts = new StringJoiner(", ", "  verdict: ", "");
      verdicts.forEach((verdict, count) -> counts.add(count + " " + verdict));
      terminal.message(counts.toString());
    } else if (solved == 0 && totals.status() == OK) {
      terminal.message("puzzlekit: no nonogram was found; solve works on nonograms only");
    }
    return verdicts.keySet().equals(Set.of(Verdict.UNIQUE)) ? totals.status() : FAILED;
  }

  private static String verdictLine(Result result) {
    Map<String, Object> facts = result.transformFacts();
    String verdict = String.valueOf(facts.get("verdict"));
    String detail = "";
    if (facts.containsKey("fault")) {
      detail = ": " + facts.get("fault");
    } else if (verdict.equals(Verdict.UNIQUE.toString())) {
      detail =
          Objects.equals(facts.get("lineSolvable"), true)
              ? ", by line logic alone"
              : ", but not by line logic alone";
    } else if (verdict.equals(Verdict.TIMEOUT.toString())) {
      detail = "; a longer --timeout may decide it";
    }
    return Run.nameOf(result) + ": " + verdict + detail;
  }
}

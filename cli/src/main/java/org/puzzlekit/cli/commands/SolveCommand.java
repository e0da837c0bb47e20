package org.puzzlekit.cli.commands;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Kinds;
import org.puzzlekit.api.Severity;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.api.kind.SolveResult;
import org.puzzlekit.batch.Batch;
import org.puzzlekit.cli.options.InputOptions;
import org.puzzlekit.cli.options.JsonOption;
import org.puzzlekit.cli.options.OutputOptions;
import org.puzzlekit.cli.options.TimeoutOption;
import org.puzzlekit.cli.options.WidthOption;
import org.puzzlekit.cli.run.Command;
import org.puzzlekit.cli.run.Invocation;
import org.puzzlekit.cli.run.Run;
import org.puzzlekit.cli.run.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    description =
        "Prove that puzzles such as nonograms have exactly one solution; -o writes them solved.",
    customSynopsis = "puzzlekit solve INPUT... [--json] [--timeout SECONDS] [-o OUTPUT] [OPTIONS]",
    sortOptions = false)
public final class SolveCommand implements Command {
  @Mixin private final TimeoutOption timeout = new TimeoutOption();
  @Mixin private final WidthOption width = new WidthOption();
  @Mixin private final JsonOption json = new JsonOption();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  private @Nullable SolveResult last;

  @Override
  public int run(Invocation invocation) throws IOException {
    Terminal terminal = invocation.terminal();
    Screen screen = width.screens(terminal).get();
    Batch.Builder batch = input.batch(invocation).solve(timeout.duration());
    Consumer<String> print = output.usesStandardOutput() ? terminal::message : terminal::println;
    Run run =
        new Run(invocation)
            .json(json.wanted)
            .watching(result -> last = result.solveResult().orElse(last))
            .printing(
                result ->
                    print.accept(
                        Run.nameOf(result) + ": " + describe(result.solveResult().orElseThrow())));
    if (json.wanted && width.isGiven()) {
      invocation.warn("--width has no effect with --json");
    }
    Run.Totals totals = output.run(batch, run);

    Map<SolveResult.Verdict, Long> verdicts = totals.summary().verdicts();
    long solved = verdicts.values().stream().mapToLong(Long::longValue).sum();
    if (solved == 1 && last != null && !json.wanted && !output.usesStandardOutput()) {
      showSolutions(last, screen, run);
    } else if (solved > 1) {
      StringJoiner counts = new StringJoiner(", ", "  verdict: ", "");
      verdicts.forEach((verdict, count) -> counts.add(count + " " + verdict));
      run.remark(counts.toString());
    } else if (solved == 0 && totals.summary().codes(Severity.NOTE).containsKey("where-filter")) {
      run.remark("puzzlekit: no puzzle that can be solved meets the conditions");
    } else if (solved == 0 && totals.status() == OK) {
      terminal.message(
          "puzzlekit: no puzzle was found that can be solved; the kinds that can are: "
              + String.join(", ", run.kit().kinds().with(Kinds.Part.SOLVE)));
    }
    return verdicts.keySet().equals(Set.of(SolveResult.Verdict.UNIQUE)) ? totals.status() : FAILED;
  }

  private static void showSolutions(SolveResult result, Screen screen, Run run) {
    try {
      run.kit().kinds().showSolutions(result, screen);
      run.terminal().printDrawn(screen.toString());
    } catch (FormatException e) {
      // The verdict stands without its picture.
      run.terminal().flush();
      run.remark("note: the solution is not shown: " + e.getMessage());
    }
  }

  private static String describe(SolveResult result) {
    String verdict = result.verdict() + (result.remark().isEmpty() ? "" : ", " + result.remark());
    if (result.verdict() != SolveResult.Verdict.TIMEOUT) {
      return verdict + (result.fault().isEmpty() ? "" : ": " + result.fault());
    } else if (!result.shortOf().contains(SolveResult.Resource.TIME)) {
      return verdict + ": the solver ran out of memory, not time; raise -Xmx in JAVA_OPTS";
    }
    return verdict
        + (result.shortOf().contains(SolveResult.Resource.MEMORY)
            ? ", and memory was short too; raise -Xmx in JAVA_OPTS or give a longer --timeout"
            : "; a longer --timeout may decide it");
  }
}

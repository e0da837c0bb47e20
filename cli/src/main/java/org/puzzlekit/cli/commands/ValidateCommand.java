package org.puzzlekit.cli.commands;

import java.io.IOException;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Severity;
import org.puzzlekit.batch.Batch;
import org.puzzlekit.batch.Result;
import org.puzzlekit.cli.options.InputOptions;
import org.puzzlekit.cli.options.JsonOption;
import org.puzzlekit.cli.run.Command;
import org.puzzlekit.cli.run.Invocation;
import org.puzzlekit.cli.run.Run;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    description = "Check puzzles; the exit status is 1 if any draws a warning.",
    customSynopsis = "puzzlekit validate INPUT... [--json] [OPTIONS]",
    sortOptions = false)
public final class ValidateCommand implements Command {
  @Mixin private final JsonOption json = new JsonOption();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public int run(Invocation invocation) throws IOException {
    return validate(input.batch(invocation), json.wanted, invocation);
  }

  /** Prints the findings of a batch, and fails if one is a warning. */
  static int validate(Batch.Builder batch, boolean json, Invocation invocation) throws IOException {
    Run.Totals totals =
        new Run(invocation)
            .json(json)
            .withoutFindings()
            .printing(result -> print(result, invocation))
            .execute(batch);
    return totals.summary().codes(Severity.WARNING).isEmpty() ? totals.status() : FAILED;
  }

  private static void print(Result result, Invocation invocation) {
    boolean sound = true;
    for (Diagnostic diagnostic : result.diagnostics()) {
      sound &= diagnostic.severity() != Severity.WARNING;
      if (diagnostic.severity() != Severity.NOTE || !invocation.options().quiet) {
        invocation.terminal().println(Run.describe(result, diagnostic));
      }
    }
    if (sound && !invocation.options().quiet) {
      invocation.terminal().println("ok: " + Run.nameOf(result));
    }
  }
}

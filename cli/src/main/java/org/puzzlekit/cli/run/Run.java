package org.puzzlekit.cli.run;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Severity;
import org.puzzlekit.batch.Batch;
import org.puzzlekit.batch.Result;
import org.puzzlekit.batch.Status;
import org.puzzlekit.batch.Summary;

/**
 * Runs a batch for a command: results to standard output, failures and the summary to standard
 * error.
 */
public final class Run {
  private static final int MAX_KINDS_NAMED = 10;
  private static final long PROGRESS_NANOS = 200_000_000;

  private final Invocation invocation;
  private boolean json;
  private boolean skipsExisting;
  private boolean printsFindings = true;
  private Consumer<Result> printer = result -> {};
  private Consumer<Result> watcher = result -> {};
  private Function<Result, Map<String, Object>> moreKeys = result -> Map.of();
  private @Nullable Result first;
  private final Set<String> missingForKinds = new LinkedHashSet<>();
  private long count;
  private long failures;
  private long lastProgress = System.nanoTime();

  public record Totals(Summary summary, int status) {}

  public Run(Invocation invocation) {
    this.invocation = invocation;
  }

  /** Prints records instead of text for a person. */
  public Run json(boolean json) {
    this.json = json;
    return this;
  }

  /** Sets what a person sees of each puzzle that is ok. */
  public Run printing(Consumer<Result> printer) {
    this.printer = printer;
    return this;
  }

  /** For a command whose own output shows the warnings and notes. */
  public Run withoutFindings() {
    printsFindings = false;
    return this;
  }

  public Run withKeys(Function<Result, Map<String, Object>> moreKeys) {
    this.moreKeys = moreKeys;
    return this;
  }

  public void skippingExisting(boolean skipsExisting) {
    this.skipsExisting = skipsExisting;
  }

  /** Adds a listener that sees every result. */
  public Run watching(Consumer<Result> watcher) {
    this.watcher = watcher;
    return this;
  }

  public boolean printsRecords() {
    return json;
  }

  public void remark(String message) {
    if (!invocation.options().quiet) {
      terminal().message(message);
    }
  }

  public PuzzleKit kit() {
    return invocation.plugins().build();
  }

  public Terminal terminal() {
    return invocation.terminal();
  }

  public Totals execute(Batch.Builder batch) throws IOException {
    batch.advice(diagnostic -> Hints.on(diagnostic, !skipsExisting));
    Summary summary = UsageException.check(batch::build).run(this::report);
    terminal().flush();
    if (!invocation.options().quiet) {
      summarize(summary);
    }
    boolean failed = summary.count(Status.FAILED) > 0;
    if (summary.puzzles() == 0 && !failed) {
      terminal()
          .message(
              "puzzlekit: no puzzle was found; puzzlekit formats lists what can be read, and --from forces a format");
    }
    return new Totals(summary, failed || summary.puzzles() == 0 ? Command.FAILED : Command.OK);
  }

  private void report(Result result) {
    first = count++ == 0 ? result : null;
    watcher.accept(result);
    for (Diagnostic diagnostic : result.diagnostics()) {
      if (diagnostic.severity() == Severity.NOTE
          && diagnostic.code().equals("other-kind")
          && missingForKinds.size() < MAX_KINDS_NAMED) {
        missingForKinds.add(diagnostic.message());
      }
    }
    if (json) {
      terminal().println(result.toJson(moreKeys.apply(result)));
    } else if (result.status() == Status.OK) {
      printer.accept(result);
    }
    if (invocation.options().verbose) {
      printFindings(result);
    } else if (result.status() == Status.SKIPPED
        && result.format().isEmpty()
        && count > 1
        && !invocation.options().quiet) {
      // Damage in an archive belongs to no puzzle, so no command would print it.
      print(result, Severity.WARNING::equals);
    }
    if (result.status() == Status.FAILED) {
      failures++;
      print(result, Severity.ERROR::equals);
    }
    if (terminal().has(Terminal.Trait.INTERACTIVE_MESSAGES)
        && !invocation.options().quiet
        && System.nanoTime() - lastProgress > PROGRESS_NANOS) {
      lastProgress = System.nanoTime();
      terminal().progress(count + " done" + (failures == 0 ? "" : ", " + failures + " failed"));
    }
  }

  private void summarize(Summary summary) {
    if (first != null) {
      if (!invocation.options().verbose) {
        printFindings(first);
      }
      return;
    }
    terminal().message(summary.toString());
    for (Severity severity :
        List.of(Severity.ERROR, Severity.LOSS, Severity.WARNING, Severity.NOTE)) {
      StringJoiner codes = new StringJoiner(", ", "  " + severity + ": ", "").setEmptyValue("");
      summary.codes(severity).forEach((code, results) -> codes.add(results + " " + code));
      if (codes.length() > 0) {
        terminal().message(codes.toString());
      }
    }
    missingForKinds.forEach(message -> terminal().message("  other-kind: " + message));
  }

  private void printFindings(Result result) {
    if (!json && (printsFindings || result.status() != Status.OK)) {
      print(result, severity -> severity != Severity.ERROR);
    }
  }

  private void print(Result result, Predicate<Severity> wanted) {
    for (Diagnostic diagnostic : result.diagnostics()) {
      if (wanted.test(diagnostic.severity())) {
        terminal().flush();
        terminal().message(describe(result, diagnostic));
      }
    }
  }

  public static String describe(Result result, Diagnostic diagnostic) {
    boolean located = !diagnostic.location().isEmpty();
    return diagnostic.severity()
        + ": "
        + diagnostic.describe(located ? result.source() : nameOf(result));
  }

  /** The source, with the puzzle's number if it is one of several there. */
  public static String nameOf(Result result) {
    return result.isInBundle()
        ? result.source() + "#" + result.index().orElseThrow()
        : result.source();
  }
}

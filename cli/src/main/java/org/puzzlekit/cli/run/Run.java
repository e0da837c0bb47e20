package org.puzzlekit.cli.run;

import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  private static final int MAX_REASONS_NAMED = 10;
  private static final long PROGRESS_NANOS = 200_000_000;

  private final Invocation invocation;
  private boolean json;
  private boolean writes;
  private boolean skipsExisting;
  private boolean printsFindings = true;
  private Consumer<Result> printer = result -> {};
  private Runnable ending = () -> {};
  private Consumer<Result> watcher = result -> {};
  private Function<Result, Map<String, Object>> moreKeys = result -> Map.of();
  private @Nullable Result first;
  private final Set<String> reasonsToSkip = new LinkedHashSet<>();
  private long count;
  private long failures;
  private long readOnRequest;
  private String howToRequest = "";
  private final long start = System.nanoTime();
  private long lastProgress = start;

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

  /** Sets what is printed after the last puzzle and before the summary. */
  public Run ending(Runnable ending) {
    this.ending = ending;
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

  /** For a command that takes the options of writing. */
  public void writing(boolean skipsExisting) {
    this.writes = true;
    this.skipsExisting = skipsExisting;
  }

  /** Adds a listener that sees every result. */
  public Run watching(Consumer<Result> watcher) {
    this.watcher = this.watcher.andThen(watcher);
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

  public void warn(String message) {
    invocation.warn(message);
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
    ending.run();
    terminal().flush();
    if (!invocation.options().quiet) {
      summarize(summary);
    }
    warnOfIdleSettings(summary);
    boolean failed = summary.count(Status.FAILED) > 0;
    if (summary.puzzles() == 0 && !failed) {
      terminal()
          .message(
              "puzzlekit: no puzzle was found; puzzlekit formats lists what can be read, and --from forces a format");
    }
    return new Totals(summary, failed || summary.puzzles() == 0 ? Command.FAILED : Command.OK);
  }

  private void warnOfIdleSettings(Summary summary) {
    for (String key : summary.unknownKeys()) {
      warn(
          "no puzzle has the key "
              + key
              + Suggestions.didYouMean(
                  Result.KEYS.contains(key) ? List.of() : Suggestions.near(key, Result.KEYS)));
    }
    if (summary.count(Status.OK) > 0) {
      invocation.unusedFormatOptions().stream()
          .sorted()
          .forEach(
              key ->
                  warn(
                      "--option "
                          + key
                          + " had no effect, as nothing that it applies to was read or written"));
    }
  }

  private void report(Result result) {
    first = count++ == 0 ? result : null;
    watcher.accept(result);
    for (Diagnostic diagnostic : result.diagnostics()) {
      if (diagnostic.code().equals("not-a-puzzle")
          && Hints.formatOnRequest(diagnostic).isPresent()) {
        readOnRequest++;
        howToRequest = diagnostic.message();
      }
      if (diagnostic.severity() == Severity.NOTE
          && (diagnostic.code().equals("other-kind") || diagnostic.code().equals("no-answers"))
          && reasonsToSkip.size() < MAX_REASONS_NAMED) {
        reasonsToSkip.add(diagnostic.code() + ": " + diagnostic.message());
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
      if (!result.outputs().isEmpty()) {
        remark(
            "note: "
                + nameOf(result)
                + ": still written as "
                + String.join(", ", result.outputs()));
      }
    }
    if (terminal().has(Terminal.Trait.INTERACTIVE_MESSAGES)
        && !invocation.options().quiet
        && System.nanoTime() - lastProgress > PROGRESS_NANOS) {
      lastProgress = System.nanoTime();
      terminal()
          .progress(
              ProgressLine.of(
                  count, failures, Duration.ofNanos(lastProgress - start), result::progress));
    }
  }

  private void summarize(Summary summary) {
    if (first != null) {
      if (!invocation.options().verbose) {
        printFindings(first);
      }
      return;
    }
    SummaryLines.of(summary).forEach(terminal()::message);
    reasonsToSkip.forEach(message -> terminal().message("  " + message));
    // A few pictures among many puzzles are thumbnails.
    if (readOnRequest > 0 && readOnRequest >= summary.puzzles()) {
      terminal().message("  not-a-puzzle: " + howToRequest);
    }
    boolean unseen =
        !summary.codes(Severity.LOSS).isEmpty()
            || (printsFindings && !summary.codes(Severity.WARNING).isEmpty());
    if (unseen && !json && !invocation.options().verbose) {
      terminal().message("  To see which files, add -v" + (writes ? " or --report FILE." : "."));
    }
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

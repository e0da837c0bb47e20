package org.puzzlekit.api;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.internal.UnclosedOutput;
import org.puzzlekit.model.License;

/** Writes many puzzles into one file; see {@link PuzzleKit#openBundle}. Not thread-safe. */
public final class BundleWriter {
  // Free-text licences are unbounded, and this many are enough to show any conflict.
  private static final int MAX_LICENSES = 1000;

  private final BundleFormat<Object> format;
  private final OutputStream out;
  private final Context context;
  private final Guard guard;
  private final Set<License> licenses = new HashSet<>();
  private BundleFormat.@Nullable Appender<Object> appender;
  private boolean warned;

  @SuppressWarnings("unchecked") // add() takes only what this very format prepared.
  BundleWriter(BundleFormat<?> format, OutputStream out, Context context, Guard guard) {
    this.format = (BundleFormat<Object>) format;
    this.out = new UnclosedOutput(out);
    this.context = context;
    this.guard = guard;
  }

  /**
   * The warning that adding this puzzle would draw because its licence may not mix with those added
   * so far; empty once one has been returned by {@link #add}.
   */
  public Optional<Diagnostic> licenseWarning(Encoded puzzle) {
    License license = puzzle.license;
    if (warned
        || license == null
        || licenses.contains(license)
        || licenses.size() >= MAX_LICENSES) {
      return Optional.empty();
    }
    List<License> all = new ArrayList<>(licenses);
    all.add(license);
    return License.conflictAmong(all)
        .map(
            reason ->
                Diagnostic.of(
                    Severity.WARNING,
                    "license-mix",
                    "the licences in this bundle may not mix: " + reason));
  }

  /** Appends a puzzle encoded for this format, and returns its {@link #licenseWarning}. */
  public Optional<Diagnostic> add(Encoded puzzle) throws IOException {
    checkArgument(puzzle.format().equals(format), "the puzzle was encoded for another format");
    Optional<Diagnostic> warning = licenseWarning(puzzle);
    guard.run(
        () -> {
          if (appender == null) {
            appender = format.open(out, context);
          }
          appender.append(puzzle.content);
        });
    warned |= warning.isPresent();
    if (puzzle.license != null && licenses.size() < MAX_LICENSES) {
      licenses.add(puzzle.license);
    }
    return warning;
  }

  /** Completes the file and leaves the stream open. Without any puzzle, nothing is written. */
  public void finish() throws IOException {
    if (appender != null) {
      guard.run(appender::finish);
      appender = null;
    }
  }
}

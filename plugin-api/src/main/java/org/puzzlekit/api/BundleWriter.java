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
import org.puzzlekit.model.License;

/** Writes many puzzles into one file; see {@link PuzzleKit#openBundle}. Not thread-safe. */
public final class BundleWriter {
  // Free-text licences are unbounded, and this many are enough to show any conflict.
  private static final int MAX_LICENSES = 1000;

  private final BundleFormat<Object> format;
  private final AppenderStream out;
  private final Context context;
  private final Guard guard;
  private final Set<License> licenses = new HashSet<>();
  private BundleFormat.@Nullable Appender<Object> appender;
  private boolean warned;
  private boolean broken;

  @SuppressWarnings("unchecked") // add() takes only what this very format prepared.
  BundleWriter(BundleFormat<?> format, OutputStream out, Context context, Guard guard) {
    this.format = (BundleFormat<Object>) format;
    this.out = new AppenderStream(out);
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

  /**
   * Appends a puzzle encoded for this format, and returns its {@link #licenseWarning}.
   *
   * @throws FormatException if the plugin fails. Further puzzles may be added; if the failure has
   *     spoiled the file, they and {@link #finish} throw too.
   */
  public Optional<Diagnostic> add(Encoded puzzle) throws IOException {
    checkArgument(puzzle.format().equals(format), "the puzzle was encoded for another format");
    Optional<Diagnostic> warning = licenseWarning(puzzle);
    callAppender(
        () -> {
          if (appender == null) {
            appender = format.open(out, context);
          }
          appender.append(puzzle.content);
        });
    out.releaseStart();
    warned |= warning.isPresent();
    if (puzzle.license != null && licenses.size() < MAX_LICENSES) {
      licenses.add(puzzle.license);
    }
    return warning;
  }

  /** Completes the file and leaves the stream open. Without any puzzle, nothing is written. */
  public void finish() throws IOException {
    if (appender != null) {
      callAppender(appender::finish);
      appender = null;
    }
  }

  private void callAppender(Guard.Action action) throws IOException {
    if (broken) {
      String message =
          "the " + format.info().id() + " plugin failed half-way through an earlier puzzle";
      throw new FormatException("plugin-error", message, "");
    }
    long before = out.passedOn();
    try {
      guard.run(action);
    } catch (IOException e) {
      out.rethrowOwnFailure();
      if (out.discardStart()) {
        appender = null;
      }
      broken = out.passedOn() > before;
      throw e instanceof FormatException known ? known : guard.blame(e);
    }
    out.rethrowOwnFailure();
  }
}

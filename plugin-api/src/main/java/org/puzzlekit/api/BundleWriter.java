package org.puzzlekit.api;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Puzzle;

/** Writes many puzzles into one file; see {@link PuzzleKit#openBundle}. Not thread-safe. */
public final class BundleWriter {
  // There is no end of licences that are not on the SPDX list, or of ways to combine those that
  // are.
  private static final int MOST_UNKNOWN = 16;
  private static final int MOST_COMBINED = 100;

  private final BundleFormat<Object> format;
  private final PuzzleKit kit;
  private final AppenderStream out;
  private final Context context;
  private final Guard guard;
  private final Set<License> licenses = new HashSet<>();
  private BundleFormat.@Nullable Appender<Object> appender;
  private int unknown;
  private int combined;
  private boolean warned;
  private boolean broken;

  @SuppressWarnings("unchecked") // add() takes only what this very format prepared.
  BundleWriter(
      PuzzleKit kit, BundleFormat<?> format, OutputStream out, Context context, Guard guard) {
    this.kit = kit;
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
        || (unknown == MOST_UNKNOWN && isUnknown(license))) {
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
    if (puzzle.license != null && !warned && !licenses.contains(puzzle.license)) {
      remember(puzzle.license);
    }
    return warning;
  }

  /**
   * Encodes a puzzle and appends it.
   *
   * @return what the file lacks or alters of it, and any {@link #licenseWarning}
   * @throws FormatException if it would be wrong in this format. It then leaves no trace, and
   *     further puzzles may be added.
   */
  public List<Diagnostic> addPuzzle(Puzzle puzzle) throws IOException {
    Encoded encoded = kit.encode(puzzle, format);
    return Stream.concat(encoded.diagnostics().stream(), add(encoded).stream()).toList();
  }

  /** One more unknown licence beside others cannot bring a conflict that they did not. */
  private void remember(License license) {
    if (isUnknown(license)) {
      unknown += unknown < MOST_UNKNOWN && licenses.add(license) ? 1 : 0;
    } else if (license.text().contains(" ")) {
      combined += combined < MOST_COMBINED && licenses.add(license) ? 1 : 0;
    } else {
      licenses.add(license);
    }
  }

  private static boolean isUnknown(License license) {
    return !license.isExpression()
        || (!license.text().contains(" ")
            && (license.text().toLowerCase(Locale.ROOT).contains("ref-")
                || license.flaws().stream().anyMatch(flaw -> !flaw.isHarmless())));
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

package org.puzzlekit.cli.run;

import java.util.Optional;
import java.util.regex.Pattern;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Severity;

/** What to type about a finding. The library's messages know nothing of the command line. */
public final class Hints {
  private static final Pattern ON_REQUEST =
      Pattern.compile("only if an option of the format ([\\w-]+)");

  private Hints() {}

  /** The format that would have read a skipped file. */
  static Optional<String> formatOnRequest(Diagnostic diagnostic) {
    return ON_REQUEST
        .matcher(diagnostic.message())
        .results()
        .map(found -> found.group(1))
        .findFirst();
  }

  public static Optional<String> on(Diagnostic diagnostic, boolean maySkipExisting) {
    return Optional.ofNullable(
        switch (diagnostic.code()) {
          case "exists" ->
              diagnostic.severity() != Severity.ERROR
                  ? null
                  : (maySkipExisting
                          ? "use --skip-existing to keep it and add only what is new, or "
                          : "use ")
                      + "--force to replace it, whatever it holds";
          case "not-a-puzzle" ->
              formatOnRequest(diagnostic)
                  .map(
                      id ->
                          "put --option before it, or add --from "
                              + id
                              + " to read them as they are")
                  .orElse(null);
          case "out-of-memory" -> "raise -Xmx in JAVA_OPTS";
          case "doubtful-encoding" -> "name its encoding with --encoding";
          default ->
              diagnostic.message().contains(" with the options ")
                  ? "put --option before each"
                  : null;
        });
  }
}

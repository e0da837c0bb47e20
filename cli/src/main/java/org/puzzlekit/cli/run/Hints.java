package org.puzzlekit.cli.run;

import java.util.Optional;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Severity;

/** What to type about a finding. The library's messages know nothing of the command line. */
public final class Hints {
  private Hints() {}

  public static Optional<String> on(Diagnostic diagnostic, boolean maySkipExisting) {
    return Optional.ofNullable(
        switch (diagnostic.code()) {
          case "exists" ->
              diagnostic.severity() != Severity.ERROR
                  ? null
                  : "use --force to replace it"
                      + (maySkipExisting ? " or --skip-existing to keep it" : "");
          case "out-of-memory" -> "raise -Xmx in JAVA_OPTS";
          case "doubtful-encoding" -> "name its encoding with --encoding";
          default -> null;
        });
  }
}

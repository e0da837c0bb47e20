package org.puzzlekit.cli;

import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Severity;

/** What to type about an error. The library's messages know nothing of the command line. */
final class Hints {
  private Hints() {}

  /** Empty, or a clause to append to the message. */
  static String after(Diagnostic diagnostic, boolean maySkipExisting) {
    if (diagnostic.severity() != Severity.ERROR) {
      return "";
    }
    return switch (diagnostic.code()) {
      case "exists" ->
          maySkipExisting
              ? "; use --force to replace it or --skip-existing to keep it"
              : "; use --force to replace it";
      case "out-of-memory" -> "; raise -Xmx in JAVA_OPTS";
      default -> "";
    };
  }
}

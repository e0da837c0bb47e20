package org.puzzlekit.batch.output.publish;

import java.io.IOException;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.internal.IoErrors;

/** The wording of failures to write. */
public final class WriteErrors {
  private WriteErrors() {}

  public static String exists(String name) {
    return name + " exists already";
  }

  /** The failure with the file's name in its message, and with its code if it has one. */
  public static IOException cannotWrite(String name, IOException cause) {
    String message = "cannot write " + name + ": " + IoErrors.describe(cause);
    if (cause instanceof FormatException known) {
      String code = known.diagnostic().code();
      return code.equals("exists") ? known : new FormatException(code, message, "");
    }
    return new IOException(message, cause);
  }
}

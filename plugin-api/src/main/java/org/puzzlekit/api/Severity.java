package org.puzzlekit.api;

import java.util.Locale;

/** How much a {@link Diagnostic} matters. */
public enum Severity {
  /** A harmless dialect, or the reason why an input was skipped. */
  NOTE,
  /** The input is readable but wrong. */
  WARNING,
  /** The output lacks or alters something. */
  LOSS,
  /** Why a puzzle failed. */
  ERROR;

  /** The name in lower case, as records give it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

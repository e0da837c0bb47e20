package org.puzzlekit.api;

/**
 * The service that a format plugin provides. Implement {@link ReadableFormat}, {@link
 * WritableFormat} or both, and list the class in {@code
 * META-INF/services/org.puzzlekit.api.Format}.
 *
 * <p>One instance serves all threads. It is created on every run, so keep the parsing, and with it
 * any heavy library, in other classes.
 */
public interface Format {
  /** What the format is and what it can hold. Called often, so return a constant. */
  FormatInfo info();
}

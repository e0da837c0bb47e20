package org.puzzlekit.api;

/** How much a file's content looks like a format, from least to most. */
public enum Confidence {
  /** Not this format, though an extension of its own still leads to an attempt. */
  NONE,
  /** Ordinary files can look like this too; counts only with a fitting extension or when named. */
  POSSIBLE,
  /** Typical of this format, without a signature. */
  LIKELY,
  /** The format's signature is in its place. Only this outranks the signature of an archive. */
  CERTAIN
}

package org.puzzlekit.format.puz.content;

/** How a file wrote one string, kept only where a fresh file would write it otherwise. */
public final class Spelling {
  /** The value in the model, without padding. */
  public final String text;

  /** The value with its padding. */
  public final String written;

  public final byte[] bytes;

  public Spelling(String text, String written, byte[] bytes) {
    this.text = text;
    this.written = written;
    this.bytes = bytes;
  }
}

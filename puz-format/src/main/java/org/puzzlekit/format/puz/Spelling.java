package org.puzzlekit.format.puz;

/** How a file wrote one string, kept only where a fresh file would write it otherwise. */
final class Spelling {
  /** The value in the model, without padding. */
  final String text;

  /** The value with its padding. */
  final String written;

  final byte[] bytes;

  Spelling(String text, String written, byte[] bytes) {
    this.text = text;
    this.written = written;
    this.bytes = bytes;
  }
}

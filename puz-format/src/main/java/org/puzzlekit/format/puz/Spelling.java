package org.puzzlekit.format.puz;

/**
 * How a file wrote one string, kept only where a fresh file would write it otherwise.
 *
 * @param text the value in the model, without padding
 * @param written the value with its padding
 * @param utf8 whether it was in UTF-8
 */
record Spelling(String text, String written, boolean utf8) {}

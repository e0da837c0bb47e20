package org.puzzlekit.format.puz.content;

import java.nio.ByteBuffer;

/** How a file wrote one string: its value in the model, that with its padding, and the bytes. */
public record Spelling(String text, String written, ByteBuffer bytes) {}

package org.puzzlekit.batch.input;

import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the user named.
 *
 * @param label its source in records
 * @param path the file or folder to read; with a stream, the file behind it, if that is known
 */
public record Input(String label, @Nullable Path path, @Nullable InputStream stream) {}

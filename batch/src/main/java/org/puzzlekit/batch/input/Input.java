package org.puzzlekit.batch.input;

import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What the user named: a path, or else a stream. The label is its source in records. */
public record Input(String label, @Nullable Path path, @Nullable InputStream stream) {}

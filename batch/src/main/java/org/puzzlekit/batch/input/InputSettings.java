package org.puzzlekit.batch.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadableFormat;

/**
 * How to read.
 *
 * @param from the format to read everything as, or null to detect it
 * @param cutsEveryBundle whether the work on one puzzle may take so long that even a small bundle
 *     should be spread over the workers
 */
public record InputSettings(
    PuzzleKit kit, List<Input> inputs, @Nullable ReadableFormat from, boolean cutsEveryBundle) {}

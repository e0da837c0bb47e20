package org.puzzlekit.batch.work;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.PuzzleKit;

/**
 * What to do with each puzzle. An empty list of kinds or licences allows all.
 *
 * @param targets null if nothing is written
 * @param needsIds whether a later stage asks for every id
 */
public record WorkSettings(
    PuzzleKit kit,
    List<String> kinds,
    List<String> licenses,
    List<PuzzleStep> steps,
    @Nullable Targets targets,
    boolean strict,
    boolean dedupe,
    boolean needsIds) {}

package org.puzzlekit.batch.work;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.batch.select.Selection;

/**
 * What to do with each puzzle.
 *
 * @param edit the last change to a puzzle, after it has been picked; null for none
 * @param targets null if nothing is written
 * @param needsIds whether a later stage asks for every id
 */
public record WorkSettings(
    PuzzleKit kit,
    Selection selection,
    List<PuzzleStep> steps,
    @Nullable UnaryOperator<Reading> edit,
    @Nullable Targets targets,
    boolean strict,
    boolean dedupe,
    boolean needsIds) {}

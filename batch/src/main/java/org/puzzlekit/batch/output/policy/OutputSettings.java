package org.puzzlekit.batch.output.policy;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.batch.input.Input;

/**
 * Where and how to write.
 *
 * @param from the format that the inputs are read as, if one is forced
 * @param output null if only results are wanted
 * @param passedOver files that the calling program writes meanwhile
 * @param replace whether existing files may be replaced
 * @param skipExisting whether a puzzle that is in the output already is skipped, and not failed
 */
public record OutputSettings(
    PuzzleKit kit,
    List<Input> inputs,
    @Nullable ReadableFormat from,
    @Nullable Output output,
    @Nullable Path report,
    List<Path> passedOver,
    boolean replace,
    boolean skipExisting,
    boolean dedupe,
    boolean strict,
    boolean dryRun,
    int jobs) {
  /** Null if there is no output, or it is a stream. */
  public @Nullable Path outputPath() {
    return output == null ? null : output.path();
  }
}

package org.puzzlekit.batch.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.internal.RealPaths;

/**
 * How to read.
 *
 * @param from the format to read everything as, or null to detect it
 * @param cutsEveryBundle whether the work on one puzzle may take so long that even a small bundle
 *     should be spread over the workers
 * @param output the batch's output, which may be an archive that is also an input
 */
public record InputSettings(
    PuzzleKit kit,
    List<Input> inputs,
    @Nullable ReadableFormat from,
    boolean cutsEveryBundle,
    @Nullable Path output) {
  public InputSettings with(List<Input> others) {
    return new InputSettings(kit, others, from, cutsEveryBundle, output);
  }

  /** Whether an input is the very archive or file that is written, and so keeps its own layout. */
  boolean isUpdated(Path path) {
    return output != null
        && Files.isRegularFile(path)
        && RealPaths.of(path).equals(RealPaths.of(output));
  }

  /** Whether each input folder or archive gets a folder of its own in the output. */
  boolean hasSeveralInputs() {
    return inputs.stream()
            .filter(input -> input.path() == null || !isUpdated(input.path()))
            .limit(2)
            .count()
        > 1;
  }
}

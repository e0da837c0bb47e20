package org.puzzlekit.batch.output.policy;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.batch.files.FileVersion;

/**
 * What {@link WritePolicy} says about writing to one path.
 *
 * @param path the path as it was asked about
 * @param real where a write would land
 * @param input the version of that file which the batch reads, if it reads one
 */
public record Decision(Action action, Path path, Path real, @Nullable FileVersion input) {
  public enum Action {
    /** Make the file, and fail if one has appeared. */
    CREATE,
    /** Replace the file, unless {@link WritePolicy#checkReplacement} objects to the new content. */
    REPLACE,
    /** Write into the pipe or device. */
    WRITE_THROUGH,
    /** Write nothing, as the file has what would be written. */
    UP_TO_DATE,
    /** Keep the file, and skip the puzzle, which is in it. */
    SKIP,
    /** Keep the file, and compare it with what would have been written. */
    COMPARE,
    /** Keep the file, and fail. */
    EXISTS,
    /** The file holds something else that must stay, so try another name. */
    OCCUPIED
  }
}

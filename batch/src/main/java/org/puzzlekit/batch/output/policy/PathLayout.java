package org.puzzlekit.batch.output.policy;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.internal.RealPaths;
import org.puzzlekit.batch.input.Input;

/** How a batch's inputs, output and report lay to one another when it started. Paths are real. */
final class PathLayout {
  private final @Nullable Path output;
  private final boolean outputExisted;
  private final boolean outputIsFolder;
  private final Set<Path> reserved = new HashSet<>();
  private final @Nullable InputReach inputs;
  private final @Nullable InputReach earlierOutput;

  PathLayout(OutputSettings settings) {
    Path given = settings.outputPath();
    Path report = settings.report();
    output = given == null ? null : RealPaths.of(given);
    outputExisted = output != null && Files.exists(output);
    outputIsFolder = output != null && Files.isDirectory(output);
    settings.passedOver().forEach(path -> reserved.add(RealPaths.of(path)));
    if (report != null) {
      reserved.add(RealPaths.of(report));
    }
    // Finding the links means listing every input folder, which only an existing file calls for.
    boolean mayReplace =
        outputExisted || (report != null && settings.replace() && Files.isRegularFile(report));
    inputs = mayReplace ? new InputReach(namedPaths(settings), output) : null;
    earlierOutput =
        output != null && inputs != null && inputs.meetsPassedOver() && inputs.routesTo(output) == 0
            ? new InputReach(List.of(output), null)
            : null;
  }

  static List<Path> namedPaths(OutputSettings settings) {
    return settings.inputs().stream()
        .map(Input::path)
        .filter(Objects::nonNull)
        .map(RealPaths::of)
        .toList();
  }

  boolean outputExisted() {
    return outputExisted;
  }

  boolean isOutput(Path real) {
    return real.equals(output);
  }

  /** Whether it is the output or lies in it, and the output is made by this run. */
  boolean isNewOutput(Path real) {
    return !outputExisted && output != null && real.startsWith(output);
  }

  boolean isInOutputFolder(Path real) {
    return outputIsFolder && real.startsWith(requireNonNull(output));
  }

  /** Whether it is the report, or a file that the calling program writes. */
  boolean isReserved(Path real) {
    return reserved.contains(real);
  }

  int inputRoutesTo(Path real) {
    return inputs == null ? 0 : inputs.routesTo(real);
  }

  /** The routes from the inputs and from an earlier output together. */
  int routesTo(Path real) {
    return inputRoutesTo(real) + (earlierOutput == null ? 0 : earlierOutput.routesTo(real));
  }

  boolean isEarlierOutput(Path real) {
    return earlierOutput != null && earlierOutput.routesTo(real) > 0 && inputRoutesTo(real) == 0;
  }

  boolean hasEarlierOutput() {
    return earlierOutput != null;
  }

  boolean hasEarlierOutputFolder() {
    return earlierOutput != null && outputIsFolder;
  }

  /** Whether the walk reads it only once. In the output folder the policy sees to that. */
  boolean isReadOnce(Path real) {
    return isInOutputFolder(real) || inputRoutesTo(real) == 1;
  }
}

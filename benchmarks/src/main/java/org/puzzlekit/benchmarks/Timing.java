package org.puzzlekit.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Times whole processes. */
final class Timing {
  private Timing() {}

  /** The seconds that a command takes, with JAVA_OPTS set; its standard output goes to a file. */
  static double seconds(Path output, String javaOptions, Set<Integer> statuses, Object... command)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().put("JAVA_OPTS", javaOptions);
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!statuses.contains(status)) {
      throw new IOException(
          builder.command() + " ended with status " + status + ": " + Files.readString(output));
    }
    return seconds;
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}

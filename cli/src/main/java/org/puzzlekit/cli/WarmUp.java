package org.puzzlekit.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.puzzlekit.cli.run.Terminal;

/** Runs the common commands unseen, so that the launcher can archive the classes that they load. */
public final class WarmUp {
  private WarmUp() {}

  /** Takes the folder of samples. */
  public static void main(String[] args) throws IOException {
    Main.silenceLogging();
    Path scratch = Files.createTempDirectory("puzzlekit-");
    try {
      for (List<String> command :
          List.of(
              List.of("info"),
              List.of("info", "--json"),
              List.of("hash"),
              List.of("validate"),
              List.of("show"),
              List.of("convert", "-o", scratch.resolve("folder").toString()),
              List.of(
                  "convert", "--to", "ipuz,non", "-o", scratch.resolve("out.tar.gz").toString()))) {
        Terminal unseen =
            new Terminal(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                Set.of());
        new Cli(unseen, List.of())
            .run(Stream.concat(command.stream(), Stream.of(args)).toArray(String[]::new));
      }
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }
}

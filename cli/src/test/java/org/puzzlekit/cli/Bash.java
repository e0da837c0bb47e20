package org.puzzlekit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.apache.commons.io.file.PathUtils;

/** A real shell in a folder that has the samples, with the command on its path. */
final class Bash {
  final Path folder;
  private final Path bin;

  Bash(Path scratch) throws IOException {
    folder = Files.createDirectory(scratch.resolve("work"));
    bin = Files.createDirectory(scratch.resolve("bin"));
    PathUtils.copyDirectory(Ran.SAMPLES, Files.createDirectory(folder.resolve("samples")));
    String java =
        Ran.smallJvm().stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    Path launcher =
        Files.writeString(bin.resolve("puzzlekit"), "#!/bin/sh\nexec " + java + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
  }

  Ran run(String script) throws Exception {
    ProcessBuilder builder = new ProcessBuilder("bash", "-c", script).directory(folder.toFile());
    builder.environment().merge("PATH", bin.toString(), (path, first) -> first + ":" + path);
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().remove("COLUMNS");
    return Ran.finish(builder.start());
  }
}

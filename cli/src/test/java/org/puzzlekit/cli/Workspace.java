package org.puzzlekit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A folder to run commands in. An argument that starts with {@code ./} is a path in it. */
record Workspace(Path root) {
  /** Copies a folder of {@code src/test/resources/faults} into the root. */
  static Workspace withFaults(String folder, Path root) throws IOException {
    Path faults = Path.of("src/test/resources/faults", folder);
    try (Stream<Path> files = Files.walk(faults)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        new Workspace(root).write(faults.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    return new Workspace(root);
  }

  Path path(String name) {
    return root.resolve(name);
  }

  Path write(String name, byte[] content) throws IOException {
    Files.createDirectories(path(name).getParent());
    return Files.write(path(name), content);
  }

  Path write(String name, String content) throws IOException {
    return write(name, content.getBytes(UTF_8));
  }

  Path copy(String from, String to) throws IOException {
    return write(to, bytes(from));
  }

  byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(path(name));
  }

  Object[] arguments(String command) {
    return Stream.of(command.split(" ", -1))
        .map(word -> word.startsWith("./") ? root + word.substring(1) : word)
        .toArray();
  }

  Ran run(String command) {
    return Ran.run(arguments(command));
  }

  /** The titles of the puzzles in a file or folder. */
  List<String> titles(String name) throws IOException {
    return run("info --json ./" + name).records().stream()
        .filter(record -> record.get("status").equals("ok"))
        .map(record -> record.get("title"))
        .toList();
  }
}

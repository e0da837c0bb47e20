package org.puzzlekit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder in which {@code .ci/pin-release} recorded a release. */
record Release(Path folder) {
  static List<Release> all() throws IOException {
    return children(Path.of("src", "test", "resources", "released")).stream()
        .filter(Files::isDirectory)
        .map(Release::new)
        .toList();
  }

  List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }

  /** The files that the release wrote. */
  List<Path> files() throws IOException {
    return children(folder.resolve("files"));
  }

  /** The list of what the release read from one of its files. */
  Path contentsOf(String fileName) {
    return folder.resolve("contents").resolve(fileName + ".txt");
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    }
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}

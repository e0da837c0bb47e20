package org.puzzlekit.cli.run;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The places besides the class path and {@code --plugin-path} that plugins load from. */
public final class Plugins {
  private Plugins() {}

  public static List<Path> installed(Map<String, String> environment) {
    List<Path> paths = new ArrayList<>(split(System.getProperty("puzzlekit.plugins", "")));
    paths.removeIf(folder -> !Files.isDirectory(folder));
    paths.addAll(split(environment.getOrDefault("PUZZLEKIT_PLUGIN_PATH", "")));
    return paths;
  }

  // An empty entry must not mean the working folder, as it does on a class path.
  static List<Path> split(String list) {
    List<Path> paths = new ArrayList<>();
    for (String entry : list.split(File.pathSeparator, -1)) {
      if (!entry.isEmpty()) {
        paths.add(Path.of(entry));
      }
    }
    return paths;
  }
}

package org.puzzlekit.cli.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What has to be known before the arguments can be parsed, since plugins add subcommands. */
public final class Arguments {
  static final String PLUGIN_PATH = "--plugin-path";

  private Arguments() {}

  public static boolean asksForLogging(String[] args) {
    return options(args).contains("-v") || options(args).contains("--verbose");
  }

  public static List<Path> pluginPaths(String[] args) {
    List<String> options = options(args);
    List<Path> paths = new ArrayList<>();
    for (int i = 0; i < options.size(); i++) {
      if (options.get(i).startsWith(PLUGIN_PATH + "=")) {
        paths.addAll(Plugins.split(options.get(i).substring(PLUGIN_PATH.length() + 1)));
      } else if (options.get(i).equals(PLUGIN_PATH) && i + 1 < options.size()) {
        paths.addAll(Plugins.split(options.get(i + 1)));
      }
    }
    return paths;
  }

  private static List<String> options(String[] args) {
    List<String> all = Arrays.asList(args);
    return all.contains("--") ? all.subList(0, all.indexOf("--")) : all;
  }
}

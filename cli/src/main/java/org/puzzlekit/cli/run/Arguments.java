package org.puzzlekit.cli.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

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

  /** Takes {@code help convert} for {@code convert --help}. */
  public static String[] withoutHelpCommand(String[] args) {
    if (args.length == 0 || !args[0].equals("help")) {
      return args;
    }
    return Stream.concat(
            Stream.of(args).skip(1).filter(word -> !word.matches("help|-h|--help")),
            Stream.of("--help"))
        .toArray(String[]::new);
  }

  /**
   * Replaces the other names that people try for an option, unless the command has such a name
   * itself.
   */
  public static String[] withoutAliases(String[] args, Set<String> offered) {
    String[] plain = args.clone();
    for (int i = 0; i < options(args).size(); i++) {
      String name = args[i].split("=", 2)[0];
      String meant =
          offered.contains(name)
              ? name
              : switch (name) {
                case "--licence" -> "--license";
                case "--format" -> offered.contains("--to") ? "--to" : "--from";
                default -> name;
              };
      plain[i] = offered.contains(meant) ? meant + args[i].substring(name.length()) : args[i];
    }
    return plain;
  }

  private static List<String> options(String[] args) {
    List<String> all = Arrays.asList(args);
    return all.contains("--") ? all.subList(0, all.indexOf("--")) : all;
  }
}

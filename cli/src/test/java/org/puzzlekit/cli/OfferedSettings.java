package org.puzzlekit.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.puzzlekit.api.Format;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.Option;
import org.puzzlekit.api.PuzzleKit;

/**
 * What a command line may name, as the running product tells it. A line holds one fact, so that an
 * addition leaves the other lines as they are.
 */
final class OfferedSettings {
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]*) ");
  private static final Pattern FLAG =
      Pattern.compile("(?m)^  (?:(-\\w), |    )(--[a-z][a-z-]*)(=\\S+)?");

  private OfferedSettings() {}

  static Set<String> commands() {
    Set<String> commands = new TreeSet<>();
    COMMAND.matcher(Ran.run("--help").out()).results().forEach(at -> commands.add(at.group(1)));
    return commands;
  }

  static Set<String> flags() {
    Set<String> lines = new TreeSet<>();
    addFlags("puzzlekit", Ran.run("--help"), lines);
    commands().forEach(command -> addFlags(command, Ran.run(command, "--help"), lines));
    return lines;
  }

  // The parser writes the help from its own table of flags.
  private static void addFlags(String command, Ran help, Set<String> lines) {
    for (MatchResult found : FLAG.matcher(help.out()).results().toList()) {
      String flag = command + " " + found.group(2);
      String value = found.group(3);
      lines.add(flag + (value == null ? " takes nothing" : " takes a value"));
      if (value != null && value.contains("[,")) {
        lines.add(flag + " splits at commas");
      }
      if (found.group(1) != null) {
        lines.add(flag + " is also " + found.group(1));
      }
    }
  }

  static Set<String> formats() throws IOException {
    Set<String> lines = new TreeSet<>();
    for (Map<String, Object> format : JsonLines.parse(Ran.run("formats", "--json").out())) {
      Object id = format.get("id");
      for (String key : List.of("extensions", "kinds", "features")) {
        JsonLines.array(format, key).forEach(value -> lines.add(id + " " + key + " " + value));
      }
      for (String ability : List.of("read", "write", "bundle")) {
        if (format.get(ability) instanceof Boolean able && able) {
          lines.add(id + " can " + ability);
        }
      }
    }
    return lines;
  }

  static Set<String> formatOptions() {
    Set<String> lines = new TreeSet<>();
    for (Format format : PuzzleKit.discover().formats()) {
      for (Option option : format.info().options()) {
        String key = format.info().id() + "." + option.name();
        String byDefault = option.defaultValue();
        lines.add(key + (byDefault.isEmpty() ? " has no default" : " defaults to " + byDefault));
        for (String value : option.syntax().split("\\|", -1)) {
          if (accepts("--option", key + "=" + (value.equals("FILE") ? sample() : value))) {
            lines.add(key + " takes " + value);
          }
        }
      }
    }
    return lines;
  }

  static Set<String> limits() {
    Set<String> lines = new TreeSet<>();
    PuzzleKit kit = PuzzleKit.discover();
    for (Limit limit : Limit.values()) {
      if (accepts("--limit", limit + "=" + kit.limit(limit))) {
        lines.add(limit + " defaults to " + kit.limit(limit));
      }
    }
    return lines;
  }

  private static boolean accepts(String flag, String value) {
    return Ran.run("hash", sample(), flag, value).status() == 0;
  }

  private static String sample() {
    return Ran.SAMPLES.resolve("teapot.non").toString();
  }
}

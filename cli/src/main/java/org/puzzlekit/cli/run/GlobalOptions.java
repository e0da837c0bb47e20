package org.puzzlekit.cli.run;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command itself, whose options may stand before or after the subcommand. */
@CommandLine.Command(
    name = "puzzlekit",
    description = "Converts, lists, searches and checks puzzle files, in folders and archives too.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Example: puzzlekit convert collection.zip --to ipuz,non -o out",
      "See puzzlekit COMMAND --help for a command's options."
    })
public final class GlobalOptions {
  @Option(
      names = {"-q", "--quiet"},
      scope = ScopeType.INHERIT,
      description = "Print no messages but failures.")
  public boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      scope = ScopeType.INHERIT,
      description = "Print every diagnostic, and stack traces.")
  public boolean verbose;

  // Read by Arguments before parsing; declared here for the parser and the help.
  @Option(
      names = Arguments.PLUGIN_PATH,
      paramLabel = "JAR_OR_DIR",
      scope = ScopeType.INHERIT,
      description = "Load plugins from here too.")
  List<String> pluginPaths = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  public boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show the version.")
  public boolean version;
}

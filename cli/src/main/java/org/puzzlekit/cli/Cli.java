package org.puzzlekit.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Transform;
import org.puzzlekit.cli.commands.CheckCommand;
import org.puzzlekit.cli.commands.CompletionCommand;
import org.puzzlekit.cli.commands.ConvertCommand;
import org.puzzlekit.cli.commands.FindCommand;
import org.puzzlekit.cli.commands.FormatsCommand;
import org.puzzlekit.cli.commands.HashCommand;
import org.puzzlekit.cli.commands.InfoCommand;
import org.puzzlekit.cli.commands.ListCommand;
import org.puzzlekit.cli.commands.ShowCommand;
import org.puzzlekit.cli.commands.SolveCommand;
import org.puzzlekit.cli.commands.TransformCommand;
import org.puzzlekit.cli.commands.ValidateCommand;
import org.puzzlekit.cli.run.Arguments;
import org.puzzlekit.cli.run.Command;
import org.puzzlekit.cli.run.GlobalOptions;
import org.puzzlekit.cli.run.Hints;
import org.puzzlekit.cli.run.Invocation;
import org.puzzlekit.cli.run.Suggestions;
import org.puzzlekit.cli.run.Terminal;
import org.puzzlekit.cli.run.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Loads the plugins, parses the arguments, runs a command, and turns what it throws into one line.
 */
final class Cli {
  private static final List<String> BUILT_IN =
      List.of(
          "convert",
          "list",
          "find",
          "info",
          "validate",
          "check",
          "hash",
          "show",
          "solve",
          "formats",
          "completion");

  // A transform that was written before these came may have their names, and keeps them.
  private static final Set<String> YIELDING = Set.of("list", "find", "check");

  private final Terminal terminal;
  private final List<Path> installedPlugins;
  private final GlobalOptions options = new GlobalOptions();
  private boolean showsStackTraces;
  private String commandName = "puzzlekit";

  Cli(Terminal terminal, List<Path> installedPlugins) {
    this.terminal = terminal;
    this.installedPlugins = installedPlugins;
  }

  int run(String... args) {
    // A failure may come before the arguments are parsed.
    showsStackTraces = Arguments.asksForLogging(args);
    try {
      int status = dispatch(args);
      terminal.flush();
      return status;
    } catch (ParameterException e) {
      commandName = e.getCommandLine().getCommandSpec().qualifiedName();
      return usageError(
          e instanceof UnmatchedArgumentException unmatched
              ? explain(unmatched)
              : String.valueOf(e.getMessage()));
    } catch (UsageException | InvalidPathException e) {
      return usageError(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      Diagnostic error = FormatException.from(e).diagnostic();
      return error.code().equals("several-puzzles")
          ? usageError(error.message())
          : fatal(error.message() + Hints.on(error, false).map(hint -> "; " + hint).orElse(""), e);
    } catch (UncheckedIOException e) {
      return fatal(String.valueOf(requireNonNull(e.getCause()).getMessage()), e);
    } catch (OutOfMemoryError e) {
      return fatal("out of memory; raise -Xmx in JAVA_OPTS", e);
    } catch (RuntimeException | LinkageError e) {
      return fatal("internal error: " + e + "; run again with -v for the stack trace", e);
    }
  }

  private int dispatch(String[] typed) throws IOException {
    PuzzleKit.Builder plugins = PuzzleKit.builder().discover();
    installedPlugins.forEach(plugins::pluginPath);
    Arguments.pluginPaths(typed).forEach(plugins::pluginPath);
    PuzzleKit kit = plugins.build();
    for (Diagnostic problem : kit.loadingProblems()) {
      terminal.message("warning: " + problem.location() + ": " + problem.message());
    }
    Set<String> transforms =
        kit.transforms().stream()
            .map(transform -> transform.info().id())
            .collect(Collectors.toSet());
    String[] args = transforms.contains("help") ? typed : Arguments.withoutHelpCommand(typed);
    CommandLine parser = parser(kit, transforms, args);
    CommandLine named =
        Stream.of(args)
            .map(parser.getSubcommands()::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(parser);
    ParseResult parsed =
        parser.parseArgs(
            Arguments.withoutAliases(args, named.getCommandSpec().optionsMap().keySet()));
    if (!parsed.hasSubcommand() && !parsed.unmatched().isEmpty()) {
      throw new UnmatchedArgumentException(parser, parsed.unmatched());
    }
    CommandLine chosen =
        parsed.hasSubcommand() ? parsed.subcommand().commandSpec().commandLine() : parser;
    commandName = chosen.getCommandSpec().qualifiedName();
    if (options.help) {
      terminal.printDrawn(chosen.getUsageMessage(Ansi.OFF));
      return Command.OK;
    } else if (options.version) {
      terminal.println(
          "puzzlekit "
              + Objects.requireNonNullElse(
                  Cli.class.getPackage().getImplementationVersion(), "(unpackaged)"));
      return Command.OK;
    } else if (!parsed.hasSubcommand()) {
      parser.getUsageMessage(Ansi.OFF).lines().forEach(terminal::message);
      return Command.USAGE;
    }
    Command command = chosen.getCommand();
    return command.run(new Invocation(terminal, plugins, options));
  }

  private CommandLine parser(PuzzleKit kit, Set<String> transforms, String[] args) {
    List<String> builtIn =
        BUILT_IN.stream()
            .filter(name -> !(YIELDING.contains(name) && transforms.contains(name)))
            .toList();
    CommandLine parser = new CommandLine(options);
    // Describing a subcommand to picocli takes time, so only the one in use is described.
    boolean single = args.length > 0 && builtIn.contains(args[0]) && !args[0].equals("completion");
    for (String name : single ? List.of(args[0]) : builtIn) {
      parser.addSubcommand(name, builtIn(name, parser));
    }
    for (Transform transform : kit.transforms()) {
      String id = transform.info().id();
      if (builtIn.contains(id)) {
        terminal.message(
            "warning: the transform "
                + transform.getClass().getName()
                + " is not offered, as "
                + id
                + " is a built-in command");
      } else if (!single) {
        TransformCommand.addTo(parser, transform, terminal);
      }
    }
    return parser.setExpandAtFiles(false);
  }

  private static Command builtIn(String name, CommandLine parser) {
    return switch (name) {
      case "convert" -> new ConvertCommand();
      case "list" -> new ListCommand();
      case "find" -> new FindCommand();
      case "info" -> new InfoCommand();
      case "validate" -> new ValidateCommand();
      case "check" -> new CheckCommand();
      case "hash" -> new HashCommand();
      case "show" -> new ShowCommand();
      case "solve" -> new SolveCommand();
      case "formats" -> new FormatsCommand();
      default -> new CompletionCommand(parser);
    };
  }

  private static String explain(UnmatchedArgumentException problem) {
    CommandLine command = problem.getCommandLine();
    String word = problem.getUnmatched().get(0);
    if (word.startsWith("-") && word.length() > 1) {
      return problem.getMessage()
          + Suggestions.didYouMean(
              Suggestions.near(
                  word.split("=", 2)[0], command.getCommandSpec().optionsMap().keySet()));
    } else if (command.getParent() != null) {
      return String.valueOf(problem.getMessage());
    }
    List<String> near = Suggestions.near(word, command.getSubcommands().keySet());
    if (new File(word).exists() || (near.isEmpty() && word.matches(".*[./].*"))) {
      return "a command comes before the file, as in 'puzzlekit show "
          + word
          + "' or 'puzzlekit convert "
          + word
          + " -o OUTPUT'";
    }
    return "there is no command \"" + word + "\"" + Suggestions.didYouMean(near);
  }

  private int usageError(String message) {
    terminal.message("puzzlekit: " + message);
    terminal.message("Try '" + commandName + " --help'.");
    return Command.USAGE;
  }

  private int fatal(String message, Throwable cause) {
    try {
      terminal.flush();
    } catch (UncheckedIOException e) {
      cause.addSuppressed(e);
    }
    terminal.message("puzzlekit: " + message);
    if (options.verbose || showsStackTraces) {
      Throwables.getStackTraceAsString(cause).lines().forEach(terminal::message);
    }
    return Command.FAILED;
  }
}

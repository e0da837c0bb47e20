package org.puzzlekit.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.puzzlekit.api.Format;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.cli.run.Command;
import org.puzzlekit.cli.run.Invocation;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

@CommandLine.Command(
    description = "Print a completion script for bash and zsh.",
    customSynopsis = "source <(puzzlekit completion)")
public final class CompletionCommand implements Command {
  private final CommandLine parser;

  public CompletionCommand(CommandLine parser) {
    this.parser = parser;
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    PuzzleKit kit = invocation.plugins().build();
    StringJoiner options = new StringJoiner("\n");
    parser
        .getSubcommands()
        .forEach(
            (name, command) ->
                options.add("    " + name + ") words='" + longOptionsOf(command) + "' ;;"));
    String script =
        Resources.toString(Resources.getResource(CompletionCommand.class, "completion.bash"), UTF_8)
            .replace("@COMMANDS@", String.join(" ", parser.getSubcommands().keySet()))
            .replace("    # @OPTIONS_BY_COMMAND@", options.toString())
            .replace("@GLOBAL_OPTIONS@", longOptionsOf(parser))
            .replace("@READ@", idsOf(kit, ReadableFormat.class))
            .replace("@WRITTEN@", idsOf(kit, WritableFormat.class))
            .replace(
                "@FORMAT_OPTIONS@",
                kit.formats().stream()
                    .map(Format::info)
                    .flatMap(
                        info ->
                            info.options().stream()
                                .map(option -> info.id() + "." + option.name() + "="))
                    .collect(Collectors.joining(" ")));
    invocation.terminal().printDrawn(script);
    return OK;
  }

  private static String longOptionsOf(CommandLine command) {
    return command.getCommandSpec().options().stream()
        .map(OptionSpec::longestName)
        .collect(Collectors.joining(" "));
  }

  private static String idsOf(PuzzleKit kit, Class<? extends Format> type) {
    return kit.formats().stream()
        .filter(type::isInstance)
        .map(format -> format.info().id())
        .collect(Collectors.joining(" "));
  }
}

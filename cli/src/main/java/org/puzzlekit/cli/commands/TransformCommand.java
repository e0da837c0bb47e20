package org.puzzlekit.cli.commands;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.puzzlekit.api.Option;
import org.puzzlekit.api.Transform;
import org.puzzlekit.api.TransformInfo;
import org.puzzlekit.batch.Batch;
import org.puzzlekit.cli.options.InputOptions;
import org.puzzlekit.cli.options.JsonOption;
import org.puzzlekit.cli.options.OutputOptions;
import org.puzzlekit.cli.run.Command;
import org.puzzlekit.cli.run.Invocation;
import org.puzzlekit.cli.run.Run;
import org.puzzlekit.cli.run.Terminal;
import org.puzzlekit.cli.run.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A discovered transform as a subcommand, with its own options and those of {@code convert}. */
@CommandLine.Command(sortOptions = false)
public final class TransformCommand implements Command {
  // A transform that was written before these came may use their names, and keeps them.
  private static final Set<String> YIELDING_OPTIONS =
      Set.of("--encoding", "--where", "--keep", "--each", "--name", "--set");

  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();
  @Mixin private final JsonOption json = new JsonOption();

  private final Transform transform;
  private final Map<String, OptionSpec> options = new LinkedHashMap<>();

  private TransformCommand(Transform transform) {
    this.transform = transform;
  }

  public static void addTo(CommandLine parser, Transform transform, Terminal terminal) {
    TransformInfo info = transform.info();
    TransformCommand command = new TransformCommand(transform);
    CommandSpec spec = CommandSpec.forAnnotatedObject(command);
    StringJoiner synopsis = new StringJoiner(" ", "puzzlekit " + info.id() + " INPUT... ", "");
    for (Option option : info.options()) {
      String name = "--" + option.name();
      if (YIELDING_OPTIONS.contains(name) && spec.findOption(name) != null) {
        spec.remove(spec.findOption(name));
      }
      if (spec.findOption(name) != null || parser.getCommandSpec().findOption(name) != null) {
        terminal.message(
            "warning: the transform "
                + info.id()
                + " is not offered, as "
                + name
                + " is a built-in option");
        return;
      }
      OptionSpec optionSpec =
          OptionSpec.builder(name)
              .type(String.class)
              .paramLabel(option.syntax())
              .description(literal(option.description()))
              .required(option.isRequired())
              .build();
      spec.addOption(optionSpec);
      command.options.put(option.name(), optionSpec);
      synopsis.add(String.format(option.isRequired() ? "%s %s" : "[%s %s]", name, option.syntax()));
    }
    spec.usageMessage()
        .description(literal(info.description()))
        .customSynopsis(literal(synopsis.add("-o OUTPUT [OPTIONS]").toString()));
    parser.addSubcommand(info.id(), spec);
  }

  /** picocli takes help texts for format strings. */
  private static String literal(String text) {
    return text.replace("%", "%%");
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    output.requireOutput();
    Map<String, String> values = new HashMap<>();
    options.forEach(
        (name, option) -> {
          String value = option.getValue();
          if (value != null) {
            values.put(name, value);
          }
        });
    Batch.Builder batch =
        UsageException.check(() -> input.batch(invocation).transform(transform, values));
    Consumer<String> print =
        output.usesStandardOutput()
            ? invocation.terminal()::message
            : invocation.terminal()::println;
    Run run =
        new Run(invocation)
            .json(json.wanted)
            .printing(
                result -> {
                  if (!result.transformFacts().isEmpty()) {
                    StringJoiner facts = new StringJoiner(", ", Run.nameOf(result) + ": ", "");
                    result
                        .transformFacts()
                        .forEach((key, value) -> facts.add(InfoCommand.label(key) + " " + value));
                    print.accept(facts.toString());
                  }
                });
    return output.run(batch, run).status();
  }
}

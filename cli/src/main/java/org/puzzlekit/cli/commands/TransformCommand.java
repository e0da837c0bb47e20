package org.puzzlekit.cli.commands;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.puzzlekit.api.Option;
import org.puzzlekit.api.Transform;
import org.puzzlekit.api.TransformInfo;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.batch.Batch;
import org.puzzlekit.batch.Result;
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
    Run run = new Run(invocation).json(json.wanted).printing(result -> print(result, invocation));
    return output.run(batch, run).status();
  }

  private void print(Result result, Invocation invocation) {
    Terminal terminal = invocation.terminal();
    Consumer<String> print = output.usesStandardOutput() ? terminal::message : terminal::println;
    Screen screen =
        new Screen(
            Math.max(Screen.LEAST_WIDTH, terminal.columns()), terminal.has(Terminal.Trait.COLOR));
    try {
      transform.show(result.puzzle().orElseThrow(), result.transformFacts(), screen);
    } catch (RuntimeException | LinkageError e) {
      invocation.warn("the " + transform.info().id() + " plugin failed to show its work: " + e);
    }
    String drawing = screen.toString();
    StringJoiner facts = new StringJoiner(", ", Run.nameOf(result) + ": ", "").setEmptyValue("");
    result
        .transformFacts()
        .forEach(
            (key, value) -> {
              // A drawing stands for any list of details.
              if (drawing.isEmpty() || !(value instanceof List)) {
                facts.add(InfoCommand.label(key) + " " + value);
              }
            });
    if (facts.length() > 0) {
      print.accept(facts.toString());
    }
    if (!invocation.options().quiet && !output.usesStandardOutput()) {
      terminal.printDrawn(drawing);
    }
  }
}

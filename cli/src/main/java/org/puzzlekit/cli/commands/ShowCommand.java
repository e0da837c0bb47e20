package org.puzzlekit.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.batch.Result;
import org.puzzlekit.cli.options.InputOptions;
import org.puzzlekit.cli.options.WidthOption;
import org.puzzlekit.cli.run.Command;
import org.puzzlekit.cli.run.Invocation;
import org.puzzlekit.cli.run.Run;
import org.puzzlekit.cli.run.Terminal;
import org.puzzlekit.model.Metadata;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    description = "Draw puzzles in the terminal.",
    customSynopsis = "puzzlekit show INPUT... [--solution] [OPTIONS]",
    sortOptions = false)
public final class ShowCommand implements Command {
  private static final List<Metadata.Field> UNDER_TITLE =
      List.of(
          Metadata.Field.AUTHOR,
          Metadata.Field.COPYRIGHT,
          Metadata.Field.INSTRUCTIONS,
          Metadata.Field.NOTES);

  @Option(names = "--solution", description = "Show the answers or the picture.")
  boolean solution;

  @Mixin private final WidthOption width = new WidthOption();
  @Mixin private final InputOptions input = new InputOptions();

  private boolean first = true;

  @Override
  public int run(Invocation invocation) throws IOException {
    Supplier<Screen> screens = width.screens(invocation.terminal());
    return new Run(invocation)
        .printing(result -> show(result, screens.get(), invocation.terminal()))
        .execute(input.batch(invocation).transform(new ShowTransform(screens, solution), Map.of()))
        .status();
  }

  private void show(Result result, Screen heading, Terminal terminal) {
    terminal.printDrawn(first ? "" : "\n");
    first = false;
    if (!(result.transformFacts().get(ShowTransform.FACT) instanceof String drawing)) {
      InfoCommand.print(result, terminal);
      return;
    }
    Metadata metadata = result.puzzle().orElseThrow().metadata();
    heading.heading(metadata.title().isEmpty() ? Run.nameOf(result) : metadata.title());
    UNDER_TITLE.stream()
        .map(field -> metadata.get(field).strip())
        .filter(text -> !text.isEmpty())
        .forEach(heading::paragraph);
    terminal.printDrawn(heading.println().toString());
    terminal.printDrawn(drawing.isEmpty() || drawing.endsWith("\n") ? drawing : drawing + "\n");
  }
}

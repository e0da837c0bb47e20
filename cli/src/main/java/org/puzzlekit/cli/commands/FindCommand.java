package org.puzzlekit.cli.commands;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.puzzlekit.api.kind.ClueAndAnswer;
import org.puzzlekit.batch.Result;
import org.puzzlekit.batch.Status;
import org.puzzlekit.cli.options.InputOptions;
import org.puzzlekit.cli.options.JsonOption;
import org.puzzlekit.cli.run.Command;
import org.puzzlekit.cli.run.Invocation;
import org.puzzlekit.cli.run.Run;
import org.puzzlekit.cli.run.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    description = "Find answers and clues; the exit status is 1 if there is none.",
    customSynopsis = "puzzlekit find INPUT... [--answer PATTERN] [--clue TEXT] [--json] [OPTIONS]",
    sortOptions = false)
public final class FindCommand implements Command {
  @Option(
      names = "--answer",
      paramLabel = "PATTERN",
      description = "The whole answer, with ? for any letter and * for any number of them.")
  String answer = "";

  @Option(
      names = "--clue",
      paramLabel = "TEXT",
      description = "A part of the clue, which may have ? and * too.")
  String clue = "";

  @Mixin private final JsonOption json = new JsonOption();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public int run(Invocation invocation) throws IOException {
    if (answer.isEmpty() && clue.isEmpty()) {
      throw new UsageException(
          "say what to find with --answer PATTERN or --clue TEXT; --answer '*' finds every answer");
    }
    Run.Totals totals =
        new Run(invocation)
            .json(json.wanted)
            .printing(
                result ->
                    result
                        .matches()
                        .forEach(match -> invocation.terminal().println(lineOf(result, match))))
            .execute(input.batch(invocation).find(answer, clue));
    return totals.summary().count(Status.OK) == 0 ? FAILED : totals.status();
  }

  private static String lineOf(Result result, ClueAndAnswer match) {
    return Run.nameOf(result)
        + ": "
        + Stream.of(match.number() + " " + match.direction(), match.answer(), match.clue())
            .map(part -> CharMatcher.whitespace().trimAndCollapseFrom(part, ' '))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("  "));
  }
}

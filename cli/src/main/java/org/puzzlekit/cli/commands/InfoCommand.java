package org.puzzlekit.cli.commands;

import java.io.IOException;
import java.util.Iterator;
import java.util.Map;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.batch.Result;
import org.puzzlekit.cli.options.InputOptions;
import org.puzzlekit.cli.options.JsonOption;
import org.puzzlekit.cli.run.Command;
import org.puzzlekit.cli.run.Invocation;
import org.puzzlekit.cli.run.Run;
import org.puzzlekit.cli.run.Terminal;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    description = "Describe puzzles: format, size, credits, id, lock and progress.",
    customSynopsis = "puzzlekit info INPUT... [--json] [OPTIONS]",
    sortOptions = false)
public final class InfoCommand implements Command {
  private static final int LABEL_WIDTH = 15;

  @Mixin private final JsonOption json = new JsonOption();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public int run(Invocation invocation) throws IOException {
    return new Run(invocation)
        .json(json.wanted)
        .withKeys(result -> result.puzzle().map(Puzzle::facts).orElse(Map.of()))
        .withoutFindings()
        .printing(result -> print(result, invocation.terminal()))
        .execute(input.batch(invocation))
        .status();
  }

  static void print(Result result, Terminal terminal) {
    Puzzle puzzle = result.puzzle().orElseThrow();
    Metadata metadata = puzzle.metadata();
    terminal.println(Run.nameOf(result));
    row(terminal, "format", result.format().orElseThrow());
    row(terminal, "kind", puzzle.kind());
    row(terminal, "size", puzzle.width() + "x" + puzzle.height());
    for (Metadata.Field field : Metadata.Field.values()) {
      // It often gives the answer away.
      if (field != Metadata.Field.COMPLETION) {
        row(terminal, field.feature().code(), metadata.get(field).plain());
      }
    }
    row(terminal, "licence", metadata.license().map(License::text).orElse(""));
    row(terminal, "id", puzzle.id());
    for (Map.Entry<String, Object> fact : puzzle.facts().entrySet()) {
      Object value = fact.getValue();
      row(
          terminal,
          label(fact.getKey()),
          value instanceof Boolean yes ? (yes ? "yes" : "no") : value.toString());
    }
    for (Diagnostic diagnostic : result.diagnostics()) {
      String place = diagnostic.location().isEmpty() ? "" : diagnostic.location() + ": ";
      row(terminal, diagnostic.severity().toString(), place + diagnostic.message());
    }
  }

  /** "timerSeconds" as "timer seconds". */
  static String label(String key) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      words.append(Character.isUpperCase(c) ? " " : "").append(Character.toLowerCase(c));
    }
    return words.toString();
  }

  private static void row(Terminal terminal, String label, String value) {
    String margin = label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length()));
    for (Iterator<String> lines = value.strip().lines().iterator();
        lines.hasNext();
        margin = " ".repeat(margin.length())) {
      terminal.println(("  " + margin + lines.next()).stripTrailing());
    }
  }
}

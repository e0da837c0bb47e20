package org.puzzlekit.cli.options;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.batch.Batch;
import org.puzzlekit.cli.run.Invocation;
import org.puzzlekit.cli.run.Terminal;
import org.puzzlekit.cli.run.UsageException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of every command that reads puzzles. */
public final class InputOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "A file, folder or archive, or - for standard input.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description = "Read as this format instead of detecting it.")
  @Nullable String from;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The encoding of files that declare none and are not UTF-8, such as windows-1251.")
  @Nullable String encoding;

  @Option(
      names = "--option",
      paramLabel = "FORMAT.KEY=VALUE",
      description = "Set a format's option; puzzlekit formats lists them.")
  Map<String, String> formatOptions = new LinkedHashMap<>();

  @Option(
      names = "--limit",
      paramLabel = "NAME=NUMBER",
      description = "Change a limit that a message has named.")
  Map<String, Long> limits = new LinkedHashMap<>();

  @Option(
      names = "--license",
      paramLabel = "ID",
      split = ",",
      description = "Keep only puzzles usable under one of these SPDX licences.")
  List<String> licenses = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description =
          "Keep only puzzles whose record meets this, such as 'author~smith' or 'date>=2020'. The operators are = != < <= > >= and ~ (contains).")
  List<String> conditions = new ArrayList<>();

  @Option(names = "--dedupe", description = "Keep only one puzzle of each id.")
  boolean dedupe;

  @Option(
      names = "--keep",
      paramLabel = "first|best",
      description = "Which copy --dedupe keeps (default: first).")
  @Nullable String keep;

  @Option(names = "--strict", description = "Fail a puzzle that draws a warning or a loss.")
  boolean strict;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "Work on N puzzles at once (default: one a processor).")
  int jobs = Runtime.getRuntime().availableProcessors();

  public Batch.Builder batch(Invocation invocation) {
    return UsageException.check(
        () -> {
          PuzzleKit.Builder kit = invocation.plugins();
          formatOptions.forEach(kit::option);
          formatOptions
              .keySet()
              .forEach(key -> invocation.unusedFormatOptions().add(key.toLowerCase(Locale.ROOT)));
          kit.onOptionRead(invocation.unusedFormatOptions()::remove);
          if (encoding != null) {
            kit.encoding(charsetNamed(encoding));
          }
          limits.forEach((name, value) -> kit.limit(limitNamed(name), value));
          Batch.Builder batch =
              Batch.builder(kit.build())
                  .jobs(jobs)
                  .strict(strict)
                  .dedupe(dedupe)
                  .keepBest(keepsBest(invocation))
                  .onlyLicenses(licenses.toArray(new String[0]));
          conditions.forEach(batch::where);
          for (String input : inputs) {
            if (input.isEmpty()) {
              throw new UsageException("an INPUT is empty; use . for the working folder");
            } else if (input.equals("-")) {
              addStandardInput(batch, invocation.terminal());
            } else {
              batch.input(Path.of(input));
            }
          }
          if (invocation.terminal().has(Terminal.Trait.OUTPUT_TO_FILE)) {
            batch.passOver(Terminal.OUTPUT_PATH);
          }
          return from == null ? batch : batch.from(from);
        });
  }

  private boolean keepsBest(Invocation invocation) {
    if (keep != null && !keep.matches("(?i)first|best")) {
      throw new UsageException("--keep takes first or best, not \"" + keep + "\"");
    }
    if (keep != null && !dedupe) {
      invocation.warn("--keep has no effect without --dedupe");
    }
    return "best".equalsIgnoreCase(keep);
  }

  private static void addStandardInput(Batch.Builder batch, Terminal terminal) {
    if (terminal.has(Terminal.Trait.INPUT_FROM_FILE)) {
      batch.input("-", terminal.in, Terminal.INPUT_PATH);
    } else {
      batch.input("-", terminal.in);
    }
  }

  private static Charset charsetNamed(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          "there is no encoding \""
              + name
              + "\"; common ones are windows-1250, windows-1251, KOI8-R, GBK, Shift_JIS and x-MacRoman");
    }
  }

  private static Limit limitNamed(String name) {
    for (Limit limit : Limit.values()) {
      if (limit.toString().equalsIgnoreCase(name)) {
        return limit;
      }
    }
    throw new UsageException(
        "there is no limit \"" + name + "\"; the limits are " + Arrays.toString(Limit.values()));
  }
}

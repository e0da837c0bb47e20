package org.puzzlekit.cli.options;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Severity;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.batch.Batch;
import org.puzzlekit.batch.IfExists;
import org.puzzlekit.batch.Result;
import org.puzzlekit.batch.Status;
import org.puzzlekit.batch.Summary;
import org.puzzlekit.cli.run.Command;
import org.puzzlekit.cli.run.Run;
import org.puzzlekit.cli.run.Terminal;
import org.puzzlekit.cli.run.UsageException;
import picocli.CommandLine.Option;

/** The options of every command that writes puzzles. */
public final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUTPUT",
      description =
          "A file with a format's extension (and perhaps .gz), a .zip, .tar or .tar.gz, - for standard output, or else a folder.")
  @Nullable String output;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      split = ",",
      description =
          "Write each puzzle in the first of these formats that takes it (default: its own).")
  List<String> to = new ArrayList<>();

  @Option(
      names = "--each",
      description = "Write each puzzle in all the formats of --to that take its kind.")
  boolean each;

  @Option(
      names = "--name",
      paramLabel = "TEMPLATE",
      description = "Name files after record keys, such as '{date|undated}/{author} - {title}'.")
  @Nullable String name;

  @Option(
      names = "--set",
      paramLabel = "FIELD=VALUE",
      description =
          "Set a field such as title, author, date or license; an empty value removes it.")
  Map<String, String> fields = new LinkedHashMap<>();

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write a JSON record for each puzzle and input.")
  @Nullable String report;

  @Option(names = "--force", description = "Replace existing files.")
  boolean force;

  @Option(
      names = "--skip-existing",
      description = "Keep existing files, and write only the puzzles that they lack.")
  boolean skipExisting;

  @Option(
      names = "--dry-run",
      description = "Report what would happen, and write no puzzles; -o may be left out.")
  boolean dryRun;

  public boolean usesStandardOutput() {
    return "-".equals(output) || "/dev/stdout".equals(output) || "-".equals(report);
  }

  public void requireOutput() {
    if (output == null && !dryRun) {
      throw new UsageException(
          "say where to write with -o: a folder (-o out), a file with a format's extension, a .zip, or - for standard output");
    }
  }

  /** Runs a batch with these options added. */
  public Run.Totals run(Batch.Builder batch, Run run) throws IOException {
    if (force && skipExisting) {
      throw new UsageException("--force and --skip-existing contradict each other; choose one");
    }
    if (report != null && report.equals(output)) {
      throw new UsageException("--report and -o cannot both be " + output);
    }
    if (run.printsRecords() && usesStandardOutput()) {
      throw new UsageException(
          "--json needs standard output for itself; give -o and --report a file");
    }
    if ("".equals(output)) {
      output = null;
      dryRun = false;
      requireOutput();
    } else if (!to.isEmpty()) {
      requireOutput();
    }
    batch
        .ifExists(force ? IfExists.REPLACE : skipExisting ? IfExists.SKIP : IfExists.FAIL)
        .dryRun(dryRun)
        .each(each);
    UsageException.check(
        () -> {
          fields.forEach(batch::set);
          return (name == null ? batch : batch.name(name)).to(to.toArray(new String[0]));
        });
    if (name != null) {
      OutputTypos.refuseMisspeltKeys(name);
    }
    setOutput(batch, run);
    if ("-".equals(report)) {
      run.json(true);
    } else if (report != null) {
      batch.report(Path.of(report));
    }
    warnOfIdleOptions(run);
    if (dryRun
        && (output == null || name != null)
        && !run.printsRecords()
        && !usesStandardOutput()) {
      run.watching(result -> printNames(result, run.terminal()));
    }
    run.writing(skipExisting);
    Run.Totals totals = run.execute(batch);
    // A script that asks for one file must not go on as if it had it.
    if (totals.status() == Command.OK && isOneFile(run) && tookNothing(totals.summary())) {
      boolean otherKinds = totals.summary().codes(Severity.NOTE).containsKey("other-kind");
      run.terminal()
          .message(
              otherKinds
                  ? "puzzlekit: no puzzle was found that this format takes; puzzlekit formats lists the kinds of each"
                  : "puzzlekit: every puzzle was filtered out, so nothing was written");
      return new Run.Totals(totals.summary(), Command.FAILED);
    }
    return totals;
  }

  private void setOutput(Batch.Builder batch, Run run) {
    if ("-".equals(output) || "/dev/stdout".equals(output)) {
      batch.output(run.terminal().fileOutput());
    } else if (output != null && (output.endsWith("/") || output.endsWith(File.separator))) {
      batch.outputFolder(Path.of(output));
    } else if (output != null) {
      batch.output(Path.of(output));
      OutputTypos.warningFor(output, run.kit()).ifPresent(run::warn);
    } else if (dryRun) {
      // As for a folder that does not exist, which a dry run does not make.
      batch.outputFolder(
          Path.of(System.getProperty("java.io.tmpdir"), "puzzlekit-" + UUID.randomUUID()));
    }
  }

  private void warnOfIdleOptions(Run run) {
    if (output == null && !dryRun) {
      ImmutableMap.of(
              "--set",
              !fields.isEmpty(),
              "--name",
              name != null,
              "--each",
              each,
              "--skip-existing",
              skipExisting,
              "--force",
              force && report == null)
          .forEach(
              (option, given) -> {
                if (given) {
                  run.warn(option + " has no effect without -o");
                }
              });
      return;
    }
    if (skipExisting && !fields.isEmpty()) {
      run.warn("--set has no effect on the files that --skip-existing keeps");
    }
    if (isOneFile(run) && !usesStandardOutput() && to.size() > 1 && !each) {
      List<WritableFormat> allowed = run.kit().writersFor(requireNonNull(output));
      to.stream()
          .filter(id -> !allowed.contains(run.kit().writer(id)))
          .forEach(
              id ->
                  run.warn(
                      "--to "
                          + id
                          + " has no effect, as "
                          + output
                          + " cannot have that format; give a folder"));
    }
    if (each && to.size() < 2) {
      run.warn("--each has no effect unless --to names several formats");
    }
    if (name != null && isOneFile(run)) {
      run.warn("--name has no effect when the output is one file");
    }
  }

  private static void printNames(Result result, Terminal terminal) {
    List<String> names =
        result.outputs().isEmpty() ? result.output().stream().toList() : result.outputs();
    names.forEach(file -> terminal.println(Run.nameOf(result) + " -> " + file));
  }

  private boolean isOneFile(Run run) {
    return output != null
        && (output.equals("-")
            || output.equals("/dev/stdout")
            || !(output.endsWith("/")
                || Files.isDirectory(Path.of(output))
                || run.kit().writersFor(output).isEmpty()));
  }

  private static boolean tookNothing(Summary summary) {
    return summary.count(Status.OK) == 0 && !summary.codes(Severity.NOTE).containsKey("exists");
  }
}

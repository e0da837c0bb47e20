package org.puzzlekit.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.batch.Batch;
import org.puzzlekit.batch.IfExists;
import picocli.CommandLine.Option;

/** The options of every command that writes puzzles. */
final class OutputOptions {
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
          "Write each puzzle in the first of these formats that takes its kind (default: its own).")
  List<String> to = new ArrayList<>();

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write a JSON record for each puzzle and input.")
  @Nullable String report;

  @Option(names = "--force", description = "Replace existing files.")
  boolean force;

  @Option(
      names = "--skip-existing",
      description = "Keep existing files, to finish a run that was stopped.")
  boolean skipExisting;

  @Option(names = "--dry-run", description = "Report what would happen, and write no puzzles.")
  boolean dryRun;

  boolean usesStandardOutput() {
    return "-".equals(output) || "/dev/stdout".equals(output) || "-".equals(report);
  }

  boolean isOneFile(Invocation invocation) {
    return output != null
        && (output.equals("-") || !invocation.plugins().build().writersFor(output).isEmpty());
  }

  void requireOutput() {
    if (output == null) {
      throw new UsageException(
          "say where to write with -o: a folder (-o out), a file with a format's extension, a .zip, or - for standard output");
    }
  }

  /** Runs a batch with these options added. */
  Run.Totals run(Batch.Builder batch, Run run) throws IOException {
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
    if ("".equals(output) || (output == null && !to.isEmpty())) {
      output = null;
      requireOutput();
    }
    batch
        .ifExists(force ? IfExists.REPLACE : skipExisting ? IfExists.SKIP : IfExists.FAIL)
        .dryRun(dryRun);
    UsageException.check(() -> batch.to(to.toArray(new String[0])));
    boolean looksLikeNewFile =
        output != null
            && output.matches(".*[^/.]\\.\\d?[a-zA-Z]\\w{0,6}")
            && !Files.exists(Path.of(output));
    if ("-".equals(output) || "/dev/stdout".equals(output)) {
      batch.output(run.terminal().fileOutput());
    } else if (output != null && (output.endsWith("/") || output.endsWith(File.separator))) {
      batch.outputFolder(Path.of(output));
    } else if (output != null) {
      batch.output(Path.of(output));
    }
    if ("-".equals(report)) {
      run.json(true);
    } else if (report != null) {
      batch.report(Path.of(report));
    }
    Run.Totals totals = run.execute(batch);
    if (looksLikeNewFile && Files.isDirectory(Path.of(requireNonNull(output)))) {
      run.remark(
          "note: "
              + output
              + " was made a folder, as no format or archive that can be written has its extension");
    }
    return totals;
  }
}

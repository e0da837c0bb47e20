package org.puzzlekit.cli.options;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Severity;
import org.puzzlekit.batch.Batch;
import org.puzzlekit.batch.IfExists;
import org.puzzlekit.batch.Status;
import org.puzzlekit.batch.Summary;
import org.puzzlekit.cli.run.Command;
import org.puzzlekit.cli.run.Run;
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
      description = "Keep existing files, and write only the puzzles that they lack.")
  boolean skipExisting;

  @Option(names = "--dry-run", description = "Report what would happen, and write no puzzles.")
  boolean dryRun;

  public boolean usesStandardOutput() {
    return "-".equals(output) || "/dev/stdout".equals(output) || "-".equals(report);
  }

  public void requireOutput() {
    if (output == null) {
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
    run.skippingExisting(skipExisting);
    Run.Totals totals = run.execute(batch);
    if (looksLikeNewFile && Files.isDirectory(Path.of(requireNonNull(output)))) {
      run.remark(
          "note: "
              + output
              + " was made a folder, as no format or archive that can be written has its extension");
    }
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

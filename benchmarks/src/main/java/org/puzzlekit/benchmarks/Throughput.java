package org.puzzlekit.benchmarks;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.puzzlekit.api.BundleFormat;
import org.puzzlekit.api.BundleWriter;
import org.puzzlekit.api.PuzzleKit;

/**
 * Times the command beside the system's own tools. Arguments: the launcher, a scratch folder, and
 * which rows.
 */
public final class Throughput {
  private static final int ROUNDS = 5;
  private static final int START_UP_ROUNDS = 21;

  private final PuzzleKit kit = PuzzleKit.discover();
  private final Inputs inputs = new Inputs();
  private final String launcher;
  private final Path scratch;
  private int outputs;

  private interface Work {
    double seconds() throws IOException, InterruptedException;
  }

  private Throughput(String launcher, Path scratch) {
    this.launcher = launcher;
    this.scratch = scratch;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> parts =
        args.length > 2
            ? List.of(args).subList(2, args.length)
            : List.of("start", "small", "large", "bundle");
    Throughput benchmark = new Throughput(args[0], Path.of(args[1]));
    System.out.println(
        "| Work | Seconds | Beside | Seconds | Ratio | Target |\n|---|--:|---|--:|--:|--:|");
    for (String part : parts) {
      switch (part) {
        case "start" -> benchmark.startUp();
        case "small" -> benchmark.twentyThousand();
        case "large" -> benchmark.twoHundredThousand();
        case "bundle" -> benchmark.bundles();
        default ->
            throw new IllegalArgumentException(
                "the parts are start, small, large and bundle, not " + part);
      }
    }
  }

  private void startUp() throws IOException, InterruptedException {
    Path file = puzFiles(1).resolve("0.puz");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path classes =
        Path.of(Idle.class.getProtectionDomain().getCodeSource().getLocation().getPath());
    row(
        "`info` on one .puz",
        () -> time("", launcher, "info", file),
        "a bare JVM",
        () -> time("", java, "-cp", classes, Idle.class.getName()),
        START_UP_ROUNDS,
        "7");
  }

  private void twentyThousand() throws IOException, InterruptedException {
    Path in = puzFiles(20_000);
    Work copy = () -> time("", "cp", "-r", in, fresh(""));
    row(
        "20,000 .puz to .puz",
        () -> time("", launcher, "convert", in, "-o", fresh("")),
        "`cp -r`",
        copy,
        ROUNDS,
        "4");
    row(
        "20,000 .puz to ipuz",
        () -> time("", launcher, "convert", in, "--to", "ipuz", "-o", fresh("")),
        "`cp -r`",
        copy,
        ROUNDS,
        "6");
    Work hash = () -> time("", launcher, "hash", in);
    row(
        "`find --answer` in 20,000 .puz",
        () -> time("", launcher, "find", in, "--answer", "ST?RE"),
        "`hash`",
        hash,
        ROUNDS,
        "1");
    row(
        "`find --clue` in 20,000 .puz",
        () -> time("", launcher, "find", in, "--clue", "stare"),
        "`hash`",
        hash,
        ROUNDS,
        "1");
    Path archive = fresh(".tar.gz");
    time("", "tar", "czf", archive, "-C", in, ".");
    Work repack =
        () -> {
          Path folder = Files.createDirectory(fresh(""));
          return time("", "tar", "xzf", archive, "-C", folder)
              + time("", "tar", "czf", fresh(".tar.gz"), "-C", folder, ".");
        };
    row(
        "20,000 .puz, tar.gz to tar.gz",
        () -> time("", launcher, "convert", archive, "-o", fresh(".tar.gz")),
        "`tar xzf`, `tar czf`",
        repack,
        ROUNDS,
        "1");
  }

  private void twoHundredThousand() throws IOException, InterruptedException {
    Path in = puzFiles(200_000);
    row(
        "200,000 .puz to .puz, 256 MiB heap",
        () -> time("-Xmx256m", launcher, "convert", in, "-o", fresh("")),
        "`cp -r`",
        () -> time("", "cp", "-r", in, fresh("")),
        3,
        "2.5");
  }

  private void bundles() throws IOException, InterruptedException {
    Path million = bundle(1_000_000);
    Path quarter = bundle(250_000);
    row(
        "1,000,000 nonograms, bundle to bundle, 128 MiB heap",
        () -> time("-Xmx128m", launcher, "convert", million, "-o", fresh(".nonpack")),
        "250,000",
        () -> time("-Xmx128m", launcher, "convert", quarter, "-o", fresh(".nonpack")),
        1,
        "about 4");
  }

  /** Alternates the two, so that a change in the machine's mood meets both. */
  private static void row(
      String name, Work work, String baselineName, Work baseline, int rounds, String target)
      throws IOException, InterruptedException {
    List<Double> times = new ArrayList<>();
    List<Double> baselines = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      baselines.add(baseline.seconds());
      times.add(work.seconds());
    }
    double time = Timing.median(times);
    double other = Timing.median(baselines);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.3f | %s | %.3f | %.2f | %s |%n",
        name,
        time,
        baselineName,
        other,
        time / other,
        target);
  }

  private double time(String javaOptions, Object... command)
      throws IOException, InterruptedException {
    Path log = scratch.resolve("log");
    // Otherwise one command pays for writing out the files of the one before.
    Timing.seconds(log, "", Set.of(0), "sync");
    return Timing.seconds(log, javaOptions, Set.of(0), command);
  }

  // Nothing is deleted between rounds, since ext4 is slow to reuse inodes that were just freed.
  private Path fresh(String extension) {
    return scratch.resolve("data" + outputs++ + extension);
  }

  private Path puzFiles(int count) throws IOException {
    Path folder = Files.createDirectory(fresh(""));
    for (int i = 0; i < count; i++) {
      try (OutputStream out = Files.newOutputStream(folder.resolve(i + ".puz"))) {
        kit.encode(inputs.crossword(i), kit.writer("puz")).writeTo(out);
      }
    }
    return folder;
  }

  private Path bundle(int count) throws IOException {
    Path file = fresh(".nonpack");
    BundleFormat<?> format = (BundleFormat<?>) kit.writer("nonpack");
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      BundleWriter bundle = kit.openBundle(format, out);
      for (int i = 0; i < count; i++) {
        bundle.add(kit.encode(inputs.nonogram(15, 10), format));
      }
      bundle.finish();
    }
    return file;
  }

  /** The bare JVM's program. */
  public static final class Idle {
    private Idle() {}

    public static void main(String[] args) {}
  }
}

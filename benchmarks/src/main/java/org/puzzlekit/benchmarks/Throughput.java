package org.puzzlekit.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Times the command beside the system's own tools. Arguments: the launcher, a scratch folder, which
 * parts, and any folders of real files.
 */
public final class Throughput {
  private static final List<String> PARTS = List.of("start", "routes", "small", "large", "bundle");
  private static final int ROUNDS = 3;
  private static final int START_UP_ROUNDS = 21;
  private static final int FILES = 20_000;

  private record Route(String from, String to, int target) {}

  private static final List<Route> ROUTES =
      List.of(
          new Route("puz", "puz", 3),
          new Route("puz", "ipuz", 4),
          new Route("puz", "xd", 5),
          new Route("puz", "jpz", 8),
          new Route("ipuz", "puz", 7),
          new Route("xd", "puz", 5),
          new Route("jpz", "puz", 12),
          new Route("xwordinfo", "ipuz", 7),
          new Route("guardian", "ipuz", 7));

  private final InputFiles inputs;
  private final String launcher;
  private final Path scratch;
  private int outputs;

  private interface Work {
    double seconds() throws IOException, InterruptedException;
  }

  private Throughput(String launcher, Path scratch, InputFiles inputs) {
    this.launcher = launcher;
    this.scratch = scratch;
    this.inputs = inputs;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> parts = Stream.of(args).skip(2).filter(PARTS::contains).toList();
    List<Path> folders =
        Stream.of(args).skip(2).filter(arg -> !PARTS.contains(arg)).map(Path::of).toList();
    folders.forEach(
        folder ->
            checkArgument(
                Files.isDirectory(folder), "%s is neither a folder nor one of %s", folder, PARTS));
    Throughput benchmark = new Throughput(args[0], Path.of(args[1]), new InputFiles(folders));
    System.out.println(
        "| Work | Seconds | Baseline | Seconds | Ratio | Target |\n|---|--:|---|--:|--:|--:|");
    for (String part : parts.isEmpty() ? PARTS : parts) {
      switch (part) {
        case "start" -> benchmark.startUp();
        case "routes" -> benchmark.routes();
        case "small" -> benchmark.searchesAndArchives();
        case "large" -> benchmark.twoHundredThousand();
        default -> benchmark.bundles();
      }
    }
  }

  private void startUp() throws IOException, InterruptedException {
    Path file = inputs.fill(fresh(""), "puz", 1).resolve("0.puz");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path classes =
        Path.of(Idle.class.getProtectionDomain().getCodeSource().getLocation().getPath());
    row(
        "`info` on one .puz",
        () -> time("", launcher, "info", file),
        "a bare JVM",
        () -> time("", java, "-cp", classes, Idle.class.getName()),
        START_UP_ROUNDS,
        "5");
  }

  /** Every route is held against copying the same puzzles as .puz. */
  private void routes() throws IOException, InterruptedException {
    Path puz = inputs.fill(fresh(""), "puz", FILES);
    Map<String, Path> folders = new HashMap<>(Map.of("puz", puz));
    for (Route route : ROUTES) {
      Path in =
          folders.containsKey(route.from)
              ? folders.get(route.from)
              : inputs.fill(fresh(""), route.from, FILES);
      Work convert =
          () -> {
            Path out = fresh("");
            folders.putIfAbsent(route.to, out);
            return time("", launcher, "convert", in, "--to", route.to, "-o", out);
          };
      row(
          "20,000 " + route.from + " to " + route.to,
          convert,
          "`cp -r` of the .puz",
          () -> time("", "cp", "-r", puz, fresh("")),
          ROUNDS,
          Integer.toString(route.target));
    }
  }

  private void searchesAndArchives() throws IOException, InterruptedException {
    Path in = inputs.fill(fresh(""), "puz", FILES);
    Work hash = () -> time("", launcher, "hash", in);
    row(
        "`find --answer` in 20,000 puz",
        () -> time("", launcher, "find", in, "--answer", "ST?RE"),
        "`hash`",
        hash,
        ROUNDS,
        "1");
    row(
        "`find --clue` in 20,000 puz",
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
        "20,000 puz, tar.gz to tar.gz",
        () -> time("", launcher, "convert", archive, "-o", fresh(".tar.gz")),
        "`tar xzf`, `tar czf`",
        repack,
        ROUNDS,
        "1");
  }

  private void twoHundredThousand() throws IOException, InterruptedException {
    Path in = inputs.fill(fresh(""), "puz", 10 * FILES);
    row(
        "200,000 puz to puz, 256 MiB heap",
        () -> time("-Xmx256m", launcher, "convert", in, "-o", fresh("")),
        "`cp -r`",
        () -> time("", "cp", "-r", in, fresh("")),
        1,
        "2.5");
  }

  private void bundles() throws IOException, InterruptedException {
    Path million = inputs.bundle(fresh(".nonpack"), 1_000_000);
    Path quarter = inputs.bundle(fresh(".nonpack"), 250_000);
    row(
        "1,000,000 nonograms, bundle to bundle, 128 MiB heap",
        () -> time("-Xmx128m", launcher, "convert", million, "-o", fresh(".nonpack")),
        "250,000",
        () -> time("-Xmx128m", launcher, "convert", quarter, "-o", fresh(".nonpack")),
        1,
        "about 4");
    row(
        "250,000 nonograms, bundle to bundle, `-j 2`",
        () -> time("", launcher, "convert", quarter, "-j", 2, "-o", fresh(".nonpack")),
        "`-j 1`",
        () -> time("", launcher, "convert", quarter, "-j", 1, "-o", fresh(".nonpack")),
        ROUNDS,
        "0.67");
  }

  /** Alternates the two, so that a change in the machine's speed meets both. */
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
        "| %s | %.2f | %s | %.2f | %.2f | %s |%n",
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

  /** The bare JVM's program. */
  public static final class Idle {
    private Idle() {}

    public static void main(String[] args) {}
  }
}

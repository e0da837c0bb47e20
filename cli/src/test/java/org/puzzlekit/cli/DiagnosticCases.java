package org.puzzlekit.cli;

import static org.puzzlekit.cli.TinyInputs.CAT;
import static org.puzzlekit.cli.TinyInputs.DOT;
import static org.puzzlekit.cli.TinyInputs.WORDS;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Transform;
import org.puzzlekit.api.TransformContext;
import org.puzzlekit.api.TransformInfo;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.nonogram.NonogramFeatures;

/** A way to provoke each diagnostic, by {@code SEVERITY CODE}. */
final class DiagnosticCases {
  interface Case {
    /** The diagnostics that came, each as {@code SEVERITY CODE}. */
    List<String> run() throws IOException;
  }

  private static final String GO = "'solution':[['G','O']],";
  private static final String CLUE = "'clues':{'Across':[[1,'Leave']]}";
  private static final String NOISE = "Title: Noise\n\n\nQZXJ\nKVQZ\nJXWQ\n\n\nA1. No ~ QZXJ\n";

  private final TinyInputs in;

  DiagnosticCases(TinyInputs in) {
    this.in = in;
  }

  Map<String, Case> all() {
    Map<String, Case> all = new TreeMap<>(ofReadingAndWriting());
    all.putAll(new CheckCases(in).all());
    all.putAll(new CollectionCases(in).all());
    return all;
  }

  private Map<String, Case> ofReadingAndWriting() {
    return Map.ofEntries(
        caseOf("error malformed", () -> read(in.file("a.ipuz", "{]"))),
        caseOf("error unsupported", () -> read(in.file("a.g", "#t\n: rows\n1\n: columns\n1\n:\n"))),
        caseOf("error cut-short", () -> read(in.puz(bytes -> bytes.substring(0, 40)))),
        caseOf("error unreadable", () -> read(in.fresh("missing.non"))),
        caseOf("error encrypted", () -> read(encryptedZip())),
        caseOf("error limit", () -> read(in.xd(CAT), "--limit", "grid-side=2")),
        caseOf("error out-of-memory", () -> failingPlugin(new OutOfMemoryError())),
        caseOf("error refused", () -> write(in.ipuz("'solution':[['A;B','C']]," + CLUE), "puz")),
        caseOf("error strict", () -> write(in.non("title Dot\n" + DOT), "mk", "--strict")),
        caseOf("error unwritable", this::fileInPlaceOfFolder),
        caseOf("error several-puzzles", () -> readOne(in.file("a.nonpack", DOT + "====\n" + DOT))),
        caseOf("error cannot-lock", () -> transform("lock", in.xd(CAT), "--key", 1234)),
        caseOf("error wrong-key", () -> transform("unlock", in.locked(WORDS, 1234), "--key", 4321)),
        caseOf("error plugin-error", () -> failingPlugin(new AssertionError())),
        caseOf("error not-a-puzzle", () -> read(in.file("notes.txt", "Not a puzzle"))),
        caseOf("error exists", () -> writeTwice()),
        caseOf("error other-kind", this::encodeOtherKind),
        caseOf("error colors", () -> write(in.non("rows\n1a,1b\ncolumns\n1a\n1b\n"), "mk")),
        caseOf("warning checksum", () -> read(in.puz(bytes -> bytes.replace("Pet", "Pat")))),
        caseOf("warning cut-short", () -> read(in.puz(bytes -> bytes.split("Firm", -1)[0]))),
        caseOf("warning board-mismatch", () -> read(in.puz(bytes -> bytes.replace("-.-", "---")))),
        caseOf("warning clue-count", () -> read(in.xd(WORDS))),
        caseOf("warning size-mismatch", () -> read(in.non(DOT + "goal 111\n"))),
        caseOf("warning unplaced-clue", () -> read(in.ipuz(GO + CLUE.replace('1', '9')))),
        caseOf("warning answer-mismatch", () -> read(in.xd(CAT.replace("~ CAT", "~ DOG")))),
        caseOf("warning bad-value", () -> read(in.xd("Title: Twice\n" + CAT))),
        caseOf("warning trailing-data", () -> read(in.non(DOT + "goal 1\ngoal 1\n"))),
        caseOf("warning clue-too-long", () -> read(in.non(DOT.replace("\n1", "\n2")))),
        caseOf("warning totals-differ", () -> read(in.non(DOT.replace("rows\n1", "rows\n0")))),
        caseOf("warning goal-mismatch", () -> read(in.non(DOT + "goal 0\n"))),
        caseOf("warning unknown-license", () -> read(in.non("license CC-BY-9.0\n" + DOT))),
        caseOf("warning license-mix", () -> bundle("GPL-3.0-only", "CC-BY-SA-4.0")),
        caseOf("warning answers-differ", () -> dedupe(GO + CLUE, GO.replace('G', 'D') + CLUE)),
        caseOf("warning several-keys", () -> transform("unlock", in.locked(NOISE, 1235))),
        caseOf(
            "warning doubtful-key",
            () -> transform("unlock", Path.of("src/test/resources/faults/files/damaged-lock.puz"))),
        caseOf(
            "warning repeated-clue", () -> read(in.xd(CAT.replace("A1.", "A1. Tom ~ CAT\nA1.")))),
        caseOf("warning full-stop", () -> read(in.ipuz("'solution':[['G','.']]," + CLUE))),
        caseOf(
            "warning doubtful-encoding",
            () -> read(in.non("title Ïðèâåò, êàê äåëà ñåãîäíÿ\n" + DOT))),
        caseOf(
            "error timeout",
            () -> transform("disambiguate", in.slowNonogram(), "--timeout", "0.001")),
        caseOf(
            "warning many-changes",
            () ->
                transform(
                    "disambiguate",
                    in.non("rows\n" + "1\n".repeat(25) + "columns\n" + "1\n".repeat(25)))),
        caseOf(
            "note several-pages",
            () ->
                write(
                    in.xd(CAT.replace("Pet", "word ".repeat(20_000))),
                    "pdf",
                    "--option",
                    "pdf.fit=page")),
        caseOf("note next-format", () -> write(in.non("rows\n1a,1b\ncolumns\n1a\n1b\n"), "mk,non")),
        caseOf("warning plugin-broken", () -> load(PuzzleKit.builder().pluginPath(brokenPlugin()))),
        caseOf("warning plugin-conflict", DiagnosticCases::secondLock),
        caseOf("loss text", () -> write(in.ipuz(GO + CLUE.replace("v", "\\u0001")), "jpz")),
        caseOf("loss answers", () -> write(in.ipuz("'solution':[['g','o']]," + CLUE), "puz")),
        caseOf("loss shades", () -> write(in.non("rows\n1a,1b\ncolumns\n1a\n1b\n"), "webpbn")),
        caseOf("loss extras", () -> write(in.non("# A comment\n" + DOT), "webpbn")),
        caseOf("loss clue-count", () -> write(in.ipuz(GO + "'clues':{}"), "csv")),
        caseOf("loss title", () -> write(in.non("title Dot\n" + DOT), "mk")),
        caseOf("note dialect", () -> read(in.puz(bytes -> "Preamble" + bytes))),
        caseOf("note legacy-encoding", () -> read(in.non("title Café\n" + DOT))),
        caseOf("note deprecated-license", () -> read(in.non("license GPL-2.0\n" + DOT))),
        caseOf("note trailing-data", () -> read(in.puz(bytes -> bytes + "\r\n"))),
        caseOf("note answers-differ", () -> dedupe(CLUE, GO + CLUE)),
        caseOf("note several-keys", () -> transform("unlock", in.locked(WORDS, 1234))),
        caseOf("note not-a-puzzle", () -> read(in.file("notes.txt", "Not a puzzle").getParent())),
        caseOf("note other-kind", () -> write(in.non(DOT), "puz")),
        caseOf("note duplicate", () -> dedupe(GO + CLUE, GO + CLUE)),
        caseOf("note license-filter", () -> read(in.non(DOT), "--license", "MIT")),
        caseOf("note exists", () -> writeTwice("--skip-existing")),
        caseOf("note empty", () -> read(Files.createDirectory(in.fresh("empty")))),
        caseOf("note link", () -> read(tarWithLink())));
  }

  /** What a format that lacks a feature reports, for each public feature. */
  static Set<String> ofFeatures() throws IllegalAccessException {
    List<Feature> features = new ArrayList<>();
    Stream.of(Metadata.Field.values()).forEach(field -> features.add(field.feature()));
    for (Class<?> holder :
        List.of(CrosswordFeatures.class, NonogramFeatures.class, Metadata.class)) {
      for (Field field : holder.getFields()) {
        if (field.get(null) instanceof Feature feature) {
          features.add(feature);
        }
      }
    }
    Set<String> lines = new TreeSet<>();
    features.forEach(each -> lines.add((each.isEssential() ? "error " : "loss ") + each.code()));
    return lines;
  }

  static Map.Entry<String, Case> caseOf(String diagnostic, Case provoking) {
    return Map.entry(diagnostic, provoking);
  }

  static List<String> run(List<Object> first, Object... more) throws IOException {
    Ran ran = Ran.run(Stream.concat(first.stream(), Stream.of(more)).toArray());
    return JsonLines.parse(ran.out()).stream()
        .flatMap(record -> JsonLines.diagnostics(record).stream())
        .toList();
  }

  static List<String> read(Path input, Object... more) throws IOException {
    return run(List.of("info", "--json", input), more);
  }

  static List<String> convert(Path input, Path output, Object... more) throws IOException {
    return run(List.of("convert", input, "-o", output, "--report", "-"), more);
  }

  private List<String> write(Path input, String format, Object... more) throws IOException {
    return run(
        List.of("convert", input, "--to", format, "-o", in.fresh("out"), "--report", "-"), more);
  }

  private List<String> transform(String command, Path input, Object... more) throws IOException {
    return run(List.of(command, "--json", input, "-o", in.fresh("out")), more);
  }

  private List<String> dedupe(String first, String second) throws IOException {
    return read(in.ipuz(first), in.ipuz(second), "--dedupe");
  }

  private List<String> bundle(String license, String other) throws IOException {
    String both = "license " + license + "\n" + DOT + "====\nlicense " + other + "\n" + DOT;
    return convert(in.file("a.nonpack", both), in.fresh("out.nonpack"));
  }

  private List<String> writeTwice(Object... more) throws IOException {
    Path input = in.non(DOT);
    return convert(input, in.converted(input, "out"), more);
  }

  private List<String> fileInPlaceOfFolder() throws IOException {
    Path folder = Files.createDirectory(in.fresh("sub"));
    Files.writeString(folder.resolve("a.non"), DOT);
    return convert(folder.getParent(), in.file("sub", "In the way").getParent());
  }

  /** A sound zip but for the flag that marks its entry as encrypted, in both of its headers. */
  private Path encryptedZip() throws IOException {
    Path zip = in.converted(in.non(DOT), "a.zip");
    return TinyInputs.changed(zip, bytes -> bytes.replaceAll("(?s)(PK\3\4..|PK\1\2....).", "$1\1"));
  }

  private Path tarWithLink() throws IOException {
    Path tar = in.fresh("a.tar");
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(Files.newOutputStream(tar))) {
      TarArchiveEntry link = new TarArchiveEntry("link.non", TarConstants.LF_SYMLINK);
      link.setLinkName("a.non");
      out.putArchiveEntry(link);
      out.closeArchiveEntry();
    }
    return tar;
  }

  // The command line prints the codes of the remaining cases nowhere, or needs a jar for them.

  private static List<String> readOne(Path file) throws IOException {
    try {
      return named(PuzzleKit.discover().read(file).diagnostics());
    } catch (FormatException e) {
      return named(List.of(e.diagnostic()));
    }
  }

  private List<String> encodeOtherKind() throws IOException {
    PuzzleKit kit = PuzzleKit.discover();
    try {
      return named(kit.encode(kit.read(in.non(DOT)).puzzle(), kit.writer("puz")).diagnostics());
    } catch (FormatException e) {
      return named(List.of(e.diagnostic()));
    }
  }

  private List<String> failingPlugin(Error failure) throws IOException {
    PuzzleKit kit = PuzzleKit.discover();
    Transform plugin = new Failing("failing", failure);
    return named(kit.bind(plugin, Map.of()).apply(kit.read(in.non(DOT))).diagnostics());
  }

  private static List<String> secondLock() {
    return load(PuzzleKit.builder().discover().addTransform(new Failing("lock", new Error())));
  }

  private Path brokenPlugin() throws IOException {
    Path plugin = in.fresh("plugin");
    Path services = Files.createDirectories(plugin.resolve("META-INF/services"));
    Files.writeString(services.resolve(Transform.class.getName()), "org.example.Missing\n");
    return plugin;
  }

  private static List<String> load(PuzzleKit.Builder kit) {
    return named(kit.build().loadingProblems());
  }

  private static List<String> named(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(each -> each.severity() + " " + each.code()).toList();
  }

  private record Failing(String id, Error failure) implements Transform {
    @Override
    public TransformInfo info() {
      return TransformInfo.of(id, "Fails.");
    }

    @Override
    public Puzzle apply(Puzzle puzzle, TransformContext context) {
      throw failure;
    }
  }
}

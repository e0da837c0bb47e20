package org.puzzlekit.cli;

import static org.puzzlekit.cli.TinyInputs.CAT;
import static org.puzzlekit.cli.TinyInputs.DOT;
import static org.puzzlekit.cli.TinyInputs.TWO_WAYS;
import static org.puzzlekit.cli.TinyInputs.WORDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The keys in each command's records, with their types, from runs that bring out all of them. */
final class OfferedRecords {
  // Programs branch on these keys' values.
  private static final Set<String> KEYS_WITH_FIXED_WORDS =
      Set.of("status", "kind", "solution", "verdict");
  private static final Path SOURCES = Path.of("src", "test", "resources", "release-sources");

  private final Set<String> lines = new TreeSet<>();

  private OfferedRecords() {}

  static Set<String> keys(TinyInputs in) throws IOException {
    OfferedRecords offered = new OfferedRecords();
    Path locked = in.locked(WORDS, 1234);
    List<Path> inputs =
        List.of(
            SOURCES,
            locked,
            in.xd(CAT + "A line that is no clue\n"),
            in.file("notes.txt", "Not a puzzle").getParent(),
            in.fresh("missing.non"),
            in.xd(
                "Date: Spring\nEditor: E\nPublisher: P\nSource: S\nURL: u\nIdentifier: 1\nDifficulty: 2\nInstructions: I\nCompletion: C\nNotes: N\n"
                    + CAT),
            in.xd("Date: 2020-01-02\n" + CAT),
            in.non(TWO_WAYS),
            in.non(DOT.replace("columns\n1", "columns\n0")));
    for (String command : List.of("info", "list", "validate", "check", "hash")) {
      offered.add(command, Ran.run(arguments(inputs, command, "--json")));
    }
    offered.add("solve", Ran.run(arguments(inputs, "solve", "--json", "-o", in.fresh("out"))));
    offered.add("solve", Ran.run("solve", in.slowNonogram(), "--json", "--timeout", "0.000000001"));
    offered.add("unlock", Ran.run(arguments(inputs, "unlock", "--json", "-o", in.fresh("out"))));
    offered.add(
        "lock",
        Ran.run(
            "lock", SOURCES.resolve("played.puz"), "--json", "--key", 1234, "-o", in.fresh("out")));
    Path report = in.fresh("report.jsonl");
    Ran convert = Ran.run(arguments(inputs, "convert", "-o", in.fresh("out"), "--report", report));
    offered.add("convert", new Ran(convert.status(), Files.readString(report), convert.err()));
    offered.add(
        "convert",
        Ran.run(
            "convert",
            in.xd(CAT),
            "--each",
            "--to",
            "puz,ipuz",
            "-o",
            in.fresh("out"),
            "--report",
            "-"));
    offered.add("find", Ran.run(arguments(inputs, "find", "--json", "--answer", "CAT")));
    offered.add(
        "disambiguate",
        Ran.run(arguments(inputs, "disambiguate", "--json", "-o", in.fresh("out"))));
    offered.add("formats", Ran.run("formats", "--json"));
    return offered.lines;
  }

  private static Object[] arguments(List<Path> inputs, Object... first) {
    return Stream.concat(Stream.of(first), inputs.stream()).toArray();
  }

  private void add(String command, Ran ran) throws IOException {
    for (Map<String, Object> record : JsonLines.parse(ran.out())) {
      record.forEach(
          (key, value) -> {
            addType(command + " " + key, value);
            if (KEYS_WITH_FIXED_WORDS.contains(key)) {
              lines.add(command + " " + key + " may be " + value);
            }
          });
    }
  }

  private void addType(String path, Object value) {
    if (value instanceof Map<?, ?> object) {
      lines.add(path + " object");
      object.forEach((key, member) -> addType(path + "." + key, member));
    } else if (value instanceof List<?> array) {
      lines.add(path + " array");
      array.forEach(element -> addType(path + "[]", element));
    } else if (value instanceof String) {
      lines.add(path + " string");
    } else if (value instanceof Boolean) {
      lines.add(path + " boolean");
    } else if (value != null) {
      lines.add(path + (value instanceof Long ? " integer" : " number"));
    }
  }
}

package org.puzzlekit.cli;

import static org.puzzlekit.cli.DiagnosticCases.caseOf;
import static org.puzzlekit.cli.DiagnosticCases.convert;
import static org.puzzlekit.cli.DiagnosticCases.read;
import static org.puzzlekit.cli.DiagnosticCases.run;
import static org.puzzlekit.cli.TinyInputs.CAT;
import static org.puzzlekit.cli.TinyInputs.DOT;
import static org.puzzlekit.cli.TinyInputs.WORDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** As {@link DiagnosticCases}, for searching and tidying a collection. */
record CollectionCases(TinyInputs in) {
  Map<String, DiagnosticCases.Case> all() {
    return Map.ofEntries(
        caseOf("error best-copy", this::bestCopyIsRefused),
        caseOf(
            "warning archive-damage",
            () -> read(TinyInputs.changed(in.converted(in.non(DOT), "a.tar"), tar -> tar + tar))),
        caseOf("note where-filter", () -> read(in.xd(CAT), "--where", "title~Dog")),
        caseOf("note no-match", () -> find(in.xd(CAT))),
        caseOf("note no-answers", () -> find(in.locked(WORDS, 1234))),
        caseOf(
            "note sound-copy",
            () -> read(in.xd(CAT + "A line that is no clue\n"), in.xd(CAT), "--dedupe")),
        caseOf("note name-taken", this::nameIsTaken));
  }

  private static List<String> find(Path input) throws IOException {
    return run(List.of("find", "--json", "--answer", "DOG", input));
  }

  /** The plain copy is dropped for the one with a title, which is then too small to lock. */
  private List<String> bestCopyIsRefused() throws IOException {
    Path plain = in.xd(CAT.replace("Title: Cat", "Title: N/A"));
    Path better = in.xd(CAT);
    return run(
        List.of("lock", "--json", "--key", 1234, "--dedupe", "--keep", "best"),
        plain,
        better,
        "-o",
        in.fresh("out"));
  }

  private List<String> nameIsTaken() throws IOException {
    Path folder = in.xd(CAT).getParent();
    Files.copy(in.converted(in.xd(WORDS), "a.ipuz"), folder.resolve("a.ipuz"));
    return convert(folder, folder, "--to", "ipuz", "--force");
  }
}

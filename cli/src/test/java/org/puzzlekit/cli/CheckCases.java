package org.puzzlekit.cli;

import static org.puzzlekit.cli.DiagnosticCases.caseOf;
import static org.puzzlekit.cli.DiagnosticCases.run;
import static org.puzzlekit.cli.TinyInputs.CAT;
import static org.puzzlekit.cli.TinyInputs.DOT;
import static org.puzzlekit.cli.TinyInputs.TWO_WAYS;
import static org.puzzlekit.cli.TinyInputs.WORDS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** As {@link DiagnosticCases}, for the findings of {@code check}. */
record CheckCases(TinyInputs in) {
  private static final String NEEDS_GUESSING = "rows\n2\n1,1\n1\n1\ncolumns\n2\n2\n1\n1\n";

  Map<String, DiagnosticCases.Case> all() {
    return Map.ofEntries(
        caseOf(
            "warning enumeration",
            () ->
                check(
                    in.ipuz("'clues':{'Across':[{'number':1,'clue':'Leave','enumeration':'5'}]}"))),
        caseOf("warning cross-reference", () -> check(in.xd(CAT.replace("Pet", "Like 17-Across")))),
        caseOf(
            "warning repeated-answer",
            () -> check(in.xd(CAT.replace("CAT", "TAT").replace("~ CO", "~ TO")))),
        caseOf("warning empty-clue", () -> check(in.xd(WORDS))),
        caseOf(
            "warning disconnected",
            () ->
                check(in.xd("Title: Apart\n\n\nGO\n##\nUP\n\n\nA1. Leave ~ GO\nA2. High ~ UP\n"))),
        caseOf("warning label-mismatch", () -> check(codedGridWithTwoLettersForOneNumber())),
        caseOf("warning no-solution", () -> check(in.non(DOT.replace("columns\n1", "columns\n0")))),
        caseOf("warning several-solutions", () -> check(in.non(TWO_WAYS))),
        caseOf("note answer-in-clue", () -> check(in.xd(WORDS.replace("Pets", "Big cats")))),
        caseOf(
            "note asymmetric",
            () -> check(in.xd("Title: Odd\n\n\nCATS\nO#OO\n\n\nA1. Pets ~ CATS\n"))),
        caseOf("note short-entry", () -> check(in.xd(CAT))),
        caseOf("note needs-guessing", () -> check(in.non(NEEDS_GUESSING))),
        caseOf("note undecided", () -> check(in.slowNonogram(), "--timeout", "0.000000001")));
  }

  private static List<String> check(Path input, Object... more) throws IOException {
    return run(List.of("check", "--json", input), more);
  }

  private Path codedGridWithTwoLettersForOneNumber() throws IOException {
    return TinyInputs.changed(
        in.ipuz("'solution':[['G','O']]"), text -> text.replace("[[1,0]]", "[[1,1]]"));
  }
}

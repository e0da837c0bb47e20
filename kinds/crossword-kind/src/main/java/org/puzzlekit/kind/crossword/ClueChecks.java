package org.puzzlekit.kind.crossword;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Position;

/** What a setter would want to know about a crossword's clues and answers. */
final class ClueChecks {
  private static final Pattern ENUMERATION =
      Pattern.compile("\\((\\d{1,3}+(?:[-–,.'’; ]{1,3}+\\d{1,3}+){0,30}+)\\)\\s*+$");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,3}+");
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?<![\\w.,$£/'’])((?:\\d{1,3}+-(?:, ?|/| |,? and |,? or | & )){0,20}\\d{1,3}+)[- ]?([Aa]cross|[Dd]own|(?<=\\d)(?:ac|dn))\\b(?!-)");
  private static final Pattern POINTER =
      Pattern.compile(
          "(?i)\\s*see (\\d{1,3}+)(?:[- ]?(?:across|down|ac|dn|a|d))?\\.?\\s*(?:\\([^()]*\\))?\\s*");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final int LEAST_TELLING_LENGTH = 4;

  private final Crossword puzzle;
  private final List<Flaw> flaws = new ArrayList<>();
  private final Map<String, String> firstWithAnswer = new HashMap<>();
  private final Set<String> labels = new HashSet<>();
  private final Set<List<Object>> entries = new HashSet<>();
  private final Set<String> pointedTo = new HashSet<>();
  private final boolean enumeratesInText;

  private ClueChecks(Crossword puzzle) {
    this.puzzle = puzzle;
    List<Clue> clues = puzzle.clues();
    // Where few clues end in a number in brackets, it is a year or a score.
    enumeratesInText =
        clues.stream().filter(clue -> ENUMERATION.matcher(clue.text().plain()).find()).count() * 2
            > clues.size();
    for (Entry entry : puzzle.grid().standardEntries()) {
      addEntry(labelOf(entry), entry.direction());
    }
    for (ClueList list : puzzle.clueLists()) {
      for (Clue clue : list.clues()) {
        addEntry(clue.label(), list.direction());
        Matcher pointer = POINTER.matcher(clue.text().plain());
        if (pointer.matches()) {
          pointedTo.add(pointer.group(1));
        }
      }
    }
  }

  private void addEntry(String label, Direction direction) {
    labels.add(label);
    entries.add(List.of(label, direction));
  }

  private String labelOf(Entry entry) {
    return puzzle.grid().cell(entry.cells().get(0)).label();
  }

  static List<Flaw> of(Crossword puzzle) {
    ClueChecks checks = new ClueChecks(puzzle);
    for (ClueList list : puzzle.clueLists()) {
      for (Clue clue : list.clues()) {
        String heading =
            list.direction() == Direction.OTHER
                ? "in " + list.heading()
                : list.direction() == Direction.ACROSS ? "Across" : "Down";
        checks.check(
            clue, (clue.label().isEmpty() ? "a clue" : puzzle.labelOf(clue)) + " " + heading);
      }
    }
    checks.findUnclued();
    return checks.flaws;
  }

  private void check(Clue clue, String name) {
    String text = clue.text().plain();
    Matcher pointer = POINTER.matcher(text);
    if (!checkReferences(text, name) && pointer.matches() && !labels.contains(pointer.group(1))) {
      flaws.add(
          Flaw.of(
              "cross-reference",
              name + " refers to " + pointer.group(1) + ", which is no entry",
              ""));
    }
    if (clue.cells().isEmpty() || pointer.matches()) {
      return;
    }
    String answer = puzzle.answerTo(clue).toUpperCase(Locale.ROOT);
    checkEnumeration(clue, answer, name);
    if (!answer.contains("?") && clue.allCells().size() > 1) {
      String first = firstWithAnswer.putIfAbsent(answer, name);
      if (first != null && !first.equals(name)) {
        flaws.add(Flaw.of("repeated-answer", first + " and " + name + " have the same answer", ""));
      }
      if (answer.length() >= LEAST_TELLING_LENGTH
          && BETWEEN_WORDS.splitAsStream(text).anyMatch(answer::equalsIgnoreCase)) {
        flaws.add(Flaw.harmless("answer-in-clue", name + " has its answer in its clue", ""));
      }
    }
  }

  /** Returns whether the text names any entry with its direction. */
  private boolean checkReferences(String text, String name) {
    boolean found = false;
    for (Matcher reference = REFERENCE.matcher(text); reference.find(); found = true) {
      boolean across = reference.group(2).matches("[Aa].*");
      for (String number :
          NUMBER.matcher(reference.group(1)).results().map(MatchResult::group).toList()) {
        if (!entries.contains(List.of(number, across ? Direction.ACROSS : Direction.DOWN))) {
          flaws.add(
              Flaw.of(
                  "cross-reference",
                  name
                      + " refers to "
                      + number
                      + (across ? " Across" : " Down")
                      + ", which is no entry",
                  ""));
        }
      }
    }
    return found;
  }

  private void checkEnumeration(Clue clue, String answer, String name) {
    Matcher stated =
        ENUMERATION.matcher(
            clue.enumeration().isEmpty() ? clue.text().plain() : "(" + clue.enumeration() + ")");
    if ((clue.enumeration().isEmpty() && !enumeratesInText) || !stated.find()) {
      return;
    }
    int letters =
        NUMBER
            .matcher(stated.group(1))
            .results()
            .mapToInt(number -> Integer.parseInt(number.group()))
            .sum();
    int cells = clue.allCells().size();
    // A format without links leaves only the "See 1" of the entry in which the answer goes on.
    boolean goesOn =
        letters > cells
            && clue.continuations().isEmpty()
            && pointedTo.contains(puzzle.grid().cell(clue.cells().get(0)).label());
    if (letters != cells && letters != answer.codePointCount(0, answer.length()) && !goesOn) {
      flaws.add(
          Flaw.of(
              "enumeration",
              name + " is given as (" + stated.group(1) + ") but has " + cells + " cells",
              ""));
    }
  }

  private void findUnclued() {
    Set<Feature> features = puzzle.features();
    if (features.contains(CrosswordFeatures.CODED_LABELS)) {
      return;
    }
    Set<List<Position>> clued = new HashSet<>();
    puzzle.clues().stream()
        .filter(clue -> !ENUMERATION.matcher(clue.text().plain()).replaceFirst("").isBlank())
        .forEach(clue -> clued.addAll(clue.entries()));
    // In such puzzles, a run of cells need not be an entry, or its clue is for the solver to find.
    if (features.contains(CrosswordFeatures.FREE_ENTRIES)
        || features.contains(CrosswordFeatures.UNPLACED_CLUES)) {
      return;
    }
    List<Entry> unclued =
        puzzle.grid().standardEntries().stream()
            .filter(entry -> !clued.contains(entry.cells()))
            .toList();
    if (clued.isEmpty() && unclued.size() > 1) {
      flaws.add(Flaw.of("empty-clue", "no entry has a clue", ""));
      return;
    }
    for (Entry entry : unclued) {
      if (!labelOf(entry).isEmpty()) {
        flaws.add(
            Flaw.of(
                "empty-clue",
                labelOf(entry)
                    + (entry.direction() == Direction.ACROSS ? " Across" : " Down")
                    + " has no clue",
                ""));
      }
    }
  }
}

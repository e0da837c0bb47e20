package org.puzzlekit.format.xd;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.puzzlekit.api.Context;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;

/** Reads the clue lines and puts each on its entry. */
final class ClueReader {
  private static final String TILDE = " ~ ";
  private static final Pattern NO_BREAK_TILDE = Pattern.compile("\\h~\\h");
  // A longer rebus, repeated over a grid, would make the search by answer too costly.
  private static final int LONGEST_REBUS = 32;

  private final List<ClueLine> lines = new ArrayList<>();
  private final Map<String, List<ClueLine>> fields = new LinkedHashMap<>();
  private final Map<String, Clue> placed = new HashMap<>();
  private final XdExtras extras;
  private final Context context;
  private final boolean backslashBreaks;

  private record Parts(String text, List<String> answers) {}

  ClueReader(List<Line> section, XdExtras extras, Context context) {
    this.extras = extras;
    this.context = context;
    for (Line line : section) {
      ClueLine clue = ClueLine.parse(line).orElse(null);
      if (clue == null) {
        context.warning(
            "bad-value",
            "a clue must be like \"A1. Text ~ ANSWER\"; this line is ignored",
            line.location());
      } else if (clue.key().isEmpty()) {
        lines.add(clue);
      } else {
        fields.computeIfAbsent(clue.name(), unused -> new ArrayList<>()).add(clue);
      }
    }
    backslashBreaks = lines.stream().noneMatch(clue -> clue.rest().contains("{\\"));
  }

  Set<String> names() {
    return lines.stream().map(ClueLine::name).collect(Collectors.toSet());
  }

  Crossword.Builder placeIn(Grid grid, String groupHeadings) {
    Answers answers = new Answers(grid, extras.splitCharacter);
    Map<String, Entry> entries = new LinkedHashMap<>();
    grid.standardEntries().forEach(entry -> entries.put(ClueLine.name(entry), entry));
    List<ClueLine> doubtful = new ArrayList<>();
    for (ClueLine line : lines) {
      if (!placeByNumber(line, entries, answers)) {
        doubtful.add(line);
      }
    }
    Map<String, List<Clue>> unplaced = placeDoubtful(doubtful, entries, grid, answers);

    Map<String, List<Clue>> lists = new LinkedHashMap<>();
    lists.put("A", new ArrayList<>());
    lists.put("D", new ArrayList<>());
    entries.forEach(
        (name, entry) -> {
          Clue clue = placed.get(name);
          if (clue != null) {
            lists.computeIfAbsent(ClueLine.letter(entry), unused -> new ArrayList<>()).add(clue);
          } else if (!lines.isEmpty()) {
            context.repair("clue-count", entry + " has no clue", "");
          }
        });
    unplaced.forEach(
        (letter, clues) ->
            lists.computeIfAbsent(letter, unused -> new ArrayList<>()).addAll(clues));
    fields
        .values()
        .forEach(
            left ->
                context.warning(
                    "bad-value",
                    "this line belongs to no clue in the grid and is ignored",
                    left.get(0).line().location()));
    extras.grid = answers.grid();
    return Crossword.builder(extras.grid)
        .clueLists(
            lists.entrySet().stream()
                .filter(list -> !list.getValue().isEmpty())
                .map(list -> list(list.getKey(), list.getValue(), groupHeadings))
                .toList());
  }

  private static ClueList list(String letter, List<Clue> clues, String groupHeadings) {
    if (letter.equals("A") || letter.equals("D")) {
      return ClueList.of(letter.equals("A") ? Direction.ACROSS : Direction.DOWN, clues);
    }
    Matcher heading = Pattern.compile("\\b" + letter + "=([^,;=]++)(?!=)").matcher(groupHeadings);
    return ClueList.of(
        Direction.OTHER, !letter.isEmpty() && heading.find() ? heading.group(1) : letter, clues);
  }

  /** Places a clue whose answer, if it has one, bears out its number. */
  private boolean placeByNumber(ClueLine line, Map<String, Entry> entries, Answers answers) {
    boolean both = line.list().isEmpty();
    boolean done = false;
    for (String name :
        both ? List.of("A" + line.number(), "D" + line.number()) : List.of(line.name())) {
      Entry entry = entries.get(name);
      if (entry != null && !placed.containsKey(name)) {
        Parts parts = split(line.rest(), answer -> answers.fits(answer, entry));
        if (both || parts.answers.isEmpty() || answers.fits(parts.answers.get(0), entry)) {
          place(line, both ? new Parts(parts.text, List.of()) : parts, entry, answers);
          done = true;
        }
      }
    }
    return done;
  }

  /** Trusts an answer above a number, and gives the clues that have no entry, by list letter. */
  private Map<String, List<Clue>> placeDoubtful(
      List<ClueLine> doubtful, Map<String, Entry> entries, Grid grid, Answers answers) {
    Map<String, Deque<Entry>> free = new HashMap<>();
    for (Entry entry : doubtful.isEmpty() ? List.<Entry>of() : grid.standardEntries()) {
      if (!placed.containsKey(ClueLine.name(entry))
          && entry.cells().stream()
              .allMatch(cell -> grid.cell(cell).answer().length() <= LONGEST_REBUS)) {
        String key = ClueLine.letter(entry) + grid.answer(entry.cells()).toUpperCase(Locale.ROOT);
        free.computeIfAbsent(key, unused -> new ArrayDeque<>(1)).add(entry);
      }
    }
    List<ClueLine> left = new ArrayList<>();
    for (ClueLine line : doubtful) {
      Parts parts = split(line.rest(), answer -> false);
      Deque<Entry> fitting =
          free.get(
              line.list()
                  + answers.unsplit(String.join("", parts.answers)).toUpperCase(Locale.ROOT));
      Entry entry = fitting == null ? null : fitting.poll();
      if (entry == null) {
        left.add(line);
      } else {
        context.repair(
            "answer-mismatch",
            "the answer of " + line.name() + " stands at " + entry + ", so the clue goes there",
            line.line().location());
        place(line, parts, entry, answers);
      }
    }
    Map<String, List<Clue>> unplaced = new LinkedHashMap<>();
    for (ClueLine line : left) {
      Parts parts = split(line.rest(), answer -> false);
      Entry entry = entries.get(line.name());
      if (entry != null && !placed.containsKey(line.name())) {
        context.warning(
            "answer-mismatch",
            "the answer of " + line.name() + " differs from the grid, which counts",
            line.line().location());
        place(line, new Parts(parts.text, List.of()), entry, answers);
        continue;
      }
      if (line.list().isEmpty() || "AD".contains(line.list())) {
        String cause =
            entry == null
                ? "the grid has no entry " + line.name()
                : line.name() + " has a clue already";
        context.warning("unplaced-clue", cause, line.line().location());
      }
      Clue clue = Clue.of(Integer.toString(line.number()), text(parts.text), List.of());
      unplaced
          .computeIfAbsent(line.list(), unused -> new ArrayList<>())
          .add(clue.withExplanation(Text.of(String.join(TILDE, parts.answers))));
    }
    return unplaced;
  }

  private void place(ClueLine line, Parts parts, Entry entry, Answers answers) {
    String name = ClueLine.name(entry);
    for (int i = 0; i < parts.answers.size(); i++) {
      String answer = parts.answers.get(i);
      if (!answers.addAlternative(answer, entry)) {
        context.warning(
            "answer-mismatch",
            "a further answer of " + line.name() + " does not fit the grid",
            line.line().location());
      } else if (i == 0 && !answers.unsplit(answer).equals(answer)) {
        extras.splitAnswers.put(name, answer);
        extras.contents.add("word breaks in answers");
      }
    }
    Clue clue = entry.clue(text(parts.text));
    for (ClueLine field :
        Objects.requireNonNullElse(fields.remove(line.name()), List.<ClueLine>of())) {
      String key = field.key().toLowerCase(Locale.ROOT);
      String value = field.rest().strip();
      if (key.equals("explanation") && clue.explanation().isEmpty()) {
        clue = clue.withExplanation(MarkupReader.read(value, false, extras));
      } else if (!value.isEmpty() && !(key.equals("alt") && answers.addAlternative(value, entry))) {
        extras
            .clueFields
            .computeIfAbsent(name, unused -> new ArrayList<>())
            .add(field.key() + ": " + value);
        extras.contents.add("the xd clue key \"" + key + "\"");
      }
    }
    placed.put(name, clue);
  }

  private Text text(String source) {
    return MarkupReader.read(source, backslashBreaks, extras);
  }

  /**
   * Version 3 cannot escape a tilde in the text and version 4 allows several answers, so the grid
   * decides where the text ends. Where nothing fits, the last tilde does.
   */
  private static Parts split(String rest, Predicate<String> fits) {
    // Word processors and web pages turn spaces into no-break ones.
    String spaced = rest.contains(TILDE) ? rest : NO_BREAK_TILDE.matcher(rest).replaceAll(TILDE);
    String line = spaced.endsWith(" ~") ? spaced + " " : spaced;
    int last = line.lastIndexOf(TILDE);
    if (last < 0) {
      return new Parts(line, List.of());
    }
    List<String> tail = new ArrayList<>();
    Parts best = null;
    int end = line.length();
    for (int at = last;
        at >= 0 && tail.size() < Answers.MAX_READINGS;
        at = line.lastIndexOf(TILDE, at - TILDE.length())) {
      String answer = line.substring(at + TILDE.length(), end).strip();
      String firstWord = answer.substring(0, (answer + " ").indexOf(' '));
      answer = !fits.test(answer) && fits.test(firstWord) && at == last ? firstWord : answer;
      boolean fitting = fits.test(answer) && !tail.contains(answer);
      if (!fitting && best != null) {
        break;
      }
      tail.add(0, answer);
      best = fitting ? new Parts(line.substring(0, at), List.copyOf(tail)) : null;
      end = at;
    }
    String answer = line.substring(last + TILDE.length()).strip();
    return best != null
        ? best
        : new Parts(line.substring(0, last), answer.isEmpty() ? List.of() : List.of(answer));
  }
}

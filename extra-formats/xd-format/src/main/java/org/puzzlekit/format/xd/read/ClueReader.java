package org.puzzlekit.format.xd.read;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.support.AnswerFiller;
import org.puzzlekit.api.support.AnswerLinker;
import org.puzzlekit.api.support.CluePlacer;
import org.puzzlekit.api.support.EntriesByAnswer;
import org.puzzlekit.api.support.EntryName;
import org.puzzlekit.format.xd.syntax.ClueLine;
import org.puzzlekit.format.xd.syntax.ClueParts;
import org.puzzlekit.format.xd.syntax.MarkupReader;
import org.puzzlekit.format.xd.syntax.XdExtras;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** Puts each clue line on its entry. */
final class ClueReader {

  private final ClueLines lines;
  private final Grid grid;
  private final Map<String, Entry> byName = new HashMap<>();
  private final Supplier<CluePlacer> placer;
  private final AnswerFiller answers;
  private final Map<Entry, List<Clue>> placed = new HashMap<>();
  private final ListMultimap<String, Clue> unplaced = LinkedListMultimap.create();
  private final Set<List<Position>> continued = new HashSet<>();
  private final XdExtras extras;
  private final Context context;
  private final boolean backslashBreaks;

  ClueReader(ClueLines lines, Grid grid, XdExtras extras, Context context) {
    this.lines = lines;
    this.grid = grid;
    this.extras = extras;
    this.context = context;
    grid.standardEntries().forEach(entry -> byName.put(ClueLine.name(entry), entry));
    placer = Suppliers.memoize(() -> new CluePlacer(grid));
    answers = new AnswerFiller(grid, "*", context);
    backslashBreaks =
        !extras.literalBackslashes
            && lines.clues.stream().noneMatch(clue -> clue.rest().contains("{\\"));
  }

  Crossword.Builder read(String groupHeadings) {
    List<ClueLine> doubtful = lines.clues.stream().filter(line -> !placeByNumber(line)).toList();
    if (!doubtful.isEmpty()) {
      EntriesByAnswer free = new EntriesByAnswer(grid, entry -> !placed.containsKey(entry));
      doubtful = doubtful.stream().filter(line -> !placeByAnswer(line, free)).toList();
      List<Clue> soFar =
          grid.standardEntries().stream().map(this::cluesOf).flatMap(List::stream).toList();
      AnswerLinker linker = new AnswerLinker(answers, soFar);
      doubtful.forEach(line -> placeRest(line, linker));
    }
    Map<String, List<Clue>> lists = new LinkedHashMap<>();
    Stream.concat(Stream.of("A", "D"), unplaced.keySet().stream())
        .forEach(letter -> lists.putIfAbsent(letter, new ArrayList<>()));
    for (Entry entry : grid.standardEntries()) {
      requireNonNull(lists.get(ClueLine.letter(entry))).addAll(cluesOf(entry));
      if (!placed.containsKey(entry)
          && !continued.contains(entry.cells())
          && !lines.clues.isEmpty()) {
        context.repair("clue-count", entry + " has no clue", "");
      }
    }
    lines.reportKeysLeft(context);
    lists.forEach((letter, clues) -> clues.addAll(unplaced.get(letter)));
    lists.values().removeIf(List::isEmpty);
    List<ClueList> named = new ArrayList<>();
    lists.forEach((letter, clues) -> named.add(list(letter, clues, groupHeadings)));
    return Crossword.builder(answers.grid()).clueLists(named);
  }

  private static ClueList list(String letter, List<Clue> clues, String groupHeadings) {
    if (ClueLine.directionOf(letter) != Direction.OTHER) {
      return ClueList.of(ClueLine.directionOf(letter), clues);
    }
    Matcher heading = Pattern.compile("\\b" + letter + "=([^,;=]++)(?!=)").matcher(groupHeadings);
    return ClueList.of(
        Direction.OTHER, !letter.isEmpty() && heading.find() ? heading.group(1) : letter, clues);
  }

  private List<Clue> cluesOf(Entry entry) {
    return placed.getOrDefault(entry, List.of());
  }

  /** Places a clue whose answer, if it has one, bears out its number. */
  private boolean placeByNumber(ClueLine line) {
    boolean done = false;
    for (String list : line.list().isEmpty() ? List.of("A", "D") : List.of(line.list())) {
      Entry entry = byName.get(list + line.number());
      done |=
          entry != null
              && !placed.containsKey(entry)
              && placeIfFitting(line, entry, linked(line, entry), false);
    }
    return done;
  }

  /**
   * Words after an answer may be the rest of it, so they pass for a remark only as a last resort.
   */
  private boolean placeIfFitting(
      ClueLine line, Entry entry, List<List<Position>> linked, boolean lastResort) {
    Predicate<String> fits = answer -> fits(answer, spelt(answer, linked));
    ClueParts parts =
        ClueParts.split(
            line.rest(),
            line.list().isEmpty() ? fits.or(answer -> fitsEitherWay(line, answer)) : fits);
    boolean fitting =
        line.list().isEmpty()
            || ((parts.answers().isEmpty() || fits.test(parts.answers().get(0)))
                && (lastResort || !parts.remark()));
    if (fitting) {
      place(line, line.list().isEmpty() ? parts.withoutAnswers() : parts, entry, linked);
    }
    return fitting;
  }

  /** A line without a direction has the answers of both entries with its number. */
  private boolean fitsEitherWay(ClueLine line, String answer) {
    return Stream.of("A", "D")
        .flatMap(list -> Stream.ofNullable(byName.get(list + line.number())))
        .anyMatch(entry -> fits(answer, List.of(entry.cells())));
  }

  private boolean fits(String answer, List<List<Position>> entries) {
    return !answers.spell(unsplit(answer), entries).isEmpty();
  }

  private String unsplit(String answer) {
    return extras.splitCharacter.isEmpty() ? answer : answer.replace(extras.splitCharacter, "");
  }

  /** An entry and those that the line's label or key says the answer goes on in. */
  private List<List<Position>> linked(ClueLine line, Entry first) {
    String names = line.further();
    for (ClueLine key : lines.keysOf(line)) {
      names =
          names.isEmpty() && key.key().equalsIgnoreCase(ClueLine.CONTINUED) ? key.rest() : names;
    }
    List<List<Position>> linked = new ArrayList<>(List.of(first.cells()));
    linked.addAll(names.isEmpty() ? List.of() : listed(names, first.cells()));
    return linked;
  }

  private List<List<Position>> listed(String names, List<Position> own) {
    CluePlacer finder = placer.get();
    Set<String> clued = lines.namesWithOwnClue.get();
    return finder.findAll(
        EntryName.parseList(names),
        own,
        cells -> clued.contains(finder.nameOf(cells).orElseThrow().toString()));
  }

  /** A linked clue may give its whole answer, or only that of its first entry. */
  private List<List<Position>> spelt(String answer, List<List<Position>> linked) {
    return linked.size() < 2 || fits(answer, linked) ? linked : linked.subList(0, 1);
  }

  /** Trusts an answer above a number. */
  private boolean placeByAnswer(ClueLine line, EntriesByAnswer free) {
    ClueParts parts = ClueParts.split(line.rest(), answer -> false);
    Entry entry =
        free.take(ClueLine.directionOf(line.list()), unsplit(String.join("", parts.answers())))
            .orElse(null);
    if (entry != null) {
      context.repair(
          "answer-mismatch",
          "the answer of " + line.name() + " stands at " + entry + ", so the clue goes there",
          line.line().location());
      place(line, parts, entry, linked(line, entry));
    }
    return entry != null;
  }

  /** Takes second clues, answers that run on in other entries, and clues that fit nowhere. */
  private void placeRest(ClueLine line, AnswerLinker linker) {
    Entry entry = byName.get(line.name());
    ClueParts parts = ClueParts.split(line.rest(), answer -> false);
    if (entry != null) {
      List<List<Position>> linked = linked(line, entry);
      if (linked.size() == 1) {
        linked.addAll(
            linker.findRest(String.join("", parts.answers()), entry.label(), entry.cells()));
      }
      if (placeIfFitting(line, entry, linked, true)) {
        return;
      } else if (!placed.containsKey(entry)) {
        context.warning(
            "answer-mismatch",
            "the answer of " + line.name() + " differs from the grid, which counts",
            line.line().location());
        place(line, parts.withoutAnswers(), entry, linked);
        return;
      }
    }
    if (line.list().isEmpty() || "AD".contains(line.list())) {
      String cause =
          entry == null
              ? "the grid has no entry " + line.name()
              : line.name() + " has a clue already";
      context.warning("unplaced-clue", cause, line.line().location());
    }
    String label = line.number() + (line.further().isEmpty() ? "" : "/" + line.further());
    Text text = MarkupReader.read(parts.text(), backslashBreaks, label, extras);
    Text answer = Text.of(String.join(ClueParts.TILDE, parts.answers()));
    unplaced.put(line.list(), Clue.of(label, text, List.of()).withExplanation(answer));
  }

  private void place(ClueLine line, ClueParts parts, Entry entry, List<List<Position>> linked) {
    String slot = XdExtras.slot(entry, cluesOf(entry).size());
    if (parts.remark()) {
      extras.omitted.describe("the words after an answer");
    }
    if (!line.further().isEmpty() && linked.size() == 1) {
      context.warning(
          "bad-value",
          "the grid has no entry " + line.further() + " for the answer to go on in",
          line.line().location());
    }
    for (String answer : parts.answers()) {
      List<List<Position>> spelt = spelt(answer, linked);
      if (!answers.addAlternative(unsplit(answer), spelt)) {
        context.warning(
            "answer-mismatch",
            "a further answer of " + line.name() + " does not fit the grid",
            line.line().location());
      } else if (answer.equals(parts.answers().get(0))
          && !answer.equalsIgnoreCase(answers.spell(unsplit(answer), spelt))) {
        extras.answers.put(slot, answer);
        extras.describe("word breaks in answers");
      } else if (parts.answers().size() == 1 && placed.containsKey(entry)) {
        extras.answers.put(slot, answer);
        extras.describe("which answer goes with which of an entry's clues");
      }
    }
    List<List<Position>> further = linked.subList(1, linked.size());
    continued.addAll(further);
    Clue clue = entry.clue(MarkupReader.read(parts.text(), backslashBreaks, slot, extras));
    clue = further.isEmpty() ? clue : clue.withContinuations(further);
    clue = withKeys(clue, line, linked, slot);
    placed.computeIfAbsent(entry, unused -> new ArrayList<>()).add(clue);
  }

  private Clue withKeys(Clue bare, ClueLine line, List<List<Position>> linked, String slot) {
    Clue clue = bare;
    List<Text> hints = new ArrayList<>();
    boolean linkKeyDue = line.further().isEmpty() && linked.size() > 1;
    for (ClueLine field : lines.takeKeys(line)) {
      String key = field.key().toLowerCase(Locale.ROOT);
      String value = field.rest().strip();
      List<List<Position>> references =
          key.equals("refs") ? listed(value, linked.get(0)) : List.of();
      // The model cannot hold a hint or explanation that is only a picture, so its line is kept.
      if (key.equals("explanation")
          && clue.explanation().isEmpty()
          && MarkupReader.hasWords(value)) {
        clue = clue.withExplanation(MarkupReader.read(value, false, slot + key, extras));
      } else if (key.equals("hint") && MarkupReader.hasWords(value)) {
        hints.add(MarkupReader.read(value, false, slot + key + hints.size(), extras));
      } else if (!references.isEmpty() && clue.references().isEmpty()) {
        clue = clue.withReferences(references);
      } else if (key.equalsIgnoreCase(ClueLine.CONTINUED) && linkKeyDue) {
        linkKeyDue = false;
      } else if (!value.isEmpty()
          && !(key.equals("alt") && answers.addAlternative(unsplit(value), spelt(value, linked)))) {
        List<String> kept = extras.clueFields.computeIfAbsent(slot, unused -> new ArrayList<>());
        kept.add(field.key() + ": " + value);
        extras.describe("the xd clue key \"" + key + "\"");
      }
    }
    return hints.isEmpty() ? clue : clue.withHints(hints);
  }
}

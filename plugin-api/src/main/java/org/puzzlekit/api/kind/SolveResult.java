package org.puzzlekit.api.kind;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.puzzlekit.model.Puzzle;

/** What a solver found out about one puzzle. Each {@code with} method returns a changed copy. */
public final class SolveResult {
  /** How many solutions a puzzle has. Its text is the name in lower case, as in a record. */
  public enum Verdict {
    /** Exactly one. */
    UNIQUE,
    /** At least two. */
    MULTIPLE,
    /** None. */
    NONE,
    /** Undecided; {@link SolveResult#shortOf} says why. */
    TIMEOUT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What a solver can run short of. Its text is the name in lower case, as in a record. */
  public enum Resource {
    /** The timeout passed. */
    TIME,
    /** The heap was too small. */
    MEMORY;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final List<Puzzle> solutions;
  private final Set<Resource> shortOf;
  private final String fault;
  private final String remark;
  private final Map<String, Object> facts;

  private SolveResult(
      List<? extends Puzzle> solutions,
      Set<Resource> shortOf,
      String fault,
      String remark,
      Map<String, Object> facts) {
    this.solutions = List.copyOf(solutions);
    this.shortOf = shortOf;
    this.fault = requireNonNull(fault);
    this.remark = requireNonNull(remark);
    this.facts = facts;
  }

  /**
   * The result of a search that was finished, or that stopped at its second solution.
   *
   * @param solutions copies of the puzzle with different answers filled in. If the puzzle's own
   *     answers are right, they come first.
   */
  public static SolveResult of(List<? extends Puzzle> solutions) {
    return new SolveResult(solutions, Set.of(), "", "", Map.of());
  }

  /** The result of a search that gave up, with the solution that it had found, if any. */
  public static SolveResult undecided(
      List<? extends Puzzle> found, Resource shortOf, Resource... alsoShortOf) {
    return new SolveResult(
        found, Collections.unmodifiableSet(EnumSet.of(shortOf, alsoShortOf)), "", "", Map.of());
  }

  /** The verdict, which follows from the number of solutions unless the search gave up. */
  public Verdict verdict() {
    if (solutions.size() > 1) {
      return Verdict.MULTIPLE;
    }
    return !shortOf.isEmpty()
        ? Verdict.TIMEOUT
        : solutions.isEmpty() ? Verdict.NONE : Verdict.UNIQUE;
  }

  /** The puzzle with each solution that was found. */
  public List<Puzzle> solutions() {
    return solutions;
  }

  /** What the search lacked; empty unless it gave up. */
  public Set<Resource> shortOf() {
    return shortOf;
  }

  /** Why there is no solution; may be empty. */
  public String fault() {
    return fault;
  }

  /** A phrase to follow the verdict; may be empty. */
  public String remark() {
    return remark;
  }

  /** Further keys for the puzzle's record. */
  public Map<String, Object> facts() {
    return facts;
  }

  /** A copy that says why there is no solution, such as "row 7 has two 5s". */
  public SolveResult withFault(String fault) {
    return new SolveResult(solutions, shortOf, fault, remark, facts);
  }

  /** A copy with a phrase to follow the verdict, such as "by line logic alone". */
  public SolveResult withRemark(String remark) {
    return new SolveResult(solutions, shortOf, fault, remark, facts);
  }

  /** A copy with a string, number, boolean or list of those under a lowerCamelCase key. */
  public SolveResult withFact(String key, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(facts);
    more.put(requireNonNull(key), requireNonNull(value));
    return new SolveResult(solutions, shortOf, fault, remark, Collections.unmodifiableMap(more));
  }
}

package org.puzzlekit.batch;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Severity;
import org.puzzlekit.api.kind.SolveResult;
import org.puzzlekit.batch.record.KeyUse;
import org.puzzlekit.batch.work.Item;

/** The totals of a batch. */
public final class Summary {
  private final Map<Status, Long> byStatus = new EnumMap<>(Status.class);
  private final Map<Severity, Map<String, Long>> byCode = new EnumMap<>(Severity.class);
  private final Map<SolveResult.Verdict, Long> verdicts = new EnumMap<>(SolveResult.Verdict.class);
  private final Map<String, String> lossMessages = new TreeMap<>();
  private final KeyUse keys;
  private long puzzles;

  Summary(KeyUse keys) {
    this.keys = keys;
  }

  void add(Item item) {
    byStatus.merge(Result.statusOf(item), 1L, Long::sum);
    puzzles += item.puzzle == null ? 0 : 1;
    if (item.solved != null) {
      verdicts.merge(item.solved.verdict(), 1L, Long::sum);
    }
    if (!item.diagnostics.isEmpty()) {
      Set<List<Object>> counted = new HashSet<>();
      for (Diagnostic diagnostic : item.diagnostics) {
        if (diagnostic.severity() == Severity.LOSS) {
          lossMessages.putIfAbsent(diagnostic.code(), diagnostic.message());
        }
        if (counted.add(List.of(diagnostic.severity(), diagnostic.code()))) {
          byCode
              .computeIfAbsent(diagnostic.severity(), severity -> new TreeMap<>())
              .merge(diagnostic.code(), 1L, Long::sum);
        }
      }
    }
  }

  /** The number of results with this status. */
  public long count(Status status) {
    return byStatus.getOrDefault(status, 0L);
  }

  /** The number of puzzles that were read, whatever became of them. */
  public long puzzles() {
    return puzzles;
  }

  /** For each code of this severity, in alphabetical order, the number of results that have it. */
  public Map<String, Long> codes(Severity severity) {
    return Collections.unmodifiableMap(byCode.getOrDefault(severity, Map.of()));
  }

  /** For each code of a loss, the message of the first. */
  public Map<String, String> lossMessages() {
    return Collections.unmodifiableMap(lossMessages);
  }

  /**
   * The keys in conditions and in the name template that no puzzle had, and that may be misspelt.
   */
  public List<String> unknownKeys() {
    return keys.neverFound();
  }

  /** For each verdict that the solver gave, the number of puzzles that have it. */
  public Map<SolveResult.Verdict, Long> verdicts() {
    return Collections.unmodifiableMap(verdicts);
  }

  @Override
  public String toString() {
    return count(Status.OK)
        + " ok, "
        + count(Status.SKIPPED)
        + " skipped, "
        + count(Status.FAILED)
        + " failed";
  }
}

package org.puzzlekit.batch;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.kind.ClueAndAnswer;
import org.puzzlekit.api.kind.SolveResult;
import org.puzzlekit.batch.record.RecordValues;
import org.puzzlekit.batch.work.Item;
import org.puzzlekit.model.Puzzle;

/** The record of one puzzle, or of an input that gave none. */
public final class Result {
  /** The record keys that puzzles of any kind may have. A kind or a transform adds its own. */
  public static final List<String> KEYS = RecordValues.KEYS;

  private final Item item;

  Result(Item item) {
    this.item = item;
  }

  /** The path as it was given, with {@code !/} before each path inside an archive. */
  public String source() {
    return item.source.label();
  }

  /** The puzzle's place within its source, from 1; empty if the source gave no puzzle. */
  public OptionalLong index() {
    return item.index == 0 ? OptionalLong.empty() : OptionalLong.of(item.index);
  }

  /** Whether its source holds other puzzles too. */
  public boolean isInBundle() {
    return item.inBundle;
  }

  /** What became of it; unless it is {@link Status#OK}, the last diagnostic says why. */
  public Status status() {
    return statusOf(item);
  }

  static Status statusOf(Item item) {
    return item.isOk() ? Status.OK : item.isFailed() ? Status.FAILED : Status.SKIPPED;
  }

  /** The id of the format that it was read as. */
  public Optional<String> format() {
    return Optional.ofNullable(item.format);
  }

  /** The puzzle after any transform, also if it was then skipped or could not be written. */
  public Optional<Puzzle> puzzle() {
    return Optional.ofNullable(item.puzzle);
  }

  /** The file that it went to: relative to an output folder or archive, else as it was given. */
  public Optional<String> output() {
    return Optional.ofNullable(item.output);
  }

  /**
   * All the files that it went to, if the batch writes {@linkplain Batch.Builder#each each format}.
   */
  public List<String> outputs() {
    return item.outputs;
  }

  /** What a {@linkplain Batch.Builder#find search} has found in it. */
  public List<ClueAndAnswer> matches() {
    return item.matches;
  }

  /**
   * Roughly what share of the inputs came before this result, from 0 to 1; empty if that cannot be
   * known, as with a stream. The first call measures the inputs. Call it on the listener's thread.
   */
  public OptionalDouble progress() {
    return item.progress.get();
  }

  /** Everything found while reading, transforming and writing it, in that order. */
  public List<Diagnostic> diagnostics() {
    return Collections.unmodifiableList(item.diagnostics);
  }

  /** What transforms have recorded, such as the key that unlocked it. */
  public Map<String, Object> transformFacts() {
    return item.facts;
  }

  /**
   * What the solver found, if the batch {@linkplain Batch.Builder#solve solves} and got that far.
   */
  public Optional<SolveResult> solveResult() {
    return Optional.ofNullable(item.solved);
  }

  /** The record as one line of JSON, without a line end. */
  public String toJson() {
    return toJson(Map.of());
  }

  /** As {@link #toJson()}, with further keys: strings, numbers, booleans or lists of those. */
  public String toJson(Map<String, Object> moreKeys) {
    return Records.toJson(this, moreKeys);
  }

  @Override
  public String toString() {
    return source() + " " + status() + " " + diagnostics();
  }
}

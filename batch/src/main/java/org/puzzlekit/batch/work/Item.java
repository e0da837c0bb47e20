package org.puzzlekit.batch.work;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.BundleFormat;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.Severity;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.api.internal.StagedFile;
import org.puzzlekit.api.kind.ClueAndAnswer;
import org.puzzlekit.api.kind.SolveResult;
import org.puzzlekit.batch.input.Source;
import org.puzzlekit.batch.record.RecordValues;
import org.puzzlekit.model.Puzzle;

/**
 * One puzzle, or an input that gave none, on its way through a batch. One thread has it at a time.
 */
public final class Item {
  private enum State {
    OK,
    SKIPPED,
    FAILED
  }

  private static final int INDEX_WIDTH = 4;

  public final Source source;
  public final boolean inBundle;
  public final List<Diagnostic> diagnostics = new ArrayList<>(0);

  /** Its place in the source, from 1; 0 if the source gave no puzzle. */
  public long index;

  /** The reading before any transform. */
  public @Nullable Reading asRead;

  public @Nullable String format;
  public @Nullable Puzzle puzzle;
  public Map<String, Object> facts = Map.of();
  public @Nullable SolveResult solved;
  public @Nullable Encoded encoded;
  public @Nullable StagedFile staged;
  public @Nullable String output;
  public List<ClueAndAnswer> matches = List.of();

  /** Its path in an output tree, less the extension, if that is not to be its source's. */
  public @Nullable String chosenName;

  /** If it is written in several formats, an item for each, which has only its own diagnostics. */
  public List<Item> perFormat = List.of();

  /** The files that those were written to. */
  public List<String> outputs = List.of();

  /** The share of the inputs that lay before it, if that can be known. */
  public Supplier<OptionalDouble> progress = OptionalDouble::empty;

  /** Equal for two items only if they are from the same place in the same bytes. */
  @Nullable String sourceDigest;

  /** Set if duplicates are dropped. */
  public @Nullable Fingerprint fingerprint;

  /**
   * Set if this is the puzzle as read, to be replaced by the supplied item unless it is dropped.
   */
  public @Nullable Supplier<Item> transformed;

  /** What part of the source is not in the puzzle. */
  public @Nullable String unread;

  /** Why the source's answers or picture are not in the encoded puzzle. */
  public @Nullable String lostAnswers;

  /** Whether it was dropped for a copy that has all that it has. */
  public boolean redundant;

  /** Whether it is in the output now. */
  public boolean kept;

  /** Whether it gets a record. */
  public boolean reported = true;

  public boolean ranOutOfMemory;

  /** What came of encoding it, which is no longer true if it is dropped. */
  List<Diagnostic> fromEncoding = List.of();

  private State state = State.OK;

  public Item(Source source) {
    this(source, false);
  }

  Item(Source source, boolean inBundle) {
    this.source = source;
    this.inBundle = inBundle;
  }

  /** Stands for a part of the source that is passed over without a record. */
  static Item unread(Source source, String what) {
    Item item = new Item(source);
    item.unread = what;
    item.reported = false;
    return item;
  }

  /** Takes over a reading, which has the findings of any earlier one. */
  void take(Reading reading) throws FormatException {
    asRead = asRead == null ? reading : asRead;
    format = reading.format().info().id();
    index = reading.isFailed() && !inBundle ? 0 : reading.index();
    facts = reading.transformFacts();
    unread = reading.omission().map(omission -> omission.describe(name())).orElse(null);
    diagnostics.clear();
    diagnostics.addAll(reading.diagnostics());
    if (reading.isFailed()) {
      end(diagnostics.remove(diagnostics.size() - 1));
    } else {
      puzzle = reading.puzzle();
    }
  }

  /** The source, with the puzzle's number if it is one of several there. */
  public String name() {
    return inBundle ? source.label() + "#" + index : source.label();
  }

  /** The index with leading zeros, so that names sort in its order. */
  public String paddedIndex() {
    return Strings.padStart(Long.toString(index), INDEX_WIDTH, '0');
  }

  /** Whether it shares an output file in this format with the other puzzles of its source. */
  public boolean staysBundledIn(WritableFormat target) {
    return inBundle && chosenName == null && target instanceof BundleFormat;
  }

  RecordValues values() {
    return new RecordValues(
        source.label(), index, requireNonNull(format), requireNonNull(puzzle), facts, diagnostics);
  }

  /** A copy without diagnostics, to be encoded in one format. */
  Item forOneFormat() {
    Item copy = new Item(source, inBundle);
    copy.index = index;
    copy.asRead = asRead;
    copy.format = format;
    copy.puzzle = puzzle;
    copy.unread = unread;
    return copy;
  }

  /** Takes over what has become of such a copy. */
  void adopt(Item copy) {
    encoded = copy.encoded;
    unread = copy.unread;
    lostAnswers = copy.lostAnswers;
    chosenName = copy.chosenName;
    ranOutOfMemory |= copy.ranOutOfMemory;
    state = copy.state;
    diagnostics.addAll(copy.diagnostics);
  }

  /** Takes back the losses and notes of an encoded puzzle that will not be written after all. */
  public void forgetEncoding() {
    fromEncoding.forEach(diagnostics::remove);
  }

  public boolean isOk() {
    return state == State.OK;
  }

  public boolean isFailed() {
    return state == State.FAILED;
  }

  public Item skip(String code, String message) {
    return end(Diagnostic.of(Severity.NOTE, code, message));
  }

  public Item fail(String code, String message) {
    return end(Diagnostic.of(Severity.ERROR, code, message));
  }

  /** Fails the item if the reason is an error, and skips it otherwise. */
  public Item end(Diagnostic reason) {
    state = reason.severity() == Severity.ERROR ? State.FAILED : State.SKIPPED;
    encoded = null;
    ranOutOfMemory = reason.code().equals("out-of-memory");
    diagnostics.add(reason);
    return this;
  }

  /** If strict, fails the item for a warning or a loss that it has drawn. */
  public Item checkedIf(boolean strict) {
    if (strict && !isFailed()) {
      for (Diagnostic diagnostic : diagnostics) {
        if (diagnostic.severity() == Severity.WARNING || diagnostic.severity() == Severity.LOSS) {
          String message =
              "strict mode allows no " + diagnostic.severity() + ": " + diagnostic.message();
          return end(Diagnostic.of(Severity.ERROR, "strict", message).at(diagnostic.location()));
        }
      }
    }
    return this;
  }
}

package org.puzzlekit.batch;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.hash.HashCode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Severity;
import org.puzzlekit.batch.concurrent.Abort;
import org.puzzlekit.batch.concurrent.OrderedQueue;
import org.puzzlekit.batch.concurrent.Workers;
import org.puzzlekit.batch.input.FileWalker;
import org.puzzlekit.batch.input.Input;
import org.puzzlekit.batch.input.InputSettings;
import org.puzzlekit.batch.input.Piece;
import org.puzzlekit.batch.input.ReadProgress;
import org.puzzlekit.batch.input.RepeatableInputs;
import org.puzzlekit.batch.input.WalkFilter;
import org.puzzlekit.batch.output.BestCopies;
import org.puzzlekit.batch.output.OutputStage;
import org.puzzlekit.batch.output.policy.OutputSettings;
import org.puzzlekit.batch.output.policy.WritePolicy;
import org.puzzlekit.batch.output.publish.ReportFile;
import org.puzzlekit.batch.record.KeyUse;
import org.puzzlekit.batch.work.Fingerprint;
import org.puzzlekit.batch.work.Item;
import org.puzzlekit.batch.work.WorkSettings;
import org.puzzlekit.batch.work.WorkStage;
import org.puzzlekit.model.Puzzle;

/** One run of a batch: joins the three stages, and passes each result on. */
final class Pipeline {
  record Settings(
      InputSettings input,
      WorkSettings work,
      OutputSettings output,
      boolean keepsBest,
      Function<Diagnostic, Optional<String>> advice) {}

  private static final int CHUNK_LENGTH = 32;

  private final Settings settings;
  private final WritePolicy policy;
  private final OutputStage output;
  private final @Nullable ReportFile report;
  private final Workers workers;
  private final Consumer<Result> listener;
  private final KeyUse keys = new KeyUse();
  private final Summary summary = new Summary(keys);
  private final Set<HashCode> idsOfInputs = new HashSet<>();
  private boolean collectsIds;

  private Pipeline(
      Settings settings,
      WritePolicy policy,
      OutputStage output,
      @Nullable ReportFile report,
      Workers workers,
      Consumer<Result> listener) {
    this.settings = settings;
    this.policy = policy;
    this.output = output;
    this.report = report;
    this.workers = workers;
    this.listener = listener;
  }

  static Summary run(Settings settings, Consumer<Result> listener) throws IOException {
    WritePolicy policy = new WritePolicy(settings.output);
    Path reportPath = settings.output.report();
    BestCopies best = new BestCopies();
    try (RepeatableInputs inputs = new RepeatableInputs(settings.input.inputs());
        OutputStage output =
            new OutputStage(settings.output, policy, best, !settings.work.steps().isEmpty());
        ReportFile report = reportPath == null ? null : ReportFile.open(reportPath, policy);
        Workers workers = new Workers(settings.output.jobs())) {
      Pipeline pipeline = new Pipeline(settings, policy, output, report, workers, listener);
      if (!settings.keepsBest) {
        return pipeline.run(settings.input);
      }
      pipeline.survey(settings.input.with(inputs.open()), best);
      return pipeline.run(settings.input.with(inputs.open()));
    } catch (Abort e) {
      Throwables.throwIfInstanceOf(e.reason, IOException.class);
      Throwables.throwIfUnchecked(e.reason);
      throw e;
    }
  }

  /** Reads all inputs to find the best copies, and writes nothing. */
  private void survey(InputSettings input, BestCopies best) {
    WorkStage stage = new WorkStage(settings.work, keys, puzzle -> false, false);
    OrderedQueue<Piece, List<Item>> queue =
        new OrderedQueue<>(
            workers,
            CHUNK_LENGTH,
            new Work(stage, item -> {}, item -> {}),
            items -> items.forEach(best::offer));
    // A policy remembers what has been read.
    new FileWalker(
            input,
            new WritePolicy(settings.output)::visitInput,
            piece -> queue.submit(piece, piece.size()))
        .walk();
    queue.drain();
  }

  private Summary run(InputSettings input) throws IOException {
    collectsIds = policy.hasEarlierOutputFolder();
    pass(input, policy::visitInput, puzzle -> false, item -> true);
    if (collectsIds) {
      collectsIds = false;
      passEarlierOutput();
    }
    output.finish(this::report);
    if (report != null) {
      report.commit();
    }
    return summary;
  }

  /** An output folder inside an input folder is an input too, for the puzzles that only it has. */
  private void passEarlierOutput() throws IOException {
    output.endSource(this::report);
    Path folder = requireNonNull(settings.output.outputPath());
    pass(
        new InputSettings(
            settings.input.kit(),
            List.of(new Input(folder.toString(), folder, null)),
            settings.input.from(),
            settings.input.cutsEveryBundle(),
            null),
        policy.startEarlierOutput(),
        puzzle -> idsOfInputs.contains(Fingerprint.idOf(puzzle)),
        // What is no puzzle there may well be an earlier run's picture or page.
        item ->
            item.puzzle != null
                || item.diagnostics.stream().anyMatch(found -> found.severity() != Severity.NOTE));
  }

  private void pass(
      InputSettings input,
      WalkFilter filter,
      Predicate<Puzzle> passedOver,
      Predicate<Item> wanted) {
    // A conversion is too short to hand over alone, but a transform may take seconds.
    int chunkLength = settings.work.steps().isEmpty() ? CHUNK_LENGTH : 1;
    ReadProgress progress = new ReadProgress(input);
    Deque<Supplier<OptionalDouble>> marks = new ArrayDeque<>();
    OrderedQueue<Piece, List<Item>> queue =
        new OrderedQueue<>(
            workers,
            chunkLength,
            new Work(
                new WorkStage(settings.work, keys, passedOver, true),
                output::stage,
                output::unstage),
            items -> commit(items, wanted, marks.remove()));
    new FileWalker(
            input,
            filter,
            progress,
            piece -> {
              marks.add(progress.mark());
              queue.submit(piece, piece.size());
            })
        .walk();
    queue.drain();
  }

  private void commit(
      List<Item> items, Predicate<Item> reported, Supplier<OptionalDouble> progress) {
    try {
      for (Item item : items) {
        item.reported &= reported.test(item);
        item.progress = progress;
        output.commit(item, this::report);
      }
    } catch (IOException | RuntimeException | Error e) {
      throw new Abort(e);
    }
  }

  private void report(Item item) throws IOException {
    if (collectsIds && item.puzzle != null) {
      idsOfInputs.add(Fingerprint.idOf(item.puzzle));
    }
    item.diagnostics.replaceAll(this::withAdvice);
    summary.add(item);
    Result result = new Result(item);
    if (report != null) {
      report.add(result.toJson());
    }
    listener.accept(result);
  }

  private Diagnostic withAdvice(Diagnostic found) {
    return settings
        .advice
        .apply(found)
        .map(
            clause ->
                Diagnostic.of(found.severity(), found.code(), found.message() + "; " + clause)
                    .at(found.location()))
        .orElse(found);
  }

  /** What a worker does with a piece. */
  private record Work(WorkStage stage, Consumer<Item> prepare, Consumer<Item> undo)
      implements OrderedQueue.Job<Piece, List<Item>> {
    @Override
    public List<Item> apply(Piece piece, long position) {
      List<Item> items = stage.apply(piece, position);
      items.forEach(prepare);
      return items;
    }

    @Override
    public boolean ranOutOfMemory(List<Item> items) {
      return items.stream().anyMatch(item -> item.ranOutOfMemory);
    }

    @Override
    public void discard(List<Item> items) {
      items.forEach(undo);
    }
  }
}

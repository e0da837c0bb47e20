package org.puzzlekit.batch;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.puzzlekit.batch.concurrent.Abort;
import org.puzzlekit.batch.concurrent.OrderedQueue;
import org.puzzlekit.batch.concurrent.Workers;
import org.puzzlekit.batch.input.FileWalker;
import org.puzzlekit.batch.input.InputSettings;
import org.puzzlekit.batch.input.Piece;
import org.puzzlekit.batch.output.OutputSettings;
import org.puzzlekit.batch.output.OutputStage;
import org.puzzlekit.batch.output.ReportFile;
import org.puzzlekit.batch.output.Sink;
import org.puzzlekit.batch.work.Item;
import org.puzzlekit.batch.work.WorkSettings;
import org.puzzlekit.batch.work.WorkStage;

/** Joins the three stages for one run. */
record Pipeline(InputSettings input, WorkSettings work, OutputSettings output) {
  private static final int CHUNK_LENGTH = 32;

  Summary run(Consumer<Result> listener) throws IOException {
    Summary summary = new Summary();
    try (Sink sink = Sink.open(output);
        ReportFile report =
            output.report() == null ? null : ReportFile.open(output.report(), output.replace());
        Workers workers = new Workers(output.jobs())) {
      OutputStage outputStage =
          new OutputStage(
              output,
              sink,
              item -> {
                summary.add(item);
                Result result = new Result(item);
                if (report != null) {
                  report.add(result.toJson());
                }
                listener.accept(result);
              });
      // A conversion is too short to hand over alone, but a transform may take seconds.
      OrderedQueue<Piece, List<Item>> queue =
          new OrderedQueue<>(
              workers,
              work.transforms().isEmpty() ? CHUNK_LENGTH : 1,
              new WorkStage(work)::apply,
              items -> items.forEach(outputStage::commit));
      List<Path> written =
          Stream.of(output.report(), output.output() == null ? null : output.output().path())
              .filter(Objects::nonNull)
              .toList();
      new FileWalker(input, written, piece -> queue.submit(piece, piece.size())).walk();
      queue.drain();
      outputStage.finish();
      if (report != null) {
        report.commit();
      }
      return summary;
    } catch (Abort e) {
      Throwables.throwIfInstanceOf(e.reason, IOException.class);
      Throwables.throwIfUnchecked(e.reason);
      throw e;
    }
  }
}

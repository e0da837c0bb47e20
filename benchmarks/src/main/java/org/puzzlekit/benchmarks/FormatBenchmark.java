package org.puzzlekit.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.model.Puzzle;

/** Reads and writes a daily crossword or a 25x20 nonogram in memory. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class FormatBenchmark {
  private final PuzzleKit kit = PuzzleKit.discover();

  @Param({"puz", "ipuz", "jpz", "xd", "non", "webpbn", "olsak", "nin"})
  public String format = "puz";

  private Puzzle puzzle = new Inputs().crossword(0);
  private byte[] file = new byte[0];

  @Setup
  public void prepare() throws IOException {
    if (!kit.writer(format).info().kinds().contains(puzzle.kind())) {
      puzzle = new Inputs().nonogram(25, 20);
    }
    file = write();
  }

  @Benchmark
  public Puzzle read() throws IOException {
    List<Reading> readings = new ArrayList<>();
    kit.readAll(new ByteArrayInputStream(file), kit.reader(format), readings::add);
    return readings.get(0).puzzle();
  }

  @Benchmark
  public byte[] write() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    // A copy, since a puzzle remembers its features once a writer has asked for them.
    kit.encode(puzzle.withMetadata(puzzle.metadata()), kit.writer(format)).writeTo(out);
    return out.toByteArray();
  }
}

package org.puzzlekit.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.model.Puzzle;

/** Finds the key of a locked 21x21 crossword. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class KeySearchBenchmark {
  private final PuzzleKit kit = PuzzleKit.discover();
  private final List<Reading> locked = new ArrayList<>();

  @Setup
  public void prepare() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    kit.encode(new Inputs().crossword(6), kit.writer("puz")).writeTo(out);
    UnaryOperator<Reading> lock = kit.bind(kit.transform("lock"), Map.of("key", "4711"));
    kit.readAll(
        new ByteArrayInputStream(out.toByteArray()),
        "",
        reading -> locked.add(lock.apply(reading)));
  }

  @Benchmark
  public Puzzle unlock() throws IOException {
    return kit.bind(kit.transform("unlock"), Map.of()).apply(locked.get(0)).puzzle();
  }
}

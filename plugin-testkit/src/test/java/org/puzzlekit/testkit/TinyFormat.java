package org.puzzlekit.testkit;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;

/** A small, correct format for titled black-and-white nonograms, which can be given one fault. */
final class TinyFormat implements ReadableFormat, WritableFormat {
  enum Fault {
    NONE,
    NEVER_DETECTS,
    CLAIMS_EVERYTHING,
    SWAPS_ROWS_AND_COLUMNS,
    CLAIMS_THE_AUTHOR,
    MANGLES_TEXT,
    REWORDS_UNDER_A_TEXT_LOSS,
    DROPS_REMARKS,
    THROWS_ON_DAMAGE,
    HANGS_ON_DAMAGE,
    CLOSES_INPUT,
    CLOSES_OUTPUT,
    TRUSTS_ONE_READ,
    STAMPS_A_COUNTER,
    SHARES_A_BUFFER
  }

  private final Fault fault;
  private final AtomicInteger writes = new AtomicInteger();
  private volatile String shared = "";

  TinyFormat(Fault fault) {
    this.fault = fault;
  }

  @Override
  public FormatInfo info() {
    FormatInfo.Builder info =
        FormatInfo.builder("tiny", "Tiny")
            .extensions("tiny")
            .kinds(Nonogram.KIND)
            .holds(Metadata.Field.TITLE);
    return (fault == Fault.CLAIMS_THE_AUTHOR ? info.holds(Metadata.Field.AUTHOR) : info).build();
  }

  @Override
  public Confidence detect(Probe probe) {
    return fault == Fault.CLAIMS_EVERYTHING
            || (probe.hasAt(0, "tiny") && fault != Fault.NEVER_DETECTS)
        ? Confidence.CERTAIN
        : Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    byte[] bytes = new byte[4096];
    int length =
        fault == Fault.TRUSTS_ONE_READ ? in.read(bytes) : in.readNBytes(bytes, 0, bytes.length);
    if (fault == Fault.CLOSES_INPUT) {
      in.close();
    }
    try {
      String[] parts = new String(bytes, 0, length, UTF_8).split("\n", -1);
      if (fault != Fault.DROPS_REMARKS && (parts.length > 4 || !parts[0].matches("tiny\\d*"))) {
        throw new IllegalArgumentException("unknown parts");
      }
      Metadata metadata =
          Metadata.builder().title(new String(Base64.getDecoder().decode(parts[1]), UTF_8)).build();
      int rows = fault == Fault.SWAPS_ROWS_AND_COLUMNS ? 3 : 2;
      context.accept(
          Nonogram.builder(parse(parts[rows]), parse(parts[5 - rows])).metadata(metadata).build());
    } catch (RuntimeException e) {
      if (fault == Fault.THROWS_ON_DAMAGE) {
        throw e;
      }
      while (fault == Fault.HANGS_ON_DAMAGE && !Thread.currentThread().isInterrupted()) {
        Thread.onSpinWait();
      }
      throw FormatException.malformed("damaged", "");
    }
  }

  private static List<List<Block>> parse(String lines) {
    return Stream.of(lines.split("/", -1))
        .map(
            line ->
                line.isEmpty()
                    ? Block.line()
                    : Block.line(
                        Stream.of(line.split(",", -1)).mapToInt(Integer::parseInt).toArray()))
        .toList();
  }

  @Override
  public void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    String title =
        Base64.getEncoder()
            .encodeToString(
                puzzle.metadata().title().getBytes(fault == Fault.MANGLES_TEXT ? US_ASCII : UTF_8));
    if (fault == Fault.REWORDS_UNDER_A_TEXT_LOSS && puzzle.metadata().title().contains("Smile")) {
      context.loss("text", "an emoji is left out");
      title = Base64.getEncoder().encodeToString("Frown please".getBytes(UTF_8));
    }
    if (fault == Fault.SHARES_A_BUFFER) {
      shared = title;
      LockSupport.parkNanos(1_000_000);
      title = shared;
    }
    Nonogram nonogram = (Nonogram) puzzle;
    String stamp = fault == Fault.STAMPS_A_COUNTER ? "" + writes.incrementAndGet() : "";
    out.write(
        String.join("\n", "tiny" + stamp, title, print(nonogram.rows()), print(nonogram.columns()))
            .getBytes(UTF_8));
    if (fault == Fault.CLOSES_OUTPUT) {
      out.close();
    }
  }

  private static String print(List<List<Block>> lines) {
    return lines.stream()
        .map(
            line ->
                line.stream().map(block -> "" + block.length()).collect(Collectors.joining(",")))
        .collect(Collectors.joining("/"));
  }
}

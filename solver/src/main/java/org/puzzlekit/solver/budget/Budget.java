package org.puzzlekit.solver.budget;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/**
 * The time and memory of one call. Work is counted in units of roughly a nanosecond; strategies
 * take turns by that count and never by the clock, which keeps results reproducible.
 */
public final class Budget implements AutoCloseable {
  private static final long WORK_BETWEEN_POLLS = 200_000;

  // Shared, so that any number of concurrent calls leave half of the heap to their callers.
  private static final AtomicLong SPARE_BYTES =
      new AtomicLong(Runtime.getRuntime().maxMemory() / 2);

  private final long startNanos = System.nanoTime();
  private final long allowedNanos;
  private final BooleanSupplier cancelled;
  private long work;
  private long nextPoll = WORK_BETWEEN_POLLS;
  private long mostWork = Long.MAX_VALUE;
  private long reservedBytes;
  private boolean ranOutOfTime;
  private boolean ranShortOfMemory;

  public Budget(Duration timeout, BooleanSupplier cancelled) {
    this.allowedNanos = TimeUnit.NANOSECONDS.convert(timeout);
    this.cancelled = cancelled;
    checkCancelled();
  }

  /**
   * A budget for a part of the call, which also ends after an amount of work. Close it, and then
   * {@link #spend} what it used.
   */
  public Budget limitedTo(long mostWork) {
    Budget part = new Budget(Duration.ofNanos(Long.MAX_VALUE), cancelled);
    part.mostWork = mostWork;
    return part;
  }

  public long work() {
    return work;
  }

  /** Counts work, and throws {@link Exhausted} or {@link CancellationException} to end the call. */
  public void spend(long units) {
    work += units;
    if (work >= nextPoll) {
      poll();
    }
  }

  private void poll() {
    nextPoll = work + WORK_BETWEEN_POLLS;
    checkCancelled();
    if (work >= mostWork || System.nanoTime() - startNanos >= allowedNanos) {
      ranOutOfTime = true;
      throw new Exhausted();
    }
  }

  private void checkCancelled() {
    if (Thread.currentThread().isInterrupted() || cancelled.getAsBoolean()) {
      throw new CancellationException("solving was cancelled");
    }
  }

  /** Claims memory until the call ends, if there is that much to spare. */
  public boolean tryReserve(long bytes) {
    if (SPARE_BYTES.getAndUpdate(spare -> spare >= bytes ? spare - bytes : spare) < bytes) {
      ranShortOfMemory = true;
      return false;
    }
    reservedBytes += bytes;
    return true;
  }

  /** Claims memory that the call cannot do without. */
  public void reserve(long bytes) {
    if (!tryReserve(bytes)) {
      throw new Exhausted();
    }
  }

  /** Claims the memory of an array that the call cannot do without, and returns its length. */
  public int reserveArray(long length, int bytesPerElement) {
    reserve(length * bytesPerElement);
    return arrayLength(length);
  }

  /** Gives up on an array that is too long to index. */
  public int arrayLength(long length) {
    if (length > Integer.MAX_VALUE / 2) {
      ranShortOfMemory = true;
      throw new Exhausted();
    }
    return (int) length;
  }

  public boolean ranOutOfTime() {
    return ranOutOfTime;
  }

  /** Whether any claim for memory has been refused. */
  public boolean ranShortOfMemory() {
    return ranShortOfMemory;
  }

  @Override
  public void close() {
    SPARE_BYTES.addAndGet(reservedBytes);
    reservedBytes = 0;
  }

  /** The time or the memory has run out. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exhausted() {
      super(null, null, false, false);
    }
  }
}

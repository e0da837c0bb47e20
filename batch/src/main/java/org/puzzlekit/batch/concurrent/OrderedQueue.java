package org.puzzlekit.batch.concurrent;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;

/**
 * Works on inputs in parallel and hands the results on in the order of submission. The thread that
 * submits also hands on, whenever too much is waiting, and that bounds the memory.
 */
public final class OrderedQueue<I, R> {
  /** The work to do on each input. Thread-safe, and may be repeated. */
  public interface Job<I, R> {
    /** Positions count the inputs from 0. */
    R apply(I input, long position);

    /** Whether the input should be tried again with the heap to itself. */
    boolean ranOutOfMemory(R result);

    /** Cleans up after a result that will not be handed on. */
    void discard(R result);
  }

  /** Inputs that one thread works on in a row, and their results so far. */
  private final class Chunk {
    final List<I> inputs = new ArrayList<>();
    final Deque<R> results = new ArrayDeque<>();
    final long firstPosition = submitted;
    long bytes;

    Chunk work() {
      try {
        for (int i = 0; i < inputs.size() && !memoryIsShort; i++) {
          R result = job.apply(inputs.get(i), firstPosition + i);
          if (job.ranOutOfMemory(result)) {
            memoryIsShort = true;
            job.discard(result);
          } else {
            results.add(result);
          }
        }
      } catch (OutOfMemoryError e) {
        memoryIsShort = true;
      }
      return this;
    }

    void workAlone() {
      for (int i = 0; i < inputs.size(); i++) {
        handOn(job.apply(inputs.get(i), firstPosition + i));
      }
    }
  }

  private static final long MAX_CHUNK_BYTES = 256 * 1024;
  private static final long MAX_WAITING_BYTES = 2 * 1024 * 1024;
  private static final int MAX_WAITING_PER_JOB = 128;

  private final Workers workers;
  private final int chunkLength;
  private final Job<I, R> job;
  private final Consumer<R> next;
  private final Deque<FutureTask<Chunk>> waiting = new ArrayDeque<>();
  private long submitted;
  private Chunk open = new Chunk();
  private long waitingBytes;
  private int waitingCount;
  private volatile boolean memoryIsShort;

  /** A worker takes up to {@code chunkLength} inputs at a time. */
  public OrderedQueue(Workers workers, int chunkLength, Job<I, R> job, Consumer<R> next) {
    this.workers = workers;
    this.chunkLength = chunkLength;
    this.job = job;
    this.next = next;
  }

  /** Queues an input that holds about this many bytes. */
  public void submit(I input, long bytes) {
    if (workers.jobs == 1) {
      handOn(job.apply(input, submitted++));
      return;
    }
    if (open.inputs.size() >= chunkLength || open.bytes >= MAX_CHUNK_BYTES) {
      dispatch();
      while (!waiting.isEmpty()
          && (waitingCount > MAX_WAITING_PER_JOB * workers.jobs
              || waitingBytes > MAX_WAITING_BYTES
              || waiting.element().isDone())) {
        handOnOldest();
      }
    }
    open.inputs.add(input);
    open.bytes += bytes;
    submitted++;
  }

  /** Finishes everything that was submitted so far. */
  public void drain() {
    if (waiting.isEmpty()) {
      // With nothing else under way, another thread would gain nothing.
      takeOpen().workAlone();
      return;
    }
    dispatch();
    while (!waiting.isEmpty()) {
      handOnOldest();
    }
  }

  private Chunk takeOpen() {
    Chunk chunk = open;
    open = new Chunk();
    return chunk;
  }

  private void dispatch() {
    Chunk chunk = takeOpen();
    waiting.add(workers.submit(chunk::work));
    waitingCount += chunk.inputs.size();
    waitingBytes += chunk.bytes;
  }

  private Chunk takeOldest() {
    Chunk chunk = Workers.awaitOldest(waiting);
    waitingCount -= chunk.inputs.size();
    waitingBytes -= chunk.bytes;
    return chunk;
  }

  private void handOnOldest() {
    Chunk chunk = takeOldest();
    if (memoryIsShort) {
      repeatAlone(chunk);
      return;
    }
    while (!chunk.results.isEmpty()) {
      handOn(chunk.results.remove());
    }
  }

  /**
   * The input that found the heap full need not be the one that filled it. So all that is under way
   * is done again one input at a time, and only those fail that would with a single job.
   */
  private void repeatAlone(Chunk oldest) {
    List<Chunk> chunks = new ArrayList<>(List.of(oldest));
    while (!waiting.isEmpty()) {
      chunks.add(takeOldest());
    }
    for (Chunk chunk : chunks) {
      chunk.results.forEach(job::discard);
      chunk.results.clear();
    }
    memoryIsShort = false;
    chunks.forEach(Chunk::workAlone);
  }

  private void handOn(R result) {
    if (Thread.currentThread().isInterrupted()) {
      throw Abort.interrupted();
    }
    next.accept(result);
  }
}

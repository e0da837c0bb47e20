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
  /** The work to do on each input. Thread-safe. */
  public interface Job<I, R> {
    R apply(I input);
  }

  private record Chunk<R>(List<R> results, long size) {}

  private static final long MAX_CHUNK_BYTES = 256 * 1024;
  private static final long MAX_WAITING_BYTES = 2 * 1024 * 1024;
  private static final int MAX_WAITING_PER_JOB = 128;

  private final Workers workers;
  private final int chunkLength;
  private final Job<I, R> job;
  private final Consumer<R> next;
  private final Deque<FutureTask<Chunk<R>>> waiting = new ArrayDeque<>();
  private List<I> open = new ArrayList<>();
  private long openBytes;
  private long waitingBytes;
  private int waitingCount;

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
      handOn(job.apply(input));
      return;
    }
    if (open.size() >= chunkLength || openBytes >= MAX_CHUNK_BYTES) {
      dispatch();
      while (!waiting.isEmpty()
          && (waitingCount > MAX_WAITING_PER_JOB * workers.jobs
              || waitingBytes > MAX_WAITING_BYTES
              || waiting.element().isDone())) {
        handOnOldest();
      }
    }
    open.add(input);
    openBytes += bytes;
  }

  /** Finishes everything that was submitted so far. */
  public void drain() {
    if (waiting.isEmpty()) {
      // With nothing else under way, another thread would gain nothing.
      takeOpen().forEach(input -> handOn(job.apply(input)));
      return;
    }
    dispatch();
    while (!waiting.isEmpty()) {
      handOnOldest();
    }
  }

  private List<I> takeOpen() {
    List<I> inputs = open;
    open = new ArrayList<>();
    openBytes = 0;
    return inputs;
  }

  private void dispatch() {
    long bytes = openBytes;
    List<I> inputs = takeOpen();
    waiting.add(workers.submit(() -> new Chunk<>(inputs.stream().map(job::apply).toList(), bytes)));
    waitingCount += inputs.size();
    waitingBytes += bytes;
  }

  private void handOnOldest() {
    Chunk<R> chunk = Workers.awaitOldest(waiting);
    waitingCount -= chunk.results.size();
    waitingBytes -= chunk.size;
    chunk.results.forEach(this::handOn);
  }

  private void handOn(R result) {
    if (Thread.currentThread().isInterrupted()) {
      throw Abort.interrupted();
    }
    next.accept(result);
  }
}

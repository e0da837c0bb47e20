package org.puzzlekit.batch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs tasks in parallel and hands their items on in the order of submission. The thread that
 * submits also hands on, whenever too much is waiting, and that bounds the memory.
 */
final class Lane {
  /** What a task gives: a finished item, or more work than one task should do. */
  sealed interface Step permits Item, Expansion {}

  /** Work that streams, such as an archive. It runs in its turn, on a lane of its own. */
  record Expansion(Consumer<Lane> work) implements Step {}

  private record Chunk(List<Step> steps, long weight) {}

  private static final long MAX_CHUNK_WEIGHT = 256 * 1024;
  private static final long MAX_WAITING_WEIGHT = 2 * 1024 * 1024;
  private static final int MAX_WAITING_PER_JOB = 128;

  private final Workers workers;
  private final int chunkSize;
  private final Consumer<Item> next;
  private final Deque<FutureTask<Chunk>> waiting = new ArrayDeque<>();
  private List<Supplier<Step>> open = new ArrayList<>();
  private long openWeight;
  private long waitingWeight;
  private int waitingSize;

  Lane(Workers workers, int chunkSize, Consumer<Item> next) {
    this.chunkSize = chunkSize;
    this.workers = workers;
    this.next = next;
  }

  void add(Item item) {
    submit(0, () -> item);
  }

  /** Queues a task; the weight is roughly the bytes of input that it holds. */
  void submit(long weight, Supplier<Step> task) {
    if (workers.jobs == 1) {
      handOn(task.get());
      return;
    }
    if (open.size() >= chunkSize || openWeight >= MAX_CHUNK_WEIGHT) {
      dispatch();
      while (!waiting.isEmpty()
          && (waitingSize > MAX_WAITING_PER_JOB * workers.jobs
              || waitingWeight > MAX_WAITING_WEIGHT
              || waiting.element().isDone())) {
        handOnOldest();
      }
    }
    open.add(task);
    openWeight += weight;
  }

  /** Finishes everything that was submitted; the lane takes no more after that. */
  void drain() {
    if (waiting.isEmpty()) {
      // With nothing else under way, another thread would gain nothing.
      run(open).forEach(this::handOn);
      return;
    }
    dispatch();
    while (!waiting.isEmpty()) {
      handOnOldest();
    }
  }

  private static List<Step> run(List<Supplier<Step>> tasks) {
    List<Step> steps = new ArrayList<>(tasks.size());
    for (Supplier<Step> task : tasks) {
      steps.add(task.get());
    }
    return steps;
  }

  private void dispatch() {
    List<Supplier<Step>> tasks = open;
    long weight = openWeight;
    waiting.add(workers.submit(() -> new Chunk(run(tasks), weight)));
    waitingSize += tasks.size();
    waitingWeight += weight;
    open = new ArrayList<>();
    openWeight = 0;
  }

  private void handOnOldest() {
    Chunk chunk = Workers.awaitOldest(waiting);
    waitingSize -= chunk.steps.size();
    waitingWeight -= chunk.weight;
    chunk.steps.forEach(this::handOn);
  }

  private void handOn(Step step) {
    if (Thread.currentThread().isInterrupted()) {
      throw Abort.interrupted();
    }
    if (step instanceof Expansion expansion) {
      Lane inner = new Lane(workers, chunkSize, next);
      expansion.work().accept(inner);
      inner.drain();
    } else {
      next.accept((Item) step);
    }
  }
}

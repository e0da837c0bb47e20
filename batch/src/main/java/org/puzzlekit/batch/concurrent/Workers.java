package org.puzzlekit.batch.concurrent;

import static java.util.Objects.requireNonNull;

import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * The threads that share some jobs with the caller. They start with the first task and never keep
 * the JVM alive.
 */
public final class Workers implements AutoCloseable {
  private static final int MAX_THREADS = 256;

  public final int jobs;

  private @Nullable ExecutorService threads;

  public Workers(int jobs) {
    this.jobs = Math.min(jobs, MAX_THREADS);
  }

  /**
   * Takes the oldest task off the queue and returns its result. While that task is unfinished, the
   * calling thread runs the tasks that no worker has started.
   */
  public static <T> T awaitOldest(Deque<FutureTask<T>> tasks) {
    FutureTask<T> result = tasks.element();
    for (Iterator<FutureTask<T>> others = tasks.iterator();
        others.hasNext() && !result.isDone(); ) {
      others.next().run();
    }
    tasks.remove();
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Abort.interrupted();
    } catch (ExecutionException e) {
      throw new Abort(requireNonNull(e.getCause()));
    }
  }

  /** Queues a task, which the caller may also run itself: whoever starts it first does it. */
  public <T> FutureTask<T> submit(Callable<T> task) {
    if (threads == null) {
      threads =
          Executors.newFixedThreadPool(
              Math.max(1, jobs - 1),
              runnable -> {
                Thread thread = new Thread(runnable, "puzzlekit-worker");
                thread.setDaemon(true);
                return thread;
              });
    }
    FutureTask<T> future = new FutureTask<>(task);
    threads.execute(future);
    return future;
  }

  @Override
  public void close() {
    if (threads != null) {
      threads.shutdownNow();
    }
  }
}

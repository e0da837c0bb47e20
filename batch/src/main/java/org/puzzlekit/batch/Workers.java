package org.puzzlekit.batch;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** A pool whose threads start with its first task and never keep the JVM alive. */
final class Workers implements AutoCloseable {
  private static final int MAX_THREADS = 256;

  final int jobs;

  private @Nullable ExecutorService threads;

  Workers(int jobs) {
    this.jobs = Math.min(jobs, MAX_THREADS);
  }

  static <T> T await(Future<T> result) {
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Abort.interrupted();
    } catch (ExecutionException e) {
      throw new Abort(requireNonNull(e.getCause()));
    }
  }

  <T> Future<T> submit(Callable<T> task) {
    if (threads == null) {
      threads =
          Executors.newFixedThreadPool(
              jobs,
              runnable -> {
                Thread thread = new Thread(runnable, "puzzlekit-worker");
                thread.setDaemon(true);
                return thread;
              });
    }
    return threads.submit(task);
  }

  @Override
  public void close() {
    if (threads != null) {
      threads.shutdownNow();
    }
  }
}

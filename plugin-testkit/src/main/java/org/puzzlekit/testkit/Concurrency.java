package org.puzzlekit.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Checks that a plugin's one instance serves many threads. */
final class Concurrency {
  private Concurrency() {}

  /** Runs each job alone, and then all of them at once several times over. */
  static void assertSameResults(List<Callable<Object>> jobs, int rounds) throws Exception {
    List<Object> expected = new ArrayList<>();
    for (Callable<Object> job : jobs) {
      expected.add(job.call());
    }
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<Future<Object>> results =
          threads.invokeAll(
              Collections.nCopies(rounds, jobs).stream().flatMap(List::stream).toList());
      for (int i = 0; i < results.size(); i++) {
        assertEquals(
            expected.get(i % jobs.size()), results.get(i).get(), "a result under concurrency");
      }
    } finally {
      threads.shutdownNow();
    }
  }
}

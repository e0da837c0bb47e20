package org.puzzlekit.batch.concurrent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderedQueueTest {
  private static final String FULL = "heap full";

  private final List<String> handedOn = new ArrayList<>();
  private final List<String> discarded = Collections.synchronizedList(new ArrayList<>());

  private OrderedQueue<Integer, String> queue(
      Workers workers, int chunkLength, IntFunction<String> work) {
    return new OrderedQueue<>(
        workers,
        chunkLength,
        new OrderedQueue.Job<>() {
          @Override
          public String apply(Integer input, long position) {
            assertThat(position).isEqualTo((long) input);
            return work.apply(input);
          }

          @Override
          public boolean ranOutOfMemory(String result) {
            return result.equals(FULL);
          }

          @Override
          public void discard(String result) {
            discarded.add(result);
          }
        },
        handedOn::add);
  }

  @ParameterizedTest
  @CsvSource({"1, 32", "2, 1", "4, 7"})
  void keepsTheOrderAndBoundsWhatWaits(int jobs, int chunkLength) {
    try (Workers workers = new Workers(jobs)) {
      OrderedQueue<Integer, String> queue = queue(workers, chunkLength, Integer::toString);
      for (int i = 0; i < 5000; i++) {
        queue.submit(i, 10);
        assertThat(i - handedOn.size()).isLessThan(200 * jobs);
      }
      queue.drain();
    }
    assertThat(handedOn).isEqualTo(IntStream.range(0, 5000).mapToObj(Integer::toString).toList());
  }

  @Test
  void fewLargeInputsWait() {
    try (Workers workers = new Workers(4)) {
      OrderedQueue<Integer, String> queue = queue(workers, 32, Integer::toString);
      for (int i = 0; i < 100; i++) {
        queue.submit(i, 1 << 20);
        assertThat(i - handedOn.size()).isLessThan(4);
      }
    }
  }

  @Test
  void onlyWhatRunsOutOfMemoryAloneFails() {
    AtomicInteger attempts = new AtomicInteger();
    try (Workers workers = new Workers(3)) {
      OrderedQueue<Integer, String> queue =
          queue(
              workers,
              2,
              i -> i == 7 || (i == 3 && attempts.incrementAndGet() == 1) ? FULL : "" + i);
      IntStream.range(0, 6).forEach(i -> queue.submit(i, 1));
      queue.drain();
      IntStream.range(6, 10).forEach(i -> queue.submit(i, 1));
      queue.drain();
    }
    assertThat(handedOn).containsExactly("0", "1", "2", "3", "4", "5", "6", FULL, "8", "9");
    assertThat(discarded).contains(FULL);
  }
}

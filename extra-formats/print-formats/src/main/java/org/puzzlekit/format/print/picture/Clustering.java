package org.puzzlekit.format.print.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Finds the few colours that stand best for many, by k-means from seeded starts. */
final class Clustering {
  private static final int MOST_SAMPLES = 6000;
  private static final int STARTS = 5;
  private static final int ROUNDS = 15;
  // A solver could not tell closer inks apart.
  private static final double LEAST_DISTANCE = 28 * 28;

  private Clustering() {}

  /** At most this many opaque colours. */
  static int[] of(int[] colors, int count) {
    Random random = new Random(1);
    int[] samples =
        colors.length <= MOST_SAMPLES
            ? colors
            : random.ints(MOST_SAMPLES, 0, colors.length).map(i -> colors[i]).toArray();
    int[] best = {};
    double leastError = Double.MAX_VALUE;
    for (int start = 0; start < STARTS && samples.length > 0; start++) {
      int[] centers = spreadOut(samples, count, random);
      for (int round = 0; round < ROUNDS; round++) {
        centers = moved(centers, samples);
      }
      double error = Arrays.stream(errors(samples, centers)).sum();
      best = error < leastError ? centers : best;
      leastError = Math.min(error, leastError);
    }
    return best;
  }

  static int nearest(int argb, int[] centers) {
    int nearest = 0;
    double least = Double.MAX_VALUE;
    for (int i = 0; i < centers.length; i++) {
      double distance = Colors.distance(argb, centers[i]);
      nearest = distance < least ? i : nearest;
      least = Math.min(distance, least);
    }
    return nearest;
  }

  private static double[] errors(int[] samples, int[] centers) {
    return Arrays.stream(samples)
        .mapToDouble(argb -> Colors.distance(argb, centers[nearest(argb, centers)]))
        .toArray();
  }

  /** Each further start is a sample, drawn by how badly those so far stand for it. */
  private static int[] spreadOut(int[] samples, int count, Random random) {
    int[] centers = {samples[random.nextInt(samples.length)]};
    while (centers.length < count) {
      double[] errors = errors(samples, centers);
      double left = random.nextDouble() * Arrays.stream(errors).sum();
      int drawn = 0;
      while (drawn < samples.length - 1 && left >= errors[drawn]) {
        left -= errors[drawn++];
      }
      centers = Arrays.copyOf(centers, centers.length + 1);
      centers[centers.length - 1] = samples[drawn];
    }
    return centers;
  }

  /**
   * The median of each centre's samples, which edges between colours do not muddy. One that is too
   * near another goes.
   */
  private static int[] moved(int[] centers, int[] samples) {
    int[][][] counts = new int[centers.length][3][256];
    int[] sizes = new int[centers.length];
    for (int argb : samples) {
      int center = nearest(argb, centers);
      sizes[center]++;
      for (int channel = 0; channel < 3; channel++) {
        counts[center][channel][Colors.channel(argb, channel)]++;
      }
    }
    List<Integer> moved = new ArrayList<>();
    for (int center = 0; center < centers.length; center++) {
      int size = sizes[center];
      int argb =
          Stream.of(counts[center])
              .mapToInt(levels -> median(levels, size))
              .reduce(0xFF, (all, channel) -> all << 8 | channel);
      if (size > 0
          && moved.stream().allMatch(other -> Colors.distance(argb, other) >= LEAST_DISTANCE)) {
        moved.add(argb);
      }
    }
    return moved.stream().mapToInt(Integer::intValue).toArray();
  }

  private static int median(int[] counts, int size) {
    int level = 0;
    for (int seen = counts[0]; 2 * seen < size; seen += counts[level]) {
      level++;
    }
    return level;
  }
}

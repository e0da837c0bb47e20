package org.puzzlekit.batch.input;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.internal.RealPaths;
import org.puzzlekit.batch.files.FileNames;

/** Tells how far the walk has come through the inputs, by their sizes. One thread uses it. */
public final class ReadProgress {
  // Opening a file takes about as long as reading this many bytes of puzzles.
  private static final long FILE_COST = 2048;

  private final Supplier<Long> total;
  private long passed;
  private long current;
  private DoubleSupplier shareOfCurrent = () -> 0;

  public ReadProgress(InputSettings settings) {
    total = Suppliers.memoize(() -> totalOf(settings));
  }

  void startFile(long size) {
    passed += current;
    current = size + FILE_COST;
    shareOfCurrent = () -> 0;
  }

  void withinFile(DoubleSupplier share) {
    shareOfCurrent = share;
  }

  /** The share that has been read by now. The inputs are measured only if it is asked for. */
  public Supplier<OptionalDouble> mark() {
    double done = passed + current * shareOfCurrent.getAsDouble();
    return () ->
        done == 0 || total.get() == 0
            ? OptionalDouble.empty()
            : OptionalDouble.of(Math.min(1, done / total.get()));
  }

  /** Zero if a stream or pipe makes it unknown. */
  private static long totalOf(InputSettings settings) {
    long total = 0;
    for (Input input : settings.inputs()) {
      if (input.isReadOnce()) {
        return 0;
      }
      total += sizeOf(requireNonNull(input.path()), settings.output());
    }
    return total;
  }

  private static long sizeOf(Path input, @Nullable Path output) {
    LongAdder size = new LongAdder();
    Path root = RealPaths.of(input);
    Path written = output == null ? root : RealPaths.of(output);
    try {
      Files.walkFileTree(
          root,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
              boolean read =
                  folder.equals(root)
                      || (!folder.equals(written) && FileWalker.isListed(FileNames.nameOf(folder)));
              return read ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              size.add(attributes.size() + FILE_COST);
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      // The walk itself reports what cannot be read.
    }
    return size.sum();
  }
}

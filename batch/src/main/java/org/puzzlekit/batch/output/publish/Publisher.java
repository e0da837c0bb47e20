package org.puzzlekit.batch.output.publish;

import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.internal.RealPaths;
import org.puzzlekit.api.internal.StagedFile;
import org.puzzlekit.batch.output.policy.Decision;
import org.puzzlekit.batch.output.policy.Decision.Action;
import org.puzzlekit.batch.output.policy.WritePolicy;

/** Carries out the policy's decisions. No other class gives a file its name. */
public final class Publisher {
  private final WritePolicy policy;
  private final boolean dryRun;
  private final Set<Path> preparedFolders = new HashSet<>();

  public Publisher(WritePolicy policy, boolean dryRun) {
    this.policy = policy;
    this.dryRun = dryRun;
  }

  /** Starts a file that is to be made, replaced, written through or compared. */
  public PendingFile open(Decision decision) throws IOException {
    if (decision.action() == Action.COMPARE) {
      return PendingFile.spooled(content -> compare(decision, content));
    } else if (dryRun) {
      return rehearse(decision);
    } else if (decision.action() == Action.WRITE_THROUGH) {
      OutputStream out = RealPaths.openStream(decision.path());
      policy.carriedOut(decision);
      return PendingFile.into(out, out);
    }
    Path folder = requireNonNull(decision.real().getParent());
    prepare(folder);
    boolean replaces = decision.action() == Action.REPLACE;
    return new Staged(
        decision, replaces ? StagedFile.replacing(decision.real()) : StagedFile.in(folder));
  }

  /** Publishes a file that a worker has staged, or returns false if that one does not fit. */
  public boolean publish(Decision decision, StagedFile staged) throws IOException {
    Path folder = requireNonNull(decision.real().getParent());
    boolean fits =
        decision.action() == Action.REPLACE
            ? staged.replaced().equals(Optional.of(decision.real()))
            : decision.action() == Action.CREATE
                && staged.replaced().isEmpty()
                && folder.startsWith(requireNonNull(staged.path().getParent()));
    if (fits) {
      prepare(folder);
      new Staged(decision, staged).commit();
    }
    return fits;
  }

  /**
   * Makes sure that a real folder exists and has no remains of a killed run. Returns false if that
   * has been seen to before.
   */
  public boolean prepare(Path folder) throws IOException {
    if (dryRun || preparedFolders.contains(folder)) {
      return false;
    }
    if (Files.isDirectory(folder)) {
      StagedFile.removeAbandoned(folder);
    } else {
      for (Path missing = folder;
          missing != null && !Files.exists(missing);
          missing = missing.getParent()) {
        policy.made(missing);
      }
      Files.createDirectories(folder);
    }
    return preparedFolders.add(folder);
  }

  private PendingFile rehearse(Decision decision) {
    policy.carriedOut(decision);
    return decision.input() == null
        ? PendingFile.into(OutputStream.nullOutputStream(), () -> {})
        : PendingFile.spooled(content -> policy.checkReplacement(decision, content));
  }

  private static void compare(Decision decision, ByteSource content) throws IOException {
    if (!content.contentEquals(MoreFiles.asByteSource(decision.real()))) {
      throw new FormatException(
          "exists",
          decision.path() + " exists already, but differs from what would be written",
          "");
    }
  }

  private final class Staged implements PendingFile {
    private final Decision decision;
    private final StagedFile file;

    Staged(Decision decision, StagedFile file) {
      this.decision = decision;
      this.file = file;
    }

    @Override
    public OutputStream stream() {
      return file.stream();
    }

    @Override
    public void commit() throws IOException {
      file.seal();
      if (decision.action() == Action.REPLACE) {
        policy.checkReplacement(decision, MoreFiles.asByteSource(file.path()));
        file.replace(decision.real());
      } else {
        create();
      }
      policy.carriedOut(decision);
    }

    private void create() throws IOException {
      try {
        file.create(decision.real());
      } catch (FileAlreadyExistsException e) {
        if (!policy.replacesNewcomers()
            || !Files.isRegularFile(decision.real(), LinkOption.NOFOLLOW_LINKS)) {
          throw new FormatException(
              "exists", decision.path() + " exists already: it has appeared during this run", "");
        }
        file.replace(decision.real());
      }
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}

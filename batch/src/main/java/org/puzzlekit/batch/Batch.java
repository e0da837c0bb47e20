package org.puzzlekit.batch;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.Transform;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.batch.input.Input;
import org.puzzlekit.batch.input.InputSettings;
import org.puzzlekit.batch.output.policy.Output;
import org.puzzlekit.batch.output.policy.OutputSettings;
import org.puzzlekit.batch.output.policy.WritePolicy;
import org.puzzlekit.batch.record.MetadataEdit;
import org.puzzlekit.batch.record.NameTemplate;
import org.puzzlekit.batch.select.Condition;
import org.puzzlekit.batch.select.Search;
import org.puzzlekit.batch.select.Selection;
import org.puzzlekit.batch.work.CheckTransform;
import org.puzzlekit.batch.work.PuzzleStep;
import org.puzzlekit.batch.work.SolveStep;
import org.puzzlekit.batch.work.Targets;
import org.puzzlekit.batch.work.WorkSettings;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.License;
import org.slf4j.LoggerFactory;

/**
 * Reads, changes and writes every puzzle in some files, folders and archives, and accounts for each
 * input. Results and output bytes are the same for any number of jobs.
 *
 * <pre>{@code
 * Summary summary =
 *     Batch.builder(PuzzleKit.discover())
 *         .input(Path.of("collection.zip"))
 *         .to("ipuz", "non")
 *         .output(Path.of("out"))
 *         .build()
 *         .run(result -> System.out.println(result.toJson()));
 * }</pre>
 */
public final class Batch {
  private final Pipeline.Settings settings;

  private Batch(Pipeline.Settings settings) {
    this.settings = settings;
  }

  /** Starts a batch that reads with the kit's formats, options and limits, and writes nothing. */
  public static Builder builder(PuzzleKit kit) {
    return new Builder(kit);
  }

  /**
   * Runs to the end. A bad input only fails its own result.
   *
   * @param listener gets each result in input order, on the calling thread; an exception from it
   *     stops the batch
   * @throws IOException if the output cannot be written or may not be replaced, a second puzzle
   *     comes for a one-puzzle file (code {@code several-puzzles}), or the thread is interrupted.
   *     An output file or archive then does not appear, whatever the results said; a folder keeps
   *     its whole files.
   */
  public Summary run(Consumer<Result> listener) throws IOException {
    return Pipeline.run(settings, listener);
  }

  /**
   * Gathers a batch. A format id that is unknown throws {@link IllegalArgumentException} at once.
   */
  public static final class Builder {
    private final PuzzleKit kit;
    private final List<Input> inputs = new ArrayList<>();
    // Each is made once it is known whether the batch writes.
    private final List<Supplier<PuzzleStep>> steps = new ArrayList<>();
    private final List<WritableFormat> preferred = new ArrayList<>();
    private final List<Feature> required = new ArrayList<>();
    private final List<Path> passedOver = new ArrayList<>();
    private List<WritableFormat> targets = List.of();
    private List<String> kinds = List.of();
    private List<String> licenses = List.of();
    private @Nullable ReadableFormat from;
    private @Nullable Output output;
    private @Nullable Path report;
    private Function<Diagnostic, Optional<String>> advice = diagnostic -> Optional.empty();
    private IfExists ifExists = IfExists.FAIL;
    private int jobs = Runtime.getRuntime().availableProcessors();
    private boolean strict;
    private boolean dryRun;
    private boolean dedupe;
    private boolean keepsBest;
    private boolean each;
    private final List<Condition> conditions = new ArrayList<>();
    private MetadataEdit edit = MetadataEdit.none();
    private @Nullable Search search;
    private @Nullable NameTemplate name;

    private Builder(PuzzleKit kit) {
      this.kit = kit;
    }

    /** Adds a file, folder or archive. */
    public Builder input(Path path) {
      inputs.add(new Input(path.toString(), path, null));
      return this;
    }

    /** Adds a stream, which stays open; the name is its source in the results. */
    public Builder input(String name, InputStream stream) {
      inputs.add(new Input(name, null, stream));
      return this;
    }

    /** Adds a stream that reads from a file, which is then protected like any other input. */
    public Builder input(String name, InputStream stream, Path file) {
      inputs.add(new Input(name, file, stream));
      return this;
    }

    /**
     * Names a file that the program itself writes during the run, such as the one behind an output
     * stream. It is neither found in an input folder nor written to in an output folder.
     */
    public Builder passOver(Path file) {
      passedOver.add(file);
      return this;
    }

    /**
     * Writes each result's record to a file, also in a dry run. An earlier report is replaced; any
     * other file only under {@link IfExists#REPLACE}, and an input or a puzzle never.
     */
    public Builder report(Path file) {
      report = file;
      return this;
    }

    /** Reads every file as this format, whatever it looks like. Archives are still unpacked. */
    public Builder from(String formatId) {
      from = kit.reader(formatId);
      return this;
    }

    /** Skips puzzles of any other kind. */
    public Builder onlyKinds(String... kinds) {
      this.kinds = List.of(kinds);
      return this;
    }

    /**
     * Skips puzzles that are not {@linkplain License#isUsableUnder usable under} these SPDX ids.
     *
     * @throws IllegalArgumentException if one is not an SPDX id
     */
    public Builder onlyLicenses(String... spdxIds) {
      for (String id : spdxIds) {
        License license = License.parse(id);
        checkArgument(
            license.isExpression() && !license.text().contains(" "),
            "\"%s\" is not a single SPDX id",
            id);
        license.flaws().forEach(flaw -> checkArgument(flaw.isHarmless(), "%s", flaw.message()));
      }
      licenses = Stream.of(spdxIds).map(String::strip).toList();
      return this;
    }

    /**
     * Skips a puzzle whose id an earlier one had, unless it brings other answers or is sound where
     * that one is damaged. Whatever else only it has is reported as a loss.
     */
    public Builder dedupe(boolean dedupe) {
      this.dedupe = dedupe;
      return this;
    }

    /**
     * Makes {@link #dedupe} keep the best copy instead of the first: a sound one before a damaged
     * one, and then the one with more answers, progress and credits. The inputs are read twice, and
     * a stream is copied to a temporary file.
     */
    public Builder keepBest(boolean keepBest) {
      keepsBest = keepBest;
      return this;
    }

    /**
     * Skips puzzles whose record does not meet a condition, such as {@code author~smith} or {@code
     * date>=2020}. All conditions that are added must hold. The operators are {@code = != < <= >
     * >=}, and {@code ~} for "contains".
     *
     * @throws IllegalArgumentException if the text is no condition
     */
    public Builder where(String condition) {
      conditions.add(new Condition(condition));
      return this;
    }

    /**
     * Skips puzzles that have no such clue and answer, and gives the others their {@link
     * Result#matches}. In both patterns {@code ?} is one character and {@code *} any number, and
     * letter case and accents do not count.
     *
     * @param answer what a whole answer must match; empty for any
     * @param clue what its clue must contain; empty for any
     */
    public Builder find(String answer, String clue) {
      search = new Search(answer, clue);
      return this;
    }

    /**
     * Sets a metadata field, named by its record key, in every puzzle. An empty value removes it.
     *
     * @throws IllegalArgumentException if there is no such field, or the value is no licence or
     *     date where it must be one
     */
    public Builder set(String field, String value) {
      edit = edit.and(field, value);
      return this;
    }

    /**
     * Adds a transform with its options, by name; several run in the order added.
     *
     * @throws IllegalArgumentException if an option is unknown, invalid or missing
     */
    public Builder transform(Transform transform, Map<String, String> options) {
      UnaryOperator<Reading> bound = kit.bind(transform, options);
      steps.add(() -> (reading, item) -> bound.apply(reading));
      required.addAll(transform.info().requiredFeatures());
      transform.info().preferredFormats().forEach(id -> preferred.add(kit.writer(id)));
      return this;
    }

    /**
     * Solves each puzzle, after any transforms added so far, and skips those of a kind that no
     * plugin solves. A puzzle is written with the first solution as its answers. See {@link
     * Result#solveResult}.
     *
     * @throws IllegalArgumentException if the time for each puzzle is not positive
     */
    public Builder solve(Duration timeout) {
      checkTimeout(timeout);
      steps.add(() -> new SolveStep(kit, timeout, output != null));
      return this;
    }

    /**
     * Adds a setter's checks to each puzzle's diagnostics, as warnings and notes.
     *
     * @param timeout how long a check that has to search may take for each puzzle
     * @throws IllegalArgumentException if that is not positive
     */
    public Builder check(Duration timeout) {
      checkTimeout(timeout);
      return transform(new CheckTransform(timeout), Map.of());
    }

    private static void checkTimeout(Duration timeout) {
      checkArgument(
          timeout.compareTo(Duration.ZERO) > 0, "the timeout must be positive, not %s", timeout);
    }

    /**
     * Sends each puzzle to the first of these formats that takes it, not to its own format. If one
     * refuses it, or would lose something in a {@link #strict} batch, the next is tried.
     */
    public Builder to(String... formatIds) {
      targets = Stream.of(formatIds).map(kit::writer).toList();
      return this;
    }

    /**
     * Writes each puzzle in every format of {@link #to} that takes its kind; see {@link
     * Result#outputs}.
     */
    public Builder each(boolean each) {
      this.each = each;
      return this;
    }

    /**
     * Names the files in an output folder or archive after a template, such as <code>
     * {date}/{author} - {title}</code>. A record key in braces stands for its value, and <code>
     * {date|undated}</code> says what to use if there is none. The extension is added.
     *
     * @throws IllegalArgumentException if the template is malformed or leads out of the output
     */
    public Builder name(String template) {
      name = new NameTemplate(template);
      return this;
    }

    /**
     * Writes one file if the name has a format's extension (and perhaps {@code .gz}), an archive
     * for {@code .zip}, {@code .tar} and {@code .tar.gz}, and otherwise a folder.
     */
    public Builder output(Path path) {
      output = Output.of(path, kit);
      return this;
    }

    /** Writes one puzzle or bundle to a stream, which is flushed and stays open. */
    public Builder output(OutputStream stream) {
      output = new Output(Output.Shape.FILE, null, stream);
      return this;
    }

    /** Writes a folder, whatever its name looks like. */
    public Builder outputFolder(Path folder) {
      output = new Output(Output.Shape.FOLDER, folder, null);
      return this;
    }

    /** Says what to do about existing files; the default is {@link IfExists#FAIL}. */
    public Builder ifExists(IfExists ifExists) {
      this.ifExists = ifExists;
      return this;
    }

    /** Fails a puzzle that draws a warning or a loss, instead of writing it. */
    public Builder strict(boolean strict) {
      this.strict = strict;
      return this;
    }

    /** Gives the same results, but writes nothing. */
    public Builder dryRun(boolean dryRun) {
      this.dryRun = dryRun;
      return this;
    }

    /**
     * Adds advice to the messages of diagnostics, in results and in the report. The library's own
     * messages know nothing of how a program's users set its options.
     *
     * @param advice gives a clause for a diagnostic, or nothing
     */
    public Builder advice(Function<Diagnostic, Optional<String>> advice) {
      this.advice = advice;
      return this;
    }

    /** Sets how many puzzles are worked on at once; the default is the number of processors. */
    public Builder jobs(int jobs) {
      checkArgument(jobs > 0, "the number of jobs must be at least 1, not %s", jobs);
      this.jobs = jobs;
      return this;
    }

    /**
     * The batch so far.
     *
     * @throws IllegalArgumentException if the output's extension contradicts the formats to write,
     *     one file is to have several formats, or the report has the path of an input or of the
     *     output
     */
    public Batch build() {
      warnIf(kit.formats().isEmpty(), "its kit has no formats; use PuzzleKit.discover()");
      warnIf(inputs.isEmpty(), "it has no input");
      warnIf(output == null && !targets.isEmpty(), "to() has no effect without output()");
      warnIf(keepsBest && !dedupe, "keepBest() has no effect without dedupe()");

      List<Input> named = List.copyOf(inputs);
      OutputSettings writing =
          new OutputSettings(
              kit,
              named,
              from,
              output,
              report,
              List.copyOf(passedOver),
              ifExists == IfExists.REPLACE,
              ifExists == IfExists.SKIP,
              dedupe,
              strict,
              dryRun,
              jobs);
      Optional<String> conflict = WritePolicy.reportConflict(writing);
      checkArgument(conflict.isEmpty(), "%s", conflict.orElse(""));
      Targets formats =
          output == null
              ? null
              : new Targets(
                  output.targets(targets, kit),
                  List.copyOf(preferred),
                  List.copyOf(required),
                  each,
                  name);
      checkArgument(
          !(each
              && output != null
              && output.shape() == Output.Shape.FILE
              && Set.copyOf(targets).size() > 1),
          "one file cannot have several formats; give a folder or a .zip as the output");
      boolean needsIds = (output == null && search == null) || report != null || dedupe;
      return new Batch(
          new Pipeline.Settings(
              new InputSettings(kit, named, from, !steps.isEmpty(), writing.outputPath()),
              new WorkSettings(
                  kit,
                  new Selection(kinds, licenses, List.copyOf(conditions), search),
                  steps.stream().map(Supplier::get).toList(),
                  edit.isEmpty() ? null : kit.bind(edit, Map.of()),
                  formats,
                  strict,
                  dedupe,
                  needsIds),
              writing,
              dedupe && keepsBest,
              advice));
    }

    /** Programs may rely on such a batch running, so it is not refused. */
    private static void warnIf(boolean slip, String message) {
      if (slip) {
        LoggerFactory.getLogger(Batch.class).warn("check this batch: {}", message);
      }
    }
  }
}

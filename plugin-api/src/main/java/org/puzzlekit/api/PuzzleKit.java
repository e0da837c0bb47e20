package org.puzzlekit.api;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.internal.Compression;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Puzzle;

/**
 * A set of formats, transforms and kinds with their options and limits; immutable and thread-safe.
 *
 * <pre>{@code
 * PuzzleKit kit = PuzzleKit.discover();
 * Puzzle puzzle = kit.read(Path.of("daily.puz")).puzzle();
 * List<Diagnostic> losses = kit.write(puzzle, Path.of("daily.ipuz"));
 * }</pre>
 */
public final class PuzzleKit {
  private final List<Format> formats;
  private final List<ReadableFormat> readable = new ArrayList<>();
  private final List<Transform> transforms;
  private final List<Diagnostic> problems;
  private final Map<String, OptionValues> options = new HashMap<>();
  private final KitSettings settings;

  private PuzzleKit(Builder builder) {
    formats = List.copyOf(builder.discovery.formats.values());
    transforms = List.copyOf(builder.discovery.transforms.values());
    problems = List.copyOf(builder.discovery.problems);
    settings =
        new KitSettings(
            new EnumMap<>(builder.limits), builder.encoding, builder.discovery.kinds(), "");
    for (Format format : formats) {
      if (format instanceof ReadableFormat reader) {
        readable.add(reader);
      }
    }
    Consumer<String> onOptionRead = builder.onOptionRead;
    builder.options.forEach(
        (id, values) ->
            options.put(
                id,
                new OptionValues(
                    Option.check(id, format(id).info().options(), values),
                    name -> onOptionRead.accept(id + "." + name))));
  }

  /** The plugins on the class path or module path, with default options. Keep the result. */
  public static PuzzleKit discover() {
    return builder().discover().build();
  }

  /** Starts with no plugins at all. */
  public static Builder builder() {
    return new Builder();
  }

  /** The formats in the order of their ids. */
  public List<Format> formats() {
    return formats;
  }

  /** The transforms in the order of their ids. */
  public List<Transform> transforms() {
    return transforms;
  }

  /** Draws, shows, checks and solves puzzles of any kind that a plugin supports. */
  public Kinds kinds() {
    return settings.kinds();
  }

  /**
   * The kinds of puzzle that a format takes: those it declares, and any others that it can draw.
   */
  public List<String> kindsOf(Format format) {
    FormatInfo info = format.info();
    return info.drawsAnyKind()
        ? Stream.concat(info.kinds().stream(), kinds().with(Kinds.Part.DRAW).stream())
            .distinct()
            .toList()
        : info.kinds();
  }

  /** A warning for each plugin that was left out, located at its jar. */
  public List<Diagnostic> loadingProblems() {
    return problems;
  }

  /** The jar or folder that a format came from. */
  public String origin(Format format) {
    return Discovery.originOf(format);
  }

  /** The bound in force. */
  public long limit(Limit limit) {
    return settings.limits().getOrDefault(limit, limit.defaultValue());
  }

  /**
   * The format with this id, in any letter case, for reading.
   *
   * @throws IllegalArgumentException if there is none or it cannot read
   */
  public ReadableFormat reader(String id) {
    if (format(id) instanceof ReadableFormat reader) {
      return reader;
    }
    throw new IllegalArgumentException(id + " can be written but not read");
  }

  /**
   * The format with this id, in any letter case, for writing.
   *
   * @throws IllegalArgumentException if there is none or it cannot write
   */
  public WritableFormat writer(String id) {
    if (format(id) instanceof WritableFormat writer) {
      return writer;
    }
    throw new IllegalArgumentException(id + " can be read but not written");
  }

  /** The formats that write files with this name's extension, a final {@code .gz} aside. */
  public List<WritableFormat> writersFor(String fileName) {
    String extension = Probe.extensionOf(Compression.withoutGzSuffix(fileName));
    return formats.stream()
        .filter(
            format ->
                format instanceof WritableFormat && format.info().extensions().contains(extension))
        .map(WritableFormat.class::cast)
        .toList();
  }

  /**
   * The transform with this id.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Transform transform(String id) {
    return transforms.stream()
        .filter(transform -> transform.info().id().equals(id))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no transform \"" + id + "\""));
  }

  /**
   * The format that a file seems to have, among those at least this sure of its content; with
   * {@link Confidence#NONE}, an extension alone can decide.
   *
   * @throws FormatException if no format wants the file and one's detector threw, or if it is a web
   *     page under a puzzle's name
   */
  public Optional<ReadableFormat> detect(Probe probe, Confidence least) throws FormatException {
    if (!options.isEmpty()) {
      Optional<ReadableFormat> requested =
          Detection.readingOnRequest(
              readable.stream().filter(format -> options.containsKey(format.info().id())).toList(),
              probe);
      if (requested.isPresent()) {
        return requested;
      }
    }
    return Detection.choose(readable, probe, least);
  }

  /**
   * The format that {@linkplain ReadableFormat#readsOnRequest would read a file if it were asked
   * to}.
   */
  public Optional<ReadableFormat> detectOnRequest(Probe probe) throws FormatException {
    return Detection.readingOnRequest(readable, probe);
  }

  /**
   * Reads a file that holds one puzzle, in any format and perhaps gzip- or zlib-compressed.
   *
   * @throws FormatException if it holds no readable puzzle, or several
   */
  public Reading read(Path file) throws IOException {
    List<Reading> found = new ArrayList<>();
    try {
      readAll(
          file,
          reading -> {
            if (!found.isEmpty()) {
              throw new UncheckedIOException(
                  new FormatException(
                      "several-puzzles",
                      file + " holds several puzzles; use readAll or readPuzzles",
                      ""));
            }
            found.add(reading);
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    Reading reading = found.get(0);
    reading.puzzle();
    return reading;
  }

  /**
   * All the puzzles of a file, such as a bundle, without the findings that {@link #readAll} gives.
   *
   * @throws FormatException if one of them cannot be read
   */
  public List<Puzzle> readPuzzles(Path file) throws IOException {
    List<Reading> readings = new ArrayList<>();
    readAll(file, readings::add);
    List<Puzzle> puzzles = new ArrayList<>();
    for (Reading reading : readings) {
      puzzles.add(reading.puzzle());
    }
    return List.copyOf(puzzles);
  }

  /**
   * Streams every puzzle of a file to the consumer, failed ones included.
   *
   * @throws FormatException if the file is in no known format
   */
  public void readAll(Path file, Consumer<Reading> consumer) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FormatException(
          "unreadable", "it is a folder" + DetectingReader.USE_A_BATCH, file.toString());
    }
    try (InputStream in = Files.newInputStream(file)) {
      readAll(in, String.valueOf(file.getFileName()), consumer);
    }
  }

  /** As {@link #readAll(Path, Consumer)}; the name may be empty, and the stream stays open. */
  public void readAll(InputStream in, String fileName, Consumer<Reading> consumer)
      throws IOException {
    new DetectingReader(this).read(in, fileName, consumer);
  }

  /**
   * Streams every puzzle of a known format to the consumer, and leaves the stream open. There is at
   * least one reading; whatever goes wrong, in the stream or the plugin, becomes a failed one.
   */
  public void readAll(InputStream in, ReadableFormat format, Consumer<Reading> consumer) {
    cut(in, format, member -> consumer.accept(member.read()));
  }

  /**
   * As {@link #readAll(InputStream, ReadableFormat, Consumer)}, but leaves as much of the parsing
   * as the format allows to {@link Member#read}, which other threads may call.
   */
  public void cut(InputStream in, ReadableFormat format, Consumer<Member> consumer) {
    new ReadContext(format, in, consumer, optionsOf(format), settings).readFile();
  }

  /**
   * As {@link #cut(InputStream, ReadableFormat, Consumer)}, for a format that {@link #detect} chose
   * for the probe. If that format {@linkplain FormatException#unsupported declines} the file, the
   * other formats that claim it get their turn.
   */
  public void cut(InputStream in, Probe probe, ReadableFormat detected, Consumer<Member> consumer) {
    new DecliningReader(
            this,
            detected,
            Suppliers.memoize(() -> Detection.others(readable, probe, detected)),
            consumer)
        .cut(in);
  }

  /**
   * Binds a transform to its options, given by name. The function adds the transform's findings to
   * a reading, fails it if the transform does, and passes a failed one on.
   *
   * @throws IllegalArgumentException if an option is unknown, invalid or missing
   */
  public UnaryOperator<Reading> bind(Transform transform, Map<String, String> options) {
    return new BoundTransform(transform, options, settings.withoutEncoding());
  }

  /**
   * Writes a file in the format of its extension, gzip-compressed if {@code .gz} follows. It
   * replaces any file of that name, only once it is whole, and keeps its mode. A link or pipe is
   * written through.
   *
   * @return what the file lacks or alters
   * @throws FormatException if the extension names no format, or the puzzle would be wrong in it
   */
  public List<Diagnostic> write(Puzzle puzzle, Path file) throws IOException {
    return FileWriting.one(puzzle, file, this);
  }

  /**
   * As {@link #write}, for any number of puzzles in a format that holds many, such as {@code
   * .nonpack} or {@code .pdf}. If one is refused, no file is written.
   *
   * @return what the file lacks or alters, each located at its puzzle's number
   * @throws IllegalArgumentException if there are no puzzles
   */
  public List<Diagnostic> writeAll(Iterable<? extends Puzzle> puzzles, Path file)
      throws IOException {
    return FileWriting.all(puzzles, file, this);
  }

  /**
   * Encodes a puzzle in memory and works out what that loses.
   *
   * @throws FormatException if the puzzle would be wrong in this format, or the plugin fails
   */
  public Encoded encode(Puzzle puzzle, WritableFormat format) throws IOException {
    return encode(puzzle, format, "");
  }

  /**
   * As {@link #encode(Puzzle, WritableFormat)}, and tells the format the puzzle's {@linkplain
   * Context#source source}.
   */
  public Encoded encode(Puzzle puzzle, WritableFormat format, String source) throws IOException {
    Context context = new Context(optionsOf(format), settings.withoutEncoding().withSource(source));
    Object content =
        guard(format)
            .call(
                () -> {
                  Losses.report(puzzle, format, this, context);
                  if (format instanceof BundleFormat<?> bundle) {
                    return bundle.prepare(puzzle, context);
                  }
                  ByteArrayOutputStream out = new ByteArrayOutputStream(4096);
                  format.write(puzzle, out, context);
                  return out.toByteArray();
                });
    List<String> extensions = guard(format).call(() -> List.copyOf(format.extensionsFor(context)));
    License license = puzzle.metadata().license().orElse(null);
    ReadBack.check(puzzle, new Encoded(this, format, content, extensions, List.of(), license), this)
        .ifPresent(context::report);
    return new Encoded(this, format, content, extensions, context.takeDiagnostics(), license);
  }

  /** Starts a file of many puzzles. Nothing is written before the first is added. */
  public BundleWriter openBundle(BundleFormat<?> format, OutputStream out) {
    return new BundleWriter(
        this,
        format,
        out,
        new Context(optionsOf(format), settings.withoutEncoding()),
        guard(format));
  }

  /**
   * As {@link #openBundle(BundleFormat, OutputStream)}, for the format with this id.
   *
   * @throws IllegalArgumentException if there is none, or its files hold only one puzzle
   */
  public BundleWriter openBundle(String formatId, OutputStream out) {
    if (writer(formatId) instanceof BundleFormat<?> format) {
      return openBundle(format, out);
    }
    throw new IllegalArgumentException("one " + formatId + " file cannot hold several puzzles");
  }

  /** A clause to add to a message about a missing format, if that is because the kit has none. */
  String adviceIfEmpty() {
    return formats.isEmpty()
        ? "; this kit has no formats at all: put org.puzzlekit:puzzlekit-all on the class path, and use PuzzleKit.discover()"
        : "";
  }

  private Format format(String id) {
    for (Format format : formats) {
      if (format.info().id().equalsIgnoreCase(id)) {
        return format;
      }
    }
    String known =
        formats.stream().map(format -> format.info().id()).collect(Collectors.joining(", "));
    throw new IllegalArgumentException(
        "there is no format \""
            + id
            + (formats.isEmpty() ? "\"" + adviceIfEmpty() : "\"; the formats are: " + known));
  }

  private OptionValues optionsOf(Format format) {
    return options.getOrDefault(format.info().id(), OptionValues.NONE);
  }

  private static Guard guard(Format format) {
    return new Guard(format.info().id(), format);
  }

  /** Gathers plugins and settings. Of two plugins with one id, the one added first stays. */
  public static final class Builder {
    private final Discovery discovery = new Discovery();
    private final Map<String, Map<String, String>> options = new LinkedHashMap<>();
    private final EnumMap<Limit, Long> limits = new EnumMap<>(Limit.class);

    private @Nullable Charset encoding;
    private Consumer<String> onOptionRead = key -> {};

    private Builder() {}

    /** Adds the plugins that this thread's context class loader can see. */
    public Builder discover() {
      ClassLoader loader = Thread.currentThread().getContextClassLoader();
      return discover(loader != null ? loader : PuzzleKit.class.getClassLoader());
    }

    /** Adds the plugins that a class loader can see. */
    public Builder discover(ClassLoader loader) {
      discovery.load(loader, "the class path");
      return this;
    }

    /**
     * Adds the plugins in a jar, or in a folder of jars and plugin folders. Each gets its own class
     * loader, which prefers the plugin's libraries to all others.
     */
    public Builder pluginPath(Path jarOrFolder) {
      discovery.load(jarOrFolder);
      return this;
    }

    /**
     * Adds a format without discovery. If it {@linkplain FormatInfo#drawsAnyKind draws}, the kinds
     * that its class loader can see come with it, unless others are added in their place.
     */
    public Builder addFormat(Format format) {
      discovery.add(format);
      discovery.addKindsOf(format);
      return this;
    }

    /** Adds the support for a kind without discovery. */
    public Builder addKind(KindSupport support) {
      discovery.add(support);
      return this;
    }

    /** Adds a transform without discovery. */
    public Builder addTransform(Transform transform) {
      discovery.add(transform);
      return this;
    }

    /** Sets a format's option; the key has the form {@code FORMAT.NAME}, in any letter case. */
    public Builder option(String key, String value) {
      int dot = key.indexOf('.');
      checkArgument(dot > 0, "an option is named FORMAT.KEY, not \"%s\"", key);
      options
          .computeIfAbsent(key.substring(0, dot).toLowerCase(Locale.ROOT), id -> new HashMap<>())
          .put(key.substring(dot + 1).toLowerCase(Locale.ROOT), value);
      return this;
    }

    /**
     * Tells a listener the lower-case key of an {@link #option} whenever its format asks for the
     * value, on any thread. An option that is never named had no effect.
     */
    public Builder onOptionRead(Consumer<String> listener) {
      onOptionRead = requireNonNull(listener);
      return this;
    }

    /**
     * Names the encoding of the files that declare none. A file that is plainly UTF-8 or has a byte
     * order mark is still read as what it is, and what is written is not affected.
     */
    public Builder encoding(Charset encoding) {
      this.encoding = requireNonNull(encoding);
      return this;
    }

    /** Raises or lowers a limit to a positive value. */
    public Builder limit(Limit limit, long value) {
      checkArgument(value > 0, "the limit %s must be positive, not %s", limit, value);
      limits.put(limit, value);
      return this;
    }

    /**
     * The kit so far.
     *
     * @throws IllegalArgumentException if an option is unknown or has an invalid value
     */
    public PuzzleKit build() {
      return new PuzzleKit(this);
    }
  }
}

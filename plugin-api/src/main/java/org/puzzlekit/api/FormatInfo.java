package org.puzzlekit.api;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;

/** What a {@link Format} declares about itself. */
public final class FormatInfo {
  private final String id;
  private final String name;
  private final List<String> extensions;
  private final Set<String> sharedExtensions;
  private final List<String> kinds;
  private final Set<Feature> features;
  private final boolean rendering;
  private final boolean drawsAnyKind;
  private final boolean defaultTarget;
  final boolean streamsLargeFiles;
  final boolean neverCertain;
  private final List<Option> options;

  private FormatInfo(Builder builder) {
    id = checkName(builder.id);
    name = requireNonNull(builder.name);
    extensions = List.copyOf(builder.extensions);
    sharedExtensions = Set.copyOf(builder.sharedExtensions);
    kinds = List.copyOf(builder.kinds);
    features = Collections.unmodifiableSet(new LinkedHashSet<>(builder.features));
    rendering = builder.rendering;
    drawsAnyKind = builder.drawsAnyKind;
    defaultTarget = builder.defaultTarget;
    streamsLargeFiles = builder.streamsLargeFiles;
    neverCertain = builder.neverCertain;
    options = List.copyOf(builder.options);
    checkArgument(!extensions.isEmpty(), "the format %s needs an extension", id);
    checkArgument(drawsAnyKind || !kinds.isEmpty(), "the format %s needs a kind of puzzle", id);
    extensions.forEach(FormatInfo::checkName);
  }

  /** Starts a description; the id is what users type, in lower-case letters, digits and hyphens. */
  public static Builder builder(String id, String name) {
    return new Builder(id, name);
  }

  static String checkName(String name) {
    boolean valid = !name.isEmpty() && name.charAt(0) != '-';
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      valid &= (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '-' || c == '_';
    }
    checkArgument(valid, "\"%s\" must be lower-case letters, digits and hyphens", name);
    return name;
  }

  /** The name after {@code --to} and {@code --from}. */
  public String id() {
    return id;
  }

  /** The name for people. */
  public String name() {
    return name;
  }

  /** All extensions, without the dot. New files get the first. */
  public List<String> extensions() {
    return extensions;
  }

  /** Whether other files use this extension too, so that it alone does not mark a puzzle. */
  public boolean sharesExtension(String extension) {
    return sharedExtensions.contains(extension);
  }

  /** The values of {@link Puzzle#kind} that it declares; see also {@link PuzzleKit#kindsOf}. */
  public List<String> kinds() {
    return kinds;
  }

  /** What survives writing. Whatever else a puzzle uses is reported as a loss, or refused. */
  public Set<Feature> features() {
    return features;
  }

  /** Whether its files are for looking at, so that leaving things out is not reported. */
  public boolean isRendering() {
    return rendering;
  }

  /** Whether it also takes every kind that has a {@link DrawableKind}. */
  public boolean drawsAnyKind() {
    return drawsAnyKind;
  }

  /** Whether puzzles of its kinds go to it when their own format cannot be written. */
  public boolean isDefaultTarget() {
    return defaultTarget;
  }

  /** The options that its reader and writer understand. */
  public List<Option> options() {
    return options;
  }

  @Override
  public String toString() {
    return id;
  }

  /** Collects a description; at least one extension and one kind are required. Calls add up. */
  public static final class Builder {
    private final String id;
    private final String name;
    private final List<String> extensions = new ArrayList<>();
    private final List<String> sharedExtensions = new ArrayList<>();
    private final List<String> kinds = new ArrayList<>();
    private final List<Feature> features = new ArrayList<>();
    private final List<Option> options = new ArrayList<>();
    private boolean rendering;
    private boolean drawsAnyKind;
    private boolean defaultTarget;
    private boolean streamsLargeFiles;
    private boolean neverCertain;

    private Builder(String id, String name) {
      this.id = id;
      this.name = name;
    }

    /** Adds extensions, without the dot. An unreadable file with one of these counts as failed. */
    public Builder extensions(String... extensions) {
      Collections.addAll(this.extensions, extensions);
      return this;
    }

    /** Adds extensions such as {@code xml}; files with them are skipped unless the content fits. */
    public Builder sharedExtensions(String... extensions) {
      Collections.addAll(sharedExtensions, extensions);
      return extensions(extensions);
    }

    /** Adds kinds of puzzle, such as {@code Crossword.KIND}. */
    public Builder kinds(String... kinds) {
      Collections.addAll(this.kinds, kinds);
      return this;
    }

    /** Adds features that survive writing and reading back. */
    public Builder holds(Feature... features) {
      Collections.addAll(this.features, features);
      return this;
    }

    /** Adds metadata fields that survive writing and reading back. */
    public Builder holds(Metadata.Field... fields) {
      for (Metadata.Field field : fields) {
        features.add(field.feature());
      }
      return this;
    }

    /**
     * Marks a picture, page or extract that nobody expects to hold the whole puzzle. An essential
     * feature that it does not hold is still refused.
     */
    public Builder rendering() {
      rendering = true;
      return this;
    }

    /**
     * Marks a {@link #rendering} whose writer gets the puzzle's look from {@link Kinds#draw}. It
     * then takes every kind that can be drawn, and need not declare any.
     */
    public Builder drawsAnyKind() {
      drawsAnyKind = true;
      return rendering();
    }

    /**
     * Says that its files have no signature, so that its detector never answers {@link
     * Confidence#CERTAIN}. It is then not asked about a file that another format has found likely,
     * which saves time.
     */
    public Builder neverCertain() {
      neverCertain = true;
      return this;
    }

    /**
     * Lets its files have 16 times {@link Limit#PUZZLE_BYTES}. Its reader must not hold one in
     * memory.
     */
    public Builder streamsLargeFiles() {
      streamsLargeFiles = true;
      return this;
    }

    /**
     * Makes it the format for puzzles of its kinds whose own format cannot be written, unless the
     * user names another. Of several such formats, the first by id is taken.
     */
    public Builder defaultTarget() {
      defaultTarget = true;
      return this;
    }

    /** Adds options, which users set as {@code --option ID.NAME=VALUE}. */
    public Builder options(Option... options) {
      Collections.addAll(this.options, options);
      return this;
    }

    /** The description so far. */
    public FormatInfo build() {
      return new FormatInfo(this);
    }
  }
}

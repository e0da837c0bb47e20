package org.puzzlekit.api;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** How a {@link Transform} presents itself. Each {@code with} method returns a changed copy. */
public final class TransformInfo {
  private final String id;
  private final String description;
  private final List<Option> options;
  private final List<String> formats;

  private TransformInfo(String id, String description, List<Option> options, List<String> formats) {
    this.id = FormatInfo.checkName(id);
    this.description = requireNonNull(description);
    this.options = options;
    this.formats = formats;
  }

  /** A transform with a lower-case id, which is its subcommand, and a one-line description. */
  public static TransformInfo of(String id, String description) {
    return new TransformInfo(id, description, List.of(), List.of());
  }

  /** A copy with these options, each offered as {@code --NAME VALUE}. */
  public TransformInfo withOptions(Option... options) {
    return new TransformInfo(id, description, List.of(options), formats);
  }

  /** A copy whose results go to these formats, by id, unless the user chooses others. */
  public TransformInfo withPreferredFormats(String... formatIds) {
    return new TransformInfo(id, description, options, List.of(formatIds));
  }

  /** The name of the subcommand. */
  public String id() {
    return id;
  }

  /** One line for the help text. */
  public String description() {
    return description;
  }

  /** The options that it understands. */
  public List<Option> options() {
    return options;
  }

  /** The ids of the formats that can hold its work; empty if a puzzle may keep its own format. */
  public List<String> preferredFormats() {
    return formats;
  }
}

package org.puzzlekit.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.puzzlekit.model.Feature;

/** How a {@link Transform} presents itself. Each {@code with} method returns a changed copy. */
public final class TransformInfo {
  private final String id;
  private final String description;
  private final List<Option> options;
  private final List<String> formats;
  private final List<Feature> required;

  private TransformInfo(
      String id,
      String description,
      List<Option> options,
      List<String> formats,
      List<Feature> required) {
    this.id = FormatInfo.checkName(id);
    this.description = requireNonNull(description);
    this.options = options;
    this.formats = formats;
    this.required = required;
  }

  /** A transform with a lower-case id, which is its subcommand, and a one-line description. */
  public static TransformInfo of(String id, String description) {
    return new TransformInfo(id, description, List.of(), List.of(), List.of());
  }

  /** A copy with these options, each offered as {@code --NAME VALUE}. */
  public TransformInfo withOptions(Option... options) {
    return new TransformInfo(id, description, List.of(options), formats, required);
  }

  /** A copy whose results go to these formats, by id, unless the user chooses others. */
  public TransformInfo withPreferredFormats(String... formatIds) {
    return new TransformInfo(id, description, options, List.of(formatIds), required);
  }

  /**
   * A copy whose results are refused by any puzzle format that cannot hold these features, because
   * they are the point of the transform. A picture or page is still made.
   */
  public TransformInfo withRequiredFeatures(Feature... features) {
    return new TransformInfo(id, description, options, formats, List.of(features));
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

  /** The features that a format must hold to take its results. */
  public List<Feature> requiredFeatures() {
    return required;
  }
}

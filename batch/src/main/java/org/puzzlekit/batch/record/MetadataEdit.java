package org.puzzlekit.batch.record;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.puzzlekit.api.Transform;
import org.puzzlekit.api.TransformContext;
import org.puzzlekit.api.TransformInfo;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;

/** Sets or removes metadata fields, which are named by their record keys. */
public final class MetadataEdit implements Transform {
  private static final TransformInfo INFO = TransformInfo.of("set", "Sets metadata fields.");

  private final List<Consumer<Metadata.Builder>> changes;

  private MetadataEdit(List<Consumer<Metadata.Builder>> changes) {
    this.changes = changes;
  }

  public static MetadataEdit none() {
    return new MetadataEdit(List.of());
  }

  public boolean isEmpty() {
    return changes.isEmpty();
  }

  /**
   * Throws {@link IllegalArgumentException} for an unknown field, or a licence or date that is
   * none.
   */
  public MetadataEdit and(String key, String value) {
    return new MetadataEdit(
        Stream.concat(
                changes.stream(), Stream.of(change(RecordValues.spellingOf(key.strip()), value)))
            .toList());
  }

  private static Consumer<Metadata.Builder> change(String key, String value) {
    if (key.equals("license")) {
      License license = value.isBlank() ? null : checkedLicense(value);
      return metadata -> metadata.license(license);
    }
    for (Metadata.Field field : Metadata.Field.values()) {
      if (key.equals(PuzzleKeys.keyOf(field)) || key.equals(field.feature().code())) {
        String text =
            value.isBlank() ? "" : field == Metadata.Field.DATE ? checkedDate(value) : value;
        return metadata -> metadata.set(field, text);
      }
    }
    throw new IllegalArgumentException(
        "there is no field \""
            + key
            + "\" to set; the fields are "
            + Stream.of(Metadata.Field.values())
                .map(PuzzleKeys::keyOf)
                .collect(Collectors.joining(", "))
            + " and license");
  }

  private static License checkedLicense(String text) {
    License license = License.parse(text);
    checkArgument(
        license.isExpression(),
        "\"%s\" is not an SPDX licence, such as CC-BY-4.0 or LicenseRef-MyTerms; other terms belong in the copyright",
        text);
    license.flaws().forEach(flaw -> checkArgument(flaw.isHarmless(), "%s", flaw.message()));
    return license;
  }

  private static String checkedDate(String text) {
    return Metadata.builder()
        .set(Metadata.Field.DATE, text)
        .build()
        .date()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "\""
                        + text
                        + "\" is not a day that can be read in only one way; write it as yyyy-mm-dd"))
        .toString();
  }

  @Override
  public TransformInfo info() {
    return INFO;
  }

  @Override
  public Puzzle apply(Puzzle puzzle, TransformContext context) {
    Metadata.Builder builder = puzzle.metadata().toBuilder();
    changes.forEach(change -> change.accept(builder));
    Metadata edited = builder.build();
    return edited.equals(puzzle.metadata()) ? puzzle : puzzle.withMetadata(edited);
  }
}

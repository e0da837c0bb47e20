package org.puzzlekit.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A puzzle of any kind. Plugins implement this to bring a new kind; instances must be immutable.
 */
public interface Puzzle {
  /**
   * The lower-case name of the kind, such as {@code crossword}; formats list the kinds they take.
   */
  String kind();

  /** Title, credits and licence. */
  Metadata metadata();

  /** A copy with other metadata and everything else, attachments included, the same. */
  Puzzle withMetadata(Metadata metadata);

  /** The number of columns. */
  int width();

  /** The number of rows. */
  int height();

  /** Lower-case hex that stays the same whatever the file format and the metadata. */
  String id();

  /**
   * What a format must hold to keep this puzzle whole. An override adds to the metadata's features.
   */
  default Set<Feature> features() {
    return metadata().features();
  }

  /** What is inconsistent in this puzzle; reported whenever it is read, from any format. */
  default List<Flaw> flaws() {
    return List.of();
  }

  /** Facts worth showing beside the title, by lowerCamelCase name: strings, numbers or booleans. */
  default Map<String, Object> facts() {
    return Map.of();
  }

  /**
   * A digest of the answers, for kinds whose id leaves them out; empty when they are unknown. Two
   * puzzles with one id and different digests are not duplicates.
   */
  default Optional<String> answersDigest() {
    return Optional.empty();
  }

  /**
   * Whether a solver can work the answers out from the rest. A copy is then a duplicate even of one
   * that lacks its answers.
   */
  default boolean answersFollowFromClues() {
    return false;
  }

  /**
   * What this puzzle has for one of its {@link #features}, to tell two copies apart: the title,
   * say, or the player's letters. Empty where all copies have the same. The form of the text may
   * change.
   */
  default String contentOf(Feature feature) {
    return metadata().contentOf(feature);
  }

  /**
   * The texts of the puzzle itself, such as its clues, to tell apart two copies with the same id.
   * An id ignores punctuation, letter case and the names of colours. Empty if the id leaves nothing
   * out. The form of the text may change.
   */
  default String wording() {
    return "";
  }

  /** What the file held that the model has no place for. */
  default List<Attachment> attachments() {
    return List.of();
  }

  /** The first attachment of the given class, which is how a format finds its own. */
  default <T extends Attachment> Optional<T> attachment(Class<T> type) {
    for (Attachment attachment : attachments()) {
      if (type.isInstance(attachment)) {
        return Optional.of(type.cast(attachment));
      }
    }
    return Optional.empty();
  }
}

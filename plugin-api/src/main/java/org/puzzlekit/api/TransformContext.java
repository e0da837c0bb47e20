package org.puzzlekit.api;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The {@link Context} of a transform, which can also add keys to the puzzle's record. */
public final class TransformContext extends Context {
  final Map<String, Object> facts = new LinkedHashMap<>();

  TransformContext(OptionValues options, KitSettings settings) {
    super(options, settings);
  }

  /**
   * Records a string, number, boolean or list of those under a lowerCamelCase key. Keys that every
   * record has, such as {@code source}, cannot be replaced.
   */
  public void fact(String key, Object value) {
    facts.put(requireNonNull(key), plain(value));
  }

  // A record is written long after the transform has run, where its bugs could not be caught.
  private static Object plain(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(TransformContext::plain).toList();
    } else if (value instanceof Map<?, ?> map) {
      Map<String, Object> copy = new LinkedHashMap<>();
      map.forEach((key, member) -> copy.put(key.toString(), plain(member)));
      return copy;
    }
    boolean ofTheJdk = value.getClass().getClassLoader() == null;
    return ofTheJdk && (value instanceof Number || value instanceof Boolean)
        ? value
        : requireNonNull(value.toString());
  }
}

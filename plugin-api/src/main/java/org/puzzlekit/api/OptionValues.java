package org.puzzlekit.api;

import java.util.Map;
import java.util.function.Consumer;

/**
 * The values that the user gave for one plugin's options.
 *
 * @param onRead gets the name of each of them that the plugin asks for
 */
record OptionValues(Map<String, String> byName, Consumer<String> onRead) {
  static final OptionValues NONE = new OptionValues(Map.of(), name -> {});

  String of(Option option) {
    String value = byName.get(option.name());
    if (value == null) {
      return option.defaultValue();
    }
    onRead.accept(option.name());
    return value;
  }
}

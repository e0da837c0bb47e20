package org.puzzlekit.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parses records with their types and nesting, which {@link Ran#records} flattens. */
final class JsonLines {
  private JsonLines() {}

  static List<Map<String, Object>> parse(String text) throws IOException {
    List<Map<String, Object>> records = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(text)) {
      while (json.nextToken() != null) {
        records.add(object(json));
      }
    }
    return records;
  }

  /** The array under a key; records leave out an empty one. */
  static List<?> array(Map<String, Object> record, String key) {
    return (List<?>) record.getOrDefault(key, List.of());
  }

  /** Each diagnostic of a record as {@code SEVERITY CODE}. */
  static List<String> diagnostics(Map<String, Object> record) {
    return array(record, "diagnostics").stream()
        .map(diagnostic -> (Map<?, ?>) diagnostic)
        .map(diagnostic -> diagnostic.get("severity") + " " + diagnostic.get("code"))
        .toList();
  }

  private static Map<String, Object> object(JsonParser json) throws IOException {
    Map<String, Object> object = new LinkedHashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      object.put(key, value(json));
    }
    return object;
  }

  private static Object value(JsonParser json) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> object(json);
      case START_ARRAY -> {
        List<Object> array = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          array.add(value(json));
        }
        yield array;
      }
      case VALUE_NUMBER_INT -> json.getLongValue();
      case VALUE_NUMBER_FLOAT -> json.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_NULL -> null;
      default -> json.getText();
    };
  }
}

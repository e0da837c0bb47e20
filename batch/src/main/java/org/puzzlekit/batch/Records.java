package org.puzzlekit.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.kind.ClueAndAnswer;
import org.puzzlekit.batch.record.PuzzleKeys;

/** The JSON form of a {@link Result}. Users store these, so keys may be added but never changed. */
final class Records {
  private static final JsonFactory JSON = new JsonFactory();

  private Records() {}

  static String toJson(Result result, Map<String, Object> moreKeys) {
    Map<String, Object> record = new LinkedHashMap<>();
    record.put("source", result.source());
    result.index().ifPresent(index -> record.put("index", index));
    record.put("status", result.status());
    result.format().ifPresent(format -> record.put("format", format));
    result
        .puzzle()
        .ifPresent(
            puzzle -> PuzzleKeys.ALL.forEach((key, value) -> record.put(key, value.apply(puzzle))));
    for (Map<String, Object> facts : List.of(result.transformFacts(), moreKeys)) {
      // Sorted, because a plugin's map may have another order on each run.
      new TreeMap<>(facts)
          .forEach(
              (key, value) ->
                  record.put(PuzzleKeys.RESERVED.contains(key) ? key + "Fact" : key, value));
    }
    result.output().ifPresent(output -> record.put("output", output));
    if (!result.outputs().isEmpty()) {
      record.put("outputs", result.outputs());
    }
    if (!result.matches().isEmpty()) {
      record.put("matches", result.matches().stream().map(Records::describe).toList());
    }
    record.put("diagnostics", result.diagnostics().stream().map(Records::describe).toList());
    return toJson(record);
  }

  private static Map<String, Object> describe(ClueAndAnswer match) {
    return ImmutableMap.of(
        "number",
        match.number(),
        "direction",
        match.direction(),
        "clue",
        match.clue(),
        "answer",
        match.answer());
  }

  private static Map<String, Object> describe(Diagnostic diagnostic) {
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("severity", diagnostic.severity());
    object.put("code", diagnostic.code());
    object.put("message", diagnostic.message());
    object.put("location", diagnostic.location());
    return object;
  }

  static String toJson(Map<String, Object> object) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      write(object, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return escapeControls(text.toString());
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : object.entrySet()) {
        if (!entry.getValue().equals("") && !entry.getValue().equals(List.of())) {
          json.writeFieldName(entry.getKey().toString());
          write(entry.getValue(), json);
        }
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object element : list) {
        write(element, json);
      }
      json.writeEndArray();
    } else if (value instanceof Number || value instanceof Boolean) {
      json.writeObject(value);
    } else {
      json.writeString(value.toString());
    }
  }

  /**
   * JSON allows these raw, but terminals act on them, some readers take them for line ends, and
   * UTF-8 cannot hold half a character.
   */
  private static String escapeControls(String json) {
    StringBuilder escaped = new StringBuilder(json.length());
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      boolean breaksOrReorders = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      if (Character.isISOControl(c) || breaksOrReorders || isLoneSurrogate(json, i)) {
        escaped.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }

  private static boolean isLoneSurrogate(String text, int index) {
    char c = text.charAt(index);
    return Character.isHighSurrogate(c)
        ? text.codePointAt(index) == c
        : Character.isLowSurrogate(c) && text.codePointBefore(index + 1) == c;
  }
}

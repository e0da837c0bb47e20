package org.puzzlekit.toolkit.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Writes {@link Json} values in UTF-8, the same bytes for the same values. */
public final class JsonWriter {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private JsonWriter() {}

  /**
   * Writes an object with each of its keys on a line, and leaves the stream open.
   *
   * @param levelsWithLines for each key, how many levels within its value get a line for each item
   *     too, from 0 to 2; 1 puts each row of a grid on a line
   */
  public static void write(
      Map<String, Object> top, ToIntFunction<String> levelsWithLines, OutputStream out)
      throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      Layout layout = new Layout();
      json.setPrettyPrinter(layout);
      json.writeStartObject();
      for (Map.Entry<String, Object> member : top.entrySet()) {
        json.writeFieldName(member.getKey());
        layout.deepestWithLines = 1 + Math.min(2, levelsWithLines.applyAsInt(member.getKey()));
        write(member.getValue(), json);
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Json.Literal literal) {
      json.writeRawValue(literal.text());
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else {
      json.writeStartObject();
      for (Map.Entry<String, Object> member : Json.object(value).entrySet()) {
        json.writeFieldName(member.getKey());
        write(member.getValue(), json);
      }
      json.writeEndObject();
    }
  }

  private static final class Layout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;
    private static final String[] NEW_LINES = {"\n", "\n  ", "\n    ", "\n      "};

    private int deepestWithLines = 1;
    private int depth;

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
      json.writeRaw('{');
      depth++;
    }

    @Override
    public void writeStartArray(JsonGenerator json) throws IOException {
      json.writeRaw('[');
      depth++;
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
      beforeArrayValues(json);
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      if (depth <= deepestWithLines) {
        json.writeRaw(NEW_LINES[depth]);
      }
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      writeArrayValueSeparator(json);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(',');
      if (depth <= deepestWithLines) {
        json.writeRaw(NEW_LINES[depth]);
      } else {
        json.writeRaw(' ');
      }
    }

    @Override
    public void writeEndObject(JsonGenerator json, int members) throws IOException {
      end(json, members, '}');
    }

    @Override
    public void writeEndArray(JsonGenerator json, int items) throws IOException {
      end(json, items, ']');
    }

    private void end(JsonGenerator json, int size, char bracket) throws IOException {
      if (size > 0 && depth <= deepestWithLines) {
        json.writeRaw(NEW_LINES[depth - 1]);
      }
      depth--;
      json.writeRaw(bracket);
    }
  }
}

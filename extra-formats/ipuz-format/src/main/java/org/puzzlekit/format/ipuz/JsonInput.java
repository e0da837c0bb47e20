package org.puzzlekit.format.ipuz;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.ReadContext;

/** Parses a file's JSON, with the slips of hand-written files, into {@link Json} values. */
final class JsonInput {
  // Roughly what one node of the tree takes in memory, relative to the bytes that a file may have.
  private static final int BYTES_PER_NODE = 32;
  private static final int ITEMS_PER_NODE = 10;
  private static final int SHARED_LENGTH = 3;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
              JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER,
              JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .build();

  private final JsonParser parser;
  private final ReadContext context;
  private final long maxDepth;
  private final long maxBytes;
  private final Map<String, Object> strings = new HashMap<>();
  private final Map<String, Object> literals = new HashMap<>();
  private long nodes;

  private JsonInput(JsonParser parser, ReadContext context) {
    this.parser = parser;
    this.context = context;
    this.maxDepth = context.limit(Limit.NESTING_DEPTH);
    this.maxBytes = context.limit(Limit.PUZZLE_BYTES);
  }

  static Map<String, Object> parse(String file, ReadContext context) throws IOException {
    int wrapper = file.length() - file.stripLeading().length();
    boolean wrapped = file.startsWith(IpuzDetector.WRAPPER, wrapper);
    // The white space stays, so that lines keep their numbers.
    String text =
        wrapped
            ? file.substring(0, wrapper) + file.substring(wrapper + IpuzDetector.WRAPPER.length())
            : file;
    try (JsonParser parser = FACTORY.createParser(text)) {
      JsonInput input = new JsonInput(parser, context);
      try {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
          throw FormatException.malformed(
              "an ipuz file is one JSON object, starting with {", input.location());
        }
        Map<String, Object> top = Json.object(input.value(1));
        input.checkRest(text, wrapped ? ");" : "");
        return top;
      } catch (JsonProcessingException e) {
        throw FormatException.malformed("invalid JSON: " + describe(e), input.location());
      }
    }
  }

  private static String describe(JsonProcessingException e) {
    String message = String.valueOf(e.getOriginalMessage());
    if (message.contains("end-of-input")) {
      return "the file ends in the middle of a value";
    }
    // What follows these speaks of the parser's settings, not of the file.
    for (String aside : List.of(" (for ", " (start marker", ": enable `", ", from `")) {
      int start = message.indexOf(aside);
      message = start < 0 ? message : message.substring(0, start);
    }
    return message;
  }

  private void checkRest(String text, String allowed) {
    int end = (int) parser.currentLocation().getCharOffset();
    if (text.substring(end).chars().anyMatch(c -> c > ' ' && allowed.indexOf(c) < 0)) {
      context.warning("trailing-data", "the text after the JSON object is ignored", location());
    }
  }

  private Object value(int depth) throws IOException {
    JsonToken token = parser.currentToken();
    if (!token.isStructStart()) {
      return scalar(parser.getText(), token == JsonToken.VALUE_STRING);
    }
    if (depth > maxDepth) {
      throw Limit.NESTING_DEPTH.exceeded(
          "the JSON is " + depth + " levels deep", maxDepth, location());
    }
    countNode();
    return token == JsonToken.START_ARRAY ? array(depth) : object(depth);
  }

  private Object array(int depth) throws IOException {
    List<Object> items = new ArrayList<>(2);
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(depth + 1));
      if (items.size() % ITEMS_PER_NODE == 0) {
        countNode();
      }
    }
    return items;
  }

  private Object object(int depth) throws IOException {
    Map<String, Object> members = new LinkedHashMap<>(4);
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      countNode();
      Object value = value(depth + 1);
      Object earlier = members.put(key, value);
      if (earlier != null && !earlier.equals(value) && !Json.isVacant(earlier)) {
        context.warning(
            "bad-value", "the key \"" + key + "\" occurs twice; the last value counts", location());
      }
    }
    return members;
  }

  /** Grids repeat a few short values, so those are shared. */
  private Object scalar(String text, boolean quoted) throws FormatException {
    Map<String, Object> shared = quoted ? strings : literals;
    Object value = shared.get(text);
    if (value == null) {
      countNode();
      value = quoted ? text : new Json.Literal(text);
      if (!quoted || text.length() <= SHARED_LENGTH) {
        countNode();
        shared.put(text, value);
      }
    }
    return value;
  }

  private void countNode() throws FormatException {
    if (++nodes > maxBytes / BYTES_PER_NODE && nodes > Short.MAX_VALUE) {
      throw Limit.PUZZLE_BYTES.exceeded(
          "the JSON has " + nodes + " parts or more", maxBytes, location());
    }
  }

  private String location() {
    return "line " + parser.currentLocation().getLineNr();
  }
}

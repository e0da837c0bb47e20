package org.puzzlekit.toolkit.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.MemoryBudget;
import org.puzzlekit.api.support.Omitted;

/**
 * Streams JSON in any encoding, with the slips of hand-written files: trailing commas, unquoted
 * keys, single quotes, comments, a title above it or a call round it. Errors are {@link
 * FormatException}s with a line. The stream is left open. Not thread-safe.
 *
 * <p>The reader always stands on one value. Take it whole with {@link #value}, pass it with {@link
 * #skip}, or go through it with {@link #nextKey} or {@link #nextItem}:
 *
 * <pre>{@code
 * JsonReader json = JsonReader.open(in, context);
 * json.requireObject();
 * for (String key = json.nextKey(); key != null; key = json.nextKey()) {
 *   if (key.equals("title")) title = Json.text(json.value()); else json.skip();
 * }
 * json.finish();
 * }</pre>
 */
public final class JsonReader {
  // Roughly what one node of a tree takes in memory, relative to the bytes that a file may have.
  private static final int BYTES_PER_NODE = 32;
  private static final int ITEMS_PER_NODE = 10;
  private static final int SHARED_LENGTH = 3;
  private static final Pattern WHOLE_FLOAT = Pattern.compile("(-?\\d++)\\.0++");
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

  private final Omitted omitted = new Omitted();
  private final JsonText text;
  private final JsonParser parser;
  private final ReadContext context;
  private final MemoryBudget nodes;
  private final long maxDepth;
  private final Supplier<String> location = this::location;
  private final Map<String, Object> strings = new HashMap<>();
  private final Map<String, Object> literals = new HashMap<>();
  private Set<String> skipped = Set.of();

  private JsonReader(InputStream in, ReadContext context) throws IOException {
    this.text = new JsonText(in, omitted, context);
    this.parser = FACTORY.createParser(text);
    this.context = context;
    this.nodes = new MemoryBudget(context, BYTES_PER_NODE, "the JSON has too many parts");
    this.maxDepth = context.limit(Limit.NESTING_DEPTH);
  }

  /** Starts reading, and stands on the document's value. */
  public static JsonReader open(InputStream in, ReadContext context) throws IOException {
    JsonReader reader = new JsonReader(in, context);
    reader.advance();
    return reader;
  }

  /**
   * Reads the rest of a document that is one object, and warns if more follows.
   *
   * @param skippedKeys members to pass over at any depth, such as large pictures
   */
  public Map<String, Object> wholeObject(String... skippedKeys) throws IOException {
    requireObject();
    skipped = Set.of(skippedKeys);
    Map<String, Object> members = Json.object(value());
    finish();
    return members;
  }

  /** Whether the value is an object. */
  public boolean isObject() {
    return parser.currentToken() == JsonToken.START_OBJECT;
  }

  /** Whether the value is an array. */
  public boolean isArray() {
    return parser.currentToken() == JsonToken.START_ARRAY;
  }

  /** Fails unless the value is an object. */
  public void requireObject() throws FormatException {
    if (!isObject()) {
      throw FormatException.malformed("expected a JSON object, starting with {", location());
    }
  }

  /** Moves to the next member of an object and gives its key; null after the last. */
  public @Nullable String nextKey() throws IOException {
    if (advance() == JsonToken.END_OBJECT) {
      return null;
    }
    String key = parser.currentName();
    advance();
    return key;
  }

  /** Moves to the next item of an array; false after the last. */
  public boolean nextItem() throws IOException {
    return advance() != JsonToken.END_ARRAY;
  }

  /** Passes over the value. */
  public void skip() throws IOException {
    for (int depth = isObject() || isArray() ? 1 : 0; depth > 0; ) {
      JsonToken token = advance();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
    }
  }

  /** The whole value, in the form that {@link Json} describes. 3.0 is read as 3. */
  public Object value() throws IOException {
    if (isArray()) {
      List<Object> items = new ArrayList<>(2);
      nodes.spend(1, location);
      while (nextItem()) {
        nodes.spend((items.size() + 1) % ITEMS_PER_NODE == 0 ? 1 : 0, location);
        items.add(value());
      }
      return items;
    }
    return isObject() ? object() : scalar();
  }

  private Object object() throws IOException {
    Map<String, Object> members = new LinkedHashMap<>(4);
    nodes.spend(1, location);
    for (String key = nextKey(); key != null; key = nextKey()) {
      if (skipped.contains(key)) {
        skip();
        continue;
      }
      nodes.spend(1, location);
      Object value = value();
      Object earlier = members.put(key, value);
      if (earlier != null && !earlier.equals(value) && !Json.isVacant(earlier)) {
        context.warning(
            "bad-value", "the key \"" + key + "\" occurs twice; the last value counts", location());
      }
    }
    return members;
  }

  /** Grids repeat a few short values, so those are shared. */
  private Object scalar() throws IOException {
    String written;
    try {
      written = parser.getText();
    } catch (JsonProcessingException e) {
      throw invalid(e);
    }
    boolean quoted = parser.currentToken() == JsonToken.VALUE_STRING;
    Map<String, Object> shared = quoted ? strings : literals;
    Object value = shared.get(written);
    if (value == null) {
      boolean share = !quoted || written.length() <= SHARED_LENGTH;
      nodes.spend(share ? 2 : 1, location);
      value = quoted ? written : new Json.Literal(withoutZeroFraction(written));
      if (share) {
        shared.put(written, value);
      }
    }
    return value;
  }

  private static String withoutZeroFraction(String literal) {
    if (!literal.endsWith("0") || literal.indexOf('.') < 0) {
      return literal;
    }
    Matcher whole = WHOLE_FLOAT.matcher(literal);
    return whole.matches() ? whole.group(1) : literal;
  }

  /** Stops counting the values so far against the limit, once a bundle's puzzle is handed over. */
  public void startNextPuzzle() {
    nodes.reset();
    strings.clear();
    literals.clear();
  }

  /** Reads to the end of the file after the document's value, and warns if there is more. */
  public void finish() throws IOException {
    StringWriter buffered = new StringWriter();
    parser.releaseBuffered(buffered);
    text.transferTo(buffered);
    String allowed = text.isWrapped() ? ");" : "";
    if (buffered.toString().chars().anyMatch(c -> c > ' ' && allowed.indexOf(c) < 0)) {
      context.warning("trailing-data", "the text after the JSON value is ignored", location());
    }
    parser.close();
  }

  /** The comments and the like that were passed over so far. Attach it to the puzzle. */
  public Omitted omitted() {
    return omitted;
  }

  /** The current line as a diagnostic's location, such as {@code line 14}. */
  public String location() {
    return "line " + parser.currentLocation().getLineNr();
  }

  private JsonToken advance() throws IOException {
    JsonToken token;
    try {
      token = parser.nextToken();
    } catch (JsonProcessingException e) {
      throw invalid(e);
    }
    if (token == null) {
      throw FormatException.malformed("the file ends before its JSON", location());
    } else if (token.isStructStart() && parser.getParsingContext().getNestingDepth() > maxDepth) {
      throw Limit.NESTING_DEPTH.exceeded(
          "the JSON is " + (maxDepth + 1) + " levels deep", maxDepth, location());
    }
    return token;
  }

  private FormatException invalid(JsonProcessingException e) {
    String message = String.valueOf(e.getOriginalMessage());
    if (message.contains("end-of-input")) {
      message = "the file ends in the middle of a value";
    }
    // What follows these speaks of the parser's settings, not of the file.
    for (String aside : List.of(" (for ", " (start marker", ": enable `", ", from `")) {
      int start = message.indexOf(aside);
      message = start < 0 ? message : message.substring(0, start);
    }
    return FormatException.malformed("invalid JSON: " + message, location());
  }
}

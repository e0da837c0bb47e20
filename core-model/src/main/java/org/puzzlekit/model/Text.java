package org.puzzlekit.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Text with optional markup. A line break is the character {@code \n}. */
public final class Text {
  /** No text. */
  public static final Text EMPTY = new Text("", List.of());

  /** The markup that a run of text can carry. */
  public enum Style {
    /** As HTML's {@code i}. */
    ITALIC,
    /** As HTML's {@code b}. */
    BOLD,
    /** As HTML's {@code u}. */
    UNDERLINE,
    /** As HTML's {@code s}. */
    STRIKE,
    /** As HTML's {@code sub}. */
    SUBSCRIPT,
    /** As HTML's {@code sup}. */
    SUPERSCRIPT
  }

  /** A non-empty run of text in one set of styles. */
  public static final class Span {
    private final String text;
    private final Set<Style> styles;

    private Span(String text, Set<Style> styles) {
      this.text = text;
      this.styles =
          styles.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(styles));
    }

    /** The characters, unescaped. */
    public String text() {
      return text;
    }

    /** The styles, in the order of {@link Style}; empty for plain text. */
    public Set<Style> styles() {
      return styles;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Span that && text.equals(that.text) && styles.equals(that.styles);
    }

    @Override
    public int hashCode() {
      return Objects.hash(text, styles);
    }

    @Override
    public String toString() {
      return styles + text;
    }
  }

  private final String plain;
  // Empty for text without markup, which is nearly all text.
  private final List<Span> styledSpans;

  private Text(String plain, List<Span> styledSpans) {
    this.plain = plain;
    this.styledSpans = styledSpans;
  }

  /** Text without markup; every character stands for itself. */
  public static Text of(String plain) {
    return plain.isEmpty() ? EMPTY : new Text(plain, List.of());
  }

  /** Starts a text with markup. */
  public static Builder builder() {
    return new Builder();
  }

  /** The characters without their markup. */
  public String plain() {
    return plain;
  }

  /** The runs in order; neighbours always differ in style. */
  public List<Span> spans() {
    return hasMarkup() || isEmpty() ? styledSpans : List.of(new Span(plain, Set.of()));
  }

  /** Whether any character is styled. */
  public boolean hasMarkup() {
    return !styledSpans.isEmpty();
  }

  /** Whether there are no characters, not even spaces. */
  public boolean isEmpty() {
    return plain.isEmpty();
  }

  /** This text without white space at either end, its markup kept. */
  public Text strip() {
    String stripped = plain.strip();
    if (stripped.length() == plain.length()) {
      return this;
    } else if (!hasMarkup()) {
      return of(stripped);
    }
    int start = plain.indexOf(stripped);
    return substring(start, start + stripped.length());
  }

  private Text substring(int start, int end) {
    Builder part = builder();
    int offset = 0;
    for (Span span : spans()) {
      int from = Math.max(start - offset, 0);
      int to = Math.min(end - offset, span.text.length());
      if (from < to) {
        part.append(span.text.substring(from, to), span.styles);
      }
      offset += span.text.length();
    }
    return part.build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Text that
        && plain.equals(that.plain)
        && styledSpans.equals(that.styledSpans);
  }

  @Override
  public int hashCode() {
    return plain.hashCode();
  }

  @Override
  public String toString() {
    return plain;
  }

  /** Collects runs of text, merging neighbours of one style. */
  public static final class Builder {
    private final StringBuilder plain = new StringBuilder();
    private final List<Span> closed = new ArrayList<>();
    private Set<Style> openStyles = Set.of();
    private int openStart;

    private Builder() {}

    /** Adds a run in the given styles, or a plain one. */
    public Builder append(String text, Style... styles) {
      return append(text, Set.copyOf(Arrays.asList(styles)));
    }

    /** Adds a run; the set is copied. */
    public Builder append(String text, Set<Style> styles) {
      if (!text.isEmpty() && !styles.equals(openStyles)) {
        closeRunInto(closed);
        openStyles = Set.copyOf(styles);
        openStart = plain.length();
      }
      plain.append(text);
      return this;
    }

    /** Adds another text with its markup. */
    public Builder append(Text text) {
      for (Span span : text.spans()) {
        append(span.text, span.styles);
      }
      return this;
    }

    /** The text so far. */
    public Text build() {
      if (closed.isEmpty() && openStyles.isEmpty()) {
        return of(plain.toString());
      }
      List<Span> spans = new ArrayList<>(closed);
      closeRunInto(spans);
      return new Text(plain.toString(), List.copyOf(spans));
    }

    private void closeRunInto(List<Span> spans) {
      if (openStart < plain.length()) {
        spans.add(new Span(plain.substring(openStart), openStyles));
      }
    }
  }
}

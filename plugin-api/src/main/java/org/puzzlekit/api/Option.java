package org.puzzlekit.api;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A setting of a format or transform. Values are checked before any file is read. */
public final class Option {
  private final String name;
  private final String description;
  private final String syntax;
  private final Predicate<String> valid;
  private final String defaultValue;
  private final boolean required;

  private Option(
      String name,
      String description,
      String syntax,
      Predicate<String> valid,
      String defaultValue,
      boolean required) {
    this.name = FormatInfo.checkName(name);
    this.description = description;
    this.syntax = syntax;
    this.valid = valid;
    this.defaultValue = defaultValue;
    this.required = required;
  }

  /** An option that takes one of some words; the first is the default. */
  public static Option choice(String name, String description, String byDefault, String... others) {
    List<String> choices = new ArrayList<>(List.of(byDefault));
    Collections.addAll(choices, others);
    return new Option(
        name, description, String.join("|", choices), choices::contains, byDefault, false);
  }

  /** An option whose value must match a regular expression; {@code syntax} shows it in help. */
  public static Option matching(String name, String description, String syntax, String regex) {
    return new Option(name, description, syntax, value -> Pattern.matches(regex, value), "", false);
  }

  /** An option that names a file, which must exist. */
  public static Option file(String name, String description) {
    return new Option(name, description, "FILE", value -> new File(value).isFile(), "", false);
  }

  /** A copy that a transform cannot run without. */
  public Option required() {
    return new Option(name, description, syntax, valid, defaultValue, true);
  }

  /** The name, without the format's id. */
  public String name() {
    return name;
  }

  /** One line for the help text. */
  public String description() {
    return description;
  }

  /** How a value looks, such as {@code a4|letter} or {@code NNNN}. */
  public String syntax() {
    return syntax;
  }

  /** The value when none is given; empty if there is none. */
  public String defaultValue() {
    return defaultValue;
  }

  /** Whether a value must be given. */
  public boolean isRequired() {
    return required;
  }

  /** Checks the values given to one plugin, by option name, against those it declares. */
  /** The values in the spelling that their options take, which may be another letter case. */
  static Map<String, String> check(
      String owner, List<Option> declared, Map<String, String> values) {
    Map<String, String> checked = new HashMap<>();
    Set<String> unknown = new TreeSet<>(values.keySet());
    for (Option option : declared) {
      unknown.remove(option.name);
      String value = values.get(option.name);
      checkArgument(
          value != null || !option.required, "%s needs the option %s", owner, option.name);
      if (value != null) {
        checked.put(option.name, option.spellingOf(value, owner));
      }
    }
    if (!unknown.isEmpty()) {
      String known = declared.stream().map(Option::name).collect(Collectors.joining(", "));
      throw new IllegalArgumentException(
          owner
              + " has no option \""
              + unknown.iterator().next()
              + "\"; it has "
              + (known.isEmpty() ? "none" : known));
    }
    return Map.copyOf(checked);
  }

  private String spellingOf(String value, String owner) {
    return Stream.concat(
            Stream.of(value, value.toLowerCase(Locale.ROOT)),
            Splitter.on('|').splitToStream(syntax).filter(value::equalsIgnoreCase))
        .filter(valid)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    String.format(
                        "the %s option %s takes %s, not \"%s\" (%s)",
                        owner, name, syntax, value, description)));
  }
}

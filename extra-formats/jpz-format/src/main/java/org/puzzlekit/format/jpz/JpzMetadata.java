package org.puzzlekit.format.jpz;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.puzzlekit.format.xml.XmlElement;
import org.puzzlekit.format.xml.XmlWriter;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;

/** The elements that are {@link Metadata}, in both directions. */
final class JpzMetadata {
  /** In the order in which they are written; after the first name come those of dialects. */
  private static final List<Map.Entry<Metadata.Field, List<String>>> NAMES =
      List.of(
          Map.entry(Metadata.Field.TITLE, List.of("title")),
          Map.entry(Metadata.Field.AUTHOR, List.of("creator", "author")),
          Map.entry(Metadata.Field.EDITOR, List.of("editor")),
          Map.entry(Metadata.Field.COPYRIGHT, List.of("copyright", "rights")),
          Map.entry(Metadata.Field.PUBLISHER, List.of("publisher")),
          Map.entry(Metadata.Field.DATE, List.of("created", "created_at")),
          Map.entry(Metadata.Field.IDENTIFIER, List.of("identifier")),
          Map.entry(Metadata.Field.NOTES, List.of("description")));

  private JpzMetadata() {}

  static Metadata read(XmlElement root, XmlElement puzzle, JpzExtras extras) {
    Optional<XmlElement> metadata = puzzle.child("metadata");
    Optional<XmlElement> settings = root.child("applet-settings");
    List<Map.Entry<Metadata.Field, List<String>>> fields = new ArrayList<>(NAMES);
    fields.add(Map.entry(Metadata.Field.INSTRUCTIONS, List.of("instructions")));
    fields.add(Map.entry(Metadata.Field.COMPLETION, List.of("completion")));
    List<XmlElement> places =
        Stream.of(metadata, Optional.of(puzzle), settings).flatMap(Optional::stream).toList();

    Metadata.Builder builder = Metadata.builder();
    Set<String> taken = new HashSet<>();
    for (Map.Entry<Metadata.Field, List<String>> field : fields) {
      Text value = Text.EMPTY;
      for (String name : field.getValue()) {
        Text text = firstText(places, name, extras);
        value = value.isEmpty() ? text : value;
        if (text.isEmpty() || text.equals(value)) {
          taken.add(name);
        }
      }
      builder.set(field.getKey(), value);
    }
    metadata.ifPresent(element -> extras.keep(element, Set.of(), taken));
    settings.ifPresent(element -> extras.keep(element, Set.of(), taken));
    places.stream()
        .flatMap(place -> place.child("completion").stream())
        .findFirst()
        .ifPresent(
            element ->
                extras.elements.put(
                    "completion", new JpzExtras.Rest(element.attributes(), List.of())));
    return builder.build();
  }

  private static Text firstText(List<XmlElement> places, String name, JpzExtras extras) {
    for (XmlElement place : places) {
      for (XmlElement element : place.children(name)) {
        Text text = MixedText.readField(element);
        if (MixedText.hasOtherMarkup(element)) {
          extras.elements.put("<" + name + ">", new JpzExtras.Rest(Map.of(), List.of(element)));
          extras.contents.add(MixedText.OTHER_MARKUP);
        }
        if (!text.isEmpty()) {
          return text;
        }
      }
    }
    return Text.EMPTY;
  }

  /** Only the instructions may have markup. */
  static boolean holdsMarkupOf(Metadata metadata) {
    return Stream.of(Metadata.Field.values())
        .noneMatch(
            field -> field != Metadata.Field.INSTRUCTIONS && metadata.get(field).hasMarkup());
  }

  static void writeSettings(Metadata metadata, JpzExtras extras, XmlWriter xml) {
    Text completion = metadata.get(Metadata.Field.COMPLETION);
    if (completion.isEmpty() && !extras.elements.containsKey("applet-settings")) {
      return;
    }
    JpzExtras.Rest rest = extras.of("applet-settings");
    rest.attributes().forEach(xml.start("applet-settings")::attribute);
    if ((!completion.isEmpty() || extras.elements.containsKey("completion"))
        && !copySource("completion", completion, extras, xml)) {
      xml.start("completion");
      (extras.elements.containsKey("completion")
              ? extras.of("completion").attributes()
              : Map.of("only-if-correct", "true"))
          .forEach(xml::attribute);
      xml.text(completion.plain()).end();
    }
    rest.children().forEach(xml::copy);
    xml.end();
  }

  static void write(Metadata metadata, JpzExtras extras, XmlWriter xml) {
    extras.of("metadata").attributes().forEach(xml.start("metadata")::attribute);
    for (Map.Entry<Metadata.Field, List<String>> field : NAMES) {
      String name = field.getValue().get(0);
      Text text = metadata.get(field.getKey());
      if (!copySource(name, text, extras, xml) && !text.isEmpty()) {
        xml.element(name, text.plain());
      }
    }
    extras.of("metadata").children().forEach(xml::copy);
    xml.end();
    Text instructions = metadata.get(Metadata.Field.INSTRUCTIONS);
    if (!copySource("instructions", instructions, extras, xml) && !instructions.isEmpty()) {
      MixedText.write(instructions, xml.startInline("instructions"));
      xml.end();
    }
  }

  /** Writes the element as it was read if it had links or the like and is unedited. */
  private static boolean copySource(String name, Text text, JpzExtras extras, XmlWriter xml) {
    List<XmlElement> source = extras.of("<" + name + ">").children();
    boolean unedited = !source.isEmpty() && MixedText.readField(source.get(0)).equals(text);
    if (unedited) {
      xml.copy(source.get(0));
    }
    return unedited;
  }
}

package org.puzzlekit.format.jpz;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.support.MetadataKeys;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Timer;
import org.puzzlekit.toolkit.json.Json;
import org.puzzlekit.toolkit.xml.XmlElement;
import org.puzzlekit.toolkit.xml.XmlMarkup;
import org.puzzlekit.toolkit.xml.XmlRest;
import org.puzzlekit.toolkit.xml.XmlWriter;

/** The elements that are {@link Metadata}, in both directions. */
final class JpzMetadata {
  static final MetadataKeys KEYS =
      MetadataKeys.NONE
          .with(Metadata.Field.TITLE, "title")
          .with(Metadata.Field.AUTHOR, "creator", "author")
          .with(Metadata.Field.EDITOR, "editor")
          .with(Metadata.Field.COPYRIGHT, "copyright", "rights")
          .with(Metadata.Field.PUBLISHER, "publisher")
          .with(Metadata.Field.DATE, "created", "created_at")
          .with(Metadata.Field.IDENTIFIER, "identifier")
          .with(Metadata.Field.NOTES, "description")
          .with(Metadata.Field.INSTRUCTIONS, "instructions")
          .with(Metadata.Field.COMPLETION, "completion");

  // Some programs crash without these.
  private static final Set<String> ALWAYS_WRITTEN =
      Set.of("title", "creator", "copyright", "description");

  private JpzMetadata() {}

  /** Also keeps what is left of the elements that the fields may stand in. */
  static Metadata read(XmlElement root, XmlElement puzzle, JpzExtras extras) {
    List<XmlElement> places =
        Stream.of(puzzle.child("metadata"), Optional.of(puzzle), root.child("applet-settings"))
            .flatMap(Optional::stream)
            .toList();
    Metadata metadata = KEYS.read(name -> firstText(places, name, extras)).build();
    for (XmlElement place : places) {
      Set<XmlElement> read = new HashSet<>(JpzReader.puzzlesIn(puzzle).stream().limit(1).toList());
      puzzle.child("metadata").ifPresent(read::add);
      timerOf(root).ifPresent(read::add);
      extras.elements.put(
          place.name(),
          extras.rest(
              place,
              Set.of("schemaLocation"),
              child -> read.contains(child) || repeats(child, metadata, extras)));
    }
    for (XmlElement place : places) {
      place
          .child("completion")
          .map(element -> new XmlRest(element.attributes(), List.of()))
          .ifPresent(rest -> extras.elements.putIfAbsent("completion", rest));
    }
    return metadata;
  }

  /** Whether an element says no more than the field that it stands for. */
  private static boolean repeats(XmlElement element, Metadata metadata, JpzExtras extras) {
    Metadata.Field field = KEYS.fieldOf(element.name()).orElse(null);
    Text text = field == null ? null : XmlMarkup.readField(element);
    boolean repeats =
        field != null && text != null && (text.isEmpty() || text.equals(metadata.get(field)));
    if (repeats && field != Metadata.Field.COMPLETION && !XmlMarkup.hasOtherMarkup(element)) {
      element.describeOtherAttributes(extras.omitted);
    }
    return repeats;
  }

  private static Text firstText(List<XmlElement> places, String name, JpzExtras extras) {
    for (XmlElement place : places) {
      for (XmlElement element : place.children()) {
        if (element.name().equalsIgnoreCase(name)) {
          Text text = XmlMarkup.readField(element);
          if (XmlMarkup.hasOtherMarkup(element)) {
            extras.elements.put(sourceKey(name), new XmlRest(Map.of(), List.of(element)));
            extras.describe(XmlMarkup.OTHER_MARKUP);
          }
          if (!text.isEmpty()) {
            return text;
          }
        }
      }
    }
    return Text.EMPTY;
  }

  private static String sourceKey(String name) {
    return "<" + KEYS.fieldOf(name).orElseThrow() + ">";
  }

  /** A timer that starts from zero is only a display setting. */
  private static Optional<XmlElement> timerOf(XmlElement root) {
    return root.child("applet-settings")
        .flatMap(settings -> settings.child("timer"))
        .filter(timer -> timer.attribute("initial-value").orElse("").matches("0*+[1-9]\\d{0,14}"));
  }

  static @Nullable Timer readTimer(XmlElement root, JpzExtras extras) {
    XmlElement timer = timerOf(root).orElse(null);
    if (timer == null) {
      return null;
    }
    extras.keep(timer, Set.of("initial-value", "start-on-load"), Set.of());
    return Timer.of(
        Duration.ofSeconds(Long.parseLong(timer.attribute("initial-value").orElseThrow())),
        Json.isTrue(timer.attribute("start-on-load").orElse("")));
  }

  /** Only the instructions may have markup. */
  static boolean holdsMarkupOf(Metadata metadata) {
    return Stream.of(Metadata.Field.values())
        .noneMatch(
            field -> field != Metadata.Field.INSTRUCTIONS && metadata.get(field).hasMarkup());
  }

  static void writeSettings(Crossword puzzle, JpzExtras extras, XmlWriter xml, Context context) {
    Text completion = puzzle.metadata().get(Metadata.Field.COMPLETION);
    Timer timer = puzzle.timer().filter(clock -> clock.elapsed().toSeconds() > 0).orElse(null);
    if (puzzle.timer().filter(clock -> clock.elapsed().toNanosPart() != 0).isPresent()) {
      context.loss("timer", "the timer is rounded down to whole seconds");
    }
    if (completion.isEmpty() && timer == null && !extras.elements.containsKey("applet-settings")) {
      return;
    }
    XmlRest rest = extras.of("applet-settings");
    xml.start("applet-settings").attributes(rest);
    if ((!completion.isEmpty() || extras.elements.containsKey("completion"))
        && !copySource("completion", completion, extras, xml)) {
      XmlRest usual = new XmlRest(Map.of("only-if-correct", "true"), List.of());
      xml.start("completion").attributes(extras.elements.getOrDefault("completion", usual));
      xml.text(completion.plain()).end();
    }
    if (timer != null) {
      xml.start("timer")
          .attribute("initial-value", Long.toString(timer.elapsed().toSeconds()))
          .attribute("start-on-load", Boolean.toString(timer.isRunning()));
      xml.attributes(extras.of("timer")).end(extras.of("timer"));
    }
    rest.children().forEach(xml::copy);
    if (rest.children().stream().noneMatch(child -> child.name().equals("actions"))) {
      writeActions(xml);
    }
    xml.end();
  }

  /** Where a file has settings, some programs offer only the buttons that it lists. */
  private static void writeActions(XmlWriter xml) {
    xml.start("actions");
    xml.start("reveal-word").attribute("label", "Reveal Word").end();
    xml.start("reveal-letter").attribute("label", "Reveal Letter").end();
    xml.start("check").attribute("label", "Check").end();
    xml.start("solution").attribute("label", "Solution").end();
    xml.end();
  }

  static void write(Metadata metadata, JpzExtras extras, XmlWriter xml) {
    xml.start("metadata").attributes(extras.of("metadata"));
    KEYS.write(
        metadata,
        (name, text) -> {
          boolean elsewhere = name.equals("instructions") || name.equals("completion");
          if (!elsewhere
              && !copySource(name, text, extras, xml)
              && (!text.isEmpty() || ALWAYS_WRITTEN.contains(name))) {
            xml.element(name, text.plain());
          }
        });
    xml.end(extras.of("metadata"));
    Text instructions = metadata.get(Metadata.Field.INSTRUCTIONS);
    if (!copySource("instructions", instructions, extras, xml) && !instructions.isEmpty()) {
      XmlMarkup.write(instructions, xml.startInline("instructions"));
      xml.end();
    }
  }

  /** Writes the element as it was read if it had links or the like and is unedited. */
  private static boolean copySource(String name, Text text, JpzExtras extras, XmlWriter xml) {
    List<XmlElement> source = extras.of(sourceKey(name)).children();
    boolean unedited = !source.isEmpty() && XmlMarkup.readField(source.get(0)).equals(text);
    if (unedited) {
      xml.copy(source.get(0));
    }
    return unedited;
  }
}

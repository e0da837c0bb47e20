package org.puzzlekit.format.webpbn;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.toolkit.xml.XmlElement;
import org.puzzlekit.toolkit.xml.XmlReader;

/** Streams the puzzles of a set; one that is broken or of a refused variant fails alone. */
final class SetReader {
  private static final String PUZZLE = "puzzle";
  private static final Set<Metadata.Field> INHERITED =
      Set.of(Metadata.Field.SOURCE, Metadata.Field.AUTHOR, Metadata.Field.COPYRIGHT);
  private static final int MAX_EXTRAS = 20;

  /** What the set has said of itself up to one of its puzzles. */
  private record SetHeader(String title, Metadata inherited, Omitted omitted) {}

  private final XmlReader xml;
  private final ReadContext context;
  private final Metadata.Builder inherited = Metadata.builder();
  private final Set<String> extras = new LinkedHashSet<>();
  private String title = "";

  private SetReader(XmlReader xml, ReadContext context) {
    this.xml = xml;
    this.context = context;
  }

  static void read(InputStream in, ReadContext context) throws IOException {
    XmlReader xml = XmlReader.open(in, context);
    if (!xml.root().name().equals(WebpbnFormat.ROOT)) {
      throw FormatException.malformed(
          "expected <puzzleset> but found <" + xml.root().name() + ">", xml.root().location());
    }
    new SetReader(xml, context).readPuzzles();
  }

  private void readPuzzles() throws IOException {
    readUpToPuzzle();
    for (XmlElement puzzle = xml.nextChild(); puzzle != null; puzzle = xml.nextChild()) {
      // Credits and faults after the last puzzle have no later one to go to.
      try {
        readUpToPuzzle();
      } finally {
        deliver(puzzle);
      }
    }
  }

  private void readUpToPuzzle() throws IOException {
    Set<String> seen = new HashSet<>();
    while (!xml.nextName().isEmpty() && !xml.nextName().equals(PUZZLE)) {
      XmlElement element = requireNonNull(xml.nextChild());
      String text = element.text().strip();
      Metadata.Field credit = WebpbnFormat.KEYS.fieldOf(element.name()).orElse(null);
      if (credit != null && (!element.attributes().isEmpty() || !element.children().isEmpty())) {
        extras.add("the markup in the set's <" + element.name() + ">");
      }
      if (credit != null && !text.isEmpty() && !seen.add(element.name())) {
        extras.add("all but the last <" + element.name() + "> of the puzzle's set");
      }
      if (credit == Metadata.Field.TITLE) {
        title = text;
      } else if (credit != null && INHERITED.contains(credit)) {
        inherited.set(credit, text);
      } else if (!element.isVacant() && extras.size() < MAX_EXTRAS) {
        extras.add("the <" + element.name() + "> of the puzzle's set");
      }
    }
  }

  private void deliver(XmlElement element) {
    // Sets are split and merged, so no format writes back what a set says of itself.
    Omitted omitted = xml.takeOmitted();
    xml.root().describeOtherAttributes(omitted);
    extras.forEach(omitted::describe);
    SetHeader set = new SetHeader(title, inherited.build(), omitted);
    context.acceptMember(element.size(), own -> parse(element, set, own));
  }

  private static void parse(XmlElement element, SetHeader set, ReadContext context)
      throws FormatException {
    PuzzleReader reader = new PuzzleReader(element, set.omitted, context);
    Metadata.Builder metadata = set.inherited.toBuilder();
    Nonogram.Builder puzzle = reader.read(metadata);

    if (metadata.build().get(Metadata.Field.SOURCE).isEmpty()) {
      metadata.set(Metadata.Field.SOURCE, set.title);
    } else if (!set.title.isEmpty()) {
      set.omitted.describe("the <title> of the puzzle's set");
    }
    set.omitted.attachWith(puzzle::attach);
    context.accept(puzzle.metadata(metadata.build()).build(), reader.draft.locations());
  }
}

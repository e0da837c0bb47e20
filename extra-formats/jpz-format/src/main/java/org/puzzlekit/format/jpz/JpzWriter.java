package org.puzzlekit.format.jpz;

import java.util.Map;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.toolkit.xml.XmlRest;
import org.puzzlekit.toolkit.xml.XmlWriter;

/** Writes the document, with whatever the attachment has that still applies. */
final class JpzWriter {
  private static final String NAMESPACES = "http://crossword.info/xml/";

  private JpzWriter() {}

  static byte[] write(Crossword puzzle, Context context) {
    JpzExtras extras =
        puzzle.attachment(JpzExtras.class).orElseGet(() -> new JpzExtras(new Omitted()));
    XmlWriter xml = XmlWriter.document(context);
    xml.start("crossword-compiler-applet").namespace(NAMESPACES + "crossword-compiler-applet");
    JpzMetadata.writeSettings(puzzle, extras, xml, context);
    xml.start("rectangular-puzzle").namespace(NAMESPACES + "rectangular-puzzle");
    xml.attributes(extras.of("rectangular-puzzle"));
    JpzMetadata.write(puzzle.metadata(), extras, xml);

    xml.start(typeOf(puzzle, extras)).attributes(extras.of("crossword"));
    ClueWriter clues = new ClueWriter(puzzle, extras, xml, context);
    writeGrid(puzzle, extras, clues, xml, context);
    clues.writeWordsAndLists();
    return xml.end(extras.of("crossword")).end(extras.of("rectangular-puzzle")).end().toBytes();
  }

  private static String typeOf(Crossword puzzle, JpzExtras extras) {
    if (puzzle.isAcrostic()) {
      return "acrostic";
    }
    return extras.coded || puzzle.features().contains(CrosswordFeatures.CODED_LABELS)
        ? "coded"
        : "crossword";
  }

  private static void writeGrid(
      Crossword puzzle, JpzExtras extras, ClueWriter clues, XmlWriter xml, Context context) {

    Grid grid = puzzle.grid();
    boolean resized = extras.editsIn(puzzle).resized();
    if (resized && !extras.cells.isEmpty()) {
      context.loss(
          "extras",
          "the pictures, arrows and further attributes of cells no longer fit the edited grid");
    }
    xml.start("grid").attribute("width", grid.width()).attribute("height", grid.height());
    xml.attributes(extras.of("grid"));
    if (extras.original().isEmpty()) {
      xml.start("grid-look")
          .attribute(
              "numbering-scheme", typeOf(puzzle, extras).equals("coded") ? "coded" : "normal")
          .end();
    }
    extras.of("grid").children().forEach(xml::copy);
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        Position square = new Position(x, y);
        Cell cell = grid.cell(square);
        XmlRest rest = resized ? XmlRest.NONE : extras.cells.getOrDefault(square, XmlRest.NONE);
        Map<String, String> attributes =
            CellAttributes.of(cell, clues.arePrintedIn(square), context);
        if (puzzle.isAcrostic()) {
          CellAttributes.markAsFixed(cell, attributes);
        }
        if (!rest.attributes().isEmpty()) {
          rest.attributes().forEach(attributes::putIfAbsent);
        }
        attributes.forEach(
            xml.start("cell").attribute("x", x + 1).attribute("y", y + 1)::attribute);
        clues.writeThoseIn(square);
        xml.end(rest);
      }
    }
    xml.end();
  }
}

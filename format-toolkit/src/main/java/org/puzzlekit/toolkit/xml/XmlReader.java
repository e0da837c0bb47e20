package org.puzzlekit.toolkit.xml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.Puzzle;

/**
 * Reads XML from anywhere: no DTD or entity is fetched or expanded, HTML's named references are
 * known, and any encoding is recognised. The stream is left open. Errors are {@link
 * FormatException}s with a line; a failure of the stream is passed on as it is. Not thread-safe.
 *
 * <p>{@link #readWhole} gives a tree. To stream, take one child at a time with {@link #nextChild},
 * and {@link #enter} a child whose own children are many.
 */
public final class XmlReader {
  private static final XMLInputFactory FACTORY = newFactory();

  private final ReadContext context;
  private final TreeBuilder tree;
  private final XMLStreamReader parser;
  private final XmlElement root;
  private Omitted omitted = new Omitted();
  // The number of open elements round the children that are being listed.
  private int level = 1;

  private XmlReader(InputStream in, ReadContext context) throws IOException {
    this.context = context;
    this.tree = new TreeBuilder(context);
    try {
      parser = FACTORY.createXMLStreamReader(new MendedInput(in, omitted, context));
      while (parser.next() != XMLStreamConstants.START_ELEMENT) {
        noticeComment();
        if (!parser.hasNext()) {
          throw FormatException.malformed("the file holds no XML element", "");
        }
      }
    } catch (XMLStreamException e) {
      throw failure(e, tree);
    }
    tree.start(parser);
    root = tree.openTag();
  }

  /** Reads a whole document and returns its root element. */
  public static XmlElement read(InputStream in, ReadContext context) throws IOException {
    return open(in, context).readWhole();
  }

  /** The root element with all its content, if none of that has been read yet. */
  public XmlElement readWhole() throws IOException {
    XmlElement whole = nextElementAt(0);
    checkRest();
    return whole;
  }

  /**
   * The comments and the like that were passed over since the last call. Attach it to the puzzle.
   */
  public Omitted takeOmitted() {
    Omitted taken = omitted;
    omitted = new Omitted();
    return taken;
  }

  /** Reads as far as the root's start tag, for a document that is to be read child by child. */
  public static XmlReader open(InputStream in, ReadContext context) throws IOException {
    return new XmlReader(in, context);
  }

  /** The root's name and attributes, without its content. */
  public XmlElement root() {
    return root;
  }

  /**
   * The next child of the root, or of the element that was {@linkplain #enter entered}, whole; null
   * after the last. Earlier ones are not kept.
   */
  public @Nullable XmlElement nextChild() throws IOException {
    return nextName().isEmpty() ? null : nextElementAt(level);
  }

  /**
   * The local name of what {@link #nextChild} will give, read no further than its start tag. It is
   * empty after the last child, and for the root the rest of the file has then been checked.
   */
  public String nextName() throws IOException {
    if (tree.depth() == level) {
      tree.forgetContent();
      while (tree.depth() == level) {
        if (tree.hasText()) {
          omitted.describe("the text between the elements in <" + tree.openName() + ">");
        }
        step();
      }
      if (tree.depth() == 0) {
        checkRest();
      }
    }
    return tree.depth() < level ? "" : tree.openTag().name();
  }

  /**
   * Steps into the next child, so that its children are listed instead until {@link #leave}.
   *
   * @return its name and attributes, without its content
   * @throws IllegalStateException if there is no next child
   */
  public XmlElement enter() throws IOException {
    if (nextName().isEmpty()) {
      throw new IllegalStateException("there is no further child to enter");
    }
    level++;
    return tree.openTag();
  }

  /** Passes over the rest of the element that was entered last, and goes on with its siblings. */
  public void leave() throws IOException {
    if (level == 1) {
      throw new IllegalStateException("no element was entered");
    }
    while (!nextName().isEmpty()) {
      nextElementAt(level);
    }
    level--;
  }

  /** Makes a puzzle of one element; see {@link #acceptEachChild}. */
  @FunctionalInterface
  public interface PuzzleParser {
    /**
     * The puzzle, with {@code omitted} attached if anything was left out.
     *
     * @throws FormatException if the element cannot be read, which fails this puzzle alone
     */
    Puzzle parse(XmlElement element, Omitted omitted) throws FormatException;
  }

  /** Hands each remaining child with this name to the context as a puzzle. */
  public void acceptEachChild(String name, PuzzleParser puzzleParser) throws IOException {
    for (XmlElement child = nextChild(); child != null; child = nextChild()) {
      if (!child.name().equals(name)) {
        omitted.describe("the element <" + child.name() + "> beside the puzzles");
        continue;
      }
      try {
        // Looking ahead lets the last puzzle account for the comments after it.
        nextName();
      } finally {
        // The puzzle is whole even if the file breaks off after it.
        accept(child, puzzleParser);
      }
    }
  }

  private void accept(XmlElement element, PuzzleParser puzzleParser) {
    try {
      context.accept(puzzleParser.parse(element, takeOmitted()));
    } catch (FormatException e) {
      context.reject(e);
    }
  }

  private void noticeComment() {
    if (parser.getEventType() == XMLStreamConstants.COMMENT) {
      omitted.describe("the comments");
    } else if (parser.getEventType() == XMLStreamConstants.PROCESSING_INSTRUCTION) {
      omitted.describe("the XML processing instructions");
    }
  }

  /** Reads on until an element ends with this many others open around it. */
  private XmlElement nextElementAt(int depth) throws IOException {
    while (true) {
      XmlElement ended = step();
      if (ended != null && tree.depth() == depth) {
        return ended;
      }
    }
  }

  /** Takes one event, and returns the element that it ends, if any. */
  private @Nullable XmlElement step() throws IOException {
    try {
      switch (parser.next()) {
        case XMLStreamConstants.START_ELEMENT -> tree.start(parser);
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
            tree.text(parser);
        case XMLStreamConstants.END_ELEMENT -> {
          return tree.end();
        }
        default -> noticeComment();
      }
      return null;
    } catch (XMLStreamException e) {
      throw failure(e, tree);
    }
  }

  private void checkRest() throws IOException {
    try {
      while (parser.hasNext()) {
        parser.next();
        noticeComment();
      }
      parser.close();
    } catch (XMLStreamException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      context.warning(
          "trailing-data", "what follows </" + root.name() + "> was not read", locationOf(e));
    }
  }

  private static IOException failure(XMLStreamException e, TreeBuilder tree) {
    if (e.getCause() instanceof IOException cause) {
      return cause;
    }
    if (e instanceof WstxEOFException) {
      String place = tree.depth() == 0 ? "before any element" : "inside <" + tree.openName() + ">";
      return FormatException.malformed("the file ends " + place, locationOf(e));
    }
    // The parser adds the place on a line of its own.
    String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    return FormatException.malformed("the XML is not well-formed: " + cause, locationOf(e));
  }

  private static String locationOf(XMLStreamException e) {
    Location location = e.getLocation();
    return location == null ? "" : "line " + location.getLineNumber();
  }

  private static XMLInputFactory newFactory() {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Prefixes are handled in TreeBuilder, where an undeclared one is no error.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // A lazy parser throws unchecked exceptions from its getters.
    factory.setProperty("com.ctc.wstx.lazyParsing", false);
    // The user's limits apply instead.
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Integer.MAX_VALUE);
    factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
    return factory;
  }
}

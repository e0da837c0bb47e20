package org.puzzlekit.format.webpbn;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.puzzlekit.model.Attachment;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.toolkit.xml.XmlElement;

/**
 * What a {@code puzzle} element held beyond the model.
 *
 * @param palette the palette as it was read, which the styles and any further solutions refer to
 * @param styles by palette index
 * @param attributes unknown attributes of the puzzle
 * @param elements notes, further solutions and unknown elements
 * @param goalId the id of the goal, or empty
 * @param goalNotes the goal's children other than its image
 */
record WebpbnExtras(
    Palette palette,
    List<Style> styles,
    Map<String, String> attributes,
    List<XmlElement> elements,
    String goalId,
    List<XmlElement> goalNotes)
    implements Attachment {
  static final WebpbnExtras NONE =
      new WebpbnExtras(Palette.BLACK_AND_WHITE, List.of(), Map.of(), List.of(), "", List.of());

  /**
   * How a colour was declared.
   *
   * @param symbol the code point that stands for it in images, or 0
   * @param triangle two shades with a slash or backslash between them, or empty
   */
  record Style(int symbol, String triangle) {}

  /** What still applies once the puzzle has this palette and perhaps no goal. */
  WebpbnExtras applyingTo(Nonogram puzzle) {
    boolean sameColors = palette.equals(puzzle.palette());
    boolean hasGoal = puzzle.goal().isPresent();
    return new WebpbnExtras(
        puzzle.palette(),
        sameColors ? styles : List.of(),
        attributes,
        elements.stream().filter(kept -> sameColors || !kept.name().equals("solution")).toList(),
        hasGoal ? goalId : "",
        hasGoal ? goalNotes : List.of());
  }

  Style style(int color) {
    return color < styles.size() ? styles.get(color) : new Style(0, "");
  }

  @Override
  public boolean isKeptBy(String formatId) {
    return formatId.equals(WebpbnFormat.ID);
  }

  @Override
  public List<String> contents() {
    Set<String> contents = new LinkedHashSet<>();
    if (styles.stream().anyMatch(style -> !style.triangle.isEmpty())) {
      contents.add("the shapes and shades of triangle cells");
    }
    attributes.keySet().forEach(name -> contents.add("the attribute \"" + name + "\""));
    for (XmlElement element : elements) {
      String name = element.name();
      contents.add(name.equals("solution") ? "further solutions" : "the element <" + name + ">");
    }
    if (!goalId.isEmpty() || !goalNotes.isEmpty()) {
      contents.add("the goal's id and notes");
    }
    return List.copyOf(contents);
  }
}

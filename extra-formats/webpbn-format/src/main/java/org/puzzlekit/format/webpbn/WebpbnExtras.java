package org.puzzlekit.format.webpbn;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.puzzlekit.model.Attachment;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.toolkit.xml.XmlElement;
import org.puzzlekit.toolkit.xml.XmlRest;

/**
 * What a {@code puzzle} element held beyond the model.
 *
 * @param palette the palette as it was read, which the styles and any further solutions refer to
 * @param styles by palette index
 * @param rest unknown attributes and elements, notes and further solutions
 * @param goalId the id of the goal, or empty
 * @param goalNotes the goal's children other than its image
 */
record WebpbnExtras(
    Palette palette, List<Style> styles, XmlRest rest, String goalId, List<XmlElement> goalNotes)
    implements Attachment {
  static final WebpbnExtras NONE =
      new WebpbnExtras(Palette.BLACK_AND_WHITE, List.of(), XmlRest.NONE, "", List.of());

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
    List<XmlElement> elements =
        rest.children().stream()
            .filter(kept -> sameColors || !kept.name().equals("solution"))
            .toList();
    return new WebpbnExtras(
        puzzle.palette(),
        sameColors ? styles : List.of(),
        new XmlRest(rest.attributes(), elements),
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
    rest.attributes().keySet().forEach(name -> contents.add("the attribute \"" + name + "\""));
    for (XmlElement element : rest.children()) {
      String name = element.name();
      contents.add(name.equals("solution") ? "further solutions" : "the element <" + name + ">");
    }
    if (!goalId.isEmpty() || !goalNotes.isEmpty()) {
      contents.add("the goal's id and notes");
    }
    return List.copyOf(contents);
  }
}

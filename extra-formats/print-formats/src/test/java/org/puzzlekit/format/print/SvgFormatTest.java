package org.puzzlekit.format.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.testkit.FormatContract;
import org.w3c.dom.NodeList;

class SvgFormatTest extends FormatContract {
  @Override
  protected String formatId() {
    return "svg";
  }

  @Test
  void showsNumbersAndOnRequestAnswers() throws Exception {
    assertThat(texts(Rendered.as("svg", Samples.small()), "text")).containsExactly("1", "2", "3");
    assertThat(String.join("", texts(Rendered.as("svg", Samples.small(), "solution=true"), "text")))
        .isEqualTo("1JQ2XZV3KWY");
  }

  @Test
  void showsGivensAndCaptionsButNotProgress() throws Exception {
    CellStyle captioned = CellStyle.PLAIN.withCaption(CellStyle.Anchor.BOTTOM_RIGHT, "c");
    Crossword puzzle =
        Samples.smallWith(1, 0, cell -> cell.withGiven("G").withGuess("M").withStyle(captioned));

    assertThat(texts(Rendered.as("svg", puzzle), "text")).containsExactly("1", "c", "G", "2", "3");
  }

  @Test
  void aLongRebusTakesSeveralLines() throws Exception {
    Crossword puzzle = Samples.smallWith(1, 0, cell -> cell.withAnswer("SUNFLOWERS"));

    assertThat(texts(Rendered.as("svg", puzzle, "solution=true"), "text"))
        .containsSequence("SUNFL", "OWERS");
  }

  @Test
  void textStaysText() throws Exception {
    Puzzle puzzle =
        Samples.smallWith(1, 0, cell -> cell.withLabel("<&猫"))
            .withMetadata(Metadata.builder().title("</title>]]>\u0001\uFFFF").build());
    Rendered svg = Rendered.as("svg", puzzle);

    assertThat(texts(svg, "text")).contains("<&猫");
    assertThat(texts(svg, "title")).containsExactly("</title>]]>\uFFFD\uFFFD");
    assertThat(svg.losses).singleElement().asString().contains("U+0001, U+FFFF");
  }

  @Test
  void nonogramCluesEndAtTheGridAndAnEmptyLineHasAZero() throws Exception {
    assertThat(String.join(" ", texts(Rendered.as("svg", Samples.colored()), "text")))
        .isEqualTo("1 1 1 1 2 1 0 1");
  }

  private static List<String> texts(Rendered svg, String element) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.bytes))
            .getElementsByTagName(element);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }
}

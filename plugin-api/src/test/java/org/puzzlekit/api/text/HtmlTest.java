package org.puzzlekit.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.Text.Style;

class HtmlTest {
  private final List<String> dropped = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "R&D",
        "a<b and c>d",
        "<3",
        "&copy 2020",
        "&nosuch;",
        "<unknown>",
        "x < y > z",
        "<b"
      })
  void leavesAloneWhatIsNotMarkup(String text) {
    assertThat(Html.parse(text, dropped::add)).isEqualTo(Text.of(text));
    assertThat(dropped).isEmpty();
  }

  @Test
  void decodesReferencesOnce() {
    assertThat(Html.unescape("&copy; &#233;&#x1F642; &amp;lt; &#150; &dollar;1"))
        .isEqualTo("© é🙂 &lt; – $1");
  }

  @Test
  void readsNestedAndUnbalancedTags() {
    assertThat(Html.parse("</b>a<EM>b<strong>c</em>d<br/>", dropped::add))
        .isEqualTo(
            Text.builder()
                .append("a")
                .append("b", Style.ITALIC)
                .append("c", Style.ITALIC, Style.BOLD)
                .append("d\n", Style.BOLD)
                .build());
  }

  @Test
  void reportsTagsThatTheModelCannotHold() {
    assertThat(
            Html.parse("<p>See <a href=\"x\">this</a></p> <p><span>too</span></p>", dropped::add))
        .isEqualTo(Text.of("See this\ntoo"));
    assertThat(dropped).containsExactly("<a href=\"x\">");
  }

  @Test
  void readsBackWhatItWrites() {
    Text text = Text.builder().append("<i> &amp;\n").append("x", Style.values()).build();
    assertThat(Html.parse(Html.render(text), dropped::add)).isEqualTo(text);
  }

  @Test
  void aTagThatAWebTextOnlyMentionsStaysText() {
    assertThat(Html.parseFromWeb("What <b> means, or <i>", tag -> {}))
        .isEqualTo(Text.of("What <b> means, or <i>"));
    assertThat(Html.parseFromWeb("Never <i>closed", tag -> {}).plain()).isEqualTo("Never closed");
    assertThat(Html.parseFromWeb("A <b> b </b>", tag -> {}).plain()).isEqualTo("A  b");
  }
}

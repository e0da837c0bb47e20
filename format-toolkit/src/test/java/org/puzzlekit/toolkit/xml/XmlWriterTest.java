package org.puzzlekit.toolkit.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.puzzlekit.toolkit.xml.Harness.parse;
import static org.puzzlekit.toolkit.xml.Harness.written;

import java.io.IOException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.Diagnostic;

class XmlWriterTest {
  @Test
  void indentsAllButMixedContent() throws IOException {
    String xml =
        written(
            context -> {
              XmlWriter writer = XmlWriter.document(context).start("a").namespace("urn:a");
              writer.start("b").element("c", "x").start("d").attribute("n", 1).end().end();
              return writer.startInline("e").element("i", "y").text(" z").end().end();
            });
    assertThat(xml)
        .isEqualTo(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <a xmlns="urn:a">
              <b>
                <c>x</c>
                <d n="1"/>
              </b>
              <e><i>y</i> z</e>
            </a>
            """);
  }

  @Test
  void keepsTextAsText() throws IOException {
    String text = " R&D &copy; <b> ]]> \"🙂\"\r\t\n" + (char) 0x85;
    XmlElement back =
        parse(written(c -> XmlWriter.document(c).start("a").attribute("k", text).text(text).end()));
    assertThat(back.text()).isEqualTo(text);
    assertThat(back.attribute("k")).hasValue(text);
  }

  @Test
  void reportsWhatXmlCannotHold() throws IOException {
    Function<Context, XmlWriter> writing =
        context -> XmlWriter.fragment(context, 1).element("a", "x\0y" + (char) 0xD800);
    assertThat(written(writing)).isEqualTo("  <a>xy</a>\n");
    assertThat(Harness.encode(writing).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("text", "text");
  }

  @Test
  void copiesAnElementWithTheNamespacesThatItNeeds() throws IOException {
    XmlElement element =
        parse("<r xmlns:p='urn:p'><p:a u:k='&lt;'><b>x</b> <c/></p:a></r>").children().get(0);
    assertThat(written(context -> XmlWriter.fragment(context, 0).copy(element)))
        .isEqualTo("<p:a xmlns:p=\"urn:p\" k=\"&lt;\"><b>x</b> <c/></p:a>\n");
  }
}

package org.puzzlekit.toolkit.xml;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.puzzlekit.toolkit.xml.Harness.diagnostics;
import static org.puzzlekit.toolkit.xml.Harness.parse;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Probe;

class XmlReaderTest {
  @Test
  void givesLocalNamesLinesAndMixedContent() {
    XmlElement root =
        parse(
            "\n <?xml version='1.0'?>\n<p:a xmlns:p='urn:p' q:k='v'>\r\n"
                + "<b>x<!-- & --><![CDATA[<&amp;]]> <i>y</i>z</b><b/></p:a>");
    assertThat(root.name()).isEqualTo("a");
    assertThat(root.attributes()).isEqualTo(Map.of("k", "v"));
    assertThat(root.attribute("p")).isEmpty();
    assertThat(root.children("b")).hasSize(2);
    XmlElement child = root.child("b").orElseThrow();
    assertThat(child.location()).isEqualTo("line 4");
    assertThat(child.content()).extracting(XmlNode::text).containsExactly("x<&amp; ", "y", "z");
  }

  @Test
  void streamsTheChildrenOfAnElementThatIsEntered() {
    List<String> seen = new ArrayList<>();
    Harness.run(
        new ByteArrayInputStream(
            "<a><list><i>1</i><!-- x --><i>2</i><i>3</i></list><z/></a>".getBytes(UTF_8)),
        (in, context) -> {
          XmlReader xml = XmlReader.open(in, context);
          seen.add(xml.enter().name());
          seen.add(xml.nextChild().text());
          seen.add(xml.nextChild().text());
          xml.leave();
          seen.add(xml.nextName());
          seen.addAll(xml.takeOmitted().contents());
        });
    assertThat(seen).containsExactly("list", "1", "2", "z", "the comments");
  }

  @Test
  void mendsNamesThatCouldNotBeWrittenAgain() {
    assertThat(parse("<a b:='1' c:2='2' :d='3'/>").attributes())
        .isEqualTo(Map.of("b_", "1", "c_2", "2", "_d", "3"));
  }

  @Test
  void knowsHtmlReferencesInTextAndAttributes() {
    String xml = "<a b='&eacute;&quot;&#10;'>&copy; &amp;copy; &lt;&#x1F642;&apos;</a>";
    assertThat(parse(xml).text()).isEqualTo("© &copy; <🙂'");
    assertThat(parse(xml).attribute("b")).hasValue("é\"\n");
    assertThat(diagnostics(xml)).isEmpty();
    assertThat(parse("<!DOCTYPE a [<!ENTITY copy '&#169;'>]><a>&copy;</a>").text()).isEqualTo("©");
  }

  @Test
  void mendsBareAmpersandsAndControlCharactersWithAWarning() {
    String xml = "<a>R&D\n&nope; \u0007&#1;!</a>";
    assertThat(parse(xml).text()).isEqualTo("R&D\n&nope; !");
    assertThat(diagnostics(xml))
        .extracting(Diagnostic::location)
        .containsExactly("line 1", "line 2", "line 2", "line 2");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, é€Ж", "UTF-8, UTF-16, é€Ж", "UTF-8, ISO-8859-1, é€Ж", "UTF-8, no-such, é€Ж",
    "UTF-16, UTF-8, é€Ж", "UTF-16LE, UTF-16, é€Ж", "UTF-32BE, UTF-8, é€Ж",
        "windows-1252, UTF-8, é€",
    "windows-1252, ISO-8859-1, é€", "ISO-8859-2, iso-8859-2, Olšák", "Shift_JIS, Shift_JIS, 日本語"
  })
  void trustsTheBytesBeforeTheDeclaration(String actual, String declared, String text) {
    String xml = "<?xml version=\"1.0\" encoding=\"" + declared + "\"?><a>" + text + "</a>";
    assertThat(parse(xml.getBytes(Charset.forName(actual))).text()).isEqualTo(text);
    assertThat(parse((char) 0xFEFF + xml).text()).isEqualTo(text);
  }

  @Test
  void loadsNoDtdAndNoEntity(@TempDir Path folder) throws IOException {
    URI dtd = Files.writeString(folder.resolve("a.dtd"), "<!ATTLIST a b CDATA 'loaded'>").toUri();
    assertThat(parse("<!DOCTYPE a SYSTEM '" + dtd + "'><a/>").attributes()).isEmpty();
    for (String entity : List.of("e SYSTEM '" + dtd + "'", "e 'x'", "copy '&#65;'")) {
      assertThat(diagnostics("<!DOCTYPE a [\n<!ENTITY " + entity + ">]><a>&e;</a>").toString())
          .contains("unsupported:2: the document declares an entity");
    }
  }

  @Test
  void namesTheLineOfEachFault() {
    assertThat(diagnostics("<a>\n<b>\n</a>").toString()).contains("malformed:3: the XML is not");
    assertThat(diagnostics("<a>\n<b>").toString())
        .contains("malformed:2: the file ends inside <b>");
    assertThat(diagnostics("<a/>\n<a/>").toString()).contains("trailing-data:2:");
    assertThat(diagnostics("")).extracting(Diagnostic::code).containsExactly("malformed");
  }

  @Test
  void boundsDepthAndSize() {
    assertThat(diagnostics("<a>".repeat(100) + "</a>".repeat(100))).isEmpty();
    assertThat(diagnostics("<a>".repeat(101)).toString()).contains("nesting-depth=100");
    assertThat(diagnostics("<a>" + "<b/>".repeat(1_700_000)).toString()).contains("puzzle-bytes");
  }

  @Test
  void streamsChildrenAndPassesOnTheFailureOfTheStream() {
    InputStream failing =
        new FilterInputStream(InputStream.nullInputStream()) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            throw new FormatException("cut-short", "no more", "");
          }
        };
    byte[] start = ("<set k='v'>" + "<p><q/></p> ".repeat(500)).getBytes(UTF_8);
    List<String> names = new ArrayList<>();
    List<Diagnostic> found =
        Harness.run(
            new SequenceInputStream(new ByteArrayInputStream(start), failing),
            (in, context) -> {
              XmlReader reader = XmlReader.open(in, context);
              names.add(reader.root().attribute("k").orElseThrow());
              for (XmlElement e = reader.nextChild(); e != null; e = reader.nextChild()) {
                names.add(e.name());
              }
            });
    assertThat(String.join("", names)).isEqualTo("v" + "p".repeat(500));
    assertThat(found).extracting(Diagnostic::code).containsExactly("cut-short");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <a>                                                              | a
          <?xml version="1.0"?> <!-- <b> --> <p:a/>                        | a
          <!DOCTYPE b SYSTEM "x>y" [<!ENTITY e "<b>"> %e; <!-- > -->]><a > | a
          text <a>                                                         | ''
          <!-- <a>                                                         | ''
          """)
  void sniffsTheRoot(String xml, String name) {
    assertThat(XmlSniffer.rootName(Probe.of("", xml.getBytes(UTF_16LE), false))).isEqualTo(name);
  }
}

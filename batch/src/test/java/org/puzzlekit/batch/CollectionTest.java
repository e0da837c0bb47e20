package org.puzzlekit.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.puzzlekit.batch.Fixtures.KIT;
import static org.puzzlekit.batch.Fixtures.batch;
import static org.puzzlekit.batch.Fixtures.crossword;
import static org.puzzlekit.batch.Fixtures.encode;
import static org.puzzlekit.batch.Fixtures.files;
import static org.puzzlekit.batch.Fixtures.non;
import static org.puzzlekit.batch.Fixtures.outcome;
import static org.puzzlekit.batch.Fixtures.puz;
import static org.puzzlekit.batch.Fixtures.run;
import static org.puzzlekit.batch.Fixtures.write;
import static org.puzzlekit.batch.Fixtures.zip;

import com.google.common.hash.Hashing;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.Severity;

class CollectionTest {
  @ParameterizedTest
  @ValueSource(strings = {"\"Terms number %d\"", "LicenseRef-%d"})
  void licencesThatDoNotMixAreNoticedAfterAnyNumberOfUnknownOnes(String license)
      throws IOException {
    String bundle =
        IntStream.range(0, 1500)
                .mapToObj(i -> "license " + license.formatted(i) + "\n" + non(1) + "====\n")
                .collect(Collectors.joining())
            + "license MIT\n"
            + non(1);
    List<Result> results =
        run(
            batch()
                .input("in.nonpack", new ByteArrayInputStream(bundle.getBytes(UTF_8)))
                .output(OutputStream.nullOutputStream()));

    assertThat(results)
        .filteredOn(result -> outcome(result).equals("ok license-mix"))
        .containsExactly(results.get(1500));
  }

  @TempDir Path in;
  @TempDir Path out;

  @Test
  void keepsTheFirstOfEachIdAcrossFormats() throws IOException {
    write(in.resolve("a.ipuz"), encode(crossword("CAT"), "ipuz"));
    write(in.resolve("b.puz"), puz());
    write(in.resolve("c.nonpack"), non(1) + "====\n" + non(2) + "====\ntitle \"Again\"\n" + non(2));
    List<Result> results = run(batch(in).dedupe(true).to("puz", "non").output(out));
    assertThat(files(out)).containsExactly("a.puz", "c/0001.non", "c/0002.non");
    assertThat(results.get(1).diagnostics().get(0).message()).endsWith("a.ipuz");
    assertThat(results.get(4).diagnostics().get(0).message()).endsWith("c.nonpack#2");
  }

  @Test
  void keepsACopyThatBringsOtherAnswers() throws IOException {
    int number = 0;
    for (String answer : List.of("???", "CAT", "DOG", "dog", "???")) {
      write(in.resolve(number++ + ".ipuz"), encode(crossword(answer), "ipuz"));
    }
    List<Result> results = run(batch(in).dedupe(true));
    assertThat(results)
        .extracting(Fixtures::outcome)
        .containsExactly(
            "ok",
            "ok answers-differ",
            "ok answers-differ",
            "skipped duplicate",
            "skipped duplicate");
    assertThat(results.subList(1, 3))
        .extracting(result -> result.diagnostics().get(0).severity())
        .containsExactly(Severity.NOTE, Severity.WARNING);
  }

  @Test
  void filtersByLicence() throws IOException {
    write(
        in.resolve("p.nonpack"),
        Stream.of(
                "license MIT OR GPL-2.0-only\n",
                "license MIT AND GPL-2.0-only\n",
                "license \"MIT\"\n",
                "",
                "license cc0-1.0\n")
            .map(line -> line + non(1))
            .collect(Collectors.joining("====\n")));
    assertThat(run(batch(in).onlyLicenses("CC0-1.0", "mit")))
        .extracting(Result::status)
        .containsExactly(Status.OK, Status.SKIPPED, Status.SKIPPED, Status.SKIPPED, Status.OK);
    assertThatThrownBy(() -> batch(in).onlyLicenses("CC0"))
        .hasMessageContaining("nearest is CC0-1.0");
  }

  @Test
  void warnsOnceOfLicencesThatMayNotMixInABundle() throws IOException {
    int number = 0;
    for (String id : List.of("CC-BY-SA-4.0", "GPL-3.0-only", "CC-BY-NC-4.0")) {
      write(in.resolve(number++ + ".non"), "license " + id + "\n" + non(1));
    }
    assertThat(run(batch(in).output(out.resolve("a.nonpack"))))
        .extracting(Fixtures::outcome)
        .containsExactly("ok", "ok license-mix", "ok");
    assertThat(run(batch(in).strict(true).output(out.resolve("b.nonpack"))))
        .extracting(Fixtures::outcome)
        .containsExactly("ok", "failed strict", "failed strict");
    assertThat(run(batch(in).output(out.resolve("folder"))))
        .extracting(Fixtures::outcome)
        .containsOnly("ok");
  }

  /** Users store records, so this text may gain keys but must never change otherwise. */
  @Test
  void recordsKeepTheirForm() throws IOException {
    String non =
        "title \" A &quot;b&quot;\u009b \"\nby \"Anonymous\"\ncopyright \"&copy; 2020\"\nlicense GPL-2.0\nwidth 3\nheight 2\nrows\n2\n1\ncolumns\n2\n1\n0\n";
    List<Result> results =
        run(
            Batch.builder(KIT)
                .input("in.zip", new ByteArrayInputStream(zip("2020/a.non", non, "b.txt", "Hello")))
                .output(out));
    assertThat(results)
        .extracting(result -> result.toJson().replace('"', '\''))
        .containsExactly(
            "{'source':'in.zip!/2020/a.non','index':1,'status':'ok','format':'non','kind':'nonogram','id':'"
                + Hashing.sha256().hashString("nonogram/1\n3x2\n2:1\n1:1\n2:1\n1:1\n\n", UTF_8)
                + "','title':'A \\'b\\'\\u009b','author':'Anonymous','copyright':'© 2020','license':'GPL-2.0','width':3,'height':2,'output':'2020/a.non',"
                + "'diagnostics':[{'severity':'note','code':'deprecated-license','message':'GPL-2.0 is a deprecated SPDX licence id','location':'line 4'}]}",
            "{'source':'in.zip!/b.txt','status':'skipped','diagnostics':[{'severity':'note','code':'not-a-puzzle','message':'not a puzzle in any known format'}]}");
  }
}

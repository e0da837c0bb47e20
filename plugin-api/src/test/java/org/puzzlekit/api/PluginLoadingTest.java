package org.puzzlekit.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginLoadingTest {
  @TempDir Path work;
  @TempDir Path plugins;

  /** The source of a format whose name is the value of a Java expression. */
  private static String format(String id, String name) {
    return """
        public class Plugin implements org.puzzlekit.api.Format {
          final String name = %s;
          public org.puzzlekit.api.FormatInfo info() {
            return org.puzzlekit.api.FormatInfo.builder("%s", name).extensions("x").kinds("x").build();
          }
        }
        """
        .formatted(name, id);
  }

  private Map<String, byte[]> compile(String... sources) throws IOException {
    Path folder = Files.createTempDirectory(work, "classes");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.toString()));
    for (String source : sources) {
      String name = source.replaceFirst("(?s).*?class (\\w+).*", "$1");
      arguments.add(Files.writeString(folder.resolve(name + ".java"), source).toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(new String[0])))
        .isZero();
    Map<String, byte[]> classes = new HashMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        classes.put(
            folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    }
    return classes;
  }

  private void jar(String name, Map<String, byte[]> classes, String only) throws IOException {
    Files.createDirectories(plugins.resolve(name).getParent());
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(plugins.resolve(name)))) {
      zip.putNextEntry(new ZipEntry(only));
      zip.write(classes.get(only));
      if (only.equals("Plugin.class")) {
        zip.putNextEntry(new ZipEntry("META-INF/services/" + Format.class.getName()));
        zip.write("Plugin".getBytes(UTF_8));
      }
    }
  }

  private void plugin(String name, String... sources) throws IOException {
    jar(name, compile(sources), "Plugin.class");
  }

  @Test
  void eachPluginKeepsItsOwnVersionOfALibrary() throws IOException {
    // The host has a class of this name too.
    String library =
        "package com.google.common.base; public class Ascii { public static String version() { return \"%s\"; } }";
    for (String id : List.of("one", "two")) {
      Map<String, byte[]> classes =
          compile(
              format(id, "com.google.common.base.Ascii.version()"), library.formatted("v-" + id));
      jar(id + "/plugin.jar", classes, "Plugin.class");
      jar(id + "/lib/library.jar", classes, "com/google/common/base/Ascii.class");
    }
    PuzzleKit kit = PuzzleKit.builder().pluginPath(plugins).build();
    assertThat(kit.loadingProblems()).isEmpty();
    assertThat(kit.formats())
        .extracting(format -> format.info().name())
        .containsExactly("v-one", "v-two");
    assertThat(kit.origin(kit.formats().get(1)))
        .isEqualTo(plugins.resolve("two/plugin.jar").toString());
    assertThat(PuzzleKit.builder().pluginPath(plugins.resolve("one")).build().formats())
        .extracting(format -> format.info().name())
        .containsExactly("v-one");
  }

  @Test
  void aBadPluginCostsOneWarningThatNamesItsJar() throws IOException {
    plugin("good.jar", format("good", "\"Good\""));
    Files.writeString(plugins.resolve("junk.jar"), "junk");
    plugin(
        "missing.jar",
        format("missing", "Gone.name()"),
        "class Gone { static String name() { return \"\"; } }");
    plugin("throws.jar", format("throws", "\"\".substring(5)"));
    plugin(
        "newer-api.jar",
        format("api", "org.puzzlekit.api.Future.name()"),
        "package org.puzzlekit.api; public class Future { public static String name() { return \"\"; } }");
    Map<String, byte[]> newer = compile(format("java", "\"\""));
    newer.get("Plugin.class")[7] = 120;
    jar("newer-java.jar", newer, "Plugin.class");
    plugin("rival.jar", format("good", "\"Rival\""));

    PuzzleKit kit =
        PuzzleKit.builder().pluginPath(plugins).pluginPath(plugins.resolve("absent")).build();
    assertThat(kit.formats()).extracting(format -> format.info().name()).containsExactly("Good");
    Map<String, String> byJar =
        kit.loadingProblems().stream()
            .collect(
                Collectors.toMap(
                    problem -> Path.of(problem.location()).getFileName().toString(),
                    Diagnostic::message));
    Map<String, String> expected =
        Map.of(
            "junk.jar",
            "not a readable jar",
            "missing.jar",
            "needs the class Gone",
            "throws.jar",
            "StringIndexOutOfBounds",
            "newer-api.jar",
            "newer puzzlekit API",
            "newer-java.jar",
            "newer Java",
            "rival.jar",
            "good.jar, which loaded first",
            "absent",
            "no such file");
    assertThat(byJar).containsOnlyKeys(expected.keySet());
    expected.forEach((jar, cause) -> assertThat(byJar.get(jar)).contains(cause));
  }

  @Test
  void discoversThroughAGivenClassLoader() throws IOException {
    plugin("good.jar", format("good", "\"Good\""));
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {plugins.resolve("good.jar").toUri().toURL()}, getClass().getClassLoader())) {
      assertThat(PuzzleKit.builder().discover(loader).build().formats()).hasSize(1);
    }
    assertThat(PuzzleKit.discover().formats()).isEmpty();
  }
}

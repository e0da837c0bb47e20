package org.puzzlekit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.puzzlekit.cli.run.Terminal;

/** What a command printed, and its exit status. */
record Ran(int status, String out, String err) {
  static final Path SAMPLES = Path.of("..", "samples");

  /** Runs in this JVM. */
  static Ran run(Object... args) {
    return runWith(Set.of(), new byte[0], args);
  }

  static Ran runWith(Set<Terminal.Trait> traits, byte[] input, Object... args) {
    return runWith(traits, new ByteArrayInputStream(input), args);
  }

  static Ran runWith(Set<Terminal.Trait> traits, InputStream input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(input, out, err, traits);
    int status =
        new Cli(terminal, List.of())
            .run(Stream.of(args).map(Object::toString).toArray(String[]::new));
    return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The command line of a JVM of its own with a 128 MiB heap. */
  static List<String> smallJvm(Object... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Collections.addAll(
        command,
        "-Xmx128m",
        "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=1",
        "-XX:-UsePerfData",
        "-cp",
        System.getProperty("java.class.path"),
        Main.class.getName());
    Stream.of(args).forEach(arg -> command.add(arg.toString()));
    return command;
  }

  static Ran finish(Process process) throws Exception {
    CompletableFuture<String> out = drain(process.getInputStream());
    CompletableFuture<String> err = drain(process.getErrorStream());
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the command ends").isTrue();
      return new Ran(process.exitValue(), out.get(), err.get());
    } finally {
      process.destroyForcibly();
    }
  }

  private static CompletableFuture<String> drain(InputStream in) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return new String(in.readAllBytes(), UTF_8);
          } catch (IOException e) {
            return "";
          }
        },
        task -> new Thread(task).start());
  }

  /** The records on standard output; the values of one key within a record are joined by spaces. */
  List<Map<String, String>> records() throws IOException {
    List<Map<String, String>> records = new ArrayList<>();
    for (String line : out.lines().toList()) {
      Map<String, String> record = new HashMap<>();
      try (JsonParser json = new JsonFactory().createParser(line)) {
        String key = "";
        for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
          if (token == JsonToken.FIELD_NAME) {
            key = json.getText();
          } else if (token.isScalarValue()) {
            record.merge(key, json.getText(), (first, next) -> first + " " + next);
          }
        }
      }
      records.add(record);
    }
    return records;
  }
}

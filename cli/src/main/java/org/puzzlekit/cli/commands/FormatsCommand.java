package org.puzzlekit.cli.commands;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.puzzlekit.api.BundleFormat;
import org.puzzlekit.api.Format;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Kinds;
import org.puzzlekit.api.Option;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.cli.options.JsonOption;
import org.puzzlekit.cli.run.Command;
import org.puzzlekit.cli.run.Invocation;
import org.puzzlekit.cli.run.Terminal;
import org.puzzlekit.model.Feature;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    description = "List the formats, where each came from, and their options.",
    customSynopsis = "puzzlekit formats [--json] [OPTIONS]",
    sortOptions = false)
public final class FormatsCommand implements Command {
  @Mixin private final JsonOption json = new JsonOption();

  @Override
  public int run(Invocation invocation) throws IOException {
    PuzzleKit kit = invocation.plugins().build();
    Terminal terminal = invocation.terminal();
    if (json.wanted) {
      for (Format format : kit.formats()) {
        terminal.println(toJson(format, kit));
      }
      return OK;
    }
    List<List<String>> formats =
        new ArrayList<>(List.of(List.of("ID", "KINDS", "CAN", "EXTENSIONS", "NAME", "FROM")));
    List<List<String>> options = new ArrayList<>();
    for (Format format : kit.formats()) {
      FormatInfo info = format.info();
      String can =
          ((format instanceof ReadableFormat ? "read " : "")
                  + (format instanceof WritableFormat ? "write" : ""))
              .strip();
      formats.add(
          List.of(
              info.id(),
              String.join(" ", kit.kindsOf(format)),
              can,
              "." + String.join(" .", info.extensions()),
              info.name(),
              new File(kit.origin(format)).getName()));
      info.options()
          .forEach(
              option ->
                  options.add(
                      List.of(
                          "  " + info.id() + "." + option.name() + "=" + option.syntax(),
                          option.description())));
    }
    printTable(formats, terminal);
    terminal.println("");
    printTable(kindsTable(kit), terminal);
    if (!options.isEmpty()) {
      terminal.println("");
      terminal.println("Options for --option; of several choices, the first is the default:");
      printTable(options, terminal);
    }
    return OK;
  }

  private static List<List<String>> kindsTable(PuzzleKit kit) {
    Set<String> kinds = new TreeSet<>();
    kit.formats().forEach(format -> kinds.addAll(kit.kindsOf(format)));
    List<List<String>> table = new ArrayList<>(List.of(List.of("KIND", "PLUGINS CAN")));
    for (String kind : kinds) {
      String parts =
          Stream.of(Kinds.Part.values())
              .filter(part -> kit.kinds().with(part).contains(kind))
              .map(Kinds.Part::toString)
              .collect(Collectors.joining(" "));
      table.add(List.of(kind, parts.isEmpty() ? "only convert" : parts));
    }
    return table;
  }

  private static void printTable(List<List<String>> rows, Terminal terminal) {
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        int column = i;
        int width = rows.stream().mapToInt(other -> other.get(column).length()).max().orElseThrow();
        line.append(row.get(i)).append(" ".repeat(width + 2 - row.get(i).length()));
      }
      terminal.println(line.toString().stripTrailing());
    }
  }

  private static String toJson(Format format, PuzzleKit kit) throws IOException {
    FormatInfo info = format.info();
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      // The terminal would replace control characters in a plugin's name or path.
      json.setHighestNonEscapedChar(126);
      json.writeStartObject();
      json.writeStringField("id", info.id());
      json.writeStringField("name", info.name());
      writeArray(json, "extensions", info.extensions());
      writeArray(json, "kinds", kit.kindsOf(format));
      json.writeBooleanField("read", format instanceof ReadableFormat);
      json.writeBooleanField("write", format instanceof WritableFormat);
      json.writeBooleanField("bundle", format instanceof BundleFormat);
      writeArray(json, "features", info.features().stream().map(Feature::code).toList());
      writeArray(json, "options", info.options().stream().map(Option::name).toList());
      json.writeStringField("origin", kit.origin(format));
      json.writeEndObject();
    }
    return text.toString();
  }

  private static void writeArray(JsonGenerator json, String key, List<String> values)
      throws IOException {
    if (!values.isEmpty()) {
      json.writeFieldName(key);
      json.writeArray(values.toArray(new String[0]), 0, values.size());
    }
  }
}

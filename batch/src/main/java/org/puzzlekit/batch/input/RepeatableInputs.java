package org.puzzlekit.batch.input;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BrokenInputStream;
import org.puzzlekit.api.internal.UnclosedInput;
import org.puzzlekit.batch.files.Spool;

/** Keeps what streams and pipes deliver, so that the inputs can be read twice. */
public final class RepeatableInputs implements Closeable {
  private final List<Input> inputs;
  private final Map<Integer, Spool> copies = new HashMap<>();
  private final Map<Integer, IOException> failures = new HashMap<>();

  public RepeatableInputs(List<Input> inputs) {
    this.inputs = inputs;
  }

  /** The inputs from their start. Those of an earlier call must no longer be in use. */
  public List<Input> open() throws IOException {
    List<Input> opened = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      Input input = inputs.get(i);
      opened.add(
          input.isReadOnce()
              ? new Input(input.label(), input.stream() == null ? null : input.path(), replay(i))
              : input);
    }
    return opened;
  }

  private InputStream replay(int index) throws IOException {
    Spool copy = copies.get(index);
    if (copy == null) {
      copy = new Spool();
      copies.put(index, copy);
      Input input = inputs.get(index);
      try (InputStream in =
          input.stream() != null
              ? new UnclosedInput(input.stream())
              : Files.newInputStream(requireNonNull(input.path()))) {
        in.transferTo(copy);
      } catch (IOException e) {
        failures.put(index, e);
      }
    }
    IOException failure = failures.get(index);
    InputStream bytes = copy.bytes().openStream();
    return failure == null ? bytes : new SequenceInputStream(bytes, new BrokenInputStream(failure));
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(copies.values().toArray(new Closeable[0]));
  }
}

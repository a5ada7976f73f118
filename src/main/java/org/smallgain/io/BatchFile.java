package org.smallgain.io;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.OptionalLong;

/** A file of many models: JSON Lines, or an array of posterior samples. Not API. */
public final class BatchFile implements AutoCloseable {
  private final Path file;
  private final Choices choices;
  private final PushbackInputStream in;
  private final byte[] head;

  private BatchFile(Path file, Choices choices, PushbackInputStream in, byte[] head) {
    this.file = file;
    this.choices = choices;
    this.in = in;
    this.head = head;
  }

  /** Opens the file once, so that it may be a pipe. */
  public static BatchFile open(Path file, ReadOptions options) throws InputException {
    return Problem.reporting(file, () -> open(file, options.choices()));
  }

  private static BatchFile open(Path file, Choices choices) {
    try {
      PushbackInputStream in = new PushbackInputStream(InputFiles.open(file), Encodings.HEAD);
      byte[] head = in.readNBytes(Encodings.HEAD);
      in.unread(head);
      return new BatchFile(file, choices, in, head);
    } catch (IOException e) {
      throw InputFiles.unreadable(e);
    }
  }

  /** The models, in order. Call this once. */
  public Iterator<Job> jobs() throws InputException {
    return Problem.reporting(
        file,
        () ->
            NpyArray.begins(head)
                ? new Samples(file, choices.about(file)).jobs()
                : JsonLines.open(file, in, head, choices));
  }

  /** The number of models, found by a pass of its own. A pipe has none. */
  public OptionalLong count() {
    if (!Files.isRegularFile(file)) {
      return OptionalLong.empty();
    }
    try (BatchFile again = open(file, choices.with(copy -> copy.warnings = warning -> {}))) {
      long count = 0;
      for (Iterator<Job> jobs = again.jobs(); jobs.hasNext(); jobs.next()) {
        count++;
      }
      return OptionalLong.of(count);
    } catch (InputException e) {
      return OptionalLong.empty();
    }
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

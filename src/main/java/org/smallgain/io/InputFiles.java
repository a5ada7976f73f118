package org.smallgain.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Opens files, within the limit on their size. */
final class InputFiles {
  private InputFiles() {}

  static byte[] bytes(Path file) {
    try (InputStream in = open(file)) {
      Limits.requireBytes(Files.size(file), "the file");
      byte[] bytes = in.readNBytes(Limits.textBytes() + 1);
      Limits.requireBytes(bytes.length, "the file");
      Limits.requireRoomForWords(bytes);
      return bytes;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new Problem("this is a folder, not a file");
    }
    return Files.newInputStream(file);
  }

  static Problem unreadable(IOException e) {
    return new Problem("cannot be read: " + cause(e));
  }

  static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(e instanceof FileSystemException f ? f.getReason() : e.getMessage());
  }

  /** The file's name without its extension. */
  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}

package org.s5workbench.project;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.s5workbench.formats.DecodedText;
import org.s5workbench.step5.Problem;

/** Reads and writes users' files. A failed write leaves the old file as it was. */
public final class UserFiles {
  private static final int LARGEST_FILE = 64 << 20;

  /** A text that is too long to be put together in memory. */
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  private UserFiles() {}

  public static byte[] read(Path file) throws ProjectException {
    try {
      if (Files.isDirectory(file)) {
        throw new ProjectException(file, "not-a-file", "this is a folder, not a file");
      }
      if (Files.size(file) > LARGEST_FILE) {
        throw tooLarge(file);
      }
      return Files.isRegularFile(file) ? Files.readAllBytes(file) : readPipe(file);
    } catch (IOException e) {
      throw failure(file, "cannot be read", e);
    }
  }

  private static byte[] readPipe(Path file) throws IOException, ProjectException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(LARGEST_FILE);
      if (in.read() >= 0) {
        throw tooLarge(file);
      }
      return bytes;
    }
  }

  private static ProjectException tooLarge(Path file) {
    return new ProjectException(
        file, "file-too-large", "the file is too large; allowed are 64 MB, and 16 MB for a text");
  }

  /** The text of a file in Unicode or a code page, with LF as its line end. */
  public static String readText(Path file) throws ProjectException {
    return readText(file, Overrides.NONE, doubt -> {});
  }

  /** As {@link #readText(Path)}; it gives a warning if the letters leave the code page in doubt. */
  public static String readText(Path file, Overrides overrides, Consumer<Problem> warnings)
      throws ProjectException {
    DecodedText decoded = new TextReader(overrides).decode(file, read(file));
    decoded.problems().forEach(warnings);
    return decoded.text();
  }

  /** The charset in which {@link #readText} reads these bytes; UTF-8 if they are no text. */
  public static Charset charsetOf(Path file, byte[] bytes) {
    try {
      return new TextReader(Overrides.NONE).decode(file, bytes).charset();
    } catch (ProjectException noText) {
      return StandardCharsets.UTF_8;
    }
  }

  public static void write(Path file, byte[] bytes) throws ProjectException {
    writeAll(Map.of(file, bytes));
  }

  /** In UTF-8. */
  public static void writeText(Path file, Text text) throws ProjectException {
    FileReplacement.run(
        Map.of(
            file,
            out -> {
              var writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
              text.writeTo(writer);
              writer.flush();
            }));
  }

  /** Writes the files in this order; if one fails, all stay as they were. */
  public static void writeAll(Map<Path, byte[]> contents) throws ProjectException {
    Map<Path, FileReplacement.Content> streams = new LinkedHashMap<>();
    contents.forEach((file, bytes) -> streams.put(file, out -> out.write(bytes)));
    FileReplacement.run(streams);
  }

  static boolean holdAlready(Map<Path, byte[]> contents) throws ProjectException {
    for (var content : contents.entrySet()) {
      if (!Files.isRegularFile(content.getKey())
          || !Arrays.equals(content.getValue(), read(content.getKey()))) {
        return false;
      }
    }
    return true;
  }

  static ProjectException failure(Path file, String what, IOException e) {
    String cause = e.getMessage();
    if (e instanceof NoSuchFileException) {
      cause = "there is no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission is denied";
    } else if (e instanceof FileAlreadyExistsException exists) {
      cause = exists.getFile() + " is a file, not a folder";
    } else if (e instanceof FileSystemException system && system.getReason() != null) {
      cause = system.getReason();
    }
    return new ProjectException(file, what.replace(' ', '-'), what + ": %s", cause).because(e);
  }

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static boolean hasExtension(Path file, String extension) {
    Path name = file.getFileName();
    return name != null && name.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
  }
}

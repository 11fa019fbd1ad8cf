package org.s5workbench.project.model;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.s5workbench.model.text.Lines;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.UserFiles;

/**
 * The file behind a resource. It is written in the encoding that it was read in, with the same
 * marks at its ends.
 */
public final class TextFile {

  private final Path path;
  private Charset charset = StandardCharsets.UTF_8;
  private String byteOrderMark = "";
  private String endMark = "";
  private String text = "";

  /** Null if there was no file. */
  private byte[] onDisk;

  private ProjectException fault;

  TextFile(Path path) {
    this.path = path;
  }

  public Path path() {
    return path;
  }

  /**
   * With its own line breaks. A file that is missing or cannot be read gives no text; the check
   * says why.
   */
  String read() {
    onDisk = null;
    fault = null;
    text = "";
    try {
      if (Files.exists(path)) {
        // Fails for a file that is no text, or too large.
        UserFiles.readText(path);
        onDisk = UserFiles.read(path);
        charset = UserFiles.charsetOf(path, onDisk);
        String whole = new String(onDisk, charset);
        byteOrderMark = whole.startsWith("\uFEFF") ? "\uFEFF" : "";
        text = Lines.withoutEndMark(whole.substring(byteOrderMark.length()));
        endMark = whole.substring(byteOrderMark.length() + text.length());
      }
    } catch (ProjectException e) {
      fault = e;
    }
    return text;
  }

  boolean holds(String wanted) {
    return text.equals(wanted);
  }

  byte[] encode(String wanted) throws IOException {
    if (fault != null) {
      throw new IOException(fault.getMessage(), fault);
    }
    if (onDisk != null && holds(wanted)) {
      return onDisk.clone();
    }
    if (onDisk != null
        && !Arrays.equals(onDisk, (byteOrderMark + text + endMark).getBytes(charset))) {
      throw new IOException(
          path
              + ": some bytes are not valid "
              + charset
              + ", and would be lost; save the file as UTF-8 first");
    }
    List<String> lines = wanted.lines().toList();
    CharsetEncoder encoder = charset.newEncoder();
    for (int index = 0; index < lines.size(); index++) {
      if (!encoder.canEncode(lines.get(index))) {
        throw new IOException(
            "%s:%d: the line has a character that the file's encoding %s lacks"
                .formatted(path, index + 1, charset));
      }
    }
    String whole = byteOrderMark + wanted + endMark;
    byte[] bytes = whole.getBytes(charset);
    // The letters decide in which code page a file is read, and they may have changed.
    if (!new String(bytes, UserFiles.charsetOf(path, bytes)).equals(whole)) {
      throw new IOException(
          path + ": it would be read back in another encoding; save the file as UTF-8 first");
    }
    return bytes;
  }

  /** Writes those of the resources that differ from their files: all of them, or none. */
  public static void save(List<? extends FileResource> resources) throws IOException {
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    Map<TextFile, String> texts = new HashMap<>();
    try {
      for (FileResource resource : resources.stream().filter(Resource::isLoaded).toList()) {
        TextFile file = resource.file();
        if (!resource.getURI().equals(URI.createFileURI(file.path.toString()))) {
          throw new IOException(
              file.path + ": a project's file cannot be saved under another name");
        }
        String wanted = resource.textToSave();
        if (!file.holds(wanted)) {
          contents.put(file.path, file.encode(wanted));
          texts.put(file, wanted);
          if (!Arrays.equals(
              file.onDisk, Files.exists(file.path) ? UserFiles.read(file.path) : null)) {
            throw new IOException(
                file.path + ": the file has changed since it was read, so nothing is written");
          }
        }
      }
      UserFiles.writeAll(contents);
    } catch (ProjectException e) {
      throw new IOException(e.getMessage(), e);
    }
    texts.forEach(
        (file, wanted) -> {
          file.text = wanted;
          file.onDisk = contents.get(file.path);
        });
    resources.forEach(resource -> resource.setModified(false));
  }
}

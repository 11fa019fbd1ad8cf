package org.s5workbench.project;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.ZipFiles;

/**
 * The files in a ZIP, each named as if the ZIP were a folder. The names serve for messages only.
 */
final class ZippedFolder {
  private ZippedFolder() {}

  /** Without hidden files and folders. */
  static SortedMap<Path, byte[]> unpack(Path zip, byte[] bytes) throws ProjectException {
    SortedMap<Path, byte[]> files = new TreeMap<>();
    try {
      for (ZipFiles.Entry entry : ZipFiles.read(zip.toString(), bytes, ZipFiles.Limit.USUAL)) {
        List<String> parts =
            Stream.of(entry.name().split("[/\\\\]"))
                .map(part -> part.replaceAll("[\\p{Cntrl}:*?\"<>|]", "_").strip())
                .filter(part -> !part.matches("\\.*"))
                .toList();
        if (parts.isEmpty() || parts.stream().anyMatch(part -> part.startsWith("."))) {
          continue;
        }
        Path name = below(zip, String.join("/", parts));
        byte[] earlier = files.put(name, entry.bytes());
        if (earlier != null && !Arrays.equals(earlier, entry.bytes())) {
          throw new ProjectException(
              name, "zip-name-twice", "the ZIP holds two different files of this name");
        }
      }
    } catch (FormatException e) {
      throw new ProjectException(e.problem());
    }
    return files;
  }

  private static Path below(Path zip, String name) {
    try {
      return zip.resolve(name);
    } catch (InvalidPathException notInThisLocale) {
      return zip.resolve(name.replaceAll("\\P{ASCII}", "_"));
    }
  }

  /** Of one of our own projects: the settings, the listings, the symbols and the extras. */
  static List<Path> projectFiles(Path settings, List<Path> files) {
    Path root = settings.getParent();
    Set<String> others = Set.of(SettingsFile.NAME, ProjectFolder.SYMBOLS, ProjectFolder.EXTRAS);
    return files.stream()
        .filter(file -> file.startsWith(root))
        .filter(
            file ->
                ProjectFolder.isListing(root.relativize(file))
                    || others.contains(root.relativize(file).toString()))
        .toList();
  }
}

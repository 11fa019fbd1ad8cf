package org.s5workbench.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.s5workbench.step5.CodePage;

/** Unpacks ZIP files into memory, within bounds. Their names are only labels. */
public final class ZipFiles {
  /** How much an archive may hold once it is unpacked. */
  public record Limit(int files, int megabytes) {
    public static final Limit USUAL = new Limit(10_000, 64);
  }

  /** One file, with its name as the archive has it. */
  public record Entry(String name, byte[] bytes) {}

  private ZipFiles() {}

  /** The sizes that the archive states are not trusted. */
  public static List<Entry> read(String fileName, byte[] bytes, Limit limit)
      throws FormatException {
    List<Entry> entries = new ArrayList<>();
    int room = limit.megabytes() << 20;
    try (ZipFile zip = open(bytes)) {
      List<ZipArchiveEntry> stored = Collections.list(zip.getEntries());
      stored.removeIf(ZipArchiveEntry::isDirectory);
      if (stored.size() > limit.files()) {
        throw new FormatException(
            fileName,
            "zip-too-many-files",
            "it holds too many files; allowed are %s",
            limit.files());
      }
      for (ZipArchiveEntry entry : stored) {
        byte[] content = unpack(fileName, zip, entry, room + 1);
        room -= content.length;
        if (room < 0) {
          throw new FormatException(
              fileName,
              "zip-too-large",
              "it is too large when unpacked; allowed are %s MB",
              limit.megabytes());
        }
        var checksum = new CRC32();
        checksum.update(content);
        if (checksum.getValue() != entry.getCrc()) {
          throw new FormatException(
              fileName, "zip-entry-damaged", "the ZIP file is damaged at %s", entry.getName());
        }
        entries.add(new Entry(entry.getName(), content));
      }
    } catch (IOException | RuntimeException damaged) {
      throw new FormatException(fileName, "zip-damaged", "the ZIP file is cut or damaged");
    }
    return entries;
  }

  private static byte[] unpack(String fileName, ZipFile zip, ZipArchiveEntry entry, int most)
      throws IOException, FormatException {
    // The later methods would need further libraries.
    if (!zip.canReadEntryData(entry) || entry.getMethod() > ZipMethod.BZIP2.getCode()) {
      throw new FormatException(
          fileName,
          "zip-entry-unreadable",
          "%s has a password, or is packed in an unusual way; unpack it, and import the folder",
          entry.getName());
    }
    try (InputStream in = zip.getInputStream(entry)) {
      return in.readNBytes(most);
    }
  }

  /** False too if the archive cannot be read. */
  static boolean holds(byte[] bytes, String name) {
    try (ZipFile zip = open(bytes)) {
      return zip.getEntry(name) != null;
    } catch (IOException | RuntimeException damaged) {
      return false;
    }
  }

  private static ZipFile open(byte[] bytes) throws IOException {
    // Names that are not marked as UTF-8 come from DOS or Windows.
    return ZipFile.builder().setByteArray(bytes).setCharset(CodePage.DOS_437.charset()).get();
  }

  public static byte[] write(List<Entry> entries) {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Entry entry : entries) {
        zip.putNextEntry(new ZipEntry(entry.name()));
        zip.write(entry.bytes());
      }
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
    return bytes.toByteArray();
  }
}

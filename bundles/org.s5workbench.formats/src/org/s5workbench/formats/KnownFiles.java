package org.s5workbench.formats;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names the files that people take for a program or a symbol list, and says what to do instead. */
public final class KnownFiles {
  public static final String WEB_PAGE = "a web page (HTML)";

  private static final int HEAD = 1024;
  private static final String ZIP = "PK(?:\\x03\\x04|\\x05\\x06|\\x07\\x08|00PK)";
  private static final String COPY = "; copy its text into a text file, and import that";
  private static final String SCAN =
      "; type its text, or have a program recognise it (OCR), and import that as a text file";
  private static final String RESAVE = "; save a symbol list as XLSX or CSV";
  private static final String UNPACK = "; unpack it, and import the folder";

  /**
   * @param start matches the first bytes, each as the character of its value
   */
  private record Kind(Pattern start, String name, String advice) {
    Kind(String start, String name, String advice) {
      this(Pattern.compile(start, Pattern.DOTALL), name, advice);
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind("(?:\\xEF\\xBB\\xBF)?\\s*%PDF-", "a PDF document", COPY),
          new Kind("\\x89PNG", "a PNG picture", SCAN),
          new Kind("\\xFF\\xD8\\xFF", "a JPEG picture", SCAN),
          new Kind("GIF8[79]a", "a GIF picture", SCAN),
          new Kind("BM.{4}\\x00{4}", "a BMP picture", SCAN),
          new Kind("II\\*\\x00|MM\\x00\\*", "a TIFF picture", SCAN),
          new Kind("RIFF.{4}WEBP", "a WebP picture", SCAN),
          new Kind("\\x00.{3}ftyp(?:hei|mif1|avif)", "a HEIF picture", SCAN),
          new Kind("\\{\\\\rtf", "an RTF document", COPY),
          new Kind("(?i)(?:\\xEF\\xBB\\xBF)?\\s*<(?:!doctype html|html)", WEB_PAGE, COPY),
          new Kind(
              "\\xD0\\xCF\\x11\\xE0",
              "an old Excel or Word file (XLS, DOC), or one with a password",
              RESAVE + " without one, and a listing as text"),
          new Kind(ZIP + ".{26}mimetype.*opendocument\\.spreadsheet", "an ODS spreadsheet", RESAVE),
          new Kind(ZIP + ".{26}mimetype.*opendocument", "an OpenDocument file", COPY),
          new Kind("Rar!\\x1A", "a RAR archive", UNPACK),
          new Kind("7z\\xBC\\xAF", "a 7z archive", UNPACK),
          new Kind("\\x1F\\x8B\\x08", "a gzip archive", UNPACK),
          new Kind("\\x60\\xEA.[\\x00-\\x0A]", "an ARJ archive", UNPACK),
          new Kind("..-lh[0-7d]-.*\\x00", "an LHA archive", UNPACK),
          new Kind(".{257}ustar[ \\x00].*\\x00", "a tar archive", UNPACK),
          new Kind(
              "MZ.{0,62}\\x00",
              "a Windows or DOS program (EXE)",
              "; if it is an archive, unpack it"),
          new Kind(
              "L\\x00{3}\\x01\\x14\\x02",
              "a Windows shortcut", "; give the file that it leads to"));

  private static final Kind WORD = new Kind(ZIP, "a Word document", COPY);
  private static final Kind WORKBOOK =
      new Kind(ZIP, "an Excel workbook (XLSX)", "; 's5 import' reads a symbol list from it");
  private static final Kind ARCHIVE =
      new Kind(ZIP, "a ZIP archive", "; 's5 import' makes a project of it");

  /** These match the file's name. */
  private static final List<Kind> BY_NAME =
      List.of(
          new Kind(
              "(?i).*\\.(?:s7[pl]|z?ap\\d\\d(?:_\\d)?)",
              "a STEP 7 project",
              "; only programs for the S5 are read"),
          new Kind(
              "(?i).*\\.s5p",
              "a project of \"S5 for Windows\"",
              "; export it there as an S5D file"));

  private KnownFiles() {}

  /** Also true for the documents that are ZIP files inside. */
  public static boolean isZip(byte[] bytes) {
    return ARCHIVE.start().matcher(head(bytes)).lookingAt();
  }

  /** Fails if the file is of a known kind that is neither a text nor an S5D file. */
  public static void refuse(String fileName, byte[] bytes) throws FormatException {
    Kind kind = kindOf(fileName, bytes).orElse(null);
    if (kind != null) {
      throw FormatException.otherKind(
          fileName, 0, "known-file", "this is %s" + kind.advice(), kind.name());
    }
  }

  /** As in {@code a PDF document}; empty for a text, an S5D file and all that is not known. */
  public static Optional<String> nameOf(String fileName, byte[] bytes) {
    return kindOf(fileName, bytes).map(Kind::name);
  }

  /** Whether it is a ZIP of files, and no document. */
  public static boolean isArchive(String fileName, byte[] bytes) {
    return kindOf(fileName, bytes).equals(Optional.of(ARCHIVE));
  }

  private static Optional<Kind> kindOf(String fileName, byte[] bytes) {
    String head = head(bytes);
    return Stream.concat(
            BY_NAME.stream().filter(kind -> kind.start().matcher(fileName).matches()),
            KINDS.stream().filter(kind -> kind.start().matcher(head).lookingAt()))
        .findFirst()
        .or(() -> isZip(bytes) ? Optional.of(ofZip(bytes)) : Optional.empty());
  }

  private static Kind ofZip(byte[] bytes) {
    if (ZipFiles.holds(bytes, "word/document.xml")) {
      return WORD;
    }
    return XlsxFiles.isWorkbook(bytes) ? WORKBOOK : ARCHIVE;
  }

  private static String head(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
  }
}

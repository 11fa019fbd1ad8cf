package org.s5workbench.formats;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names the files that people take for a program or a symbol list, and says what to do instead. */
public final class KnownFiles {
  private static final int HEAD = 1024;
  private static final String ZIP = "PK(?:\\x03\\x04|\\x05\\x06|\\x07\\x08|00PK)";
  private static final String COPY = "; copy its text into a text file, and import that";
  private static final String SCAN =
      "; type its text, or have a program recognise it (OCR), and import that as a text file";
  private static final String RESAVE = "; save a symbol list as XLSX or CSV";
  private static final String UNPACK = " archive; unpack it, and import the folder";

  /**
   * @param start matches the first bytes, each as the character of its value
   */
  private record Kind(Pattern start, String description) {
    Kind(String start, String description) {
      this(Pattern.compile(start, Pattern.DOTALL), description);
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind("(?:\\xEF\\xBB\\xBF)?\\s*%PDF-", "a PDF document" + COPY),
          new Kind("\\x89PNG", "a PNG picture" + SCAN),
          new Kind("\\xFF\\xD8\\xFF", "a JPEG picture" + SCAN),
          new Kind("GIF8[79]a", "a GIF picture" + SCAN),
          new Kind("BM.{4}\\x00{4}", "a BMP picture" + SCAN),
          new Kind("II\\*\\x00|MM\\x00\\*", "a TIFF picture" + SCAN),
          new Kind("RIFF.{4}WEBP", "a WebP picture" + SCAN),
          new Kind("\\x00.{3}ftyp(?:hei|mif1|avif)", "a HEIF picture" + SCAN),
          new Kind("\\{\\\\rtf", "an RTF document" + COPY),
          new Kind(
              "(?i)(?:\\xEF\\xBB\\xBF)?\\s*<(?:!doctype html|html)", "a web page (HTML)" + COPY),
          new Kind(
              "\\xD0\\xCF\\x11\\xE0",
              "an old Excel or Word file (XLS, DOC), or one with a password"
                  + RESAVE
                  + " without one, and a listing as text"),
          new Kind(
              ZIP + ".{26}mimetype.*opendocument\\.spreadsheet", "an ODS spreadsheet" + RESAVE),
          new Kind(ZIP + ".{26}mimetype.*opendocument", "an OpenDocument file" + COPY),
          new Kind("Rar!\\x1A", "a RAR" + UNPACK),
          new Kind("7z\\xBC\\xAF", "a 7z" + UNPACK),
          new Kind("\\x1F\\x8B\\x08", "a gzip" + UNPACK),
          new Kind("\\x60\\xEA.[\\x00-\\x0A]", "an ARJ" + UNPACK),
          new Kind("..-lh[0-7d]-.*\\x00", "an LHA" + UNPACK),
          new Kind(".{257}ustar[ \\x00].*\\x00", "a tar" + UNPACK),
          new Kind(
              "MZ.{0,62}\\x00", "a Windows or DOS program (EXE); if it is an archive, unpack it"),
          new Kind(
              "L\\x00{3}\\x01\\x14\\x02", "a Windows shortcut; give the file that it leads to"));

  private static final Pattern STEP_7 = Pattern.compile("(?is).*\\.(?:s7[pl]|z?ap\\d\\d(?:_\\d)?)");
  private static final Pattern ZIP_START = Pattern.compile(ZIP);

  private KnownFiles() {}

  /** Also true for the documents that are ZIP files inside. */
  public static boolean isZip(byte[] bytes) {
    return ZIP_START.matcher(head(bytes)).lookingAt();
  }

  /** Fails if the file is of a known kind that is neither a text nor an S5D file. */
  public static void refuse(String fileName, byte[] bytes) throws FormatException {
    Optional<String> description = describe(fileName, bytes);
    if (description.isEmpty() && isZip(bytes)) {
      description =
          Optional.of(
              XlsxFiles.isWorkbook(bytes)
                  ? "an Excel workbook (XLSX); 's5 import' reads a symbol list from it"
                  : "a ZIP archive; 's5 import' makes a project of it");
    }
    if (description.isPresent()) {
      throw FormatException.otherKind(fileName, 0, "known-file", "this is %s", description.get());
    }
  }

  /** Whether it is a ZIP of files, and no document. */
  public static boolean isArchive(String fileName, byte[] bytes) {
    return isZip(bytes) && !XlsxFiles.isWorkbook(bytes) && describe(fileName, bytes).isEmpty();
  }

  private static Optional<String> describe(String fileName, byte[] bytes) {
    if (STEP_7.matcher(fileName).matches()) {
      return Optional.of("a STEP 7 project; only programs for the S5 are read");
    } else if (fileName.toLowerCase(Locale.ROOT).endsWith(".s5p")) {
      return Optional.of("a project of \"S5 for Windows\"; export it there as an S5D file");
    } else if (isZip(bytes) && ZipFiles.holds(bytes, "word/document.xml")) {
      return Optional.of("a Word document" + COPY);
    }
    String head = head(bytes);
    return KINDS.stream()
        .filter(kind -> kind.start().matcher(head).lookingAt())
        .map(Kind::description)
        .findFirst();
  }

  private static String head(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
  }
}

package org.s5workbench.project.internal;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** The control sequences in a print that was meant for a printer: ANSI, PCL and Epson's. */
public final class PrinterCodes {
  private static final Pattern SEQUENCE =
      Pattern.compile(
          "\\e\\[[\\d;?]*+[@-~]"
              + "|\\e[&()*%][-+\\d.a-z]*+[@-Z]"
              + "|\\eC\\x00[\\s\\S]"
              + "|\\e[-!3ACJNQRSUWklpqrtwx][^\\e]"
              + "|\\e[!-~]?"
              + "|[\\x0E\\x0F\\x11-\\x14\\x18]");

  private PrinterCodes() {}

  static String dropFrom(String text) {
    return SEQUENCE.matcher(text).replaceAll("");
  }

  /** A sequence may hold a zero byte, which no text has. Other files stay as they are. */
  public static byte[] dropFrom(byte[] file) {
    String raw = new String(file, StandardCharsets.ISO_8859_1);
    String plain = raw.indexOf('\u001B') < 0 ? raw : dropFrom(raw);
    return plain.length() < raw.length() && ForeignListing.isPrint(plain)
        ? plain.getBytes(StandardCharsets.ISO_8859_1)
        : file;
  }
}

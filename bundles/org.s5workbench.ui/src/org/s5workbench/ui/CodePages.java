package org.s5workbench.ui;

import org.s5workbench.step5.CodePage;

/** Code pages as lists and dialogs name them. */
public final class CodePages {
  private CodePages() {}

  public static String label(CodePage page) {
    return switch (page) {
      case DOS_437 -> "437 (DOS)";
      case DOS_850 -> "850 (DOS, Western Europe)";
      case DOS_852 -> "852 (DOS, Central Europe)";
      case DOS_855 -> "855 (DOS, Cyrillic)";
      case DOS_857 -> "857 (DOS, Turkish)";
      case DOS_860 -> "860 (DOS, Portuguese)";
      case DOS_865 -> "865 (DOS, Nordic)";
      case DOS_866 -> "866 (DOS, Russian)";
      case GBK -> "936 (GBK, Chinese)";
      case WINDOWS_1250 -> "1250 (Windows, Central Europe)";
      case WINDOWS_1251 -> "1251 (Windows, Cyrillic)";
      case WINDOWS_1252 -> "1252 (Windows, Western Europe)";
      case WINDOWS_1254 -> "1254 (Windows, Turkish)";
    };
  }
}

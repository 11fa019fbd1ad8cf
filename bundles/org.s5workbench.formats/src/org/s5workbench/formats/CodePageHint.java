package org.s5workbench.formats;

import java.util.Optional;
import org.s5workbench.step5.CodePage;

/**
 * What is known of the code page of a text that turns out not to be Unicode.
 *
 * @param likely that of STEP 5's files, which holds unless the letters speak for another
 * @param named whether the user has named the likely one, so that it needs no warning
 * @param certain the one that the user has named for this very text
 */
public record CodePageHint(CodePage likely, boolean named, Optional<CodePage> certain) {
  public static CodePageHint of(CodePage likely) {
    return new CodePageHint(likely, false, Optional.empty());
  }

  /** The West European pages that STEP 5 and Windows mostly have. */
  public static boolean isUsual(CodePage page) {
    return page == CodePage.DOS_437 || page == CodePage.DOS_850 || page == CodePage.WINDOWS_1252;
  }
}

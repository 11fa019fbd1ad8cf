package org.s5workbench.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Problem;

class KeptBytesTest extends ImportFixture {
  private static final String LISTING =
      "DB 9\nTITLE: %s\n0: KH = 0000; %1$s\nPB 1\nSEGMENT 1 %1$s\n:A -%1$s ; %1$s\n:BE\n";
  private static final String SYMBOLS = "I 1.0\t%s\t%1$s\n";

  private void convert(CodePage to) throws Exception {
    Conversion conversion = Conversion.toCodePage(folder, to, true, UserFiles::readText);
    assertEquals(List.of(), conversion.problems());
    for (var change : conversion.changes().entrySet()) {
      Files.writeString(change.getKey(), change.getValue());
    }
  }

  private void assertTexts(String word) throws Exception {
    assertEquals(LISTING.formatted(word), Files.readString(folder.resolve("a.stl")));
    assertEquals(SYMBOLS.formatted(word), Files.readString(folder.resolve(ProjectFolder.SYMBOLS)));
  }

  /** The second byte of the last character is in ASCII. */
  @Test
  void twoBytesBecomeOneCharacterAndBack() throws Exception {
    String chinese = "电机1開";
    String garbled = new String(chinese.getBytes("GBK"), "IBM437");
    write(SettingsFile.NAME, "format = 1\ncpu = 948\nmnemonics = en\n");
    write("a.stl", LISTING.formatted(garbled));
    write(ProjectFolder.SYMBOLS, SYMBOLS.formatted(garbled));
    convert(CodePage.GBK);
    assertTexts(chinese);
    convert(CodePage.DOS_437);
    assertTexts(garbled);
  }

  @Test
  void chineseTextsThatWouldBeLostAreReported() throws Exception {
    write(SettingsFile.NAME, "format = 1\ncpu = 948\nmnemonics = en\ncode-page = 936\n");
    write("a.stl", "PB 1\n:BE ; 泵\n");
    List<Problem> problems =
        Conversion.toCodePage(folder, CodePage.DOS_437, false, UserFiles::readText).problems();
    assertEquals(List.of("comment-bytes-change"), problems.stream().map(Problem::id).toList());
  }
}

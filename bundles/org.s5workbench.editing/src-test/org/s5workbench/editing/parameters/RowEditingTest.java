package org.s5workbench.editing.parameters;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;

class RowEditingTest {
  private static final String CYCLE = "Cycle monitoring time";

  private static String edited(CpuProfile cpu, String text, String label, String typed)
      throws NotationException {
    return Drafts.with(Drafts.of(cpu, text), label, typed).text();
  }

  @Test
  void aValueChangesOnlyItsRowAndKeepsFormatAndCommentColumn() throws NotationException {
    String text =
        """
        ; set-up
        dx0
        TITLE: Press
        0:KS='MASKX0';
        3 : kh = 0402
        4: KY = 16,0;
        5: KF = +150;      ; was 100 until 1994
        6: KH = EEEE;
        20: KG = 1.5; spare
        """;
    assertEquals(
        text.replace("+150;  ", "+4000; "), edited(CpuProfile.CPU_928B, text, CYCLE, "4000"));
  }

  @Test
  void noBreakSpacesCountAsBlanks() throws NotationException {
    String text = "DX 0\n_0:_KS_=_'MASKX0';\n_3:_KH_=_EEEE;\n".replace('_', '\u00A0');
    String once = edited(CpuProfile.CPU_948, text, CYCLE, "2500");
    assertEquals(
        "DX 0\n 0: KS = 'MASKX0';\n 3: KH = 0402;\n 4: KH = 1000;\n 5: KF = +250;\n 6: KH = EEEE;\n",
        once.replace('\u00A0', ' '));
    String glued = once.replace(' ', '\u00A0');
    assertEquals(glued.replace("250", "251"), edited(CpuProfile.CPU_948, glued, CYCLE, "2510"));
  }

  @Test
  void newWordsGetRowsAndThoseBelowAreRenumbered() throws NotationException {
    assertEquals(
        """
        OB 1
              :BE
        DX 0
            0: KS = 'MASKX0';
            3: KH = 0402;
            4: KH = 1000;
            5: KF = +250;
            ; the end
            6: KH = EEEE;   ; last
           12: KH = 1234;
        PB 1
              :BE""",
        edited(
            CpuProfile.CPU_948,
            """
            OB 1
                  :BE
            DX 0
                0: KS = 'MASKX0';
                ; the end
                3: KH = EEEE;   ; last
                9: KH = 1234;
            PB 1
                  :BE""",
            CYCLE,
            "2500"));
  }

  @Test
  void aRowThatGoesLeavesItsComment() throws NotationException {
    assertEquals(
        """
        DB 1
            0: KS = 'MASK01';
            3: KH = DE00;
            4: KF = +0;  ; desk
             ; conveyor
            5: KF = +3;  ; press
            6: KH = EEEE;
        """,
        edited(
            CpuProfile.CPU_948,
            """
            DB 1
                0: KS = 'MASK01';
                3: KH = DE00;
                4: KF = +0;  ; desk
                5: KF = +1;  ; conveyor
                6: KF = +2;
                7: KF = +3;  ; press
                8: KH = EEEE;
            """,
            "Digital inputs",
            "0, 3"));
  }

  @Test
  void textGrowsInItsRowAndKeepsWhatTheFormDoesNotKnow() throws NotationException {
    String text =
        """
        DB 1
            0: KS = 'DB1 OBA: AI 0 ; ';
            8: KS = 'SDP: WD 500 # Tom''s # ; '; ; cycle
           20: KS = 'END ';
        """;
    assertEquals(
        text.replace("500 ", "1000  ").replace("20:", "21:"),
        edited(CpuProfile.CPU_95U, text, CYCLE, "1000"));
    assertEquals(
        text.replace("   20:", "   20: KS = 'TFB: OB13 200 ; ';\n   28:"),
        edited(CpuProfile.CPU_95U, text, "OB 13 interval", "200"));
  }

  @Test
  void germanLettersAndWindowsLineEndsAreKept() throws NotationException {
    ParameterDraft draft =
        Drafts.of(
            Drafts.alone(CpuProfile.CPU_945, Mnemonics.GERMAN), "DB 1\r\n\t0: KC = 'DB1 END ';");
    assertEquals(
        "DB 1\r\n\t0: KC = 'MASK01';\r\n\t3: KH = CE00;\r\n\t4: KF = +7;\r\n\t5: KH = EEEE;\r\n\t6: KC = 'DB1 END ';",
        Drafts.with(draft, "Interprocessor input flags", "7").text());
  }

  @Test
  void aNewTextualBlockHasARowForEachPart() {
    ProjectContext around = Drafts.alone(CpuProfile.CPU_945, Mnemonics.ENGLISH);
    assertEquals(
        """
        DB 1
            0: KS = 'DB1 ';
            2: KS = 'TFB: OB13 100 ; ';
           10: KS = 'SDP: WD 500 ; ';
           17: KS = 'END ';
        """,
        ParameterDraft.newListing(ParameterCodec.of(CpuProfile.CPU_945).get(0), around));
  }

  @ParameterizedTest
  @EnumSource(names = {"CPU_928B", "CPU_945"})
  void anyChangeOfAnyRowsGivesTheWordsAndKeepsEveryComment(CpuProfile cpu) {
    var random = new Random(4);
    ProjectContext around = Drafts.alone(cpu, Mnemonics.ENGLISH);
    for (int round = 0; round < 150; round++) {
      int rows = random.nextInt(12);
      BlockListing old = BlockListing.allIn(randomBlock(random, rows), around).get(0);
      int[] words = changed(old.words(), random);
      BlockListing listing = old.with(words);
      String both = old.text() + listing.text();
      assertEquals(List.of(), listing.errors(), both);
      assertArrayEquals(words, listing.words(), both);
      IntStream.range(0, rows)
          .forEach(row -> assertTrue(listing.text().contains("note" + row + "."), both));
      assertEquals(old.text(), old.with(old.words()).text());
    }
  }

  private static String randomBlock(Random random, int rows) {
    List<String> values =
        List.of(
            "KH = DE00",
            "KF = 0",
            "KY = 1,2",
            "KT = 5.1",
            "KG = 1.5",
            "KS = 'a;'''",
            "KS = 'MASK01'");
    List<Integer> lengths = List.of(1, 1, 1, 1, 2, 2, 3);
    var text = new StringBuilder("DB 1\n");
    int address = 0;
    for (int row = 0; row < rows; row++) {
      int kind = random.nextInt(values.size());
      address += random.nextInt(4) / 3 * 2;
      text.append(
          "%3d: %s;%snote%d.\n"
              .formatted(address, values.get(kind), random.nextBoolean() ? " " : "   ; ", row));
      address += lengths.get(kind);
    }
    return text.toString();
  }

  private static int[] changed(int[] old, Random random) {
    var words = new ArrayList<>(IntStream.of(old).boxed().toList());
    for (int n = random.nextInt(1, 6); n > 0; n--) {
      int at = random.nextInt(words.size() + 1);
      words.subList(at, Math.min(words.size(), at + random.nextInt(3))).clear();
      words.addAll(
          at,
          random
              .ints(random.nextInt(3) * random.nextInt(12), 0, 0x10000)
              .map(word -> word % 3 == 0 ? 0 : word)
              .boxed()
              .toList());
    }
    return words.stream().mapToInt(word -> word).toArray();
  }
}

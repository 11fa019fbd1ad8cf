package org.s5workbench.stl;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.s5workbench.model.text.Edit;
import org.s5workbench.model.text.Lines;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.internal.ide.Formatter;
import org.s5workbench.stl.internal.ide.ScannedListing;
import org.s5workbench.stl.internal.ide.Scope;

class FormatterTest {
  private static Program compile(String text, Mnemonics mnemonics) {
    return new StlCompiler()
        .compile(Programs.text(CpuProfile.CPU_948, mnemonics, Lines.withLineFeeds(text)));
  }

  private static String format(String text, Mnemonics mnemonics) {
    var scope = new Scope(compile(text, mnemonics), mnemonics);
    return Edit.apply(text, Formatter.edits(new ScannedListing(text), scope, 0, text.length()));
  }

  @Test
  void everyKindOfLineGetsItsLayout() {
    assertEquals(
        """
        FB 7
        NAME: PUMP
        DECL: ON   I BI                     ;start
        SEGMENT 1 Delay
          ; a remark
              :A   I 1.0                    ;  by hand\s
        go    :L   KF +5
              :L   KG 0.1
              :JC  =go
              :BE
        DB 9
            0: KH = FD00;                   ; speed
        """,
        format(
            """
             fb7
            name :PUMP
            decl:ON ibi;start
            segment1   Delay
              ; a remark
            :a i1.0 ;  by hand\s
             go:l kf5
            :l KG 0.1
            :jc =go
            :be
            db 9
            0:kh=FD00;; speed
            """,
            Mnemonics.ENGLISH));
  }

  @Test
  void faultyLinesAndLineBreaksStay() {
    assertEquals(
        "PB 1\r\n:a i 1.9\r\nwhat  now\r\n:A -None\r\n      :BE\r\n",
        format("PB 1\r\n:a i 1.9\r\nwhat  now\r\n:A -None\r\n:BE\r\n", Mnemonics.ENGLISH));
  }

  @Test
  void onlyTheLinesOfTheRangeChange() {
    String text = "PB 1\n:A I 1.0\n:BE\n";
    var scope = new Scope(compile(text, Mnemonics.ENGLISH), Mnemonics.ENGLISH);
    assertEquals(
        List.of(new Edit(5, 13, "      :A   I 1.0")),
        Formatter.edits(new ScannedListing(text), scope, 5, 14));
  }

  @ParameterizedTest
  @EnumSource(Mnemonics.class)
  void randomListingsKeepCodeAndNotesAndComeBackToTheDisassemblersLayout(Mnemonics mnemonics) {
    var disassembler =
        new Disassembler(CpuProfile.CPU_948, mnemonics, CodePage.DOS_437, Programs.SYMBOLS);
    int sound = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 60); seed++) {
      var random = new Random(seed);
      String tidy =
          String.join("\n", disassembler.disassemble(new RandomBlocks(random).program()).values());
      String untidy =
          tidy.lines()
              .map(line -> disorder(line, random))
              .collect(Collectors.joining("\n", "", "\n"));
      String name = "seed " + seed;
      String formatted = assertDoesNotThrow(() -> format(untidy, mnemonics), name);
      assertEquals(formatted, format(formatted, mnemonics), name);
      Program before = compile(untidy, mnemonics);
      if (!before.hasErrors()) {
        sound++;
        assertEquals(before.code(), compile(formatted, mnemonics).code(), name);
        assertEquals(tidy, formatted, name);
      }
    }
    assertTrue(sound > 0);
  }

  private static String disorder(String line, Random random) {
    return line.isEmpty() || line.startsWith(";")
        ? line
        : " ".repeat(random.nextInt(4))
            + line.replaceFirst("^ +:([A-Z]+) +", ":" + " ".repeat(random.nextInt(3)) + "$1\t");
  }
}

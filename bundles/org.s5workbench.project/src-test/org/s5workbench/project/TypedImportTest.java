package org.s5workbench.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.s5workbench.project.internal.ForeignListing;
import org.s5workbench.project.internal.TypedListing;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Mnemonics;

class TypedImportTest extends ImportFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          PB 2|NETZWERK 1 0000 Pumpe|0000 :U E 2.0|0001 :***|NETZWERK 2 0002|0002 :BE # PB 2|SEGMENT 1 Pumpe|:U E 2.0|:***|:BE
          FB 2|NAME :X|0005 :JC =M001|0006|0007 M001 :BE # FB 2|NAME: X|:JC =M001|:|M001 :BE
          FB 2|NAME :X|JC =END|END BE # FB 2|NAME: X|:JC =END|END :BE
          PB 2|0000 3004 0064 :L KF +100|0002 6500 :BE # PB 2|:L KF +100|:BE
          PB 2|0000: A I 2.0|OOO1 ;= Q 2.0|0002 BE # PB 2|:A I 2.0|:= Q 2.0|:BE
          PB 2|1 A I 2.0|2: = Q 2.0|3 :BE # PB 2|:A I 2.0|:= Q 2.0|:BE
          My pump|```|pb2:|a i2.0 // on|// why|= q2.0//off|be|``` # PB 2|:A I 2.0 ; on|:= Q 2.0 ; off|:BE
          PB 2|:A I 2.0    S1|:A(|:O I 2.1 01|:O    01|:O I 2.2  01  Key on|:)  01|:= Q 2.0 Lamp|:BE # PB 2|:A I 2.0 ; S1|:A(|:O I 2.1|:O|:O I 2.2 ; Key on|:)|:= Q 2.0 ; Lamp|:BE
          PB 2|Network 1: Sum|:L KF –5|:L KS ‘ab’|:BE # PB 2|SEGMENT 1 Sum|:L KF -5|:L KS 'ab'|:BE
          FB 2|NAME: X|DECL: IN I BI|:BE|PB 1|0000 :JU FB 2|0001 NAME :X|0002 IN :I 2.0   Key|0003 :BE # FB 2|NAME: X|DECL: IN I BI|:BE|PB 1|:JU FB 2|NAME :X|IN :I 2.0 ; Key|:BE
          DB 9|0: KF -3   Offset|DW 1 KH 0A0B // Mask|2: KS 'a;'|3: # DB 9|0: KF = -3; Offset|1: KH = 0A0B; Mask|2: KS = 'a;';
          """)
  void isReadWithoutAWord(String typed, String listing) throws ProjectException {
    Importer.Result result = imported(typed);
    assertSameAs(listing, result);
    assertEquals(List.of(), messages(result));
  }

  @Test
  void eachGuessIsTold() throws ProjectException {
    Importer.Result result = imported("PB 2|:A I l.O|:O I 2,1|:= Q 2.0");
    assertSameAs("PB 2|:A I 1.0|:O I 2.1|:= Q 2.0|:BE", result);
    assertEquals(
        List.of(
            "PB 2 does not end with BE, so one is added; make sure that no lines are missing",
            "'A I l.O' is read as 'A I 1.0'",
            "'O I 2,1' is read as 'O I 2.1'"),
        messages(result));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":O   X 1.0",
        ":O Start",
        ":A I 1.0     = Q 4.0",
        ":A I 1.0 A I 1.1",
        ":L KF +1   000",
        ":L FW 1 0",
        ":A I 1.0 1",
        ":A(   I 1.0",
        "A I 1.9",
        ":L KF +1   -F",
        ":L KF 1,5",
        ":A I 1.0    AN I 1.x",
        ":                         A X 1.0"
      })
  void whatMayBeCodeNeverBecomesAComment(String line) throws ProjectException {
    assertTrue(imported("PB 2|" + line + "|:BE").program().hasErrors());
  }

  @Test
  void aMissingEndGoesIntoTheLastSegment() throws ProjectException {
    assertSameAs("PB 2|:NOP 0|:***|:BE", imported("PB 2|:NOP 0|:***|SEGMENT 2"));
  }

  @Test
  void aValidListingStaysAsItIs() {
    String listing =
        """
        ; PB 1 from PLANT@ST.S5D LEN=12
        FB 2
        NAME: A//B
        DECL: 1 I BI
        SEGMENT 1 2000 rpm // or so
        \t:A   -Key  01
              :A(
              :O   -Station 01 ; a // b
              :O   -I    1.0
              :)
              :JC  =0001
              :L   KS '//'
              :JU  FB 2
        1     :I 1.0
        0001  :WORD 1234 5678
        DB 2
        0: KS = 'a  b'; c
        """;
    assertEquals(new TypedListing(listing, false, 0, List.of()), TypedListing.read("a", listing));
    assertFalse(ForeignListing.recognizes(listing));
  }

  @Test
  void aFragmentAsksForItsBlock() throws ProjectException {
    String text = "U\tE 2.0\n=\tA 2.0\n";
    assertTrue(refusal(write("a.awl", text)).contains("name the block with --block"));
    var importer = new Importer(Overrides.NONE).block(new BlockId(BlockType.PB, 7));
    assertSameAs("PB 7|:U E 2.0|:= A 2.0|:BE", imported(importer, write("a.awl", text)));
    assertEquals(List.of("SB 3"), blocks(imported(write("sb3.txt", text))));
  }

  @Test
  void germanIsTakenOnlyIfNoLineIsEnglish() throws ProjectException {
    assertEquals(Mnemonics.GERMAN, imported("PB 2|U E 2.0|BE").folder().mnemonics());
    assertEquals(Mnemonics.ENGLISH, imported("PB 2|U E 2.0|A I 2.0|BE").folder().mnemonics());
  }

  @Test
  void aCheckTellsOfAddresses() throws ProjectException {
    String text = "PB 2\n0000 :A I 2.0\n0001 :BE\n";
    assertTrue(LoadedProgram.load(write("a.stl", text), Overrides.NONE).compile().hasErrors());
    Path root = imported("PB 2|:BE").folder().root();
    UserFiles.write(root.resolve("blocks/PB2.stl"), UserFiles.utf8(text));
    String problems = LoadedProgram.load(root, Overrides.NONE).readProblems().toString();
    assertTrue(problems.contains("PB2.stl:2:1: warning: the listing has word addresses"), problems);
  }
}

package org.s5workbench.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrintImportTest extends ImportFixture {
  private static String head(String block, String length, int page) {
    return "%-37sC:MILL@@ST.S5D     %s|%76s %3d|".formatted(block, length, "Page", page);
  }

  private void assertRead(String listing, String print) throws ProjectException {
    Importer.Result result = imported(print);
    assertSameAs(listing, result);
    assertEquals(List.of(), messages(result));
  }

  @Test
  void bracketDepthsAreDropped() throws ProjectException {
    assertRead(
        "PB 8|:A(|:A(|:O I 2.0|:)|:L KM 00000000 00000001|:L KB 1|:O ; or|:A I 2.1|:)|:BE",
        head("PB 8", "LEN=16", 1)
            + """
            Segment  1
            0000      :A(
            0001      :A(                       01
            0002      :O   -GATE 01             02
            0003      :)                        02
            0004      :L   KM 00000000 00000001 01
            0006      :L   KB 1                 01
            0007      :O                        01         or
            0008      :A   I    2.1  -DOOR      01
            0009      :)                        01
            000A      :BE

            I    2.0 = GATE 01
            """);
  }

  @Test
  void aDataBlockOverTwoPagesAndOnceMore() throws ProjectException {
    String print =
        head(" DB21", "LEN=7 /4", 1)
            + "     0:     KH = 00FE;|"
            + head(" DB21", "LEN=7 /4", 2)
            + "     1:     KF = +00003;|     2:|";
    assertRead("DB 21|0: KH = 00FE;|1: KF = +3;", print + print);
  }

  @Test
  void aSegmentCommentAndALastSegmentWithoutAnAddress() throws ProjectException {
    Importer.Result result =
        imported(
            head("FB 8", "LIB=", 1)
                + "Segment  1|Name :MILL| |+------+|Note: feeds I 2.0|0005      :A   I    2.0|0006      :***"
                + "|Segment  2| |                    :BE");
    assertSameAs("FB 8|NAME: MILL|:A I 2.0|:***|:BE", result);
    assertTrue(result.program().text().sources().get(0).text().contains("Note: feeds I 2.0"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " -A  --! & !|                    :BE",
        "0000      :A   I    2.0|smudge|0002      :BE",
        "0000      #A   I    2.0|0001      :BE",
        "     ?A   I    2.0|     :BE",
        "     ?L   KF +1|     :T   FW  10|     :BE"
      })
  void lostCodeIsNoSegmentComment(String segment) throws ProjectException {
    assertTrue(imported(head("PB 8", "LIB=", 1) + "Segment  1|" + segment).program().hasErrors());
  }

  @Test
  void copiesMayDifferInHowTheyNameOperands() throws ProjectException {
    String start = head("PB 8", "LEN=7", 1) + "Segment  1|";
    String symbolic = start + "     :A   -GATE|     :BE||I    2.0 = GATE|";
    assertRead(
        "PB 8|:A I 2.0|:BE", symbolic + start + "0000      :A   I    2.0  -GATE|0001      :BE");
    String other = symbolic + start + "0000      :A   I    2.1|0001      :BE";
    assertTrue(
        refusal(write("a.ini", other.replace('|', '\n')))
            .contains("PB 8 is printed again here, and differs from the copy in line 1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\u001B[1;4m", "\u001BE\u001B(s0p16.67H\u001B&l8D", "\u001B@\u001BW\0\u000F"})
  void printerCodesAreSkipped(String codes) throws ProjectException {
    String page = codes + head("PB 8", "LEN=7", 1) + "Segment  1|0000      :A   I    2.0" + codes;
    assertRead(
        "PB 8|:A I 2.0|:BE", page + "\f" + head("PB 8", "LEN=7", 2) + "0001      :BE|\f" + codes);
  }

  @Test
  void aPrintWhoseSpacesWereCollapsed() throws ProjectException {
    assertRead(
        "PB 8|:A I 2.0 ; Gate open|:BE",
        "PB 8 C:MILL@@ST.S5D LEN=7|Page 1|Segment 1 0000|0000 :A I 2.0 Gate open|0001 :BE");
  }

  @Test
  void aProtectedBlockIsCalledSo() throws ProjectException {
    String print =
        head("FB 8", "LIB=", 1) + "Segment  1|Name :LOCKED|0005      :JU  =M001|0006      :BE";
    assertTrue(messages(imported(print)).toString().contains("FB 8 is protected"));
  }

  @Test
  void anEmptyLineInBracketsHasItsDepthToo() throws ProjectException {
    assertRead(
        "PB 8|:A(|:|: ; or else|:O I 2.0|:)|:BE",
        head("PB 8", "LEN=11", 1)
            + "Segment  1|0000      :A(|"
            + "0001      :%27s|0002      :%1$27s         or else|".formatted("01")
            + "0003      :O   I    2.0%15s|0004      :)%1$26s|0005      :BE".formatted("01"));
  }
}

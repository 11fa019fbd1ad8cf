package org.s5workbench.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.model.Place;

class ReferencesTest {
  private static final String COPY = "|FB 1|NAME: X|DECL: BLK B|DECL: OUT Q W|:DO =BLK|:T =OUT|:BE";

  /** Each reference as line, operand, kind and match. */
  private static String find(String listing, String text) {
    Address address = Programs.address(text);
    return Analysis.of(Programs.compile(listing)).referencesTo(address).stream()
        .map(
            found ->
                "%d %s %s %s"
                    .formatted(
                        found.site().place().line(),
                        found.target().format(Mnemonics.ENGLISH),
                        found.kind(),
                        found.match(address).orElseThrow()))
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          :T FW 240|:A F 240.1|:L FY 241 ! F 240.1 ! 3 F 240.1 read EXACT; 2 FW 240 write OVERLAPPING
          :L FD 10|:L FW 14|:S F 13.7 ! FW 13 ! 2 FD 10 read OVERLAPPING; 3 FW 14 read OVERLAPPING; 4 F 13.7 set OVERLAPPING
          :T PY 4|:L PY 4|:T PY 5 ! Q 4.2 ! 2 PY 4 write OVERLAPPING
          :T PY 4|:L PW 3 ! I 4.2 ! 3 PW 3 read OVERLAPPING
          :C DB 5|:L DD 2|:L DL 3|:L DR 3 ! DB 5 D 3.8 ! 3 DB 5 DD 2 read OVERLAPPING; 4 DB 5 DL 3 read OVERLAPPING
          :SD T 1|:R T 1|:A T 1|:LC T 1|:A T 2 ! T 1 ! 2 T 1 start EXACT; 3 T 1 reset EXACT; 4 T 1 scan EXACT; 5 T 1 read EXACT
          :CU C 1|:S C 1 ! C 1 ! 2 C 1 count EXACT; 3 C 1 set EXACT
          :L DW 1 ! DB 5 DW 1 ! 2 DB ? DW 1 read POSSIBLE
          :C DB 5|:L DW 1|:C DB 6|:L DW 1 ! DB 5 ! 2 DB 5 open EXACT; 3 DB 5 DW 1 read OVERLAPPING
          """)
  void findsWhatTouchesAnOperand(String body, String operand, String expected) {
    assertEquals(expected, find("OB 1|" + body + "|:BE", operand));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          :DO FW 2|:T FY 0 ! F 9.1 ! 4 FY ? write POSSIBLE
          :DO FW 2|:T FY 0 ! Q 9.1 ! ''
          :DO FW 2|:= I 0.0 ! Q 9.1 ! 4 I/Q ? assign POSSIBLE
          :TIR 0 ! T 5 ! 3 ? write POSSIBLE
          :TNW 4 ! DB 5 DW 1 ! 3 ? read, write POSSIBLE
          :TNW 4 ! PB 5 ! ''
          :WORD 7808|:WORD 0000 ! I 1.0 ! 3 ? read, write, call POSSIBLE
          :DO FW 2|:JU PB 0 ! PB 5 ! 4 PB ? call POSSIBLE
          :JU OB 150 ! F 3.0 ! 3 F/S/D ? read, write POSSIBLE
          :DO FW 2|:C DB 0|:L DW 1 ! DB 5 DW 1 ! 5 DB ? DW 1 read POSSIBLE
          :C DB 5|:JC =M|:C DB 6|M :L DW 1 ! DW 1 ! 6 DB 5/DB 6 DW 1 read EXACT
          :C DB 5|M :L DW 1|:C DB 6|:JC =M ! DB 6 DW 1 ! 4 DB 5/DB 6 DW 1 read POSSIBLE
          :C DB 5|:JU =M|:C DB 6|M :L DW 1 ! DB 6 DW 1 ! ''
          :C DB 5|:JU OB 180|:L DW 1 ! DB 5 DW 9 ! ''
          """)
  void keepsWhatIsChosenAtRunTime(String body, String operand, String expected) {
    assertEquals(expected, find("FB 1|NAME: X|" + body + "|:BE", operand));
  }

  @Test
  void aCalleeInheritsTheDataBlockAndGivesItBack() {
    assertEquals(
        "4 DB 5 DW 1 write EXACT; 7 DB 5 DW 1 read EXACT",
        find(
            "OB 1|:C DB 5|:JU PB 1|:T DW 1|:BE|PB 1|:L DW 1|:C DB 6|:L DW 1|:BE|PB 2|:JU PB 1|:BE",
            "DB 5 DW 1"));
  }

  @Test
  void aDataParameterLiesInTheBlockOfItsOwnCall() {
    String listing =
        "OB 1|:C DB 9|:JU FB 1|BLK :DB 5|OUT :DW 1|:JU FB 1|BLK :DB 6|OUT :DW 1|:JU FB 1|BLK :PB 2|OUT :DW 1|:BE"
            + COPY;
    assertEquals(
        "5 DB 5 DW 1 parameter write EXACT; 8 DB 6 DW 1 parameter write EXACT; 11 DB 9 DW 1 parameter write EXACT",
        find(listing, "DW 1"));
    assertEquals("10 PB 2 parameter call EXACT", find(listing, "PB 2"));
  }

  @Test
  void aParameterCountsAsItIsUsedAndNotAsItIsDeclared() {
    String listing =
        "OB 1|:JU FB 1|A :F 0.0|K :KH 8000|G :KG 1.5|B :F 0.0|C :F 0.0|:BE"
            + "|FB 1|NAME: X|DECL: A I BI|DECL: K D KH|DECL: G D KG|DECL: B Q BI|DECL: C Q BI|:A =B|:S =A|:BE";
    assertEquals(
        "3 F 0.0 parameter set EXACT; 6 F 0.0 parameter read EXACT; 7 F 0.0 parameter unused EXACT",
        find(listing, "F 0.0"));
  }

  @Test
  void anAbsentBlockMayDoAnythingWithItsParameters() {
    assertEquals("3 FW 2 parameter read, write EXACT", find("OB 1|:JU FB 9|A :FW 2|:BE", "FW 2"));
  }

  @Test
  void aSiteHasItsSegmentPlaceAndText() {
    Analysis analysis =
        Analysis.of(Programs.compile("FB 1|NAME: X|:***|:|SEGMENT 3|M1  :a   i1.0 ; why|:BE"));
    Site site = analysis.referencesAt("a.stl", 6).get(0).site();
    assertEquals(3, site.segment());
    assertEquals(new Place("a.stl", 6, 6, 8), site.place());
    assertEquals("a i1.0", site.statement());
  }
}

package org.s5workbench.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.s5workbench.analysis.refactoring.Change;
import org.s5workbench.analysis.refactoring.Refactorings;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Source;

class RefactoringsTest {
  private static final BlockId FB1 = new BlockId(BlockType.FB, 1);

  private Source table =
      Programs.source("symbols.tsv", "I 1.0\tStart\tgreen|I 1.1\tStop|FB 1\tMotor");
  private List<Source> listings;

  private Refactorings on(String... texts) {
    listings =
        Stream.of(texts)
            .map(
                text ->
                    Programs.source("b/" + text.split("\\|")[0].replace(" ", "") + ".stl", text))
            .toList();
    return new Refactorings(
        Programs.compile(table, listings), new ProjectTexts(table, List.of(), List.of()));
  }

  private static String after(Change change, Source source) {
    assertFalse(change.isRefused(), change.conflicts().toString());
    return change.apply(source.name(), source.text()).strip().replace('\n', '|');
  }

  private static Map<Address, Address> moves(String... pairs) {
    return Stream.of(pairs)
        .map(pair -> pair.split(">"))
        .collect(
            Collectors.toMap(ends -> Programs.address(ends[0]), ends -> Programs.address(ends[1])));
  }

  private static void assertRefused(String cause, Change change) {
    assertTrue(
        change.isRefused() && change.conflicts().toString().contains(cause),
        change.conflicts().toString());
    assertEquals(List.of(), change.files());
  }

  @Test
  void renamesASymbolAndKeepsCommentsInLine() {
    Refactorings all = on("OB 1|:A -START    ; -Start|:A I 1.0|:BE");
    Change change = all.renameSymbol("Start", "Go;1");
    assertEquals("OB 1|:A -'Go;1'   ; -Start|:A I 1.0|:BE", after(change, listings.get(0)));
    assertEquals("I 1.0\tGo;1\tgreen|I 1.1\tStop|FB 1\tMotor", after(change, table));
    assertRefused("Stop already", all.renameSymbol("Start", "stop"));
    assertRefused("without tabs", all.renameSymbol("Start", "a\tb"));
    assertRefused("has no 'X'", all.renameSymbol("X", "Y"));
  }

  @Test
  void renamesALabelInItsSegmentOnly() {
    Refactorings all = on("FB 1|NAME: X|:JC =m|M    :JC =N|N :***|:JC =M|M :BE");
    assertEquals(
        "FB 1|NAME: X|:JC =LOOP|LOOP :JC =N|N :***|:JC =M|M :BE",
        after(all.renameLabel(FB1, 1, "M", "LOOP"), listings.get(0)));
    assertRefused("once in a segment", all.renameLabel(FB1, 1, "M", "N"));
    assertRefused("too long", all.renameLabel(FB1, 1, "M", "LONGER"));
  }

  @Test
  void refusesANameThatWouldCaptureAnotherJump() {
    assertRefused(
        "would not mean", on("FB 1|NAME: X|:JC =m|M :NOP 0|N :BE").renameLabel(FB1, 1, "N", "m"));
  }

  @Test
  void renamesAParameterWithItsCalls() {
    Refactorings all =
        on(
            "FB 1|NAME: X|DECL: A I BI|DECL: B I BI|:A =B|:JC =B|B :BE",
            "OB 1|:JU -Motor|A :I 1.0|B    :I 1.1|:JU FB 2|A :I 1.0|B :I 1.0|:BE");
    Change change = all.renameParameter(FB1, "B", "Z3=0");
    assertEquals(
        "FB 1|NAME: X|DECL: A I BI|DECL: Z3=0 I BI|:A =Z3=0|:JC =B|B :BE",
        after(change, listings.get(0)));
    assertEquals(
        "OB 1|:JU -Motor|A :I 1.0|Z3=0 :I 1.1|:JU FB 2|A :I 1.0|B :I 1.0|:BE",
        after(change, listings.get(1)));
    assertRefused("already declared", all.renameParameter(FB1, "B", "A"));
  }

  @Test
  void renumbersABlock() {
    Refactorings all =
        on(
            "FB 1|NAME: X|:BE",
            "FB 2|NAME: Y|DECL: B B|:DO =B|:BE",
            "OB 1|:JU FB1|:JC -Motor|:JU FB 2|B :FB 1|:BE");
    Change change = all.rewire(moves("FB 1>FB 30"));
    assertEquals("FB 30|NAME: X|:BE", after(change, listings.get(0)));
    assertEquals("OB 1|:JU FB 30|:JC -Motor|:JU FB 2|B :FB 30|:BE", after(change, listings.get(2)));
    assertTrue(after(change, table).endsWith("FB 30\tMotor"));
    assertEquals(Map.of("b/FB1.stl", "b/FB30.stl"), change.moves());
    assertEquals(List.of(), change.conflicts());
    assertRefused("already defined", all.rewire(moves("FB 1>FB 2")));
    assertRefused(
        "there is no FB 256",
        all.rewire(Map.of(Address.of(FB1.operand()), Address.of(Operand.of(Area.FB, 256)))));
  }

  @Test
  void aDataBlockTakesItsWordsAlong() {
    Change change = on("OB 1|:C DB 5|:L DW 0|:BE", "DB 5|0: KH = 0001;").rewire(moves("DB 5>DB 6"));
    assertEquals("OB 1|:C DB 6|:L DW 0|:BE", after(change, listings.get(0)));
    assertEquals(List.of(), change.conflicts());
  }

  @Test
  void swapsOperandsWithTheirSymbols() {
    Change change =
        on("OB 1|:A -Start|:AI1.0|:O i 1.1|:BE").rewire(moves("I 1.0>I 1.1", "I 1.1>I 1.0"));
    assertEquals("OB 1|:A -Start|:A I 1.1|:O I 1.0|:BE", after(change, listings.get(0)));
    assertEquals("I 1.1\tStart\tgreen|I 1.0\tStop|FB 1\tMotor", after(change, table));
    assertEquals(List.of(), change.conflicts());
  }

  @Test
  void takesTheSymbolThatTheNewAddressHas() {
    Change change = on("OB 1|:A -Start|:BE").rewire(moves("I 1.0>I 1.1"));
    assertEquals("OB 1|:A -Stop|:BE", after(change, listings.get(0)));
    assertEquals(1, change.conflicts().size());
  }

  @Test
  void reportsOverlappingIndirectAndOccupied() {
    Change change =
        on("FB 1|NAME: X|:JC =M|:A F 0.0|M :L FW 0|:DO DW 1|:A F 0.0|:= S 2.0|:BE")
            .rewire(moves("F 0.0>S 2.0"));
    assertEquals(
        "FB 1|NAME: X|:JC =M|:A S 2.0|M :L FW 0|:DO DW 1|:A F 0.0|:= S 2.0|:BE",
        after(change, listings.get(0)));
    assertEquals(List.of(5, 7, 8), change.conflicts().stream().map(Problem::line).toList());
  }

  @Test
  void aPlaceholderDoesNotFollowItsSymbol() {
    Change change = on("FB 1|NAME: X|:DO FW 2|:A -Start|:BE").rewire(moves("I 1.0>I 5.0"));
    assertEquals("FB 1|NAME: X|:DO FW 2|:A I 1.0|:BE", after(change, listings.get(0)));
  }

  @Test
  void movesADataWordOfOneBlockOnly() {
    Refactorings all =
        on("FB 1|NAME: X|:C DB 5|:L DW 1|:C DB 6|:L DW 1|:JC =M|:C DB 7|M :L DW 2|:BE");
    assertEquals(
        "FB 1|NAME: X|:C DB 5|:L DW 9|:C DB 6|:L DW 1|:JC =M|:C DB 7|M :L DW 2|:BE",
        after(all.rewire(moves("DB 5 DW 1>DB 5 DW 9")), listings.get(0)));
    assertRefused("neither move nor stay", all.rewire(moves("DB 7 DW 2>DB 7 DW 9")));
    assertRefused("needs its block", all.rewire(moves("DW 1>DW 9")));
  }

  @Test
  void refusesWhatCannotBeWired() {
    Refactorings all = on("OB 1|:JU FB 9|A :F 1.0|:BE");
    assertRefused("one kind and width", all.rewire(moves("F 1.0>FW 2")));
    assertRefused("goes there too", all.rewire(moves("F 1.0>F 2.0", "F 1.1>F 2.0")));
    assertRefused("cannot take S 1.0", all.rewire(moves("F 1.0>S 1.0")));
  }

  @Test
  void convertsBetweenSymbolsAndAddresses() {
    table = Programs.source("symbols.tsv", "I 0.0\tStart|FB 1\tMotor|FW 2\tIndex");
    Refactorings all = on("FB 1|NAME: X|:AI0.0|:DO -Index|:A I 0.0|:JU FB 9|P :I 0.0|:O-Start|:BE");
    assertEquals(
        "FB 1|NAME: X|:A -Start|:DO -Index|:A I 0.0|:JU FB 9|P :-Start|:O-Start|:BE",
        after(all.toSymbolic("b/FB1.stl"), listings.get(0)));
    assertEquals(
        "FB 1|NAME: X|:AI0.0|:DO FW 2|:A I 0.0|:JU FB 9|P :I 0.0|:O I 0.0|:BE",
        after(all.toAbsolute("b/FB1.stl"), listings.get(0)));
  }

  @Test
  void anOldSpellingIsRenewedWhenItsOperandBecomesASymbol() {
    table = Programs.source("symbols.tsv", "T 2\tDelay|FY 1\tByte|FB 1\tMotor");
    Refactorings all = on("OB 1|:SR T 2|:JU FB 1|X :FB 1|:BE", "FB 1|NAME: A|DECL: X I BY|:BE");
    assertEquals(
        "OB 1|:SD -Delay|:JU -Motor|X :-Byte|:BE",
        after(all.toSymbolic("b/OB1.stl"), listings.get(0)));
  }

  @Test
  void editsFitAFileWithOtherLineEnds() {
    Change change = on("OB 1|:A -Start|:O -Start|:BE").renameSymbol("Start", "Go");
    assertEquals(
        "OB 1\r\n:A -Go\r\n:O -Go\r\n:BE",
        change.apply("b/OB1.stl", "OB 1\r\n:A -Start\r\n:O -Start\r\n:BE"));
  }

  @Test
  void conflictsCarryAnIdAndArguments() {
    Problem conflict = on("OB 1|:BE").renameSymbol("Start", "stop").conflicts().get(0);
    assertEquals(
        "name-taken [Stop] 2", conflict.id() + " " + conflict.arguments() + " " + conflict.line());
  }

  @Test
  void rewiresWhatIsWrittenInTheOldSpellings() {
    Change change =
        on("OB 1|:L FB 1|:SR T 2|:JU FB 1|X :FB 1|:BE", "FB 1|NAME: A|DECL: X I BY|:L =X|:BE")
            .rewire(moves("FY 1>FY 7", "T 2>T 3"));
    assertEquals("OB 1|:L FY 7|:SD T 3|:JU FB 1|X :FY 7|:BE", after(change, listings.get(0)));
    assertEquals(List.of(), change.conflicts());
  }
}

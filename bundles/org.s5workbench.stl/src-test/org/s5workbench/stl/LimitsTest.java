package org.s5workbench.stl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.s5workbench.model.text.Lines;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.internal.ide.Highlight;
import org.s5workbench.stl.internal.ide.OutlineNode;
import org.s5workbench.stl.internal.ide.ScannedListing;

class LimitsTest {
  private static List<String> errors(String listing) {
    return Programs.errors(Programs.compile(listing)).stream().map(Problem::toString).toList();
  }

  @Test
  void aLineMayHave2000CharactersAndAnyComment() {
    String row = "0: KS = '" + "x".repeat(1990) + "'";
    assertEquals(List.of(), errors("DB 3\n" + row + ";" + "c".repeat(5000)));
    assertEquals(
        List.of(
            "a.stl:2:1: error: the line is too long; allowed are 2000 characters and a comment"),
        errors("DB 3\n0" + row));
  }

  @Test
  void aBlockMayHave100000Lines() {
    String longest = "PB 2\n" + "\r\n".repeat(99_998) + ":BE\n";
    assertEquals(List.of(), errors("PB 1\n:BE\n" + longest + "PB 3\n:BE\n"));
    assertEquals(
        List.of("a.stl:3:1: error: the block is too long; allowed are 100000 lines"),
        errors("PB 1\n:BE\n" + longest + "\n"));
  }

  @Test
  void aListingMayHave5000Blocks() {
    assertEquals(
        List.of("a.stl:10001:1: error: the listing has too many blocks; allowed are 5000"),
        errors("PB 1\n:BE\n".repeat(6000)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void aLongListingGivesWhatAShortOneGives(String lineBreak) {
    String listing =
        ("stray\nPB 1\n:JU FB 7\n:A I 1.9\n:BE\n; above\n" + Programs.PUMP)
            .replace("\n", lineBreak);
    Program whole = Programs.compile(listing);
    Program inPieces = Programs.compile(listing + ";" + "c".repeat(30_000));
    assertEquals(3, Programs.errors(whole).size());
    assertEquals(whole.problems(), inPieces.problems());
    assertEquals(facts(whole), facts(inPieces));
    assertEquals(
        List.of("PB 1", ":JU FB 7", ":A I 1.9", ":BE"),
        inPieces.block(new BlockId(BlockType.PB, 1)).orElseThrow().text());
  }

  private static List<?> facts(Program program) {
    return program.blocks().stream()
        .map(it -> List.of(it.binary(), it.notes(), it.lines(), it.lineRange(), it.text()))
        .toList();
  }

  @Test
  void everyJumpWithoutALabelIsAnError() {
    assertEquals(300, errors("FB 1\nNAME: A\n" + ":JU =X\n".repeat(300) + ":BE\n").size());
  }

  @Test
  void aListingMayHaveAMillionLines() {
    String longest = ("PB 1\n:BE" + "\n".repeat(99_999)).repeat(10);
    assertFalse(Lines.areTooMany(longest));
    String tooLong = longest + ";";
    assertEquals(
        List.of("a.stl:1:1: error: the listing is too long; allowed are 1000000 lines"),
        errors(tooLong));
    assertEquals(List.of(), OutlineNode.of(new ScannedListing(tooLong)));
    assertEquals(List.of(), Highlight.of(tooLong, 0, tooLong.length()));
  }

  @Test
  void aRepeatedDataBlockIsAnErrorUntilTheFirstIsGone() {
    var first = new Source("a.stl", "DB 3\n0: KH = 0001;\n", Mnemonics.ENGLISH);
    var second = new Source("b.stl", "DB 3\n0: KH = 0002;\n", Mnemonics.ENGLISH);
    var text = new ProgramText(CpuProfile.CPU_948, CodePage.DOS_437);
    var compiler = new StlCompiler();
    assertEquals(
        List.of("b.stl:1:1: error: DB 3 is already defined at a.stl:1; each block is allowed once"),
        compiler.compile(text.plus(List.of(first, second))).problems().stream()
            .map(Problem::toString)
            .toList());
    assertEquals("0002", Programs.code(compiler.compile(text.plus(List.of(second))), "DB 3"));
    assertEquals(99, errors("DB 3\n32000: KH = 0000;\n".repeat(100)).size());
  }
}

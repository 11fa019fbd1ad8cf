package org.s5workbench.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.CallTree;
import org.s5workbench.analysis.comparison.Comparison;
import org.s5workbench.analysis.warnings.Warning;
import org.s5workbench.formats.SymbolTables;
import org.s5workbench.model.text.Edit;
import org.s5workbench.model.text.Lines;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.CodePrint;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Disassembler;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.internal.ide.Completion;
import org.s5workbench.stl.internal.ide.Counterpart;
import org.s5workbench.stl.internal.ide.Definition;
import org.s5workbench.stl.internal.ide.Formatter;
import org.s5workbench.stl.internal.ide.Highlight;
import org.s5workbench.stl.internal.ide.Hovers;
import org.s5workbench.stl.internal.ide.Occurrence;
import org.s5workbench.stl.internal.ide.OutlineNode;
import org.s5workbench.stl.internal.ide.QuickFixes;
import org.s5workbench.stl.internal.ide.ScannedListing;
import org.s5workbench.stl.internal.ide.Scope;

/** Damaged listings go through the check, the analysis and every service of the editors. */
class DamagedListingTest {
  private static final String LISTING =
      """
      FB 7
      NAME: P:1
      DECL: ON I BI ;in
      DECL: X D KG
      SEGMENT 1 'a;'
      :A(
      :O =ON
      :O -Go ;b
      :)
      :JC =M
      :LDW =X
      M :DO FW 2
      :T DW 0
      :***
      :BE
      :WORD 12FF
      OB 1
      HEADER: 80 00 00 01
      CHECK: LENIENT
      STRAY: COMMENT 3.1 'c'
      :C DB 9
      :L KT 1.2
      :SD T 1
      :JU FB 7
      NAME :P:1
      ON :Q 1.0
      X :KG +15+01
      :BE
      DB 9
      TITLE: d
      0: KS = 'a;''';e
      4: KY = 4,5;
      """;
  private static final Symbols SYMBOLS =
      Symbols.of("symbols.tsv", SymbolTables.parse("I 1.0\tGo\t\n", Mnemonics.ENGLISH));

  @Test
  void theListingIsSoundAtFirst() {
    assertEquals(
        List.of(), compile(LISTING, SYMBOLS).problems().stream().filter(Problem::isError).toList());
  }

  @Test
  void damageGivesProblemsWithPlacesAndNeverAnException() {
    Damage.check(LISTING, Integer.getInteger("seeds", 100), damage -> check(damage, SYMBOLS));
  }

  static void check(Damage damage, Symbols symbols) {
    String text = damage.text();
    Program program = compile(text, symbols);
    Analysis analysis = Analysis.of(program);
    List<String> lines = text.lines().toList();
    for (Problem problem :
        program.plus(analysis.warnings(EnumSet.allOf(Warning.class), Set.of())).problems()) {
      assertFalse(problem.message().isBlank());
      assertTrue(
          problem.column() - 1 + problem.length() <= lines.get(problem.line() - 1).length(),
          problem::toString);
    }
    CallTree.of(analysis);
    program.blocks().forEach(CodePrint::of);
    assertEquals(List.of(), Comparison.of(program, program));
    if (!program.hasErrors()) {
      var disassembler =
          new Disassembler(program.cpu(), Mnemonics.ENGLISH, CodePage.DOS_437, symbols);
      String again = String.join("", disassembler.disassemble(program.code()).values());
      assertEquals(binaries(program), binaries(compile(again, symbols)));
    }
    var listing = new ScannedListing(text);
    var scope = new Scope(program, Mnemonics.ENGLISH);
    edit(listing, scope, damage.offset());
    List<String> above = (text.substring(0, damage.offset()) + ".").lines().toList();
    analysis.selectionAt("a.stl", above.size(), above.get(above.size() - 1).length());
    format(listing, scope);
  }

  private static void edit(ScannedListing listing, Scope scope, int offset) {
    String text = listing.text();
    Highlight.of(text, 0, text.length()).forEach(it -> assertWithin(text, it.start(), it.end()));
    OutlineNode.of(listing).forEach(it -> assertWithin(text, it.start(), it.end()));
    Counterpart.of(listing, scope).forEach(it -> assertWithin(text, it.offset(), it.offset()));
    Hovers.at(listing, scope, offset).ifPresent(it -> assertWithin(text, it.start(), it.end()));
    Definition.at(listing, scope, offset).ifPresent(it -> assertWithin(text, it.start(), it.end()));
    Occurrence.alike(listing, scope, offset)
        .forEach(it -> assertWithin(text, it.start(), it.end()));
    Completion.at(listing, scope, offset)
        .forEach(it -> assertWithin(text, offset - it.getPrefix().length(), offset));
    QuickFixes.at(listing, scope, offset).forEach(it -> assertFalse(it.title().isBlank()));
  }

  private static void format(ScannedListing listing, Scope scope) {
    String formatted = formatted(listing, scope);
    Program after = compile(formatted, scope.program().symbols());
    assertEquals(binaries(scope.program()), binaries(after));
    assertEquals(comments(listing.text()), comments(formatted));
    assertEquals(
        formatted, formatted(new ScannedListing(formatted), new Scope(after, scope.mnemonics())));
  }

  private static String formatted(ScannedListing listing, Scope scope) {
    return Edit.apply(listing.text(), Formatter.edits(listing, scope, 0, listing.text().length()));
  }

  private static List<String> comments(String text) {
    return Highlight.of(text, 0, text.length()).stream()
        .filter(it -> it.style() == Highlight.Style.COMMENT || it.style() == Highlight.Style.REMARK)
        .map(it -> text.substring(it.start(), it.end()))
        .toList();
  }

  private static void assertWithin(String text, int start, int end) {
    assertTrue(0 <= start && start <= end && end <= text.length(), start + " to " + end);
  }

  private static List<BinaryBlock> binaries(Program program) {
    return program.blocks().stream().map(CompiledBlock::binary).toList();
  }

  private static Program compile(String text, Symbols symbols) {
    var source = new Source("a.stl", Lines.withLineFeeds(text), Mnemonics.ENGLISH);
    return new StlCompiler()
        .compile(
            new ProgramText(CpuProfile.CPU_948, CodePage.DOS_437)
                .with(symbols)
                .plus(List.of(source)));
  }
}

package org.s5workbench.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.s5workbench.model.text.Edit;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.stl.Symbols;

/** A compiled listing; its last block is the one that is drawn. */
record Sample(Program program, CompiledBlock block) {
  static Sample of(String listing) {
    return of(listing, Mnemonics.ENGLISH, Symbols.NONE);
  }

  static Sample of(String listing, Mnemonics mnemonics, Symbols symbols) {
    var text =
        new ProgramText(CpuProfile.CPU_948, CodePage.DOS_437)
            .with(symbols)
            .plus(List.of(new Source("a.stl", listing, mnemonics)));
    Program program = new StlCompiler().compile(text);
    return new Sample(
        program,
        program.blocks().stream()
            .max(Comparator.comparing(block -> block.lineRange().first()))
            .orElseThrow());
  }

  /** An FB that OB 1 calls, from statements between bars. */
  static Sample ofStatements(String statements) {
    Sample sample = of("OB 1\n:JU FB 10\n:BE\nFB 10\nNAME: TEST\n" + lines(statements + "|BE"));
    assertEquals(
        List.of(),
        sample.program.problems().stream().filter(Problem::isError).toList(),
        statements);
    return sample;
  }

  static String lines(String statements) {
    return Arrays.stream(statements.split("\\|"))
        .map(line -> (line.contains(":") ? line : "      :" + line) + "\n")
        .collect(Collectors.joining());
  }

  Sample after(ListingChange change) {
    return of(
        Edit.apply(block.source().text(), change.edits()),
        block.source().mnemonics(),
        program.symbols());
  }

  /** Those of the first segment, without BE, in the form that {@link #ofStatements} takes. */
  String statements() {
    return network().statements().stream()
        .filter(s -> !s.is(Action.BLOCK_END))
        .map(s -> s.text().replaceAll("\\s+", " ").replaceFirst("^ ?:", "").strip())
        .collect(Collectors.joining("|"));
  }

  Network network() {
    return Network.of(program, block).get(0);
  }

  Drawing drawing(Representation representation) {
    return Drawing.of(network(), representation);
  }

  Edits edits() {
    return new Edits(program, block, block.source().text());
  }
}

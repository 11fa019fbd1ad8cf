package org.s5workbench.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.formats.SymbolTables;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.stl.Symbols;

/** Compiles listings that are written on one line, with a bar for each line end. */
final class Programs {
  private Programs() {}

  static Source source(String name, String lines) {
    return new Source(name, lines.replace('|', '\n') + "\n", Mnemonics.ENGLISH);
  }

  static Program compile(String listing) {
    return compile(source("symbols.tsv", ""), List.of(source("a.stl", listing)));
  }

  static Program compile(Source table, List<Source> listings) {
    Symbols symbols = Symbols.of(table.name(), SymbolTables.parse(table.text(), table.mnemonics()));
    Program program =
        new StlCompiler()
            .compile(
                new ProgramText(CpuProfile.CPU_948, CodePage.DOS_437).with(symbols).plus(listings));
    assertEquals(List.of(), program.problems().stream().filter(Problem::isError).toList());
    return program;
  }

  static Address address(String text) {
    try {
      return Address.parse(text, Mnemonics.ENGLISH, Symbols.NONE);
    } catch (NotationException e) {
      throw new IllegalArgumentException(e);
    }
  }
}

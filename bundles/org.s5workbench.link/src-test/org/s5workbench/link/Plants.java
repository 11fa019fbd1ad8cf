package org.s5workbench.link;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;

/** Programs for tests. A bar stands for a line end. */
final class Plants {
  static final Download.Permissions NOTHING = new Download.Permissions(false, false);

  private Plants() {}

  static Program program(CpuProfile cpu, String listing) {
    var source = new Source("new.stl", listing.replace('|', '\n'), Mnemonics.ENGLISH);
    Program program =
        new StlCompiler().compile(new ProgramText(cpu, CodePage.DOS_437).plus(List.of(source)));
    assertFalse(program.hasErrors(), program.problems()::toString);
    return program;
  }

  static List<BinaryBlock> blocks(Program program) {
    return program.blocks().stream().map(CompiledBlock::binary).toList();
  }

  static Bench running(CpuProfile cpu, String listing) throws SimulationException {
    var bench = new Bench(cpu);
    bench.cpu.load(blocks(program(cpu, listing)));
    return bench;
  }

  static BlockId id(String name) {
    return BlockId.parse(name).orElseThrow();
  }

  static DownloadPlan planAll(Programmer programmer, Program program) throws LinkException {
    return new DownloadCheck(program, PlcState.read(programmer, id -> {}))
        .plan(program.blocks().stream().map(CompiledBlock::id).toList(), false);
  }
}

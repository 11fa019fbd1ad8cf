package org.s5workbench.scenario.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.Symbols;

/** What is loaded into one CPU of a test's rack. Later blocks replace earlier ones. */
final class CpuBlocks {
  private final List<List<Source>> layers = new ArrayList<>();
  private final List<Problem> readProblems = new ArrayList<>();
  private Optional<CpuProfile> cpu;
  private Optional<CodePage> codePage = Optional.empty();
  private Symbols symbols = Symbols.NONE;

  /**
   * @param cpu if empty, it is that of the first program loaded
   */
  CpuBlocks(Optional<CpuProfile> cpu) {
    this.cpu = cpu;
  }

  Optional<CpuProfile> cpu() {
    return cpu;
  }

  void addProject(LoadedProgram program) {
    ProgramText text = program.text();
    layers.addAll(text.layers());
    readProblems.addAll(program.readProblems());
    cpu = cpu.or(() -> Optional.of(text.cpu()));
    codePage = codePage.or(() -> Optional.of(text.codePage()));
    if (symbols.entries().isEmpty()) {
      symbols = text.symbols();
    }
  }

  CpuBlocks add(LoadedProgram program) throws NotationException {
    List<Symbols.Entry> brought = program.text().symbols().entries();
    if (!brought.isEmpty() && !symbols.entries().isEmpty() && !brought.equals(symbols.entries())) {
      throw new NotationException(
          Message.of(
              "second-symbol-table",
              "this brings a second symbol table; a CPU's blocks can have the symbols of one project"));
    }
    addProject(program);
    return this;
  }

  void add(Source source) {
    layers.add(List.of(source));
  }

  Program compile(CodePage usualCodePage, Function<ProgramText, Program> compiler) {
    ProgramText text =
        new ProgramText(cpu.orElse(CpuProfile.USUAL), codePage.orElse(usualCodePage)).with(symbols);
    for (List<Source> layer : layers) {
      text = text.plus(layer);
    }
    return compiler.apply(text).plus(readProblems);
  }
}

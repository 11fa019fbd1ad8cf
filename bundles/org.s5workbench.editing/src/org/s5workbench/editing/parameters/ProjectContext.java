package org.s5workbench.editing.parameters;

import java.util.Optional;
import java.util.OptionalInt;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.parameters.Installation;
import org.s5workbench.project.ParameterBlock;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.RackPlan;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.Program;

/**
 * What the forms know of the project around a parameter block.
 *
 * @param program as last saved; empty until it has been compiled
 */
public record ProjectContext(
    CpuProfile cpu,
    Mnemonics mnemonics,
    CodePage codePage,
    RackPlan rack,
    Optional<Program> program) {
  public static ProjectContext of(ProjectFolder folder, RackPlan rack, Optional<Program> program) {
    return new ProjectContext(
        folder.cpu(), folder.mnemonics(), folder.settings().getCodePage(), rack, program);
  }

  Installation installation() {
    Installation own =
        program.stream()
            .flatMap(compiled -> ParameterBlock.of(compiled, rack).stream())
            .map(ParameterBlock::installation)
            .findFirst()
            .orElse(Installation.UNKNOWN);
    return new Installation() {
      @Override
      public boolean multiprocessor() {
        return !rack.partners().isEmpty();
      }

      @Override
      public boolean answers(ByteList list, int address) {
        return rack.answers(list, address);
      }

      @Override
      public OptionalInt dataWords(BlockId block) {
        return own.dataWords(block);
      }
    };
  }
}

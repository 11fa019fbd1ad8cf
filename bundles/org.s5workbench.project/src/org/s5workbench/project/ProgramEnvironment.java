package org.s5workbench.project;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.s5workbench.analysis.warnings.Environment;
import org.s5workbench.model.ParameterSet;
import org.s5workbench.model.parameters.AddressListDb1;
import org.s5workbench.model.parameters.Dx0Cpu928;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.parameters.Decoded;
import org.s5workbench.parameters.SystemAreas;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.Program;

/** Works out what DX 0, DB 1 and the rack mean for the checks of a program. */
final class ProgramEnvironment {
  private ProgramEnvironment() {}

  static Environment of(Program program, RackPlan rack) {
    Set<Operand> foreignFlags = new HashSet<>();
    Optional<Environment.ProcessImage> image = Optional.empty();
    boolean stops = true;
    for (ParameterBlock block : ParameterBlock.of(program, rack)) {
      Optional<Decoded> decoded = block.decoded();
      ParameterSet set = decoded.map(Decoded::set).orElseGet(block.codec()::defaults);
      foreignFlags.addAll(SystemAreas.writtenFlags(set));
      // With a fault in either block, the CPU does not get as far as the program.
      stops &= decoded.map(Decoded::faults).orElse(List.of()).isEmpty() && !passesOverAdf(set);
      if (set instanceof AddressListDb1 db1) {
        image =
            decoded.map(any -> listedIn(db1)).or(() -> rack.modules().map(any -> ofModules(rack)));
      }
    }
    return new Environment(foreignFlags, stops ? image : Optional.empty());
  }

  private static boolean passesOverAdf(ParameterSet set) {
    return set instanceof Dx0Cpu928 of928
        && !(of928.isAddressingMonitored() && of928.isStopOnAddressingError());
  }

  private static Environment.ProcessImage listedIn(AddressListDb1 db1) {
    return new Environment.ProcessImage(
        Set.copyOf(db1.getInputs()), Set.copyOf(db1.getOutputs()), true);
  }

  private static Environment.ProcessImage ofModules(RackPlan rack) {
    return new Environment.ProcessImage(
        answering(rack, ByteList.INPUTS), answering(rack, ByteList.OUTPUTS), false);
  }

  private static Set<Integer> answering(RackPlan rack, ByteList list) {
    return IntStream.rangeClosed(0, Area.IB.lastAddress())
        .filter(address -> rack.answers(list, address))
        .boxed()
        .collect(Collectors.toSet());
  }
}

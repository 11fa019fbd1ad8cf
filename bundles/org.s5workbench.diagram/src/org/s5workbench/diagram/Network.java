package org.s5workbench.diagram;

import java.util.List;
import org.s5workbench.diagram.internal.reading.NetworkReader;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;

/**
 * A segment as rungs and pieces of STL, which run from first to last.
 *
 * @param number from 1
 */
public record Network(int number, String title, List<Part> parts) {
  /**
   * The segments of a logic block; none of a data block. A block with errors is one piece of STL.
   */
  public static List<Network> of(Program program, CompiledBlock block) {
    return block.id().type().isData() ? List.of() : NetworkReader.read(program, block);
  }

  /** The parts as this representation shows them: a rung without a ladder form is STL in LAD. */
  public List<Part> parts(Representation representation) {
    return parts.stream()
        .map(
            part ->
                representation == Representation.LAD
                        && part instanceof Part.Rung rung
                        && !rung.logic().map(logic -> fitsLadder(logic, true)).orElse(true)
                    ? new Part.Stl(part.statements(), Reason.NO_LADDER_FORM)
                    : part)
        .toList();
  }

  public List<BlockLine> statements() {
    return parts.stream().flatMap(part -> part.statements().stream()).toList();
  }

  /**
   * A box or connector must start at the rail, or it would seem to get the power of the contacts
   * before it.
   */
  private static boolean fitsLadder(Logic logic, boolean atRail) {
    boolean fits = atRail || !(logic instanceof Logic.Box || logic instanceof Logic.Connector);
    List<Logic> inputs = logic.inputs();
    for (int i = 0; i < inputs.size(); i++) {
      fits &= fitsLadder(inputs.get(i), atRail && (i == 0 || !(logic instanceof Logic.And)));
    }
    return fits;
  }
}

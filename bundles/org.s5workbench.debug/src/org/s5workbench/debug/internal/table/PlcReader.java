package org.s5workbench.debug.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.s5workbench.debug.internal.inspect.Cell;
import org.s5workbench.debug.internal.inspect.Reading;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.link.LinkException;
import org.s5workbench.link.Programmer;
import org.s5workbench.link.RemoteVariables;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.NotationException;

/** Reads the variables of a table from a real CPU, and changes nothing there. */
public final class PlcReader {

  private final Programmer programmer;
  private final ProgramMap map;

  public PlcReader(Programmer programmer, ProgramMap map) {
    this.programmer = programmer;
    this.map = map;
  }

  /**
   * Remarks have no status, and neither have the lines after it was cancelled.
   *
   * @throws LinkException if the line fails, but not for a variable that the CPU lacks
   */
  public Map<TableLine, TableWatch.Status> read(List<TableLine> lines, BooleanSupplier cancelled)
      throws LinkException {
    programmer.parameters();
    Map<TableLine, TableWatch.Status> all = new HashMap<>();
    for (TableLine line : lines) {
      if (!line.isRemark() && !cancelled.getAsBoolean()) {
        all.put(line, read(line));
      }
    }
    return all;
  }

  private TableWatch.Status read(TableLine line) throws LinkException {
    try {
      Variable variable = line.variable(map.notation());
      RemoteVariables.Value value = new RemoteVariables(programmer).sample(variable);
      Reading reading = Reading.of(Cell.of(0, variable, map.io()), value.bits());
      return new TableWatch.Status(
          line.show(reading, map.values()) + value.mark(), true, false, Optional.empty());
    } catch (NotationException | RemoteVariables.Unreadable e) {
      return TableWatch.Status.unreadable(e.getMessage());
    }
  }
}

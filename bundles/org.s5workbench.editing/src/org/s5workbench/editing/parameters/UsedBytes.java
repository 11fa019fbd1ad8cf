package org.s5workbench.editing.parameters;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.Program;

/** The bytes of the process image that a program's statements and calls name. */
final class UsedBytes {
  private static final Set<Area> INPUTS = EnumSet.of(Area.I, Area.IB, Area.IW, Area.ID);
  private static final Set<Area> OUTPUTS = EnumSet.of(Area.Q, Area.QB, Area.QW, Area.QD);

  /** The forms ask again at each keystroke. */
  private static final Map<Program, UsedBytes> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Set<Integer> inputs = new HashSet<>();
  private final Set<Integer> outputs = new HashSet<>();

  private UsedBytes(Program program) {
    Analysis.of(program)
        .references()
        .forEach(reference -> reference.operand().ifPresent(this::add));
  }

  static UsedBytes of(Program program) {
    return KNOWN.computeIfAbsent(program, UsedBytes::new);
  }

  Set<Integer> in(ByteList list) {
    return list == ByteList.INPUTS ? inputs : outputs;
  }

  private void add(Operand operand) {
    Area area = operand.area();
    if (INPUTS.contains(area) || OUTPUTS.contains(area)) {
      IntStream.range(0, Math.max(1, area.bits() / Byte.SIZE))
          .forEach(i -> (INPUTS.contains(area) ? inputs : outputs).add(operand.address() + i));
    }
  }
}

package org.s5workbench.parameters.internal.dx0;

import static org.s5workbench.parameters.internal.dx0.Dx0Parameter.choice;
import static org.s5workbench.parameters.internal.dx0.Dx0Parameter.number;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.s5workbench.model.parameters.OperationBoundaries;
import org.s5workbench.model.parameters.ParametersPackage.Literals;
import org.s5workbench.model.parameters.PowerUp;
import org.s5workbench.parameters.CpuError;
import org.s5workbench.step5.CpuProfile;

/** DX 0 of the CPUs 928 and 928B: table 7-1 and the error identifiers of table 5-13. */
public final class Dx0Layout928 extends Dx0Layout {
  private static final int TIMERS = 0xBB00;
  private static final List<Dx0Parameter> TABLE =
      List.of(
          choice(2, 0x1000, Literals.DX0__POWER_UP, PowerUp.WARM_RESTART, PowerUp.COLD_RESTART),
          choice(2, 0x2000, Literals.DX0__SYNCHRONIZED_START, true, false),
          choice(2, 0x3000, Literals.DX0_CPU928__ADDRESSING_MONITORED, true, false),
          choice(2, 0x4000, Literals.DX0__RETENTIVE_RESTART, false, true),
          choice(2, 0x6000, Literals.DX0_CPU928__MANTISSA_BITS, 16, 24),
          number(2, TIMERS, Literals.DX0__UPDATED_TIMERS),
          number(4, 0x1000, Literals.DX0_CPU928__CYCLE_MONITORING_TIME),
          choice(4, 0x4000, Literals.DX0__FLAGS_AS_BLOCK, false, true),
          choice(6, Literals.DX0_CPU928__OPERATION_BOUNDARIES, operationBoundaries()),
          choice(6, 0x2000, Literals.DX0_CPU928__EDGE_TRIGGERED, false, true),
          stop(0x1000, Literals.DX0_CPU928__STOP_ON_COLLISION),
          stop(0x1200, Literals.DX0_CPU928__STOP_ON_CONTROLLER_ERROR),
          stop(0x1400, Literals.DX0_CPU928__STOP_ON_CYCLE_ERROR),
          stop(0x1800, Literals.DX0_CPU928__STOP_ON_OPERATION_CODE_ERROR),
          stop(0x1A00, Literals.DX0_CPU928__STOP_ON_RUNTIME_ERROR),
          stop(0x1C00, Literals.DX0_CPU928__STOP_ON_ADDRESSING_ERROR),
          stop(0x1E00, Literals.DX0_CPU928__STOP_ON_TIMEOUT),
          stop(0x2000, Literals.DX0_CPU928__STOP_ON_INTERFACE_ERROR));

  public Dx0Layout928(CpuProfile cpu) {
    super(cpu, TABLE);
  }

  private static Dx0Parameter stop(int word, EAttribute attribute) {
    return choice(0x10, word, attribute, true, false);
  }

  private static SortedMap<Integer, Object> operationBoundaries() {
    int[] words = {
      0x122C, 0x1224, 0x1220, 0x121C, 0x1216, 0x1214, 0x1212, 0x1210, 0x120E, 0x120C, 0x120A,
      0x1208, 0x1206
    };
    var meanings = new TreeMap<Integer, Object>();
    for (int i = 0; i < words.length; i++) {
      meanings.put(words[i], OperationBoundaries.get(i));
    }
    meanings.put(0x1204, OperationBoundaries.ALL);
    // The older words, which the screen form of STEP 5 writes and can show.
    meanings.put(0x100C, OperationBoundaries.NONE);
    meanings.put(0x100A, OperationBoundaries.PROCESS);
    meanings.put(0x1008, OperationBoundaries.CONTROLLER);
    meanings.put(0x1006, OperationBoundaries.ALL);
    return meanings;
  }

  @Override
  public EClass type() {
    return Literals.DX0_CPU928;
  }

  @Override
  boolean isOrdered() {
    return false;
  }

  @Override
  CpuError wrongHeader(int expected, int found) {
    return wrongField(found);
  }

  @Override
  CpuError wrongField(int word) {
    return new CpuError("DX0-FE", 0x0431, word);
  }

  @Override
  CpuError wrongParameter(int fieldHead, int... words) {
    if (words.length == 1) {
      return new CpuError("DX0-FE", 0x0432, words[0]);
    }
    return new CpuError("DX0-FE", words[0] == TIMERS ? 0x0434 : 0x0435, words[1]);
  }
}

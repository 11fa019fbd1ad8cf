package org.s5workbench.sim.internal.series115;

import java.util.Arrays;
import java.util.Optional;
import org.s5workbench.model.parameters.TextDb1;
import org.s5workbench.parameters.Decoded;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.sim.internal.functions.DataArea;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.BinaryBlock;

/** Takes DB 1 into the system data at a cold restart (CPU 945 manual, chapter 11). */
final class Db1Transfer {
  private static final int ERROR_WORDS = 10;

  private final Cpu115U cpu;
  private final Machine m;

  // What DB 1 leaves out stays as the program has set it, unless an earlier DB 1 had set it.
  private int givenCharacteristics;
  private int givenDelay;

  Db1Transfer(Cpu115U cpu) {
    this.cpu = cpu;
    this.m = cpu.machine;
  }

  void overallReset() {
    ParameterCodec codec = cpu.parameters.codec(ParameterCodec.DB1);
    if (!m.blocks.has(ParameterCodec.DB1)) {
      cpu.memory.add(new BinaryBlock(ParameterCodec.DB1, codec.encode(codec.defaults())));
    }
    apply((TextDb1) codec.defaults());
  }

  void interpret() {
    Decoded decoded = cpu.parameters.decode(ParameterCodec.DB1);
    writeErrorCodes(decoded);
    cpu.parameters.accept(ParameterCodec.DB1, decoded, TextDb1.class).ifPresent(this::apply);
  }

  /** The location may itself be one of the faults. */
  private void writeErrorCodes(Decoded decoded) {
    var location = decoded.set(TextDb1.class).getErrorCodes();
    DataArea area = DataArea.at(m, location);
    if (area.words() >= ERROR_WORDS
        && !location.dataBlock().equals(Optional.of(ParameterCodec.DB1))) {
      int[] codes =
          decoded.faults().stream()
              .mapToInt(fault -> fault.error().code())
              .filter(code -> code != 0)
              .toArray();
      m.ram.setWords(area.offset(), Arrays.copyOf(codes, ERROR_WORDS));
    }
  }

  private void apply(TextDb1 db1) {
    int given = characteristics(db1);
    m.setSystemData(
        SystemOption.WORD, m.systemData(SystemOption.WORD) & ~givenCharacteristics | given);
    givenCharacteristics = given;
    if (db1.getRestartDelay() != 0 || givenDelay != 0) {
      givenDelay = db1.getRestartDelay();
      m.setSystemData(Restarts115U.DELAY_WORD, givenDelay);
    }
    m.setSystemData(ScanTime.MONITORING_WORD, db1.getCycleMonitoringTime() / 10);
    cpu.presetInterval(10, db1.getOb10Interval());
    cpu.presetInterval(11, db1.getOb11Interval());
    cpu.presetInterval(12, db1.getOb12Interval());
    cpu.presetInterval(13, db1.getOb13Interval());
    cpu.images.reduceOutputs(db1.getReducedOutputCycles());
    cpu.images.listFlags(db1.getFlagInputs(), db1.getFlagOutputs());
    cpu.clock.apply(db1);
    LinkParameters.write(m, db1);
  }

  private static int characteristics(TextDb1 db1) {
    return SystemOption.PROTECTED.maskIf(db1.isSoftwareProtection())
        | SystemOption.NO_INPUT_IMAGE.maskIf(db1.isInputImageDisabled())
        | SystemOption.NO_OUTPUT_IMAGE.maskIf(db1.isOutputImageDisabled())
        | SystemOption.ALL_FLAGS_RETENTIVE.maskIf(db1.isAllFlagsRetentive())
        | SystemOption.ALL_COUNTERS_RETENTIVE.maskIf(db1.isAllCountersRetentive())
        | SystemOption.ALL_TIMERS_RETENTIVE.maskIf(db1.isAllTimersRetentive())
        | SystemOption.PARALLEL_TRANSFER.maskIf(db1.isParallelImageTransfer());
  }
}

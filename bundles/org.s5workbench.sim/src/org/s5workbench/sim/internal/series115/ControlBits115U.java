package org.s5workbench.sim.internal.series115;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.internal.machine.Fault;

/** The control bits in RS 5 to 7 (CPU 945 manual, table 5.3). */
final class ControlBits115U {
  private static final int FIRST_WORD = 5;
  private static final int WORDS = 3;

  /** From bit 15 of the first word on; NB is not used. */
  private static final List<String> NAMES =
      List.of(
          """
          NB PBSSCH BSTSCH SCHTAE ADRBAU SPABBR NAUAS QUITT KM-AUS KM-EIN NB REMAN NB NB NB NB
          STOZUS STOANZ NEUSTA NB BATPUF NB BARB BARBEND NB UAFEHL MAFEHL EOVH NB AF NB NB
          ASPNEP ASPNRA KOPFNI PROEND ASPNEEP PADRFE ASPLUE RAMADFE
          KEINAS SYNFEH NINEU NB NB NB SUMF URLAD"""
              .split("\\s"));

  private static final long COMPRESSING = mask("BSTSCH", "SCHTAE");
  private static final long FLAG_OUTPUTS = mask("KM-AUS");
  private static final long FLAG_INPUTS = mask("KM-EIN");
  private static final long RETENTIVE = mask("REMAN");
  private static final long STOPPED = mask("STOZUS", "STOANZ");
  private static final long STARTING = mask("NEUSTA");
  private static final long BATTERY = mask("BATPUF");
  private static final long INTERRUPTS = mask("AF");
  private static final long CARD = mask("ASPNEP");
  private static final long NO_CARD = mask("KEINAS");
  private static final long BAD_HEADER = mask("SYNFEH", "NINEU");
  private static final long RESET_REQUEST = mask("URLAD");

  private final Cpu115U cpu;

  ControlBits115U(Cpu115U cpu) {
    this.cpu = cpu;
  }

  void publish() {
    long bits = current();
    for (int i = 0; i < WORDS; i++) {
      cpu.machine.setSystemData(FIRST_WORD + i, (int) (bits >> Short.SIZE * (WORDS - 1 - i)));
    }
  }

  Map<String, Boolean> describe() {
    long bits = current();
    Map<String, Boolean> named = new LinkedHashMap<>();
    NAMES.forEach(name -> named.put(name, (bits & mask(name)) != 0));
    named.remove("NB");
    return Collections.unmodifiableMap(named);
  }

  private long current() {
    Fault request = cpu.restarts.resetRequest();
    return when(cpu.compression.isActive(), COMPRESSING)
        | when(cpu.images.has(ByteList.FLAG_OUTPUTS), FLAG_OUTPUTS)
        | when(cpu.images.has(ByteList.FLAG_INPUTS), FLAG_INPUTS)
        | when(cpu.restarts.retentive, RETENTIVE)
        | when(cpu.mode() == Mode.STOP, STOPPED)
        | when(cpu.mode() == Mode.START_UP, STARTING)
        | when(cpu.machine.bus.batteryGood, BATTERY)
        | when(!cpu.machine.interruptsDisabled, INTERRUPTS)
        | (cpu.memory.card.isPresent() ? CARD : NO_CARD)
        | when(request == Fault.BLOCK_HEADER, BAD_HEADER)
        | when(request != null, RESET_REQUEST);
  }

  private static long when(boolean condition, long mask) {
    return condition ? mask : 0;
  }

  private static long mask(String... names) {
    return Stream.of(names).mapToLong(name -> 1L << NAMES.size() - 1 - NAMES.indexOf(name)).sum();
  }
}

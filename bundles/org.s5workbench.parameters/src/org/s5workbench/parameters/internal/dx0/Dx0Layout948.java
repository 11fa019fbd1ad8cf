package org.s5workbench.parameters.internal.dx0;

import static org.s5workbench.parameters.internal.dx0.Dx0Parameter.choice;
import static org.s5workbench.parameters.internal.dx0.Dx0Parameter.number;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.s5workbench.model.ParameterSet;
import org.s5workbench.model.parameters.ClockFactors;
import org.s5workbench.model.parameters.Dx0Cpu948;
import org.s5workbench.model.parameters.InterruptPriority;
import org.s5workbench.model.parameters.ParametersPackage.Literals;
import org.s5workbench.model.parameters.PowerUp;
import org.s5workbench.parameters.CpuError;
import org.s5workbench.parameters.Decoded;
import org.s5workbench.parameters.Installation;
import org.s5workbench.parameters.Violation;
import org.s5workbench.parameters.internal.MaskBlock;
import org.s5workbench.parameters.internal.dx0.Dx0Reader.Entry;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Message;

/** DX 0 of the CPU 948: table 7-1 and the system messages of table 8-10. */
public final class Dx0Layout948 extends Dx0Layout {
  private static final EAttribute INPUT_BYTE = Literals.DX0_CPU948__INPUT_BYTE_INTERRUPTS;
  private static final int IRRELEVANT = 0xFFFF;

  private static final Map<Violation, CpuError> INPUT_BYTE_IN_RACK =
      Map.of(inputByteWith("other CPUs in the rack"), new CpuError("FMODE", 0x3300, 0, 0, 0));

  private static final List<Dx0Parameter> TABLE =
      List.of(
          choice(1, 0x1000, Literals.DX0_CPU948__AT_OPERATION_BOUNDARIES, false, true),
          choice(2, 0x1000, Literals.DX0__POWER_UP, PowerUp.VALUES.toArray()),
          choice(2, 0x2000, Literals.DX0__SYNCHRONIZED_START, true, false),
          number(
              2,
              0xBB00,
              Literals.DX0__UPDATED_TIMERS,
              lastTimer -> lastTimer == 0 ? 0 : lastTimer + 1,
              count -> Math.max(0, count - 1)),
          choice(2, 0x4000, Literals.DX0__RETENTIVE_RESTART, false, true),
          time(4, 0x1000, Literals.DX0_CPU948__CYCLE_MONITORING_TIME),
          choice(4, 0x4000, Literals.DX0__FLAGS_AS_BLOCK, false, true),
          interrupt(0x1000, Literals.DX0_CPU948__TIMED_INTERRUPTS, 0),
          time(5, 0x2000, Literals.DX0_CPU948__BASIC_CLOCK),
          choice(5, 0x3000, Literals.DX0_CPU948__CLOCK_FACTORS, ClockFactors.VALUES.toArray()),
          interrupt(0x4000, Literals.DX0_CPU948__INTERRUPT_X, 2),
          interrupt(0x5000, Literals.DX0_CPU948__INTERRUPT_E, 2),
          interrupt(0x6000, Literals.DX0_CPU948__INTERRUPT_F, 2),
          interrupt(0x7000, Literals.DX0_CPU948__INTERRUPT_G, 2),
          interrupt(0x8000, INPUT_BYTE, 0));

  public Dx0Layout948() {
    super(CpuProfile.CPU_948, TABLE);
  }

  private static boolean usesInputByte(Dx0Cpu948 set) {
    return set.getInputByteInterrupts() != InterruptPriority.OFF;
  }

  private static Dx0Parameter time(int field, int key, EAttribute attribute) {
    return number(field, key, attribute, word -> word * 10, millis -> millis / 10);
  }

  /**
   * The word {@code on} and a priority switch an interrupt on. The next higher word switches it
   * off.
   */
  private static Dx0Parameter interrupt(int on, EAttribute attribute, int argumentWhenOff) {
    return new Dx0Parameter(
        5,
        attribute,
        List.of(on, on + 1),
        2,
        (word, priority) ->
            word != on
                ? InterruptPriority.OFF
                : priority == 0 ? null : InterruptPriority.get(priority),
        value ->
            value == InterruptPriority.OFF
                ? new int[] {on + 1, argumentWhenOff}
                : new int[] {on, ((InterruptPriority) value).getValue()});
  }

  private static Violation inputByteWith(String other) {
    return new Violation(
        INPUT_BYTE,
        Message.of("input-byte-interrupts", "process interrupts by IB 0 are on"),
        "they must be off with " + other);
  }

  /** What rules out process interrupts by IB 0, each with the error if they are on all the same. */
  private static Map<Violation, CpuError> againstInputByte(Dx0Cpu948 set) {
    var reasons = new LinkedHashMap<Violation, CpuError>();
    if (Stream.of(
            set.getInterruptX(), set.getInterruptE(), set.getInterruptF(), set.getInterruptG())
        .anyMatch(priority -> priority != InterruptPriority.OFF)) {
      reasons.put(inputByteWith("system interrupts"), new CpuError("FDX0", 0x3200, 0, 0, 0));
    }
    if (set.isAtOperationBoundaries()) {
      reasons.put(
          inputByteWith("interrupts at operation boundaries"),
          new CpuError("FDX0", 0x3300, 0, 0, 0));
    }
    return reasons;
  }

  @Override
  public EClass type() {
    return Literals.DX0_CPU948;
  }

  @Override
  public Decoded decode(int[] words, Installation installation) {
    Dx0Reader reader = read(words);
    var set = (Dx0Cpu948) reader.set();
    var faults = new ArrayList<>(reader.faults());
    Optional<Entry> mention = reader.entry(INPUT_BYTE);
    Map<Violation, CpuError> reasons = againstInputByte(set);
    if (mention.isEmpty() && !reasons.isEmpty()) {
      // Example B of section 7.4.1 switches IB 0 off without naming it.
      set.setInputByteInterrupts(InterruptPriority.OFF);
    }
    if (installation.multiprocessor()) {
      reasons.putAll(INPUT_BYTE_IN_RACK);
    }
    if (usesInputByte(set)) {
      int word = mention.map(Entry::at).orElse(Math.min(reader.end(), MaskBlock.last(words)));
      reasons.forEach((violation, error) -> faults.add(violation.at(2 * word, error)));
    }
    return new Decoded(set, faults);
  }

  @Override
  public List<Violation> combinations(ParameterSet set) {
    var dx0 = (Dx0Cpu948) set;
    return usesInputByte(dx0) ? List.copyOf(againstInputByte(dx0).keySet()) : List.of();
  }

  @Override
  public Map<Violation, CpuError> conflictsInRack(ParameterSet set) {
    return usesInputByte((Dx0Cpu948) set) ? INPUT_BYTE_IN_RACK : Map.of();
  }

  @Override
  public Optional<CpuError> missingInRack() {
    return Optional.of(new CpuError("KDX0", 0x3000, 0, 0, 0));
  }

  @Override
  boolean isOrdered() {
    return true;
  }

  @Override
  CpuError wrongHeader(int expected, int found) {
    return new CpuError("FDX0", 0x3406, expected, found, 0);
  }

  @Override
  CpuError wrongField(int word) {
    return new CpuError("FDX0", 0x3507, word, IRRELEVANT, IRRELEVANT);
  }

  @Override
  CpuError wrongParameter(int fieldHead, int... words) {
    int argument = words.length > 1 ? words[1] : IRRELEVANT;
    return new CpuError("FDX0", 0x3607, fieldHead, words[0], argument);
  }
}

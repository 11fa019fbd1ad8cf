package org.s5workbench.sim.internal.small;

import java.util.Optional;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.IntegralParameters;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.ActualParameters;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Operand;

/** FB 250 and FB 251 of the small CPUs: scaling analog values in fixed point. */
final class AnalogBlocks {
  private static final int OVERFLOW = 1;
  private static final int WIRE_BREAK = 2;
  private static final int INPUT_SPAN = 2048;
  private static final int OUTPUT_SPAN = 1024;
  private static final int LIVE_ZERO = 3;
  private static final int UNIPOLAR = 4;
  private static final int SIGN_AND_MAGNITUDE = 5;
  private static final int BIPOLAR = 6;

  /** Where a CPU finds its analog values. */
  @FunctionalInterface
  interface Channels {
    /** The word of a module's channel; empty if there can be none. */
    Optional<Operand> word(int module, int channel, boolean output);
  }

  private final Channels channels;

  private final boolean hasActivityBit;

  /** On the S5-115U, FB 250 has TBIT as a ninth parameter. */
  AnalogBlocks(Channels channels, boolean hasActivityBit) {
    this.hasActivityBit = hasActivityBit;
    this.channels = channels;
  }

  void install(Machine m) {
    m.install(BlockType.FB, 250, this::read);
    m.install(BlockType.FB, 251, this::write);
  }

  /** RLG:AE with BG, KNKT, OGR, UGR, EINZ, XA, FB and BU. */
  private void read(Machine m, Level r) {
    IntegralParameters actuals = ArithmeticBlocks.begin(m, hasActivityBit ? 9 : 8);
    if (hasActivityBit) {
      actuals.writeBit(9, false);
    }
    int type = actuals.constant(2) & 0xFF;
    Optional<Statement> channel = find(m, actuals.constant(1), actuals.constant(2), false);
    if (channel.isEmpty() || type < LIVE_ZERO || type > BIPOLAR) {
      actuals.writeBit(7, true);
      return;
    }
    int raw = m.operands.read(channel.get());
    int magnitude = (raw & 0x7FFF) >> 3;
    int units =
        type != SIGN_AND_MAGNITUDE ? (short) raw >> 3 : raw > 0x7FFF ? -magnitude : magnitude;
    int first = type == LIVE_ZERO ? INPUT_SPAN / 4 : type == UNIPOLAR ? 0 : -INPUT_SPAN;
    int span = type <= UNIPOLAR ? INPUT_SPAN : 2 * INPUT_SPAN;
    int position = Math.max(0, Math.min(span, units - first));
    int upper = (short) actuals.constant(3);
    int lower = (short) actuals.constant(4);
    actuals.write(6, 16, (lower * (span - position) + upper * position) / span);
    actuals.writeBit(7, (raw & WIRE_BREAK) != 0);
    actuals.writeBit(8, position != units - first || (raw & OVERFLOW) != 0);
  }

  /** RLG:AA with XE, BG, KNKT, OGR, UGR, FEH and BU. */
  private void write(Machine m, Level r) {
    IntegralParameters actuals = ArithmeticBlocks.begin(m, 7);
    int value = (short) actuals.read(1, 16);
    int type = actuals.constant(3) & 0xFF;
    int upper = (short) actuals.constant(4);
    int lower = (short) actuals.constant(5);
    Optional<Statement> channel = find(m, actuals.constant(2), actuals.constant(3), true);
    boolean wrong = channel.isEmpty() || type > 1 || upper <= lower;
    actuals.writeBit(6, wrong);
    if (!wrong) {
      int limited = Math.max(lower, Math.min(upper, value));
      int distance = type == 0 ? limited - lower : 2 * limited - upper - lower;
      m.operands.write(channel.get(), OUTPUT_SPAN * distance / (upper - lower) << 4);
      actuals.writeBit(7, limited != value);
    }
  }

  private Optional<Statement> find(Machine m, int module, int channelAndType, boolean output) {
    return channels
        .word(module, channelAndType >> 8, output)
        .map(word -> m.architecture.decode(ActualParameters.encode(word).getAsInt()));
  }
}

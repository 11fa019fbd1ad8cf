package org.s5workbench.sim.internal.cpu928;

import java.util.Arrays;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockStore;
import org.s5workbench.sim.internal.memory.Ram;
import org.s5workbench.sim.internal.operations.FloatOperations;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Step5Float;

/** OB 250 and OB 251 (section 6.32), on the words of one controller's data block. */
record PidController(Ram ram, int data) {
  private static final int WORDS = 49;

  // The data words of table 6-10. A FIXED one is the normalized fixed-point form of its namesake.
  private static final int K = 1;
  private static final int R = 3;
  private static final int TI = 5;
  private static final int TD = 7;
  private static final int W = 9;
  private static final int STEU = 11;
  private static final int YH = 12;
  private static final int UPPER_LIMIT = 14;
  private static final int LOWER_LIMIT = 16;
  private static final int FIXED_YH = 18;
  private static final int FIXED_W = 19;
  private static final int MERK = 20;
  private static final int FIXED_X = 21;
  private static final int X = 22;
  private static final int FIXED_Z = 24;
  private static final int Z = 25;
  private static final int LAST_Z = 27;
  private static final int FIXED_XZ = 29;
  private static final int XZ = 30;
  private static final int LAST_XZ = 32;
  private static final int LAST_PZ = 34;
  private static final int LAST_D = 36;
  private static final int LAST_XW = 38;
  private static final int LAST_PW = 40;
  private static final int LAST_Y = 44;
  private static final int YA = 46;
  private static final int FIXED_YA = 48;

  // The two words that the table keeps in reserve.
  private static final int MANUAL_SAMPLES = 42;
  private static final int WAS_DISABLED = 43;

  // The bits of STEU, table 6-11.
  private static final int AUTO = 0x001;
  private static final int XZ_INP = 0x002;
  private static final int DIS_CTR = 0x004;
  private static final int VELOC = 0x008;
  private static final int MANTYPE = 0x010;
  private static final int NO_Z = 0x020;
  private static final int PGDG = 0x040;
  private static final int VAR_FLP = 0x080;
  private static final int BUMP = 0x100;

  private static final int ABOVE = 1;
  private static final int BELOW = 2;
  private static final int APPROACH_SAMPLES = 4;
  private static final double ROUNDING_LOSS = 0.05;

  /** OB 250. */
  static void initialize(Machine m, Level r) {
    BlockId open = m.stack.frame.dataBlock;
    BinaryBlock transfer =
        open == null || open.number() == 255 ? null : m.blocks.read(open).orElse(null);
    if (transfer == null) {
      throw FunctionError.of(m, 0x1A35, "a data block with a number up to 254 must be open");
    }
    var next = new BlockId(open.type(), open.number() + 1);
    int body = m.blocks.body(next);
    int[] words = transfer.body();
    if (body != BlockStore.ABSENT) {
      if (m.blocks.bodyWords(body) != words.length) {
        throw FunctionError.of(m, 0x1A36, next + " exists, and differs in length from " + open);
      }
      Arrays.fill(words, Math.min(MERK, words.length), Math.min(WORDS, words.length), 0);
    }
    if (body == BlockStore.ABSENT || m.blocks.isReadOnly(body)) {
      DataFunctions928.duplicate(m, new BinaryBlock(open, words), next);
    } else {
      m.ram.setWords(body, words);
    }
  }

  /** OB 251. */
  static void process(Machine m, Level r) {
    BlockFrame frame = m.stack.frame;
    if (frame.dataBlock == null || m.openDataWords() < WORDS) {
      throw m.operands.beyondDataBlock(FIXED_YA, Operand.of(Area.DW, FIXED_YA));
    }
    new PidController(m.ram, frame.data).sample();
    m.blocks.written(frame.data, WORDS);
  }

  private void sample() {
    double z = input(VAR_FLP, Z, FIXED_Z);
    double disturbance = has(NO_Z) ? 0 : z - get(LAST_Z);
    if (has(DIS_CTR) || !has(NO_Z)) {
      set(LAST_Z, z);
    }
    if (has(DIS_CTR)) {
      disable();
      return;
    }
    setWord(WAS_DISABLED, 0);
    double xw = input(PGDG, W, FIXED_W) - input(VAR_FLP, X, FIXED_X);
    double pw = xw - get(LAST_XW);
    double change = pw - get(LAST_PW);
    set(LAST_XW, xw);
    set(LAST_PW, pw);
    if (has(XZ_INP)) {
      double xz = input(VAR_FLP, XZ, FIXED_XZ);
      double pz = xz - get(LAST_XZ);
      change = pz - get(LAST_PZ);
      set(LAST_XZ, xz);
      set(LAST_PZ, pz);
    }
    output(has(AUTO) ? automatic(xw, pw, change) + disturbance : manual());
  }

  private void disable() {
    if (word(WAS_DISABLED) == 0) {
      ram.clear(data + 2 * MERK, 2 * (FIXED_Z - MERK));
      ram.clear(data + 2 * FIXED_XZ, 2 * (WORDS - FIXED_XZ));
      setWord(WAS_DISABLED, 1);
    }
  }

  private double automatic(double xw, double pw, double change) {
    double derivative = (get(TD) * change + get(LAST_D)) / 2;
    set(LAST_D, derivative);
    boolean jumps = has(BUMP) && word(MANUAL_SAMPLES) > 0;
    setWord(MANUAL_SAMPLES, 0);
    double integral = get(K) * get(TI) * xw;
    boolean windsUp = (word(MERK) & (integral > 0 ? ABOVE : BELOW)) != 0;
    double increment =
        get(K) * (get(R) * (jumps ? xw : pw) + derivative) + (windsUp ? 0 : integral);
    return has(VELOC) ? increment : get(LAST_Y) + increment;
  }

  private double manual() {
    set(LAST_D, 0);
    setWord(MANUAL_SAMPLES, Math.min(word(MANUAL_SAMPLES) + 1, APPROACH_SAMPLES));
    if (has(MANTYPE)) {
      return has(VELOC) ? 0 : get(YA);
    }
    double wanted = input(PGDG, YH, FIXED_YH);
    return has(VELOC) || word(MANUAL_SAMPLES) == APPROACH_SAMPLES ? wanted : (get(YA) + wanted) / 2;
  }

  private void output(double y) {
    double limited = Math.max(get(LOWER_LIMIT), Math.min(get(UPPER_LIMIT), y));
    setWord(MERK, y > limited ? ABOVE : y < limited ? BELOW : 0);
    set(LAST_Y, has(AUTO) ? y : limited);
    set(YA, limited);
    setWord(FIXED_YA, toFixed(limited));
  }

  /** Cuts the fraction off, but not for what rounding has taken from a whole number. */
  private static int toFixed(double value) {
    double scaled = Math.max(-1, Math.min(1, value)) * Short.MAX_VALUE;
    return (int) (scaled + Math.copySign(ROUNDING_LOSS, scaled));
  }

  private double input(int floatingBit, int floating, int fixed) {
    return has(floatingBit) ? get(floating) : (short) word(fixed) / (double) Short.MAX_VALUE;
  }

  private boolean has(int controlBit) {
    return (word(STEU) & controlBit) != 0;
  }

  private int word(int number) {
    return ram.word(data + 2 * number);
  }

  private void setWord(int number, int value) {
    ram.setWord(data + 2 * number, value);
  }

  private double get(int number) {
    return Step5Float.toDouble(ram.read(data + 2 * number, Integer.SIZE, 0));
  }

  private void set(int number, double value) {
    ram.write(data + 2 * number, Integer.SIZE, 0, FloatOperations.encode(value));
  }
}

package org.s5workbench.sim.internal.cpu945;

import java.util.Map;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.functions.DataField;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.IntegralBlock;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.memory.BlockCode;
import org.s5workbench.sim.internal.memory.BlockStore;
import org.s5workbench.sim.internal.operations.BlockOperations;
import org.s5workbench.sim.internal.series115.InterruptLevels;
import org.s5workbench.sim.internal.series115.UserMemory;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;

/** OB 250, the operating system services (manual, section 2.10). */
final class SystemServices implements IntegralBlock {
  private static final int DONE = 0;
  private static final int UNKNOWN = 1;
  private static final int FAILED = 5;
  private static final int FAILED_LATER = 7;
  private static final int BAD_OFFSET = 9;

  private static final int PAGE_WINDOW = 0xF400;
  private static final int PAGE_BYTES = 0x800;
  private static final int PAGE_SELECT = 0xFEFF;
  private static final int USUAL_MICROS = 25;
  private static final int MARKING_MICROS = 19;

  /** By service, where the manual gives another time than the usual one. */
  private static final Map<Integer, Integer> MICROS =
      Map.of(21, 26, 24, 29, 25, 30, 26, 28, 27, 4800, 28, 6000);

  private final Cpu945 cpu;
  private final Machine m;

  SystemServices(Cpu945 cpu) {
    this.cpu = cpu;
    this.m = cpu.machine;
  }

  @Override
  public void call(Machine machine, Level r) {
    int service = r.accu1 & 0xFFFF;
    m.now += MICROS.getOrDefault(service, USUAL_MICROS) * Time.MICROSECOND;
    r.accu1 =
        service <= 8
            ? control(service, r.accu2 & 0xFFFF)
            : service >= 13 && service <= 19 ? bus(service, r) : blocks(service, r);
  }

  private int control(int service, int word) {
    if ((service == 6 || service == 8) && cpu.images.isParallel() && cpu.mode() == Mode.RUN) {
      return FAILED;
    }
    switch (service) {
      case 1 -> cpu.levels.schedule(InterruptLevels.DELAY_BLOCK, word);
      case 2, 3, 4, 5 -> cpu.presetInterval(8 + service, word);
      case 6 -> cpu.images.enter(word & 0xFF, (word & 0x100) != 0);
      case 7 -> cpu.images.reduceOutputs(word & 0xFF);
      case 8 -> cpu.images.findModules();
      default -> {
        return UNKNOWN;
      }
    }
    return DONE;
  }

  private int bus(int service, Level r) {
    int address = r.accu2 & 0xFFFF;
    int high = r.accu2 >>> 16;
    return switch (service) {
      case 13 -> read(r, address, 1) ? DONE : FAILED;
      case 14 -> write(r, address, 1, high) ? DONE : FAILED;
      case 15 -> address == 0xFFFF ? FAILED_LATER : read(r, address, 2) ? DONE : FAILED;
      case 16 -> address == 0xFFFF ? FAILED_LATER : write(r, address, 2, high) ? DONE : FAILED;
      case 17, 18 -> page(r, address, high, service == 18);
      default -> {
        cpu.outputsDisabled = (address & 1) != 0;
        yield DONE;
      }
    };
  }

  private int page(Level r, int offset, int valueAndPage, boolean writing) {
    if (offset >= PAGE_BYTES) {
      return BAD_OFFSET;
    }
    r.page = valueAndPage & 0xFF;
    if (!write(r, PAGE_SELECT, 1, r.page)) {
      return FAILED;
    }
    int address = PAGE_WINDOW + offset;
    return (writing ? write(r, address, 1, valueAndPage >> 8) : read(r, address, 1))
        ? DONE
        : FAILED_LATER;
  }

  private boolean read(Level r, int address, int bytes) {
    int value = 0;
    for (int at = address; at < address + bytes; at++) {
      int part = m.bus.read(at, r.page);
      if (part == Bus.TIMEOUT) {
        cpu.noteFaultyAddress(at);
        return false;
      }
      value = value << 8 | part;
    }
    r.accu2 = value;
    return true;
  }

  private boolean write(Level r, int address, int bytes, int value) {
    for (int i = 0; i < bytes; i++) {
      if (!m.bus.write(address + i, r.page, value >> 8 * (bytes - 1 - i) & 0xFF)) {
        cpu.noteFaultyAddress(address + i);
        return false;
      }
    }
    return true;
  }

  private int blocks(int service, Level r) {
    int number = r.accu2 & 0xFF;
    return switch (service) {
      case 10, 11 -> {
        var id = new BlockId(service == 10 ? BlockType.DB : BlockType.DX, number);
        yield UserMemory.generate(m, id, r.accu2 >>> 16) ? DONE : FAILED;
      }
      case 12 -> {
        cpu.memory.rebuildLists();
        yield DONE;
      }
      case 20, 21, 22, 23 -> window(service, r, m.stack.frame);
      case 24 -> open(new BlockId(BlockType.DX, number));
      case 25 -> callFx(number);
      case 26 ->
          DataField.blockOfAnyType(r.accu2)
              .map(id -> cpu.memory.cancel(id) ? DONE : FAILED_LATER)
              .orElse(FAILED);
      case 27, 28 -> mark(service == 27);
      default -> UNKNOWN;
    };
  }

  private int window(int service, Level r, BlockFrame frame) {
    if (service == 21 && (r.accu2 & 1) != 0) {
      return FAILED;
    }
    switch (service) {
      case 20 -> r.accu2 = Architecture945.dataAddress(m, frame);
      case 21 -> frame.setWindow(Architecture945.dataOffset(m, r.accu2), frame.dataWords);
      case 22 -> r.accu2 = frame.dataWords;
      default -> frame.setWindow(frame.data, r.accu2 & 0xFFFF);
    }
    return DONE;
  }

  private int open(BlockId id) {
    int body = m.blocks.body(id);
    if (body == BlockStore.ABSENT) {
      m.stack.frame.close();
      return FAILED;
    }
    m.stack.frame.open(id, body, m.blocks.bodyWords(body));
    return DONE;
  }

  private int callFx(int number) {
    BlockCode code = m.blocks.code(BlockType.FX, number);
    if (code == null) {
      return FAILED;
    }
    BlockOperations.enter(m, code, m.stack.frame.next, 0);
    return DONE;
  }

  private int mark(boolean eprom) {
    for (BlockId id : m.blocks.ids()) {
      if (!eprom || !id.type().isData()) {
        cpu.memory.mark(id, eprom);
        m.now += MARKING_MICROS * Time.MICROSECOND;
      }
    }
    return DONE;
  }
}

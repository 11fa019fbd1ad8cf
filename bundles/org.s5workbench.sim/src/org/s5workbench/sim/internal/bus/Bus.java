package org.s5workbench.sim.internal.bus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** What the CPUs of a rack share: the modules on the S5 bus, and the battery. */
public final class Bus {
  public static final int TIMEOUT = -1;
  public static final int DIGITAL_BYTES = 128;

  /** The I/O bytes are numbered from 0: the P area, then the O area. */
  public static final int O_AREA = 256;

  public static final int IO_BYTES = 512;
  public static final int IO_ADDRESS = 0xF000;
  public static final int FLAGS_ADDRESS = 0xF200;
  public static final int SEMAPHORES_ADDRESS = 0xF300;

  /** The modules of one direction. */
  public static final class Modules {
    public final byte[] terminals = new byte[IO_BYTES];
    private final BitSet absent = new BitSet();

    public boolean answers(int ioByte) {
      return !absent.get(ioByte);
    }

    public boolean allAnswer() {
      return absent.isEmpty();
    }

    public void plug(int ioByte, boolean plugged) {
      absent.set(ioByte, !plugged);
    }
  }

  public final Modules inputs = new Modules();
  public final Modules outputs = new Modules();
  public final BusMemory interprocessorFlags = new BusMemory(FLAGS_ADDRESS, 256);
  public final BusMemory semaphores = new BusMemory(SEMAPHORES_ADDRESS, 32);
  public boolean batteryGood = true;
  public boolean hasCoordinator;
  private final List<BusDevice> devices = new ArrayList<>();

  public Bus() {
    connect(interprocessorFlags);
    connect(semaphores);
  }

  public void connect(BusDevice device) {
    devices.add(device);
  }

  public <T extends BusDevice> Stream<T> connected(Class<T> kind) {
    return devices.stream().filter(kind::isInstance).map(kind::cast);
  }

  /** The byte at a 16-bit bus address, or {@link #TIMEOUT}. */
  public int read(int address, int page) {
    int ioByte = address - IO_ADDRESS;
    if (ioByte >= 0 && ioByte < IO_BYTES) {
      return inputs.answers(ioByte) ? inputs.terminals[ioByte] & 0xFF : TIMEOUT;
    }
    int value = TIMEOUT;
    for (int i = 0; i < devices.size() && value == TIMEOUT; i++) {
      value = devices.get(i).read(address, page);
    }
    return value;
  }

  /** False on a timeout. */
  public boolean write(int address, int page, int value) {
    int ioByte = address - IO_ADDRESS;
    if (ioByte >= 0 && ioByte < IO_BYTES) {
      if (outputs.answers(ioByte)) {
        outputs.terminals[ioByte] = (byte) value;
      }
      return outputs.answers(ioByte);
    }
    boolean answered = false;
    for (int i = 0; i < devices.size() && !answered; i++) {
      answered = devices.get(i).write(address, page, value);
    }
    return answered;
  }

  /** Zeroes that many output bytes, from P byte 0. */
  public void clearOutputs(int count) {
    Arrays.fill(outputs.terminals, 0, count, (byte) 0);
  }
}

package org.s5workbench.sim.internal.cpu928;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.bus.BusMemory;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.RackSlot;

/** OB 216 to 218 with a module that holds the first 1024 bytes of a page. */
class PageFunctionsTest {
  private final Bus bus = new Bus();
  private final Machine m =
      new Machine(Model928.CPU_928B.architecture, new RackSlot(1, bus, new HashSet<>()));
  private final Level r = m.stack.level;

  @BeforeEach
  void plugModule() {
    bus.connect(new BusMemory(0xF400, 1024));
  }

  private void load(int format, int address, int data) {
    r.accu3 = format << 8;
    r.accu2 = address;
    r.accu1 = data;
  }

  @Test
  void theHighByteComesFirstAndTheAddressAdvances() {
    load(2, 10, 0x1122_3344);
    PageFunctions.write(m, r);
    assertEquals(List.of(14, Status.RLO), List.of(r.accu2, r.status));
    load(1, 11, -1);
    PageFunctions.read(m, r);
    assertEquals(List.of(0x2233, 13, Status.RLO), List.of(r.accu1, r.accu2, r.status));
  }

  @ParameterizedTest
  @CsvSource({"1, 1023", "3, 1016", "0, 2048"})
  void aWriteThatDoesNotFitChangesNothing(int format, int address) {
    load(format, address, -1);
    PageFunctions.write(m, r);
    assertEquals(List.of(address, 0, 0), List.of(r.accu2, r.status, bus.read(0xF7FF, 0)));
  }

  @Test
  void aPageIsReservedOnceWithTheSlot() {
    load(0, 0, 53);
    PageFunctions.reserve(m, r);
    assertTrue(r.rlo());
    assertEquals(2, bus.read(0xF400 + 53, 0));
    PageFunctions.reserve(m, r);
    assertFalse(r.rlo());
  }
}

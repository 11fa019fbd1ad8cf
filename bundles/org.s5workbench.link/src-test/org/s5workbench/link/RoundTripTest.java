package org.s5workbench.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.s5workbench.sim.SerialPort;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Operand;

/** Client and server together, over real links. */
@Timeout(120)
class RoundTripTest {
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final BlockId EVERY_BYTE = new BlockId(BlockType.DB, 3);

  /** It holds each byte value, since a terminal may take some for commands. */
  private static final List<BinaryBlock> PROGRAM =
      List.of(
          new BinaryBlock(new BlockId(BlockType.OB, 1), 0x1082, 0x1010, Instruction.BLOCK_END),
          code(16),
          new BinaryBlock(EVERY_BYTE, IntStream.range(0, 256).map(i -> i << 8 | 255 - i).toArray()),
          Dialogues.DB16);

  private static BinaryBlock code(int number) {
    return new BinaryBlock(new BlockId(BlockType.PB, number), Instruction.BLOCK_END);
  }

  private static Link connect(As511Server server) throws LinkException {
    return Link.open("tcp:127.0.0.1:" + server.listen(InetAddress.getLoopbackAddress(), 0));
  }

  private void assertComesBack(Link link) throws Exception {
    try (var programmer = new Programmer(link, PATIENCE)) {
      for (BinaryBlock block : PROGRAM) {
        programmer.jobs().write(block);
      }
      assertEquals(PROGRAM, Upload.of(programmer, id -> {}).blocks());
      var variables = new RemoteVariables(programmer);
      assertEquals(0xAB, variables.read(Variable.of(Dialogues.DB16.id(), Operand.of(Area.DL, 1))));
      assertEquals(0xFF00, variables.read(Variable.of(EVERY_BYTE, Operand.of(Area.DW, 255))));
      assertEquals(0x8001, variables.read(Variable.of(Operand.of(Area.FW, 4))));
      assertEquals(1, variables.read(Variable.of(new Operand(Area.F, 5, 0))));
      assertEquals(77, variables.read(Variable.of(Operand.of(Area.C, 3))));
    }
  }

  private static Bench bench(CpuProfile profile) throws SimulationException {
    var bench = new Bench(profile);
    bench.set(Area.FW, 4, 0x8001);
    bench.set(Area.C, 3, 77);
    return bench;
  }

  private static As511Server server(Bench bench) {
    return new As511Server(bench.access, bench.cpu.profile(), List.of());
  }

  @ParameterizedTest
  @EnumSource(CpuProfile.class)
  void aProgramComesBackOverTcp(CpuProfile profile) throws Exception {
    try (var server = server(bench(profile))) {
      assertComesBack(connect(server));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  @EnabledOnOs(OS.LINUX)
  void aProgramComesBackOverAPseudoTerminal(boolean serverOnThePort) throws Exception {
    try (var terminal = new PseudoTerminal();
        var server = server(bench(CpuProfile.CPU_95U))) {
      Link port = Link.open(terminal.name() + ",stop-bits=2");
      server.serve(serverOnThePort ? port : terminal);
      assertComesBack(serverOnThePort ? terminal : port);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aSerialPortIsSetAndTellsOfSilenceAndOfItsLoss() throws Exception {
    var terminal = new PseudoTerminal();
    try (Link port = Link.open(terminal.name())) {
      port.configure(new SerialPort.Settings(1200, 7, SerialPort.Parity.ODD, 2));
      assertEquals(Link.SILENCE, port.read(Duration.ofMillis(1)));
      terminal.close();
      assertEquals(
          terminal.name() + ": the serial port is gone",
          assertThrows(LinkException.class, () -> port.read(PATIENCE)).getMessage());
    }
  }

  @Test
  void aSocketTellsOfSilenceAndOfItsLoss() throws Exception {
    try (ServerSocket socket = TcpLink.listen(InetAddress.getLoopbackAddress(), 0);
        Link link = Link.open("tcp:127.0.0.1:" + socket.getLocalPort());
        var silent = new Programmer(link, Duration.ofMillis(1))) {
      assertTrue(
          assertThrows(LinkException.class, silent::parameters).getMessage().contains("no answer"));
      socket.accept().close();
      String fault = assertThrows(LinkException.class, () -> link.read(PATIENCE)).getMessage();
      assertTrue(fault.startsWith(link.name()) && fault.contains("connection"), fault);
    }
  }
}

package org.s5workbench.cli;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import org.s5workbench.link.As511Server;
import org.s5workbench.link.Link;
import org.s5workbench.link.LinkException;
import org.s5workbench.link.PlcListings;
import org.s5workbench.link.RealTimeRack;
import org.s5workbench.link.SerialBridge;
import org.s5workbench.notation.SourceMap;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.RackSetup;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Notice;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.RunResult;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.StopReport;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(
    name = "serve",
    description =
        "Runs the simulator in real time, with its programmer interface (AS511) or its second interface on a port.")
final class ServeCommand extends ProgramCommand {
  @Option(
      names = "--as511",
      paramLabel = "PORT",
      description = "For the programmer interface: a TCP port, or a serial port.")
  private String port;

  @Option(
      names = "--serial",
      paramLabel = "PORT",
      description = "For the second interface: a TCP port, a serial port, or tcp:HOST:PORT.")
  private String secondPort;

  @Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description = "Listens on this address in place of loopback. The protocol has no password.")
  private InetAddress address = InetAddress.getLoopbackAddress();

  private Optional<StopReport> reported = Optional.empty();
  private int noticesReported;

  @Override
  public Integer call()
      throws ProjectException, SimulationException, LinkException, InterruptedException {
    if (port == null && secondPort == null) {
      throw new ParameterException(spec.commandLine(), "give --as511 PORT, --serial PORT or both");
    }
    LoadedProgram loaded = load();
    Program program = loaded.compile();
    if (refuses(program, "run")) {
      return Status.FAULTY;
    }
    RackSetup setup = RackSetup.of(program, loaded.rack());
    Rack rack = setup.build();
    RunResult result = rack.restart(Restart.COLD);
    var realTime = new RealTimeRack(rack, rack.cpu(setup.place()));
    List<BinaryBlock> blocks = program.blocks().stream().map(CompiledBlock::binary).toList();
    try (var server = new As511Server(realTime, program.cpu(), blocks);
        SerialBridge bridge = secondPort == null ? null : bridge(realTime)) {
      if (result.isDone()) {
        if (port != null) {
          open(server, program.cpu());
        }
        if (bridge != null) {
          err().println("The second interface is on " + bridge.name() + ".");
        }
        err().println("Ctrl+C ends the simulation.");
        out().println("listening");
        result = realTime.run(() -> report(rack, rack.cpu(setup.place()), program));
      }
    }
    out().println("gave up: " + result.message());
    return Status.FAULTY;
  }

  private void open(As511Server server, CpuProfile cpu) throws LinkException {
    server.onFault(err()::println);
    String place = port;
    if (Link.isPortNumber(port)) {
      place =
          "tcp:" + address.getHostAddress() + ":" + server.listen(address, Integer.parseInt(port));
    } else {
      server.serve(Link.open(port));
    }
    err().println("The simulated " + cpu.title() + " answers on " + place + ".");
  }

  private SerialBridge bridge(RealTimeRack rack) throws LinkException {
    return SerialBridge.start(
        rack,
        Link.offer(secondPort, address),
        cause -> err().println("The second interface is cut off: " + cause));
  }

  /** A client may have replaced blocks since the program was loaded. */
  private static SourceMap sources(StopReport stop, Cpu cpu, Program program) {
    List<BinaryBlock> held =
        stop.callPath().stream()
            .map(Place::block)
            .distinct()
            .flatMap(id -> cpu.block(id).stream())
            .toList();
    return new SourceMap(PlcListings.asHeld(held, program));
  }

  private void report(Rack rack, Cpu cpu, Program program) {
    Optional<StopReport> stop = cpu.stopReport();
    if (!stop.equals(reported)) {
      reported = stop;
      out().println("mode: " + cpu.mode());
      stop.ifPresent(cause -> sources(cause, cpu, program).explain(cause).forEach(out()::println));
    }
    List<Notice> notices = rack.notices();
    notices.stream()
        .skip(noticesReported)
        .forEach(notice -> out().println("notice: " + notice.message()));
    noticesReported = notices.size();
  }
}

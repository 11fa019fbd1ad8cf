package org.s5workbench.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.s5workbench.sim.Io;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.Modules;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;

/**
 * The compiled programs and the modules of a simulation.
 *
 * @param programs one for each CPU, from the left
 * @param place the index of the program that the user started
 * @param modules empty if every address answers
 */
public record RackSetup(List<Program> programs, int place, Optional<Modules> modules) {
  public RackSetup {
    programs = List.copyOf(programs);
  }

  /**
   * Puts a program into its rack, and compiles the partners.
   *
   * @throws ProjectException if the plan has problems, or a partner's program has errors
   */
  public static RackSetup of(Program own, RackPlan plan) throws ProjectException {
    requireSound(plan);
    List<Program> programs = new ArrayList<>();
    for (LoadedProgram partner : plan.partners()) {
      Program program = partner.compile();
      if (program.hasErrors()) {
        throw failure(
            "The program of another CPU in the rack has errors:",
            program.problems().stream().filter(Problem::isError).toList());
      }
      programs.add(program);
    }
    programs.add(plan.place(), own);
    return new RackSetup(programs, plan.place(), plan.modules());
  }

  /** Fails with the problems of a plan that cannot be simulated. */
  public static void requireSound(RackPlan plan) throws ProjectException {
    if (!plan.problems().isEmpty()) {
      throw failure("The rack cannot be put together:", plan.problems());
    }
  }

  private static ProjectException failure(String heading, List<Problem> problems) {
    return new ProjectException(
        problems.get(0),
        problems.stream()
            .map(Problem::toString)
            .collect(Collectors.joining("\n", heading + "\n", "")));
  }

  /** A rack with the modules plugged in and the programs loaded, ready for its cold restart. */
  public Rack build() throws SimulationException {
    return fill(Rack.of(programs.stream().map(Program::cpu).toList()));
  }

  /** The same with a controller for each program: see {@link Rack#joined}. */
  public Rack buildJoined() throws SimulationException {
    return fill(Rack.joined(programs.stream().map(Program::cpu).toList()));
  }

  private Rack fill(Rack rack) throws SimulationException {
    for (int index = 0; index < programs.size(); index++) {
      if (modules.isPresent()) {
        Io io = rack.cpu(index).io();
        io.unplugAll();
        for (Operand module : modules.get().bytes()) {
          io.plug(module);
        }
      }
      rack.cpu(index)
          .load(programs.get(index).blocks().stream().map(CompiledBlock::binary).toList());
    }
    return rack;
  }
}

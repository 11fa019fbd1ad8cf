package org.s5workbench.debug.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.Overrides;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.RackSetup;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.Restart;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;

/** A project with one listing in a started rack, without a debugger. */
record Plant(Path folder, ProgramMap map, Rack rack) {
  static Plant of(Path folder, CpuProfile profile, String listing) throws Exception {
    ProjectFolder.create(folder, profile, Mnemonics.ENGLISH);
    Program program = compile(folder, listing);
    Rack rack = new RackSetup(List.of(program), 0, Optional.empty()).build();
    rack.restart(Restart.COLD);
    return new Plant(folder, new ProgramMap(program), rack);
  }

  static Program compile(Path folder, String listing) throws IOException, ProjectException {
    Files.writeString(folder.resolve("blocks/OB1.stl"), listing);
    Program program = LoadedProgram.load(folder, Overrides.NONE).compile();
    assertEquals(List.of(), program.problems().stream().filter(Problem::isError).toList());
    return program;
  }

  Cpu cpu() {
    return rack.cpu(0);
  }
}

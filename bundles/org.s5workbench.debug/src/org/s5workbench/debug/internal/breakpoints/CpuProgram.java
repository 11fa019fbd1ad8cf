package org.s5workbench.debug.internal.breakpoints;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.s5workbench.core.S5Projects;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.stl.Program;

/**
 * The program of one CPU of a running rack.
 *
 * @param cpu its place in the rack, from 0
 */
public record CpuProgram(int cpu, ProgramMap map, RunningListings listings) {
  public static CpuProgram of(int cpu, Program program) {
    var map = new ProgramMap(program);
    // This takes the whole program, so it must not be left to the UI thread.
    map.io();
    return new CpuProgram(cpu, map, new RunningListings(map));
  }

  public boolean isOf(IProject project) {
    return map.program().text().sources().stream()
        .limit(1)
        .anyMatch(source -> S5Projects.fileOf(project, source.name()).isPresent());
  }

  public boolean has(IResource resource) {
    return resource instanceof IFile file && listings.sourceOf(file).isPresent();
  }

  public Optional<IProject> project() {
    return listings.project();
  }
}

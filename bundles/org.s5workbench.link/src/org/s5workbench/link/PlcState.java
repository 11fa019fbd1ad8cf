package org.s5workbench.link;

import java.util.Optional;
import java.util.function.Consumer;
import org.s5workbench.step5.BlockId;

/** What a download is held against: a CPU, its mode and the program that is really in it. */
public final class PlcState {
  private final SystemParameters parameters;
  private final Upload program;
  private final PlcMode mode;
  private final Optional<Programmer.Room> room;
  private final int garbledJobs;

  /** The mode is read behind the blocks, which may take minutes. */
  private PlcState(Programmer programmer, int garbledBefore, Upload program) throws LinkException {
    this.program = program;
    parameters = programmer.parameters();
    mode = programmer.mode();
    room = programmer.room(mode);
    garbledJobs = programmer.garbledJobs() - garbledBefore;
  }

  /**
   * @param progress told of each block before it is read; it may throw to cancel
   */
  public static PlcState read(Programmer programmer, Consumer<BlockId> progress)
      throws LinkException {
    return new PlcState(programmer, programmer.garbledJobs(), Upload.of(programmer, progress));
  }

  PlcState again(Programmer programmer, Consumer<BlockId> progress) throws LinkException {
    return new PlcState(programmer, programmer.garbledJobs(), program.again(programmer, progress));
  }

  public SystemParameters parameters() {
    return parameters;
  }

  public Upload program() {
    return program;
  }

  public PlcMode mode() {
    return mode;
  }

  Optional<Programmer.Room> room() {
    return room;
  }

  int garbledJobs() {
    return garbledJobs;
  }
}

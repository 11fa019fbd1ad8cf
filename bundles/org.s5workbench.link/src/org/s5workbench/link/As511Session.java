package org.s5workbench.link;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;

/**
 * The CPU's side of AS511 on one link. A job that goes wrong changes nothing, and the next is
 * served.
 */
final class As511Session {
  private static final int LONGEST_REQUEST = 0x2000;
  private static final Duration QUIET = Duration.ofMillis(50);
  private static final String TOO_SHORT = "the request is too short";

  private final Link link;
  private final Wire wire;
  private final ClientAccess rack;
  private final ServedCpu served;
  private final Consumer<String> faults;
  private int function;

  /** Null unless the last job was a variable status or one of its polls. */
  private VariableStatus watched;

  As511Session(Link link, ClientAccess rack, ServedCpu served, Consumer<String> faults) {
    this.link = link;
    this.rack = rack;
    this.served = served;
    this.faults = faults;
    wire = new Wire(link, Wire.PATIENCE, "the client has fallen silent in the middle of a job");
  }

  /** Serves until the line is cut, and gives the cause if that was between two jobs. */
  Optional<String> run() {
    while (true) {
      try {
        if (link.read(Wire.PATIENCE) != As511.STX) {
          continue;
        }
      } catch (LinkException cut) {
        return Optional.of(cut.getMessage());
      }
      try {
        attempt();
      } catch (LinkException cut) {
        faults.accept(cut.getMessage() + " in the middle of a job");
        return Optional.empty();
      }
    }
  }

  private void attempt() throws LinkException {
    try {
      job();
    } catch (SimulationException e) {
      refuse(e.getMessage());
    } catch (BufferUnderflowException e) {
      refuse(TOO_SHORT);
    } catch (Wire.Silence e) {
      faults.accept(e.getMessage());
    } catch (Wire.Violation e) {
      // What is left of a broken frame must not be taken for jobs.
      wire.skipUntilQuiet(QUIET);
      wire.refuse();
      faults.accept(e.getMessage());
    } catch (Wire.Refusal e) {
      faults.accept(link.name() + ": the client has broken off its job");
    }
  }

  private void refuse(String cause) throws LinkException {
    wire.refuse();
    faults.accept("%s: function %02X is refused: %s".formatted(link.name(), function, cause));
  }

  private void job() throws LinkException, SimulationException {
    wire.acknowledge();
    function = wire.next();
    if (function == As511.DLE) {
      wire.expect(As511.DLE);
    }
    if (function == As511.POLL || function == As511.END_POLLING) {
      poll();
      return;
    }
    watched = null;
    boolean needsStop = function == As511.DELETE_ALL || function == As511.BLOCK_STACK;
    if (needsStop && rack.serve(cpu -> !cpu.isStopped())) {
      declineInRun();
      return;
    }
    send(As511.bytes(As511.READY));
    switch (function) {
      case As511.VARIABLE_STATUS -> watch();
      case As511.WRITE_BLOCK, As511.WRITE_BLOCK_OLD -> receiveBlock(arguments());
      default -> perform(arguments());
    }
  }

  private ByteBuffer arguments() throws LinkException {
    return ByteBuffer.wrap(wire.receiveData(LONGEST_REQUEST));
  }

  private void perform(ByteBuffer arguments) throws LinkException, SimulationException {
    Optional<byte[]> answer =
        rack.serve(
            cpu -> {
              // It is caught here, since the rack's thread would report it as an internal error.
              try {
                return served.perform(cpu, function, arguments);
              } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
                throw new SimulationException(TOO_SHORT);
              }
            });
    wire.acknowledge();
    if (answer.isPresent()) {
      send(answer.get());
    }
    send(As511.bytes(As511.DONE));
  }

  /** A running CPU declines the job, but still holds the dialogue to its end. */
  private void declineInRun() throws LinkException {
    send(As511.bytes(As511.RUNNING, As511.STX));
    arguments();
    wire.acknowledge();
    send(As511.bytes(As511.DONE));
    if (function == As511.DELETE_ALL) {
      faults.accept(link.name() + ": all blocks can be deleted only in STOP");
    }
  }

  /** The block is loaded only once all of it has come. */
  private void receiveBlock(ByteBuffer arguments) throws LinkException, SimulationException {
    BlockId id = ServedCpu.id(arguments);
    int words = arguments.getChar();
    wire.acknowledge();
    send(As511.bytes(As511.SEND_BLOCK));
    wire.grant();
    BinaryBlock block =
        As511.block(id, wire.receiveData(1 + 2 * (words + BinaryBlock.HEADER_WORDS)))
            .orElseThrow(() -> new SimulationException(id + " has come damaged"));
    rack.serve(
        cpu -> {
          served.load(cpu, block);
          return block;
        });
    wire.acknowledge();
    send(As511.bytes(As511.DONE));
  }

  private void watch() throws LinkException, SimulationException {
    VariableStatus wanted = VariableStatus.receive(wire);
    rack.serve(cpu -> wanted.sample(served.memory(cpu)));
    wire.acknowledge();
    send(As511.bytes(As511.WATCHING));
    watched = wanted;
  }

  private void poll() throws LinkException, SimulationException {
    wire.receiveData(0);
    if (function == As511.END_POLLING) {
      watched = null;
      wire.acknowledge();
      send(As511.bytes(As511.DONE));
    } else if (watched == null) {
      throw new SimulationException("no variable status is running");
    } else {
      byte[] values = rack.serve(cpu -> watched.sample(served.memory(cpu)));
      wire.acknowledge();
      send(values);
    }
  }

  private void send(byte[] data) throws LinkException {
    wire.open();
    wire.sendData(data, As511.ETX);
  }
}

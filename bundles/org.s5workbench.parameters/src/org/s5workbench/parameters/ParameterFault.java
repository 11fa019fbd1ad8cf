package org.s5workbench.parameters;

import org.s5workbench.step5.Message;

/**
 * Something in DX 0 or DB 1 that keeps the CPU from starting.
 *
 * @param byteOffset counted from DW 0; the relative SAC of the CPU 945
 * @param problem what is wrong
 * @param allowed what would be right, as a clause
 */
public record ParameterFault(int byteOffset, Message problem, String allowed, CpuError error) {
  public static ParameterFault atWord(int word, Message problem, String allowed, CpuError error) {
    return new ParameterFault(2 * word, problem, allowed, error);
  }

  /** The number of the data word; of the last one if the block ends too early. */
  public int word() {
    return byteOffset / 2;
  }

  public String message() {
    return problem.text() + "; " + allowed + ". The CPU stops with " + error;
  }

  /** The whole message, with the id and the arguments of the problem. */
  public Message reason() {
    return new Message(problem.id(), message(), problem.arguments());
  }
}

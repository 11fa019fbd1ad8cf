package org.s5workbench.sim.internal.handling;

import java.util.List;
import java.util.function.Predicate;
import org.s5workbench.sim.internal.handling.HandlingError.Refusal;
import org.s5workbench.sim.internal.machine.IntegralBlock;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;

/** The data handling blocks (CPU 945 manual, section 12.2.3), in the order of their numbers. */
public enum HandlingBlock implements IntegralBlock {
  SEND(8),
  RECEIVE(8),
  FETCH(8),
  CONTROL(4),
  RESET(3),
  SYNCHRON(3),
  SEND_ALL(4),
  RECEIVE_ALL(4);

  private static final long IDLE_NANOS = 54 * Time.MICROSECOND;
  private static final int DESTINATION_WORD = 4;

  /** The last is PAFE. */
  private final int parameters;

  HandlingBlock(int parameters) {
    this.parameters = parameters;
  }

  @Override
  public void call(Machine m, Level r) {
    m.actuals.require(parameters);
    m.now += IDLE_NANOS;
    int error = 0;
    try {
      perform(m, new CallParameters(m), r.rlo());
    } catch (Refusal refusal) {
      error = refusal.number << 4 | 1;
    }
    m.actuals.write(parameters, Byte.SIZE, error);
  }

  /** The OB that does this block's work for the standard FB of that number, with its parameters. */
  public IntegralBlock coreOf(int functionBlock) {
    var shell = new BlockId(BlockType.FB, functionBlock);
    return (m, r) -> {
      if (m.stack.frame.code.id.equals(shell)) {
        m.actuals.bindToRunningBlock();
        call(m, r);
      } else {
        m.notice(
            "%s may only be called in %s; its call is left out"
                .formatted(m.statement.block, shell));
      }
    };
  }

  private void perform(Machine m, CallParameters call, boolean rlo) throws Refusal {
    SimulatedProcessor processor = call.processor();
    if (this == SYNCHRON) {
      processor.frameBytes = call.frameSize();
      processor.jobs.values().forEach(Job::reset);
      return;
    }
    HandlingError.NOT_SYNCHRONIZED.unless(processor.frameBytes > 0);
    int job = this == SEND_ALL || this == RECEIVE_ALL ? 0 : call.job();
    if (this == RESET) {
      if (rlo) {
        (job == 0 ? processor.jobs.values() : List.of(processor.job(job))).forEach(Job::reset);
      }
    } else if (job == 0) {
      HandlingError.WRONG_JOB.unless(this != FETCH);
      serveAll(m, processor, call.status());
    } else {
      serveJob(m, call, processor.job(job), rlo);
    }
  }

  private void serveAll(Machine m, SimulatedProcessor processor, StatusWord status) throws Refusal {
    boolean sends = this == SEND || this == SEND_ALL;
    Predicate<Job> wanted = job -> this == CONTROL ? job.isRunning(m.now) : job.awaits(m, sends);
    int number =
        processor.jobs.keySet().stream()
            .filter(each -> wanted.test(processor.job(each)))
            .findFirst()
            .orElse(0);
    status.showJob(m, number);
    if (number != 0 && this != CONTROL) {
      processor.job(number).moveFrame(m, processor.frameBytes);
    }
  }

  private void serveJob(Machine m, CallParameters call, Job job, boolean rlo) throws Refusal {
    StatusWord status = call.status();
    try {
      if (rlo && this != CONTROL && (this == RECEIVE ? job.isReady() : !job.isRunning(m.now))) {
        start(m, call, job, status);
      }
    } catch (Refusal refusal) {
      job.end(refusal.number);
      throw refusal;
    } finally {
      status.show(m, job.status(m.now));
    }
  }

  private void start(Machine m, CallParameters call, Job job, StatusWord status) throws Refusal {
    TransferArea named = call.field();
    HandlingError.WRONG_TYPE.unless(this != RECEIVE || !named.isReadWrite());
    TransferArea field = named.isIndirect() ? named.listed(m, 0) : named;
    if (named.isReadWrite()) {
      // Source and destination both go to the processor, so the list must hold both.
      TransferArea destination = named.listed(m, DESTINATION_WORD);
      field = this == FETCH ? destination : field;
    }
    job.start(new Transfer(m, this == SEND, field, status), this != RECEIVE);
    if (this == FETCH || named.isReadWrite()) {
      status.showProgress(m, this == FETCH ? StatusWord.RECEIVED : StatusWord.SENT, 0, 0);
    } else {
      job.moveFrame(m, call.processor().frameBytes);
    }
  }
}

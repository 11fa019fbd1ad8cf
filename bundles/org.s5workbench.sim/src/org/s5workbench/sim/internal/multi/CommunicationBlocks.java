package org.s5workbench.sim.internal.multi;

import java.util.function.Function;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.functions.DataField;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockType;

/** The communication OBs 200 and 202 to 205 of one CPU (sections 10.2 to 10.8). */
public final class CommunicationBlocks {
  private static final int LAST_POINTER = 246;

  private final CoordinatorPort port;
  private final Machine m;
  private final CommunicationModel model;

  private CommunicationBlocks(CoordinatorPort port, CommunicationModel model) {
    this.port = port;
    this.m = port.system.machine;
    this.model = model;
  }

  public static void install(CoordinatorPort port, CommunicationModel model) {
    var blocks = new CommunicationBlocks(port, model);
    blocks.add(200, 6, new LinkInitialization(port, model)::call);
    blocks.add(202, 4, blocks::send);
    blocks.add(203, 2, blocks::testSending);
    blocks.add(204, 2, blocks::receive);
    blocks.add(205, 2, blocks::testReceiving);
  }

  private void add(int number, int codeByte, Function<ParameterField, ResultCode> function) {
    m.install(
        BlockType.OB,
        number,
        (machine, r) -> {
          int pointer = r.accu1 & 0xFFFF;
          r.status = Status.RLO;
          r.accu4 = model.usesAccu4() ? 0 : r.accu4;
          if (pointer <= LAST_POINTER) {
            var field = new ParameterField(m.ram, m.map.base(Area.F) + pointer);
            ResultCode outcome = function.apply(field);
            field.set(codeByte, outcome.code);
            r.status = outcome.status();
          }
        });
  }

  private ResultCode send(ParameterField field) {
    ResultCode outcome = checkLink(field, ResultCode.ILLEGAL_RECEIVER);
    outcome = outcome == ResultCode.DONE ? checkBlock(field.get(1), field.get(2)) : outcome;
    int moved = 0;
    if (outcome == ResultCode.DONE) {
      int body = m.blocks.body(DataField.block(field.get(1), field.get(2)));
      int first = field.get(3) * LinkBuffers.FIELD_WORDS;
      int count = Math.min(LinkBuffers.FIELD_WORDS, m.blocks.bodyWords(body) - first);
      LinkBuffers.Link link = outgoing(field);
      if (count <= 0) {
        outcome = ResultCode.FIELD_BEYOND_BLOCK;
      } else if (link.room() == 0) {
        outcome = ResultCode.FULL;
        field.set(5, 0);
      } else {
        int[] words = m.ram.words(body + 2 * first, count);
        link.queue.add(new LinkBuffers.Field(field.get(1), field.get(2), first, words));
        field.set(5, link.room());
        moved = count;
      }
    }
    m.now += model.send().transferNanos(moved);
    return outcome;
  }

  private ResultCode receive(ParameterField field) {
    ResultCode outcome = checkLink(field, ResultCode.ILLEGAL_SENDER);
    LinkBuffers.Field next = outcome == ResultCode.DONE ? incoming(field).queue.peek() : null;
    if (next != null) {
      outcome = store(next);
    } else if (outcome == ResultCode.DONE) {
      outcome = ResultCode.EMPTY;
      field.set(3, 0);
    }
    if (outcome == ResultCode.DONE) {
      incoming(field).queue.remove();
      field.set(3, incoming(field).queue.size());
      field.set(4, next.area());
      field.set(5, next.block());
      field.setWord(6, next.firstWord());
      field.setWord(8, next.firstWord() + next.words().length - 1);
    }
    m.now += model.receive().transferNanos(outcome == ResultCode.DONE ? next.words().length : 0);
    return outcome;
  }

  private ResultCode store(LinkBuffers.Field data) {
    ResultCode named = checkBlock(data.area(), data.block());
    if (named != ResultCode.DONE) {
      return named;
    }
    int body = m.blocks.body(DataField.block(data.area(), data.block()));
    if (data.firstWord() + data.words().length > m.blocks.bodyWords(body)) {
      return ResultCode.BLOCK_TOO_SHORT;
    }
    int at = body + 2 * data.firstWord();
    m.ram.setWords(at, data.words());
    m.blocks.written(at, data.words().length);
    return ResultCode.DONE;
  }

  private ResultCode testSending(ParameterField field) {
    ResultCode outcome = checkLink(field, ResultCode.ILLEGAL_RECEIVER);
    if (outcome == ResultCode.DONE) {
      field.set(3, outgoing(field).room());
    }
    m.now += model.send().testNanos();
    return outcome;
  }

  private ResultCode testReceiving(ParameterField field) {
    ResultCode outcome = checkLink(field, ResultCode.ILLEGAL_SENDER);
    if (outcome == ResultCode.DONE) {
      field.set(3, incoming(field).queue.size());
    }
    m.now += model.receive().testNanos();
    return outcome;
  }

  private ResultCode checkLink(ParameterField field, ResultCode illegalPartner) {
    int partner = field.get(0);
    if (partner < 1 || partner > Rack.MAX_CPUS || partner == port.number()) {
      return illegalPartner;
    } else if (port.isAlone() || m.now < port.coordinator.links.readyAt) {
      return ResultCode.NOT_INITIALIZED;
    }
    return port.coordinator.links.damaged ? ResultCode.DAMAGED : ResultCode.DONE;
  }

  private ResultCode checkBlock(int area, int number) {
    return model.check(
        m,
        area,
        number,
        ResultCode.ILLEGAL_AREA,
        ResultCode.RESERVED_BLOCK,
        ResultCode.BLOCK_MISSING);
  }

  private LinkBuffers.Link outgoing(ParameterField field) {
    return port.coordinator.links.between(port.number(), field.get(0));
  }

  private LinkBuffers.Link incoming(ParameterField field) {
    return port.coordinator.links.between(field.get(0), port.number());
  }
}

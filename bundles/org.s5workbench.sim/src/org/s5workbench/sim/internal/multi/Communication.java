package org.s5workbench.sim.internal.multi;

import java.util.function.Function;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.functions.DataField;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;

/** The communication OBs 200 and 202 to 205 of one CPU (sections 10.2 to 10.8). */
public final class Communication {
  private static final int LAST_POINTER = 246;

  private final Seat seat;
  private final Machine m;
  private final CommunicationModel model;

  private Communication(Seat seat, CommunicationModel model) {
    this.seat = seat;
    this.m = seat.system.machine;
    this.model = model;
  }

  public static void install(Seat seat, CommunicationModel model) {
    var blocks = new Communication(seat, model);
    blocks.add(200, 6, new Initialization(seat, model)::call);
    blocks.add(202, 4, blocks::send);
    blocks.add(203, 2, blocks::testSending);
    blocks.add(204, 2, blocks::receive);
    blocks.add(205, 2, blocks::testReceiving);
  }

  private void add(int number, int codeByte, Function<Parameters, Outcome> function) {
    m.integralBlocks.put(
        new BlockId(BlockType.OB, number),
        (machine, r) -> {
          int pointer = r.accu1 & 0xFFFF;
          r.status = Status.RLO;
          r.accu4 = model.usesAccu4() ? 0 : r.accu4;
          if (pointer <= LAST_POINTER) {
            var field = new Parameters(m.ram, m.map.base(Area.F) + pointer);
            Outcome outcome = function.apply(field);
            field.set(codeByte, outcome.code);
            r.status = outcome.status();
          }
        });
  }

  private Outcome send(Parameters field) {
    Outcome outcome = checkLink(field, Outcome.ILLEGAL_RECEIVER);
    outcome = outcome == Outcome.DONE ? checkBlock(field.get(1), field.get(2)) : outcome;
    int moved = 0;
    if (outcome == Outcome.DONE) {
      int body = m.blocks.body(DataField.block(field.get(1), field.get(2)));
      int first = field.get(3) * Links.FIELD_WORDS;
      int count = Math.min(Links.FIELD_WORDS, m.blocks.bodyWords(body) - first);
      Links.Link link = outgoing(field);
      if (count <= 0) {
        outcome = Outcome.FIELD_BEYOND_BLOCK;
      } else if (link.room() == 0) {
        outcome = Outcome.FULL;
        field.set(5, 0);
      } else {
        int[] words = m.ram.words(body + 2 * first, count);
        link.queue.add(new Links.Field(field.get(1), field.get(2), first, words));
        field.set(5, link.room());
        moved = count;
      }
    }
    m.now += model.send().transferNanos(moved);
    return outcome;
  }

  private Outcome receive(Parameters field) {
    Outcome outcome = checkLink(field, Outcome.ILLEGAL_SENDER);
    Links.Field next = outcome == Outcome.DONE ? incoming(field).queue.peek() : null;
    if (next != null) {
      outcome = store(next);
    } else if (outcome == Outcome.DONE) {
      outcome = Outcome.EMPTY;
      field.set(3, 0);
    }
    if (outcome == Outcome.DONE) {
      incoming(field).queue.remove();
      field.set(3, incoming(field).queue.size());
      field.set(4, next.area());
      field.set(5, next.block());
      field.setWord(6, next.firstWord());
      field.setWord(8, next.firstWord() + next.words().length - 1);
    }
    m.now += model.receive().transferNanos(outcome == Outcome.DONE ? next.words().length : 0);
    return outcome;
  }

  private Outcome store(Links.Field data) {
    Outcome named = checkBlock(data.area(), data.block());
    if (named != Outcome.DONE) {
      return named;
    }
    int body = m.blocks.body(DataField.block(data.area(), data.block()));
    if (data.firstWord() + data.words().length > m.blocks.bodyWords(body)) {
      return Outcome.BLOCK_TOO_SHORT;
    }
    int at = body + 2 * data.firstWord();
    m.ram.setWords(at, data.words());
    m.blocks.written(at, data.words().length);
    return Outcome.DONE;
  }

  private Outcome testSending(Parameters field) {
    Outcome outcome = checkLink(field, Outcome.ILLEGAL_RECEIVER);
    if (outcome == Outcome.DONE) {
      field.set(3, outgoing(field).room());
    }
    m.now += model.send().testNanos();
    return outcome;
  }

  private Outcome testReceiving(Parameters field) {
    Outcome outcome = checkLink(field, Outcome.ILLEGAL_SENDER);
    if (outcome == Outcome.DONE) {
      field.set(3, incoming(field).queue.size());
    }
    m.now += model.receive().testNanos();
    return outcome;
  }

  private Outcome checkLink(Parameters field, Outcome illegalPartner) {
    int partner = field.get(0);
    if (partner < 1 || partner > Rack.MAX_CPUS || partner == seat.number()) {
      return illegalPartner;
    } else if (seat.isAlone() || m.now < seat.coordinator.links.readyAt) {
      return Outcome.NOT_INITIALIZED;
    }
    return seat.coordinator.links.damaged ? Outcome.DAMAGED : Outcome.DONE;
  }

  private Outcome checkBlock(int area, int number) {
    return model.check(
        m, area, number, Outcome.ILLEGAL_AREA, Outcome.RESERVED_BLOCK, Outcome.BLOCK_MISSING);
  }

  private Links.Link outgoing(Parameters field) {
    return seat.coordinator.links.between(seat.number(), field.get(0));
  }

  private Links.Link incoming(Parameters field) {
    return seat.coordinator.links.between(field.get(0), seat.number());
  }
}

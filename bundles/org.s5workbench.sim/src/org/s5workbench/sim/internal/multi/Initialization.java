package org.s5workbench.sim.internal.multi;

import org.s5workbench.sim.Rack;
import org.s5workbench.sim.internal.functions.DataField;
import org.s5workbench.sim.internal.machine.Machine;

/** OB 200: shares the coordinator's fields out among the links (section 10.4). */
final class Initialization {
  private static final int AUTOMATIC = 1;
  private static final int MANUAL = 2;
  private static final int LIST_WORDS = Rack.MAX_CPUS * Rack.MAX_CPUS;
  private static final int SENDER_MARK = 'S' << 8 | '0';

  private final Seat seat;
  private final Machine m;
  private final CommunicationModel model;

  Initialization(Seat seat, CommunicationModel model) {
    this.seat = seat;
    this.m = seat.system.machine;
    this.model = model;
  }

  Outcome call(Parameters field) {
    Outcome outcome =
        seat.isAlone() ? Outcome.NO_COORDINATOR : assign(seat.coordinator.links, field);
    if (outcome == Outcome.DONE) {
      m.now += model.initializeNanos();
      seat.coordinator.links.readyAt = m.now;
      field.set(7, seat.coordinator.links.capacity());
    } else {
      m.now += model.send().transferNanos(0);
    }
    return outcome;
  }

  private Outcome assign(Links links, Parameters field) {
    links.discard();
    return switch (field.get(0)) {
      case AUTOMATIC -> assignEvenly(links, field.get(1));
      case MANUAL -> assignByList(links, field.get(2), field.get(3), field.word(4));
      default -> Outcome.ILLEGAL_MODE;
    };
  }

  private static Outcome assignEvenly(Links links, int cpus) {
    if (cpus < 2 || cpus > Rack.MAX_CPUS) {
      return Outcome.ILLEGAL_CPU_COUNT;
    }
    for (int sender = 1; sender <= cpus; sender++) {
      for (int receiver = 1; receiver <= cpus; receiver++) {
        links.between(sender, receiver).capacity =
            sender == receiver ? 0 : Links.FIELDS / (cpus * (cpus - 1));
      }
    }
    return Outcome.DONE;
  }

  private Outcome assignByList(Links links, int area, int number, int start) {
    Outcome named =
        model.check(
            m,
            area,
            number,
            Outcome.ILLEGAL_LIST_AREA,
            Outcome.RESERVED_LIST_BLOCK,
            Outcome.LIST_BLOCK_MISSING);
    if (named != Outcome.DONE) {
      return named;
    }
    int body = m.blocks.body(DataField.block(area, number));
    if (start + LIST_WORDS > m.blocks.bodyWords(body)) {
      return Outcome.LIST_BEYOND_BLOCK;
    } else if (!readList(links, m.ram.words(body + 2 * start, LIST_WORDS))) {
      return Outcome.MALFORMED_LIST;
    }
    return links.capacity() > Links.FIELDS ? Outcome.TOO_MANY_FIELDS : Outcome.DONE;
  }

  /** For each sender its mark, then each other CPU with its number of fields (table 10-7). */
  private static boolean readList(Links links, int[] list) {
    boolean wellFormed = true;
    int at = 0;
    for (int sender = 1; sender <= Rack.MAX_CPUS; sender++) {
      wellFormed &= list[at++] == SENDER_MARK + sender;
      for (int receiver = 1; receiver <= Rack.MAX_CPUS; receiver++) {
        if (receiver != sender) {
          wellFormed &= list[at] >> 8 == receiver;
          links.between(sender, receiver).capacity = list[at++] & 0xFF;
        }
      }
    }
    return wellFormed;
  }
}

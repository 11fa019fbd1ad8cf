package org.s5workbench.sim.internal.multi;

import org.s5workbench.sim.Rack;
import org.s5workbench.sim.internal.functions.DataField;
import org.s5workbench.sim.internal.machine.Machine;

/** OB 200: shares the coordinator's fields out among the links (section 10.4). */
final class LinkInitialization {
  private static final int AUTOMATIC = 1;
  private static final int MANUAL = 2;
  private static final int LIST_WORDS = Rack.MAX_CPUS * Rack.MAX_CPUS;
  private static final int SENDER_MARK = 'S' << 8 | '0';

  private final CoordinatorPort port;
  private final Machine m;
  private final CommunicationModel model;

  LinkInitialization(CoordinatorPort port, CommunicationModel model) {
    this.port = port;
    this.m = port.system.machine;
    this.model = model;
  }

  ResultCode call(ParameterField field) {
    ResultCode outcome =
        port.isAlone() ? ResultCode.NO_COORDINATOR : assign(port.coordinator.links, field);
    if (outcome == ResultCode.DONE) {
      m.now += model.initializeNanos();
      port.coordinator.links.readyAt = m.now;
      field.set(7, port.coordinator.links.capacity());
    } else {
      m.now += model.send().transferNanos(0);
    }
    return outcome;
  }

  private ResultCode assign(LinkBuffers links, ParameterField field) {
    links.discard();
    return switch (field.get(0)) {
      case AUTOMATIC -> assignEvenly(links, field.get(1));
      case MANUAL -> assignByList(links, field.get(2), field.get(3), field.word(4));
      default -> ResultCode.ILLEGAL_MODE;
    };
  }

  private static ResultCode assignEvenly(LinkBuffers links, int cpus) {
    if (cpus < 2 || cpus > Rack.MAX_CPUS) {
      return ResultCode.ILLEGAL_CPU_COUNT;
    }
    for (int sender = 1; sender <= cpus; sender++) {
      for (int receiver = 1; receiver <= cpus; receiver++) {
        links.between(sender, receiver).capacity =
            sender == receiver ? 0 : LinkBuffers.FIELDS / (cpus * (cpus - 1));
      }
    }
    return ResultCode.DONE;
  }

  private ResultCode assignByList(LinkBuffers links, int area, int number, int start) {
    ResultCode named =
        model.check(
            m,
            area,
            number,
            ResultCode.ILLEGAL_LIST_AREA,
            ResultCode.RESERVED_LIST_BLOCK,
            ResultCode.LIST_BLOCK_MISSING);
    if (named != ResultCode.DONE) {
      return named;
    }
    int body = m.blocks.body(DataField.block(area, number));
    if (start + LIST_WORDS > m.blocks.bodyWords(body)) {
      return ResultCode.LIST_BEYOND_BLOCK;
    } else if (!readList(links, m.ram.words(body + 2 * start, LIST_WORDS))) {
      return ResultCode.MALFORMED_LIST;
    }
    return links.capacity() > LinkBuffers.FIELDS ? ResultCode.TOO_MANY_FIELDS : ResultCode.DONE;
  }

  /** For each sender its mark, then each other CPU with its number of fields (table 10-7). */
  private static boolean readList(LinkBuffers links, int[] list) {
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

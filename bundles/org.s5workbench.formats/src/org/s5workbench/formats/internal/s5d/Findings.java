package org.s5workbench.formats.internal.s5d;

import java.util.ArrayList;
import java.util.List;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;

/** Collects what reading one file yields besides its blocks. */
final class Findings {
  final String fileName;
  final Extras extras = new Extras();
  final List<Problem> problems = new ArrayList<>();

  Findings(String fileName) {
    this.fileName = fileName;
  }

  void warn(ItemId item, int offset, String id, String format, Object... arguments) {
    problems.add(Problem.warning(fileName, 0, at(item, offset, Message.of(id, format, arguments))));
  }

  void damaged(ItemId item, int offset, byte[] remains, String cause) {
    Message message = Message.of("damaged-block", "is damaged: %s", cause);
    problems.add(Problem.error(fileName, 0, at(item, offset, message)));
    extras.damaged.add(new Extras.Damage(item, offset, remains));
  }

  private static Message at(ItemId item, int offset, Message message) {
    return message
        .about(offset, " (0x%X) ".formatted(offset))
        .about(item.equals(ItemId.ROOT) ? "the root directory" : item, " at byte ");
  }
}

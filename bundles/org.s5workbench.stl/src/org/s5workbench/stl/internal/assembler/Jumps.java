package org.s5workbench.stl.internal.assembler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.s5workbench.model.CodeBlock;
import org.s5workbench.model.Segment;
import org.s5workbench.model.Statement;
import org.s5workbench.model.UnreadableLine;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operation;
import org.s5workbench.stl.model.NameIndex;

/** The labels of a block and the jumps to them. */
final class Jumps {
  private static final int LABEL_LENGTH = 4;
  private static final int REACH = 127;

  /** For how many jumps without a label the whole block is searched for the likely cause. */
  private static final int EXPLAINED = 100;

  private record Jump(Statement statement, Operation operation, int address) {}

  private final BlockContext context;
  private final Map<Statement, Integer> addresses = new HashMap<>();
  private final List<Jump> jumps = new ArrayList<>();
  private final List<UnreadableLine> unreadable = new ArrayList<>();
  private final Set<String> doubtful = new HashSet<>();

  Jumps(BlockContext context) {
    this.context = context;
  }

  /** Call before the statement's words are added. */
  void define(Statement statement) {
    String label = statement.getLabel();
    if (label == null) {
      return;
    }
    BlockBuffer buffer = context.buffer();
    addresses.put(statement, buffer.address());
    try {
      Names.encode("label", label, LABEL_LENGTH, context.codePage());
    } catch (NotationException e) {
      context.report().error(statement, e.reason());
    }
    if (labelsAround(statement).find(label).orElseThrow() != statement) {
      context
          .report()
          .error(
              statement,
              Message.of("label-twice", "the label %s is allowed once in a segment", label));
    } else if (context.id().type().isFunction()) {
      buffer.labels.put(BinaryBlock.HEADER_WORDS + buffer.address(), label);
    } else {
      context
          .report()
          .warning(
              statement,
              Message.of("label-outside-function", "STEP 5 stores labels in function blocks only"));
    }
  }

  /** Call before the jump's words are added. */
  void add(Statement statement, Operation operation) {
    jumps.add(new Jump(statement, operation, context.buffer().address()));
  }

  /** A jump to a label on a faulty line is not at fault itself. */
  void excuse(List<UnreadableLine> lines) {
    unreadable.addAll(lines);
  }

  void excuse(String name) {
    doubtful.add(name);
  }

  void resolve() {
    int unresolved = 0;
    for (Jump jump : jumps) {
      String name = jump.statement().getOperand().getText();
      Optional<Integer> target = context.resolver().target(jump.statement()).map(addresses::get);
      if (target.isPresent()) {
        patch(jump, name, target.get());
      } else if (++unresolved > EXPLAINED) {
        context
            .report()
            .error(
                jump.statement(),
                Message.of("unknown-label", "this segment has no label %s", name));
      } else if (!doubtful.contains(name) && !Names.isMentioned(unreadable, name)) {
        context.report().error(jump.statement(), missing(jump, name));
      }
    }
  }

  private void patch(Jump jump, String name, int target) {
    int distance = target - (jump.address() + jump.operation().length() - 1);
    if (Math.abs(distance) > REACH) {
      context
          .report()
          .error(
              jump.statement(),
              Message.of(
                  "jump-distance",
                  "%s is %d words away; a jump reaches %d words. Jump there in steps",
                  name,
                  Math.abs(distance),
                  REACH));
    }
    context
        .buffer()
        .patch(jump.address(), new Instruction(jump.operation(), distance & 0xFF).encode());
  }

  private Message missing(Jump jump, String name) {
    List<Segment> segments = ((CodeBlock) jump.statement().eContainer().eContainer()).getSegments();
    for (int index = 0; index < segments.size(); index++) {
      if (context
          .resolver()
          .labels(segments.get(index))
          .find(name)
          .filter(addresses::containsKey)
          .isPresent()) {
        return Message.of(
            "unknown-label",
            "%s is in segment %d; a jump must stay within its own segment",
            name,
            index + 1);
      }
    }
    Set<String> labels = labelsAround(jump.statement()).names();
    return Message.of(
        "unknown-label",
        "there is no label %s; this segment has %s",
        name,
        labels.isEmpty() ? "none" : String.join(", ", labels));
  }

  private NameIndex<Statement> labelsAround(Statement statement) {
    return context.resolver().labels((Segment) statement.eContainer());
  }
}

package org.s5workbench.debug.internal.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.notation.Notation;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.Place;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.NotationException;

/** Blocks that must be among the callers, outermost first: {@code OB 1 > PB 3 segment 2}. */
public final class CallPath {
  private static final Pattern WITH_SEGMENT =
      Pattern.compile("(?i)(.+?)[\\s,]+segment\\s*(\\d{1,4})");
  private static final int ANY_SEGMENT = 0;

  private record Caller(BlockId block, int segment) {}

  private final List<Caller> callers = new ArrayList<>();

  private CallPath() {}

  public static CallPath parse(String text, Notation notation) throws NotationException {
    var path = new CallPath();
    for (String part : text.split("(?<!-)>", -1)) {
      Matcher match = WITH_SEGMENT.matcher(part.strip());
      String name = match.matches() ? match.group(1) : part.strip();
      Optional<BlockId> block = notation.block(name).filter(id -> !id.type().isData());
      if (block.isEmpty()) {
        throw new NotationException(
            "'%s' is not a logic block; write a path like OB 1 > PB 3 segment 2".formatted(name));
      }
      int segment = match.matches() ? Integer.parseInt(match.group(2)) : ANY_SEGMENT;
      path.callers.add(new Caller(block.get(), segment));
    }
    return path;
  }

  /** A block that an interrupt has broken into is not a caller of the interrupt's blocks. */
  public boolean matches(List<Frame> stack, ProgramMap map) {
    int wanted = callers.size() - 1;
    for (Frame frame : stack) {
      if (wanted >= 0
          && frame.level().equals(stack.get(0).level())
          && isAt(callers.get(wanted), frame.place(), map)) {
        wanted--;
      }
    }
    return wanted < 0;
  }

  private static boolean isAt(Caller caller, Place place, ProgramMap map) {
    return caller.block().equals(place.block())
        && (caller.segment() == ANY_SEGMENT
            || map.of(place.block())
                .filter(block -> block.segmentAt(place.offset()) == caller.segment())
                .isPresent());
  }
}

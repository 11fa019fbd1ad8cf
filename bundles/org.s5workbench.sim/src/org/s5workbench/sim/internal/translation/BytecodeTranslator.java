package org.s5workbench.sim.internal.translation;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.s5workbench.sim.internal.interpreter.DecodedBlock;
import org.s5workbench.sim.internal.interpreter.Region;
import org.s5workbench.sim.internal.interpreter.Translator;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockCode;
import org.s5workbench.sim.internal.snapshot.Stateless;
import org.s5workbench.step5.Action;

/** Translates hot statements of one CPU to JVM bytecode. All that it keeps is a cache. */
@Stateless
public final class BytecodeTranslator implements Translator {
  /** HotSpot compiles no method of 8,000 bytes, and inlines only until it has reached that size. */
  private static final int MOST_BYTES = 5000;

  private static final int MOST_STATEMENTS = 200;
  private static final int FEWEST_STATEMENTS = 2;

  /** The most regions that call each other in a chain. Each takes a frame of the Java stack. */
  private static final int MOST_SEQUELS = 15;

  private final Machine machine;
  private final Map<Action, ActualOperands> actuals = new EnumMap<>(Action.class);
  private Object image;

  public BytecodeTranslator(Machine machine) {
    this.machine = machine;
  }

  @Override
  public Region translate(BlockCode code, int offset, Function<BlockCode, DecodedBlock> decoder) {
    if (image != machine.operands.imageIdentity()) {
      image = machine.operands.imageIdentity();
      actuals.clear();
    }
    var entry = new CallScope.Position(new CallScope(code, decoder.apply(code), null), offset);
    int warm = entry.scope().decoded().visits(offset) / 2;
    return translate(new PartFinder(machine, decoder), entry, warm, MOST_SEQUELS);
  }

  private Region translate(PartFinder finder, CallScope.Position entry, int warm, int sequels) {
    for (int most = MOST_STATEMENTS; most > 0; most = most * 3 / 4) {
      var plan = new RegionPlan(finder, entry, most);
      if (!plan.parts.containsKey(entry) || plan.statements() < FEWEST_STATEMENTS) {
        break;
      }
      var written = new RegionCode(machine, plan, this::actualsOf);
      if (written.out.size() < MOST_BYTES) {
        Region sequel =
            sequels > 0 && plan.cut != null ? sequel(finder, plan.cut, warm, sequels - 1) : null;
        if (sequel != null) {
          written.goOnIn(sequel);
        }
        // Reset the visits, or the statements within it would soon get regions of their own.
        plan.parts
            .keySet()
            .forEach(position -> position.scope().decoded().forgetVisits(position.offset()));
        return new Region(written.out.define(), plan.nanos(), plan.callees(sequel));
      }
    }
    return null;
  }

  /** The region that goes on where a plan was cut; null if the program seldom gets there. */
  private Region sequel(PartFinder finder, CallScope.Position cut, int warm, int sequels) {
    DecodedBlock code = cut.scope().decoded();
    if (code.region(cut.offset()) == null && code.visits(cut.offset()) >= warm) {
      code.setRegion(cut.offset(), translate(finder, cut, warm, sequels));
    }
    return code.region(cut.offset());
  }

  private ActualOperands actualsOf(Action action) {
    return actuals.computeIfAbsent(action, key -> new ActualOperands(machine, key));
  }
}

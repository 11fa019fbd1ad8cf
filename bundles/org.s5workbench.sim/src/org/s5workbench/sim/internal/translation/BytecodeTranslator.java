package org.s5workbench.sim.internal.translation;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.s5workbench.sim.internal.interpreter.Decoded;
import org.s5workbench.sim.internal.interpreter.Region;
import org.s5workbench.sim.internal.interpreter.Translator;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.Code;
import org.s5workbench.sim.internal.snapshot.Stateless;
import org.s5workbench.step5.Action;

/** Translates hot statements of one CPU to JVM bytecode. All that it keeps is a cache. */
@Stateless
public final class BytecodeTranslator implements Translator {
  /** HotSpot compiles no method of 8,000 bytes, and inlines only until it has reached that size. */
  private static final int MOST_BYTES = 5000;

  private static final int MOST_STATEMENTS = 200;
  private static final int FEWEST_STATEMENTS = 2;

  /** Each takes a frame of the Java stack. */
  private static final int MOST_SEQUELS = 15;

  private final Machine machine;
  private final Map<Action, ActualOperands> actuals = new EnumMap<>(Action.class);
  private Object image;

  public BytecodeTranslator(Machine machine) {
    this.machine = machine;
  }

  @Override
  public Region translate(Code code, int offset, Function<Code, Decoded> decoder) {
    if (image != machine.operands.imageIdentity()) {
      image = machine.operands.imageIdentity();
      actuals.clear();
    }
    var entry = new Scope.Spot(new Scope(code, decoder.apply(code), null), offset);
    int warm = entry.scope().decoded().visits(offset) / 2;
    return translate(new PieceFinder(machine, decoder), entry, warm, MOST_SEQUELS);
  }

  private Region translate(PieceFinder finder, Scope.Spot entry, int warm, int sequels) {
    for (int most = MOST_STATEMENTS; most > 0; most = most * 3 / 4) {
      var plan = new Plan(finder, entry, most);
      if (!plan.pieces.containsKey(entry) || plan.statements() < FEWEST_STATEMENTS) {
        break;
      }
      var written = new RegionCode(machine, plan, this::actualsOf);
      if (written.out.size() < MOST_BYTES) {
        Region sequel =
            sequels > 0 && plan.cut != null ? sequel(finder, plan.cut, warm, sequels - 1) : null;
        if (sequel != null) {
          written.goOnIn(sequel);
        }
        // Or the statements within it would soon get regions of their own.
        plan.pieces.keySet().forEach(spot -> spot.scope().decoded().cool(spot.offset()));
        return new Region(written.out.define(), plan.nanos(), plan.callees(sequel));
      }
    }
    return null;
  }

  /** The region that goes on where a plan was cut; null if the program seldom gets there. */
  private Region sequel(PieceFinder finder, Scope.Spot cut, int warm, int sequels) {
    Decoded code = cut.scope().decoded();
    if (code.region(cut.offset()) == null && code.visits(cut.offset()) >= warm) {
      code.setRegion(cut.offset(), translate(finder, cut, warm, sequels));
    }
    return code.region(cut.offset());
  }

  private ActualOperands actualsOf(Action action) {
    return actuals.computeIfAbsent(action, key -> new ActualOperands(machine, key));
  }
}

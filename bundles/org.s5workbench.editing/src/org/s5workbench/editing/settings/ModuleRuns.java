package org.s5workbench.editing.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Modules;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Range;

/** Edits of a rack's modules. As in the model, null is a rack in which every address answers. */
public final class ModuleRuns {
  private static final int USUAL_BYTES = 4;

  private ModuleRuns() {}

  public static List<Modules.Run> of(Modules modules) {
    return modules == null ? List.of() : modules.runs();
  }

  /** Adds a module of a run's kind and size, at the first bytes behind all of that kind. */
  public static Modules addAfter(Modules modules, int index) {
    List<Modules.Run> runs = new ArrayList<>(of(modules));
    Modules.Run model =
        index < 0 ? new Modules.Run(Area.IB, new Range(0, USUAL_BYTES - 1)) : runs.get(index);
    int free =
        runs.stream()
            .filter(run -> run.area() == model.area())
            .mapToInt(run -> run.bytes().last() + 1)
            .max()
            .orElse(0);
    runs.add(index + 1, startingAt(model, Math.min(free, Modules.LAST_BYTE)));
    return new Modules(runs);
  }

  public static Modules remove(Modules modules, List<Integer> indexes) {
    List<Modules.Run> runs =
        IntStream.range(0, modules.runs().size())
            .filter(index -> !indexes.contains(index))
            .mapToObj(modules.runs()::get)
            .toList();
    return runs.isEmpty() ? null : new Modules(runs);
  }

  public static Modules replace(Modules modules, int index, Modules.Run run) {
    List<Modules.Run> runs = new ArrayList<>(modules.runs());
    runs.set(index, run);
    return new Modules(runs);
  }

  /** A module keeps its size when it gets another address. */
  public static Modules.Run startingAt(Modules.Run run, int first) {
    int last = Math.min(Modules.LAST_BYTE, first + run.bytes().last() - run.bytes().first());
    return new Modules.Run(run.area(), new Range(first, last));
  }

  public static int parseByte(String text, int least) throws NotationException {
    var allowed = new Range(least, Modules.LAST_BYTE);
    if (!text.strip().matches("\\d{1,3}") || !allowed.contains(Integer.parseInt(text.strip()))) {
      throw new NotationException(
          "the byte cannot be '%s'; allowed is %s".formatted(text, allowed));
    }
    return Integer.parseInt(text.strip());
  }
}
